package penumbra.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.export.Bitmaps;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Format;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.Figures;
import penumbra.internal.views.Look;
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
    @Parameters(
            paramLabel = "SCENE",
            description = "A scene file. Or a lesson, as a file or by a built-in one's name, to export whole.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "Ending in .svg, .pdf, .png, .tex or .ipe; for a lesson .html, .pdf or .tex.")
    private Path target = Path.of("");

    @Option(
            names = "--view",
            paramLabel = "NAME",
            description = "primal, dual, both (the default), layers, stack, graph or profile.")
    private ViewKind kind = ViewKind.BOTH;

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
    private LessonExport lesson = new LessonExport();

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public void run() {
        if (LessonExport.isLesson(file, target)) {
            lesson.run(file, target, terminal);
            return;
        }
        Format format = terminal.fromOptions(() -> Format.of(target));
        Look look = terminal.fromOptions(() -> options.look(kind == ViewKind.BOTH ? 2 : 1));
        double width = terminal.fromOptions(options::width);
        Output output = terminal.fromOptions(options::output);
        ViewedScene stored = terminal.read(file);
        ViewedScene viewed = new ViewedScene(stored.scene(), terminal.fromOptions(() -> adjusted(stored.view())));
        Figure figure = terminal.watch(
                file.toString(), work -> Figures.of(kind, viewed, width, look, new AnalysisCache(), work));
        Exporter.write(figure, output, target);
        Bitmaps.leftOut(figure, Format.of(target)).ifPresent(terminal::warn);
        terminal.result(
                JsonText.object(
                        "scene",
                        file.toString(),
                        "view",
                        Json.word(kind),
                        "output",
                        target.toString(),
                        "width",
                        figure.width(),
                        "height",
                        figure.height()),
                "Wrote " + target + " (" + format.displayName() + ")");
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
