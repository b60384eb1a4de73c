package penumbra.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Layers;
import penumbra.internal.dual.Trapezoid;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** Looks in a patch for a maximal segment that meets both regions, among a few lines spread over those that could. */
final class SightFinder {
    private static final double[] TURNS = {0.5, 0.1, 0.9};

    private final Chart chart;
    private final List<Segment> first;
    private final List<Segment> second;
    private final double[] directions;

    /** How a patch stands to the two regions. */
    private enum Verdict {
        /** One of its segments meets both. */
        JOINS,
        /** Its lines meet both, but its segments end too soon. */
        CUT,
        /** Its lines do not meet both. */
        ASIDE
    }

    SightFinder(Regions regions, Chart chart) {
        this.chart = chart;
        first = edges(regions.first());
        second = edges(regions.second());
        double[] range = new Stabbers(regions.first(), regions.second()).directions(chart);
        boolean wraps = range[0] < -Chart.QUARTER || range[1] > Chart.QUARTER;
        directions = wraps ? new double[] {-Chart.QUARTER, Chart.QUARTER} : range;
    }

    private static List<Segment> edges(Distribution d) {
        return Regions.polygonOf(d)
                .map(uniform -> Shapes.edges(uniform.region()))
                .orElseGet(() -> List.of(new Segment(d.center(), d.center())));
    }

    /** The layers that join the regions, less their patches that lie between the regions and do not. */
    List<Layers.Layer> joining(Layers layers) {
        List<Layers.Layer> joining = new ArrayList<>();
        for (Layers.Layer layer : layers.all()) {
            List<Verdict> verdicts = layer.patches().stream().map(this::judge).toList();
            if (verdicts.contains(Verdict.JOINS)) {
                joining.add(new Layers.Layer(
                        layer.ends(),
                        IntStream.range(0, verdicts.size())
                                .filter(i -> verdicts.get(i) != Verdict.CUT)
                                .mapToObj(layer.patches()::get)
                                .toList()));
            }
        }
        return joining;
    }

    private Verdict judge(Layers.Patch patch) {
        Verdict verdict = Verdict.ASIDE;
        Trapezoid lines = patch.lines();
        double from = Math.max(lines.from(), directions[0]);
        double to = Math.min(lines.to(), directions[1]);
        if (first.size() == 1 && second.size() == 1) {
            from = Math.max(from, (directions[0] + directions[1]) / 2);
            to = Math.min(to, (directions[0] + directions[1]) / 2);
        }
        for (int i = 0; i < TURNS.length && from <= to; i++) {
            Vec u = chart.direction(from + TURNS[i] * (to - from));
            double[] offsets = {0, u.cross(lines.upper().minus(lines.lower()))};
            narrow(offsets, first, u, lines.lower());
            narrow(offsets, second, u, lines.lower());
            if (offsets[0] <= offsets[1] + 1e-12 * Math.abs(offsets[1])) {
                Vec point = lines.lower().plus(u.left().times((offsets[0] + offsets[1]) / 2));
                double a = u.dot(patch.back().crossing(point, u).minus(point));
                double b = u.dot(patch.front().crossing(point, u).minus(point));
                if (meets(first, point, u, a, b) && meets(second, point, u, a, b)) {
                    return Verdict.JOINS;
                }
                verdict = Verdict.CUT;
            }
        }
        return verdict;
    }

    private static void narrow(double[] offsets, List<Segment> edges, Vec u, Vec origin) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Segment edge : edges) {
            double offset = u.cross(edge.from().minus(origin));
            least = offset < least ? offset : least;
            most = offset > most ? offset : most;
        }
        offsets[0] = Math.max(offsets[0], least);
        offsets[1] = Math.min(offsets[1], most);
    }

    /** Whether the region covers some of the line between positions a and b. */
    private static boolean meets(List<Segment> edges, Vec point, Vec u, double a, double b) {
        if (edges.size() == 1) {
            double position = u.dot(edges.get(0).from().minus(point));
            return a <= position && position <= b;
        }
        double covered = 0;
        for (Segment edge : edges) {
            boolean startsLeft = u.cross(edge.from().minus(point)) > 0;
            if (startsLeft != u.cross(edge.to().minus(point)) > 0) {
                double position =
                        Math.max(a, Math.min(b, u.dot(edge.crossing(point, u).minus(point))));
                covered += startsLeft ? -position : position;
            }
        }
        return covered > 0;
    }
}
