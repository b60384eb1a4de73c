package penumbra.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import penumbra.internal.analysis.Regions;
import penumbra.internal.dual.Band;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.probability.CellShares;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code cells} command. */
@Command(
        name = "cells",
        description = "List the cells of the stabbing partition, with their edges and shares. A Gaussian stands for the"
                + " polygon that the scene's view picks from its stack.")
final class CellsCommand implements Runnable {
    private static final CellShares.Share NOTHING = new CellShares.Share(0, 0);

    @Parameters(paramLabel = "SCENE", description = "A scene file.")
    private Path file = Path.of("");

    @Option(
            names = "--frame",
            paramLabel = "follow|world",
            description = "The axes of the dual coordinates (default: follow).")
    private View.Frame frame = View.Frame.FOLLOW;

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public void run() {
        ViewedScene viewed = terminal.readPair(file);
        Regions regions = Regions.of(viewed.scene(), viewed.view().picks());
        if (regions.polygons().size() < 2) {
            throw new BadInputException(file + ": an exact point has no stabbing partition; both p and q need an area");
        }
        if (!regions.remark().isEmpty()) {
            terminal.warn(file + ": " + regions.remark());
        }
        Uniform p = regions.polygons().get(0);
        Uniform q = regions.polygons().get(1);
        Chart chart = Chart.of(viewed.scene(), frame, false);
        StabbingPartition partition =
                terminal.watch(file.toString(), work -> StabbingPartition.of(p.region(), q.region(), chart, work));
        Map<Long, CellShares.Share> shares =
                terminal.watch(file.toString(), work -> CellShares.of(viewed.scene(), p, q, partition, work));
        double error = CellShares.error(viewed.scene());
        if (terminal.wantsJson()) {
            printJson(partition, shares, error, terminal.out());
        } else {
            printTable(partition, shares, error, terminal.out());
        }
    }

    /** A cell at a time, as there can be very many. */
    private void printJson(
            StabbingPartition partition, Map<Long, CellShares.Share> shares, double error, PrintWriter out) {
        Chart chart = partition.chart();
        String head = JsonText.write(JsonText.object(
                "scene",
                file.toString(),
                "frame",
                Json.word(frame),
                "origin",
                pair(chart.origin()),
                "axis",
                pair(chart.axis()),
                "error",
                error));
        out.print(head.substring(0, head.length() - 1) + ", \"cells\": [");
        String separator = "";
        for (StabbingPartition.Cell cell : partition.cells()) {
            CellShares.Share share = shares.getOrDefault(cell.signature(), NOTHING);
            Map<String, Object> json = JsonText.object(
                    "outline",
                            outline(cell.band(), chart).stream()
                                    .map(CellsCommand::pair)
                                    .toList(),
                    "edges",
                            cell.edges().stream()
                                    .map(e -> List.of(e.from().x(), e.from().y(), e.to().x(), e.to().y()))
                                    .toList(),
                    "mass", share.mass(),
                    "visible", share.visible());
            if (cell.band().from() == -Chart.QUARTER || cell.band().to() == Chart.QUARTER) {
                json.put("unbounded", true);
            }
            out.print(separator + JsonText.write(json));
            separator = ", ";
        }
        out.println("]}");
    }

    /** A cell that reaches the vertical direction is cut off a thousand times further out than its last corner. */
    private static List<Vec> outline(Band band, Chart chart) {
        double corner = band.pieces().stream()
                .flatMap(piece -> List.of(piece.from(), piece.to()).stream())
                .filter(theta -> Math.abs(theta) < Chart.QUARTER)
                .mapToDouble(theta -> Math.abs(chart.abscissa(theta)))
                .reduce(1, Math::max);
        List<Vec> points = band.outline(chart, -1000 * corner, 1000 * corner, 1);
        return corners(points);
    }

    /** Where the two sides meet, the one corner appears twice, up to rounding. */
    private static List<Vec> corners(List<Vec> points) {
        List<Vec> kept = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Vec next = points.get((i + 1) % points.size());
            if (points.get(i).x() != next.x()
                    || Math.abs(points.get(i).y() - next.y())
                            > 1e-12
                                    * (Math.abs(next.y())
                                            + Math.abs(points.get((i + 2) % points.size())
                                                    .y()))) {
                kept.add(points.get(i));
            }
        }
        return kept.size() < 3 ? points : kept;
    }

    private static List<Double> pair(Vec v) {
        return List.of(v.x(), v.y());
    }

    private static void printTable(
            StabbingPartition partition, Map<Long, CellShares.Share> shares, double error, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "%6s %13s %13s %6s %14s %14s%n",
                "cell",
                "least slope",
                "greatest",
                "edges",
                "mass",
                "visible");
        String numbers = " %14.10f %14." + Math.round(-Math.log10(error)) + "f%n";
        double mass = 0;
        double visible = 0;
        for (int i = 0; i < partition.cells().size(); i++) {
            StabbingPartition.Cell cell = partition.cells().get(i);
            CellShares.Share share = shares.getOrDefault(cell.signature(), NOTHING);
            out.printf(
                    Locale.ROOT,
                    "%6d %13s %13s %6d" + numbers,
                    i + 1,
                    slope(cell.band().from()),
                    slope(cell.band().to()),
                    cell.edges().size(),
                    share.mass(),
                    share.visible());
            mass += share.mass();
            visible += share.visible();
        }
        out.printf(Locale.ROOT, "%6s %34s" + numbers, "all", "", mass, visible);
    }

    private static String slope(double theta) {
        return Math.abs(theta) == Chart.QUARTER ? "vertical" : String.format(Locale.ROOT, "%.6g", Math.tan(theta));
    }
}
