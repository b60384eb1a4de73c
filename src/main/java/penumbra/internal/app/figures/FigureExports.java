package penumbra.internal.app.figures;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.app.dialogs.Prompts;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Value;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.FilmExporter;
import penumbra.internal.export.FilmFormat;
import penumbra.internal.export.Format;
import penumbra.internal.export.Omissions;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Frames;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.FilmPlan;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.compose.Film;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/** Writes a figure's files and copies it, off the UI thread. It remembers the last export, to do it again. */
final class FigureExports {
    /** How far a film is, from 0 to 1; empty while none is being written. */
    final Value<Optional<Double>> progress = new Value<>(Optional.empty());

    private final Editor editor;
    private final Window owner;
    private final Lane lane;
    private final Set<Path> written = new HashSet<>();
    private @Nullable Last last;
    private int openedAtExport;

    /** @param file the one that the user chose; those of the other formats stand beside it */
    private record Last(FigurePlan plan, Path file, boolean ownFormat) {}

    FigureExports(Editor editor, Window owner) {
        this.editor = editor;
        this.owner = owner;
        lane = UiThread.lane("export", problem -> {
            progress.set(Optional.empty());
            editor.notices.report(problem);
        });
        editor.document.onState((was, is) -> last = is.isOtherWorkThan(was) ? null : last);
        editor.figure.plan.onChange((was, is) -> {
            // The last figure is followed through its edits, its first name included.
            Last before = last;
            if (before != null
                    && is.isPresent()
                    && was.equals(Optional.of(before.plan))
                    && isSame(before.plan, is.get())) {
                last = new Last(is.get(), before.file, before.ownFormat);
            }
        });
    }

    private boolean isSame(FigurePlan was, FigurePlan is) {
        return was.name().equals(is.name())
                || editor.figure.isKept() && kept(was.name()).isEmpty() && editor.figure.opened() == openedAtExport;
    }

    private Optional<FigurePlan> kept(String name) {
        return editor.document.scene().artwork().figures().stream()
                .filter(each -> each.name().equals(name))
                .findFirst();
    }

    private static Output output(FigurePlan plan) {
        return new Output(
                plan.files().dpi(), plan.files().transparent(), plan.files().greyscale());
    }

    /** Into the chosen file, and beside it in each further format of the figure. */
    void write(FigurePlan plan, Path file) {
        write(new Last(plan, file, plan.files().formats().contains(extension(plan, file))));
    }

    private static String extension(FigurePlan plan, Path file) {
        return plan.film() == null
                ? Format.of(file).extension()
                : FilmFormat.of(file).extension();
    }

    /** Writes the last figure's files anew, from the scene as it is now. False if the open figure has none yet. */
    boolean again() {
        Last before = last;
        if (before == null) {
            return false;
        }
        FigurePlan plan = kept(before.plan.name()).orElse(before.plan);
        if (editor.figure.plan.get().filter(open -> !open.equals(plan)).isPresent()) {
            return false;
        }
        write(new Last(plan, before.file, before.ownFormat));
        return true;
    }

    private static List<Path> files(Last export) {
        String name = String.valueOf(export.file.getFileName());
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        List<Path> beside = export.plan.files().formats().stream()
                .map(extension ->
                        name.toLowerCase(Locale.ROOT).replace(".tikz", ".tex").endsWith("." + extension)
                                ? export.file
                                : export.file.resolveSibling(stem + extension))
                .toList();
        return export.ownFormat ? beside : List.of(export.file);
    }

    private void write(Last export) {
        List<Path> files = files(export);
        written.add(export.file);
        for (Path file : files) {
            if (!written.contains(file)
                    && Files.exists(file)
                    && !Prompts.replaces(owner, String.valueOf(file.getFileName()))) {
                return;
            }
        }
        written.addAll(files);
        last = export;
        openedAtExport = editor.figure.opened();
        FilmPlan film = export.plan.film();
        if (film != null) {
            writeFilm(export.plan, film.rate(), files);
            return;
        }
        Function<Work, Figure> drawing = drawing(export.plan, 0);
        lane.enqueue(() -> {
            Figure figure = drawing.apply(Work.UNWATCHED);
            files.forEach(file -> Exporter.write(figure, output(export.plan), file));
            tell(
                    "Exported " + files.get(0)
                            + files.stream()
                                    .skip(1)
                                    .map(file -> ", " + file.getFileName())
                                    .collect(Collectors.joining()),
                    files.stream()
                            .flatMap(file -> Omissions.of(figure, Format.of(file)).stream())
                            .distinct()
                            .toList());
        });
    }

    private Function<Work, Figure> drawing(FigurePlan plan, int frame) {
        ViewedScene viewed = editor.document.shown();
        AnalysisCache cache = editor.cache.withSameColors();
        return work -> Film.of(plan, viewed)
                .map(moving ->
                        Figures.of(plan, viewed, moving, cache, work).frame().apply(frame))
                .orElseGet(() -> Figures.of(plan, viewed, cache, work));
    }

    private void writeFilm(FigurePlan plan, double rate, List<Path> targets) {
        ViewedScene viewed = editor.document.shown();
        Film film = Film.of(plan, viewed).orElseThrow();
        AnalysisCache cache = editor.cache.withSameColors();
        progress.set(Optional.of(0.0));
        lane.submit(work -> {
            Frames frames = Figures.of(plan, viewed, film, cache, work);
            List<Path> files = targets.stream()
                    .flatMap(file -> FilmExporter.write(
                            frames,
                            output(plan),
                            rate,
                            file,
                            lane.watched(work, percent -> progress.set(Optional.of(percent / 100.0))))
                            .stream())
                    .toList();
            lane.post(() -> progress.set(Optional.empty()));
            tell(
                    "Exported " + files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : ""),
                    targets.stream()
                            .flatMap(
                                    file -> Omissions.of(
                                            frames.frame().apply(0),
                                            FilmFormat.of(file).frame())
                                            .stream())
                            .distinct()
                            .toList());
        });
    }

    /** Stops a film, of which nothing is then written. */
    void cancel() {
        lane.cancel();
        progress.set(Optional.empty());
    }

    /** Puts a picture or TikZ text on the clipboard; of a film, one frame. */
    void copy(FigurePlan plan, int frame, Format format) {
        Function<Work, Figure> drawing = drawing(plan, frame);
        lane.enqueue(() -> {
            Figure figure = drawing.apply(Work.UNWATCHED);
            Map<DataFormat, Object> content = format == Format.TIKZ
                    ? Map.of(
                            DataFormat.PLAIN_TEXT,
                            new String(Exporter.bytes(figure, format, output(plan)), StandardCharsets.UTF_8))
                    : Map.of(DataFormat.IMAGE, Controls.image(Exporter.image(figure, output(plan))));
            lane.post(() -> Clipboard.getSystemClipboard().setContent(content));
            tell(
                    (format == Format.TIKZ ? "The TikZ text" : "The picture") + " is on the clipboard.",
                    Omissions.of(figure, format));
        });
    }

    private void tell(String news, List<String> omissions) {
        lane.post(() -> editor.notices.tell((news + "\n" + String.join("\n", omissions)).strip()));
    }
}
