package penumbra.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Format;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.SweepCsv;
import penumbra.internal.io.Wkt;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code sweep} command. */
@Command(
        name = "sweep",
        description = "Print the probability as CSV while one quantity varies, or while q walks a path.")
final class SweepCommand implements Runnable {
    @Parameters(paramLabel = "SCENE", description = "A scene file.")
    private Path file = Path.of("");

    @Option(
            names = "--vary",
            paramLabel = "WHAT",
            description =
                    "A name and an aspect, such as q.x, p.sigma, A.angle or A.radius. A number between them picks a vertex (A.2.gap) or a part of a mixture (p.1.weight).")
    private @Nullable String vary;

    @Option(names = "--from", paramLabel = "A", description = "The first value.")
    private @Nullable Double from;

    @Option(names = "--to", paramLabel = "B", description = "The last value.")
    private @Nullable Double to;

    @Option(names = "--path", paramLabel = "WKT", description = "In place of those three: a LINESTRING for q to walk.")
    private @Nullable String path;

    @Option(names = "--steps", paramLabel = "N", description = "The number of rows (default: 101).")
    private int steps = 101;

    @Option(names = "--tolerance", paramLabel = "T", description = "The error to reach (default: 1e-6).")
    private double tolerance = 1e-6;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a .csv file, or a plot in any export format.")
    private @Nullable Path target;

    @Mixin
    private FigureOptions options = new FigureOptions();

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public void run() {
        Path output = target;
        boolean plots =
                output != null && !output.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
        terminal.fromOptions(() -> Direct.requireTolerance(tolerance));
        if (plots && output != null) {
            terminal.fromOptions(() -> List.of(Format.of(output), options.look(1), options.width(), options.output()));
        }
        Scene scene = terminal.read(file).scene();
        Sweep sweep = terminal.fromOptions(() -> sweep(scene));
        Sweep.Result result = terminal.watch(file.toString(), work -> sweep.run(tolerance, work));
        if (result.rows().stream().anyMatch(row -> row.estimate().error() > tolerance)) {
            terminal.warn(file + ": the tolerance was not reached in every row");
        }
        if (output != null && plots) {
            Exporter.write(Figures.of(result, options.width(), options.look(1)), options.output(), output);
        } else if (output != null) {
            AtomicFile.write(output, SweepCsv.text(result.rows()));
        } else if (terminal.wantsJson()) {
            result.rows()
                    .forEach(row -> terminal.result(
                            JsonText.object(
                                    "value",
                                    row.value(),
                                    "probability",
                                    row.estimate().value(),
                                    "error",
                                    row.estimate().error()),
                            ""));
        } else {
            terminal.out().print(SweepCsv.text(result.rows()));
        }
    }

    private Sweep sweep(Scene scene) {
        if (path != null && vary == null && from == null && to == null) {
            if (!(Wkt.read(path) instanceof LineString line)) {
                throw new BadInputException("the path must be a LINESTRING");
            }
            return Sweep.along(
                    scene, Stream.of(line.getCoordinates()).map(Vec::of).toList(), steps);
        }
        if (path != null || vary == null || from == null || to == null) {
            throw new BadInputException("give either --vary with --from and --to, or --path");
        }
        return new Sweep(scene, VariableName.read(vary, scene), from, to, steps, List.of());
    }
}
