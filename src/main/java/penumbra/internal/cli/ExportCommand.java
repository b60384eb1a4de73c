package penumbra.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.FilmExporter;
import penumbra.internal.export.FilmFormat;
import penumbra.internal.export.Format;
import penumbra.internal.export.Omissions;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Frames;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.TextFile;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.compose.Film;
import penumbra.internal.views.overlays.Show;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code export} command. */
@Command(
        name = "export",
        description = "Draw a figure of a scene, as its stored view says unless options say otherwise.")
final class ExportCommand implements Runnable {
    private static final double GIF_DPI = 150;

    @Parameters(
            paramLabel = "SCENE",
            description = "A scene file. Or a lesson, as a file or by a built-in one's name, to export whole.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description =
                    "Ending in .svg, .pdf, .png, .tex, .ipe or, for a live page, .html; for a motion also .gif; for a lesson .html, .pdf, .tex, or .json for a student's copy. With --all, a folder.")
    private Path target = Path.of("");

    @Option(
            names = "--view",
            split = ",",
            paramLabel = "NAME",
            description =
                    "primal, dual, both (the default), layers, stack, graph, profile, relief, bounds or plot. Several make lettered panels.")
    private List<ViewKind> kinds = new ArrayList<>();

    @Option(names = "--figure", paramLabel = "NAME", description = "Draw this named figure of the scene.")
    private @Nullable String named;

    @Option(
            names = "--all",
            split = ",",
            paramLabel = "EXTENSION",
            description = "Draw all named figures of the scene in these formats, such as pdf,tex.")
    private List<String> all = new ArrayList<>();

    @Option(
            names = "--also",
            split = ",",
            paramLabel = "EXTENSION",
            description = "Write the figure in these formats as well, beside the file of -o.")
    private List<String> also = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "N",
            description = "The panels in a row (default: as many as are legible).")
    private @Nullable Integer columns;

    @Option(names = "--letters", negatable = true, description = "Letter the panels (a), (b) and so on.")
    private @Nullable Boolean letters;

    @Option(names = "--crop", description = "Cut the primal down to what it shows.")
    private boolean crop;

    @Option(names = "--frame", paramLabel = "follow|world", description = "The axes of the dual coordinates.")
    private View.@Nullable Frame frame;

    @Option(names = "--chart", paramLabel = "auto|slope|polar", description = "The dual coordinates.")
    private View.@Nullable ChartChoice chart;

    @Option(names = "--epsilon", paramLabel = "E", description = "The error of the stacks shown, from 0.01 to 1.")
    private @Nullable Double epsilon;

    @Option(
            names = "--show",
            split = ",",
            paramLabel = "PART",
            completionCandidates = OverlayWords.class,
            description = "Switch on any of ${COMPLETION-CANDIDATES}.")
    private List<String> show = new ArrayList<>();

    @Option(names = "--hide", split = ",", paramLabel = "PART", description = "Switch off any of those.")
    private List<String> hide = new ArrayList<>();

    @Mixin
    private FigureOptions options = new FigureOptions();

    @Mixin
    private FilmOptions motion = new FilmOptions();

    @Mixin
    private PageExport page = new PageExport();

    @Mixin
    private LessonExport lesson = new LessonExport();

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public void run() {
        if (LessonExport.isLesson(file, target)) {
            lesson.run(file, target, page.isStill(), terminal);
            return;
        }
        if (PageExport.isPage(target) && all.isEmpty()) {
            Step.Tab tab = terminal.fromOptions(() -> PageExport.tab(kinds));
            ViewedScene stored = terminal.read(file);
            page.run(
                    file,
                    new ViewedScene(stored.scene(), terminal.fromOptions(() -> adjusted(stored.view()))),
                    tab,
                    target,
                    terminal);
            return;
        }
        page.refuseOptions();
        boolean moves = terminal.fromOptions(() -> motion.isGiven(named != null));
        terminal.fromOptions(() -> check(moves));
        ViewedScene stored = terminal.read(file);
        ViewedScene viewed = new ViewedScene(stored.scene(), terminal.fromOptions(() -> adjusted(stored.view())));
        for (FigurePlan given : plans(stored.scene().artwork().figures())) {
            FigurePlan plan = terminal.fromOptions(() -> adjusted(given));
            if (moves) {
                View first = Objects.requireNonNullElse(plan.panels().get(0).view(), viewed.view());
                film(
                        plan,
                        terminal.fromOptions(() -> motion.film(plan.timed(new ViewedScene(viewed.scene(), first)))),
                        viewed);
            } else {
                Film.of(terminal.fromOptions(() -> motion.applied(plan)), viewed)
                        .ifPresentOrElse(film -> film(plan, film, viewed), () -> still(plan, viewed));
            }
        }
    }

    /** Refuses bad usage before any file is read. */
    private Object check(boolean moves) {
        if (Stream.of(!kinds.isEmpty(), named != null, !all.isEmpty())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new BadInputException("give only one of --view, --figure and --all");
        }
        if (!also.isEmpty() && !all.isEmpty()) {
            throw new BadInputException("--also is for one figure, and cannot go with --all");
        }
        if (moves && !all.isEmpty()) {
            throw new BadInputException("a motion is for one figure, and cannot go with --all");
        }
        if (!moves && named == null && all.isEmpty()) {
            stillFormats();
        }
        return List.of(
                options.plot(),
                options.output(),
                motion.rate(null),
                targets("a").stream()
                        .map(output -> moves || isGif(output) ? FilmFormat.of(output) : Format.of(output))
                        .toList());
    }

    private static boolean isGif(Path output) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith(".gif");
    }

    private List<Format> stillFormats() {
        if (targets("a").stream().anyMatch(ExportCommand::isGif)) {
            throw new BadInputException("a GIF needs a motion: --vary, --path, --turn, --ray or --refine");
        }
        return targets("a").stream().map(Format::of).toList();
    }

    private List<Path> targets(String name) {
        return all.isEmpty()
                ? Stream.concat(
                                Stream.of(target),
                                also.stream()
                                        .map(extension -> target.resolveSibling(String.valueOf(target.getFileName())
                                                        .replaceFirst("[^.]*$", "")
                                                + extension)))
                        .distinct()
                        .toList()
                : all.stream()
                        .map(extension -> target.resolve(name + "." + extension))
                        .toList();
    }

    private List<FigurePlan> plans(List<FigurePlan> saved) {
        if (named == null && all.isEmpty()) {
            List<FigurePlan.PanelPlan> panels = (kinds.isEmpty() ? Stream.of(ViewKind.BOTH) : kinds.stream())
                    .flatMap(kind -> FigurePlan.PanelPlan.of(kind, null).stream())
                    .toList();
            return List.of(terminal.fromOptions(() -> FigurePlan.of(ViewKind.BOTH, FigureOptions.USUAL_WIDTH)
                    .withPanels(panels)
                    .arranged(0, kinds.size() > 1)));
        }
        List<FigurePlan> chosen = saved.stream()
                .filter(plan -> named == null || plan.name().equals(named))
                .toList();
        if (chosen.isEmpty()) {
            throw new BadInputException(file
                    + (saved.isEmpty()
                            ? ": the scene has no named figures; make one with Export in the window"
                            : saved.stream()
                                    .map(FigurePlan::name)
                                    .collect(Collectors.joining(
                                            ", ", ": there is no figure called '" + named + "'; there are ", ""))));
        }
        return chosen;
    }

    private FigurePlan adjusted(FigurePlan plan) {
        if (columns != null && columns == 0) {
            throw new BadInputException("the number of columns must be at least 1");
        }
        return options.applied(plan.sized(plan.width(), plan.height(), crop || plan.crop()))
                .arranged(columns == null ? plan.columns() : columns, letters == null ? plan.letters() : letters)
                .withEachPanel(panel -> panel.withView(
                        Optional.ofNullable(panel.view()).map(this::adjusted).orElse(null)));
    }

    private void still(FigurePlan plan, ViewedScene viewed) {
        if (all.isEmpty()) {
            terminal.fromOptions(this::stillFormats);
        }
        Figure figure = terminal.watch(file.toString(), work -> Figures.of(plan, viewed, new AnalysisCache(), work));
        figure.complaints().forEach(complaint -> terminal.warn(file + ": " + complaint));
        if (!all.isEmpty()) {
            makeFolder(target);
        }
        for (Path output : targets(plan.name())) {
            if (isGif(output)) {
                terminal.warn(file + ": the figure “" + plan.name() + "” has no motion, and so no GIF");
                continue;
            }
            Exporter.write(figure, options.output(plan.files(), plan.files().dpi()), output);
            Omissions.of(figure, Format.of(output)).forEach(terminal::warn);
            terminal.result(
                    result(plan, output, figure),
                    "Wrote " + output + " (" + Format.of(output).displayName() + ")");
        }
    }

    static void makeFolder(Path target) {
        try {
            Files.createDirectories(target);
        } catch (IOException e) {
            throw new BadInputException(target + ": cannot be made a folder: " + TextFile.reason(e), e);
        }
    }

    private void film(FigurePlan plan, Film film, ViewedScene viewed) {
        Frames frames =
                terminal.watch(file.toString(), work -> Figures.of(plan, viewed, film, new AnalysisCache(), work));
        Figure start = frames.frame().apply(0);
        start.complaints().forEach(complaint -> terminal.warn(file + ": " + complaint));
        if (!all.isEmpty()) {
            makeFolder(target);
        }
        for (Path each : targets(plan.name())) {
            FilmFormat format = FilmFormat.of(each);
            Output output = options.output(
                    plan.files(),
                    format == FilmFormat.GIF && plan.film() == null
                            ? GIF_DPI
                            : plan.files().dpi());
            Omissions.of(start, format.frame()).forEach(terminal::warn);
            List<Path> files = terminal.withProgress(
                    file.toString(), work -> FilmExporter.write(frames, output, motion.rate(plan.film()), each, work));
            Map<String, Object> result = result(plan, files.get(0), start);
            result.put("frames", film.frames());
            terminal.result(
                    result,
                    "Wrote " + files.get(0) + (files.size() > 1 ? " to " + files.get(files.size() - 1) : "") + " ("
                            + format.displayName() + ")");
        }
    }

    private Map<String, Object> result(FigurePlan plan, Path output, Figure figure) {
        Stream<ViewKind> shown = !plan.name().isEmpty()
                ? plan.panels().stream().map(FigurePlan.PanelPlan::kind)
                : kinds.isEmpty() ? Stream.of(ViewKind.BOTH) : kinds.stream();
        Map<String, Object> result = JsonText.object(
                "scene", file.toString(),
                "view", shown.map(Json::word).collect(Collectors.joining(",")),
                "output", output.toString(),
                "width", figure.width(),
                "height", figure.height(),
                "figure", plan.name());
        result.remove("figure", "");
        return result;
    }

    private View adjusted(View stored) {
        View view = frame == null && chart == null
                ? stored
                : stored.withCoordinates(
                        frame == null ? stored.frame() : frame, chart == null ? stored.chart() : chart);
        view = epsilon == null
                ? view
                : view.withPicks(
                        new View.Picks(epsilon, view.picks().p(), view.picks().q()));
        for (String word : show) {
            view = part(word).set(view, true);
        }
        for (String word : hide) {
            view = part(word).set(view, false);
        }
        return view;
    }

    /** What {@code --show} takes, for the help. */
    static final class OverlayWords implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Show.values()).map(Json::word).iterator();
        }
    }

    private static Show part(String word) {
        return Stream.of(Show.values())
                .filter(part -> Json.word(part).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no part called '" + word + "' to show or hide"));
    }
}
