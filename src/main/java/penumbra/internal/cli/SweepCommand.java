package penumbra.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Format;
import penumbra.internal.export.Omissions;
import penumbra.internal.figure.Figure;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.SweepCsv;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.Scene;
import penumbra.internal.views.compose.Figures;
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

    @Mixin
    private SweepOptions varied = new SweepOptions();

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
            terminal.fromOptions(() -> List.of(Format.of(output), options.plot(), options.output()));
        }
        Scene scene = terminal.readPair(file).scene();
        Sweep sweep = terminal.fromOptions(() -> varied.sweep(scene, steps));
        Sweep.Result result = terminal.watch(file.toString(), work -> sweep.run(tolerance, work));
        if (result.rows().stream().anyMatch(row -> row.estimate().error() > tolerance)) {
            terminal.warn(file + ": the tolerance was not reached in every row");
        }
        if (output != null && plots) {
            Figure plot = Figures.of(result, options.plot());
            Exporter.write(plot, options.output(), output);
            Omissions.of(plot, Format.of(output)).forEach(terminal::warn);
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
}
