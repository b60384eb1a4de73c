package penumbra.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Format;
import penumbra.internal.export.Omissions;
import penumbra.internal.figure.Figure;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.SweepCsv;
import penumbra.internal.io.TimeTable;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Sweep;
import penumbra.internal.probability.time.TimeCurve;
import penumbra.internal.probability.time.TimeSweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.views.compose.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code sweep} command. */
@Command(
        name = "sweep",
        description = "Print the probability as CSV while one quantity or the time varies, or while q walks a path.")
final class SweepCommand implements Runnable {
    @Parameters(paramLabel = "SCENE", description = "A scene file.")
    private Path file = Path.of("");

    @Mixin
    private SweepOptions varied = new SweepOptions();

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "The number of rows (default: 101; over time, as many as it takes to miss no encounter).")
    private @Nullable Integer steps;

    @Option(names = "--episodes", description = "Over time: list the episodes in place of the moments.")
    private boolean episodes;

    @Option(
            names = "--above",
            paramLabel = "P",
            description = "The probability that makes an episode (default: the scene's, or 0.5).")
    private @Nullable Double above;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The error to reach (default: 1e-6; over time without --steps, 1e-3).")
    private @Nullable Double asked;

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
        double usual = varied.isTime() && steps == null ? TimeSweep.PLOT_TOLERANCE : 1e-6;
        double tolerance = terminal.fromOptions(() -> Direct.requireTolerance(asked == null ? usual : asked));
        if (plots && output != null) {
            terminal.fromOptions(() -> List.of(Format.of(output), options.plot(), options.output()));
        }
        if (varied.isTime()) {
            overTime(tolerance, output, plots);
            return;
        }
        Scene scene = terminal.readPair(file).scene();
        Sweep sweep = terminal.fromOptions(() -> {
            if (episodes || above != null) {
                throw new BadInputException("--episodes and --above need --vary time");
            }
            return varied.sweep(scene, steps == null ? 101 : steps);
        });
        Sweep.Result result = terminal.watch(file.toString(), work -> sweep.run(tolerance, work));
        if (result.rows().stream().anyMatch(row -> row.estimate().error() > tolerance)) {
            terminal.warn(file + ": the tolerance was not reached in every row");
        }
        if (output != null && plots) {
            write(Figures.of(result, options.plot()), output);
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

    private void write(Figure plot, Path output) {
        Exporter.write(plot, options.output(), output);
        Omissions.of(plot, Format.of(output)).forEach(terminal::warn);
    }

    private void overTime(double tolerance, @Nullable Path output, boolean plots) {
        Scene read = terminal.read(file).scene();
        TimeSweep sweep = terminal.fromOptions(() -> varied.time(read));
        double threshold = above == null ? read.tracks().threshold() : above;
        Scene scene = terminal.fromOptions(() -> read.withTracks(read.tracks().withThreshold(threshold)));
        int count = terminal.fromOptions(() -> steps == null ? 0 : Sweep.requireSteps(steps));
        TimeCurve curve = terminal.watch(
                file.toString(),
                work -> count == 0 ? sweep.run(tolerance, work) : sweep.inSteps(count, tolerance, work));
        if (IntStream.range(0, curve.size()).anyMatch(i -> curve.error(i) > tolerance)) {
            terminal.warn(file + ": the tolerance was not reached in every row");
        }
        TimeTable table = episodes ? TimeTable.episodes(curve, threshold) : TimeTable.moments(curve);
        if (output != null && plots) {
            write(Figures.of(curve, scene, options.plot()), output);
        } else if (output != null) {
            AtomicFile.write(output, table.csv());
        } else if (terminal.wantsJson()) {
            table.objects().forEach(row -> terminal.result(row, ""));
        } else {
            terminal.out().print(table.csv());
            terminal.out().flush();
        }
        terminal.note(curve.summary(threshold).replace(" so far", "")
                + (curve.isResolved() ? "." : ". Short encounters may lie between the steps."));
    }
}
