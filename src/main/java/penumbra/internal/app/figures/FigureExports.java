package penumbra.internal.app.figures;

import java.io.File;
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
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.app.dialogs.Prompts;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.ExportedFiles;
import penumbra.internal.editor.state.Preferences;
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
    private final ExportedFiles exported;

    FigureExports(Editor editor, Window owner, Preferences settings) {
        this.editor = editor;
        this.owner = owner;
        exported = new ExportedFiles(editor.document, editor.figure, settings);
        lane = UiThread.lane("export", problem -> {
            progress.set(Optional.empty());
            editor.notices.report(problem);
        });
    }

    private static Output output(FigurePlan plan) {
        return new Output(
                plan.files().dpi(), plan.files().transparent(), plan.files().greyscale());
    }

    /** Into the chosen file, and beside it in each further format of the figure. */
    void write(FigurePlan plan, Path file) {
        written.add(file);
        write(plan, file, plan.files().formats().contains(extension(plan, file)));
    }

    private static String extension(FigurePlan plan, Path file) {
        return plan.film() == null
                ? Format.of(file).extension()
                : FilmFormat.of(file).extension();
    }

    /** Writes a figure's last files anew, from the scene as it is now. False if it has none, or their folder is gone. */
    boolean again() {
        ExportedFiles.Export last = exported.latest()
                .filter(export -> new File(new File(export.file()).getParent(), ".").isDirectory())
                .orElse(null);
        if (last == null) {
            return false;
        }
        Path file = Path.of(last.file());
        written.addAll(files(file, last.formats()));
        write(last.plan(), file, !last.formats().isEmpty());
        return true;
    }

    private static List<Path> files(Path chosen, List<String> formats) {
        String name = String.valueOf(chosen.getFileName());
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        return formats.isEmpty()
                ? List.of(chosen)
                : formats.stream()
                        .map(extension -> name.toLowerCase(Locale.ROOT)
                                        .replace(".tikz", ".tex")
                                        .endsWith("." + extension)
                                ? chosen
                                : chosen.resolveSibling(stem + extension))
                        .toList();
    }

    /** @param ownFormat whether the chosen file has one of the figure's formats, so that the others go beside it */
    private void write(FigurePlan plan, Path chosen, boolean ownFormat) {
        List<String> formats = ownFormat ? plan.files().formats() : List.of();
        List<Path> files = files(chosen, formats);
        for (Path file : files) {
            if (!written.contains(file)
                    && Files.exists(file)
                    && !Prompts.replaces(owner, String.valueOf(file.getFileName()))) {
                return;
            }
        }
        written.addAll(files);
        exported.remember(new ExportedFiles.Export(plan, chosen.toAbsolutePath().toString(), formats));
        FilmPlan film = plan.film();
        if (film != null) {
            writeFilm(plan, film.rate(), files);
            return;
        }
        Function<Work, Figure> drawing = drawing(plan, 0);
        lane.enqueue(() -> {
            Figure figure = drawing.apply(Work.UNWATCHED);
            files.forEach(file -> Exporter.write(figure, output(plan), file));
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
