package penumbra.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import penumbra.internal.dual.Chart;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;

/** The lines through two bounded stand-ins for p and q: where they lie in a chart, and which chart suits them. */
record Stabbers(Distribution first, Distribution second) {
    /** The steepest direction that a fitted slope chart shows, where it has the choice. */
    static final double STEEPEST = Math.toRadians(70);

    private static final int SAMPLES = 48;

    static Stabbers of(Scene scene, View.Picks picks) {
        PolygonStack stack = PolygonStack.forError(picks.epsilon());
        return new Stabbers(Regions.standIn(scene.p(), stack, picks.p()), Regions.standIn(scene.q(), stack, picks.q()));
    }

    /** The chart that a view asks for. */
    Chart chart(Scene scene, View view) {
        Chart slope = Chart.of(scene, view.frame(), false);
        if (view.chart() != View.ChartChoice.AUTO) {
            return slope.asPolar(view.chart() == View.ChartChoice.POLAR);
        }
        double[] range = directions(slope);
        return slope.asPolar(range[0] < -STEEPEST || range[1] > STEEPEST);
    }

    /** The range of θ over the lines from the first region to the second; it may run past ±π/2. */
    double[] directions(Chart chart) {
        Vec between = second.center().minus(first.center());
        double least = 0;
        double most = 0;
        List<Vec> targets = extremes(second, between);
        for (Vec a : extremes(first, between)) {
            for (Vec b : targets) {
                double angle = StrictMath.atan2(between.cross(b.minus(a)), between.dot(b.minus(a)));
                least = Math.min(least, angle);
                most = Math.max(most, angle);
            }
        }
        if (most - least >= Math.PI || between.length() == 0) {
            return new double[] {-Math.PI, Math.PI};
        }
        double room = most == least ? 0.3 : 0;
        return new double[] {chart.theta(between) + least - room, chart.theta(between) + most + room};
    }

    /** The vertices, or for a large region those furthest out in some directions. */
    private static List<Vec> extremes(Distribution d, Vec axis) {
        List<Vec> all = d.components().stream()
                .flatMap(part -> Regions.polygonOf(part.component())
                        .map(uniform ->
                                Stream.of(uniform.region().getCoordinates()).map(Vec::of))
                        .orElseGet(() -> Stream.of(part.component().center())))
                .toList();
        List<Vec> some = new ArrayList<>();
        for (int i = 0; i < SAMPLES && all.size() > SAMPLES; i++) {
            Vec direction = Vec.polar(axis.angle() + 2 * Math.PI * i / SAMPLES);
            some.add(
                    all.stream().max(Comparator.comparingDouble(direction::dot)).orElseThrow());
        }
        return some.isEmpty() ? all : some;
    }

    /** The chart box that shows the lines through both regions, with some room. It changes smoothly with them. */
    Box fit(Chart chart) {
        double[] range = directions(chart);
        double from = range[0];
        double to = range[1];
        double limit = Chart.QUARTER;
        if (!chart.polar()) {
            double flattest = Math.max(0, Math.max(from, -to));
            limit = Math.max(STEEPEST, flattest + 0.8 * (Chart.QUARTER - flattest));
        }
        boolean wraps = from < -Chart.QUARTER || to > Chart.QUARTER;
        double left = chart.abscissa(wraps ? -limit : Math.max(-limit, from));
        double right = chart.abscissa(wraps ? limit : Math.min(limit, to));
        double[] heights = heights(chart, left, right);
        double margin = 0.16 * (right - left);
        double edge = chart.polar() ? 90 : Double.POSITIVE_INFINITY;
        double room = heights[1] > heights[0]
                ? (heights[1] - heights[0]) * 0.16
                : Math.max(1, first.bounds(0).union(second.bounds(0)).size()) / 4;
        return new Box(
                        Math.max(-edge, left - margin),
                        heights[0] - room,
                        Math.min(edge, right + margin),
                        heights[1] + room)
                .resolvable();
    }

    private double[] heights(Chart chart, double left, double right) {
        List<Vec> a = extremes(first, chart.axis());
        List<Vec> b = extremes(second, chart.axis());
        double[] both = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double[] either = both.clone();
        for (int i = 0; i <= SAMPLES; i++) {
            double at = left + (right - left) * i / SAMPLES;
            var ofA = a.stream().mapToDouble(v -> chart.ordinate(v, at)).summaryStatistics();
            var ofB = b.stream().mapToDouble(v -> chart.ordinate(v, at)).summaryStatistics();
            widen(both, Math.max(ofA.getMin(), ofB.getMin()), Math.min(ofA.getMax(), ofB.getMax()));
            widen(either, Math.min(ofA.getMin(), ofB.getMin()), Math.max(ofA.getMax(), ofB.getMax()));
        }
        return both[1] > both[0] && a.size() > 1 && b.size() > 1 ? both : either;
    }

    private static void widen(double[] range, double low, double high) {
        if (low <= high) {
            range[0] = Math.min(range[0], low);
            range[1] = Math.max(range[1], high);
        }
    }

    /** Without p and q, all lines through the scene matter alike: it is as if both were anywhere in its box. */
    static Scene paired(Scene scene) {
        if (scene.hasPair()) {
            return scene;
        }
        Box box = scene.bounds(3);
        Uniform anywhere = new Uniform(Shapes.polygon(
                box.grown(box.size() == 0 ? 1 : 0.01 * box.size()).resolvable().corners()));
        return scene.withP(anywhere).withQ(anywhere);
    }
}
