package penumbra.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import penumbra.internal.probability.PenumbraMap;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.visibility.VisibilityPolygon;
import penumbra.internal.work.Work;

/**
 * Traces the beams that would slip between the nodes of a penumbra map. They lie between two close windows of the visibility
 * polygon of p's centre, and each gets a small grid of its own that runs along it until it is wide enough for the map's.
 */
final class ThinBeams {
    private static final int MOST = 60;
    private static final int ALONG = 24;
    private static final int ACROSS = 13;

    /** In the map's cells. */
    private static final double WIDE_ENOUGH = 4;

    private ThinBeams() {}

    /**
     * @param from the middle of its slit
     * @param widening of its half width, for each unit of length
     */
    private record Beam(Vec from, Vec way, double length, double halfWidth, double widening) {
        /** The nodes lie closer near the slit, where the light changes fastest. */
        Vec at(double column, double row) {
            double share = Math.max(0, Math.min(1, column / (ALONG - 1)));
            double side = Math.max(-1, Math.min(1, 2 * row / (ACROSS - 1) - 1));
            double out = length * share * share;
            return from.plus(way.times(out)).plus(way.left().times(1.2 * side * (halfWidth + widening * out)));
        }
    }

    /** Rings by level, as in {@link MapBands}. */
    static List<List<List<Vec>>> of(Scene scene, PenumbraMap map, Work work) {
        List<List<List<Vec>>> levels = Stream.<List<List<Vec>>>generate(ArrayList::new)
                .limit(MapBands.STEPS - 1)
                .toList();
        ToDoubleFunction<Vec> probe = map.probes().get();
        for (Beam beam : beams(scene, map, work)) {
            work.check();
            float[] values = new float[ALONG * ACROSS];
            for (int i = 0; i < values.length; i++) {
                Vec place = beam.at(i % ALONG, i / ALONG);
                double value = map.box().contains(place) ? probe.applyAsDouble(place) : 0;
                values[i] = Double.isNaN(value) ? 0 : (float) value;
            }
            double step = 1.0 / MapBands.STEPS;
            List<List<List<Vec>>> own = Contours.of(values, ALONG, ACROSS, step, step, levels.size(), 0.02);
            for (int level = 0; level < levels.size(); level++) {
                for (List<Vec> ring : own.get(level)) {
                    levels.get(level)
                            .add(ring.stream()
                                    .map(at -> beam.at(at.x(), at.y()))
                                    .toList());
                }
            }
        }
        return levels;
    }

    /** The longest ones. */
    private static List<Beam> beams(Scene scene, PenumbraMap map, Work work) {
        Vec eye = scene.p().center();
        double spread = scene.p().bounds(2).size() / 2;
        double cell = map.box().width() / map.columns();
        List<Segment> windows = Result.attempt(
                        () -> VisibilityPolygon.of(scene, SeenPlaces.eye(scene, eye), map.box(), work))
                .known()
                .stream()
                .flatMap(polygon -> polygon.windows().stream())
                .sorted(Comparator.comparingDouble(
                        window -> window.to().minus(eye).angle()))
                .toList();
        List<Beam> beams = new ArrayList<>();
        for (int i = 0; i < windows.size(); i++) {
            Segment first = windows.get(i);
            Segment next = windows.get((i + 1) % windows.size());
            double angle = first.to().minus(eye).angle();
            double half = Math.IEEEremainder(next.to().minus(eye).angle() - angle, 2 * Math.PI) / 2;

            double far = Math.min(first.to().distance(eye), next.to().distance(eye));
            // The two corners that bound a beam may stand far apart, and it can be thin from either on.
            double[] corners = {first.from().distance(eye), next.from().distance(eye)};
            for (double near : Math.abs(corners[0] - corners[1]) > 2 * cell
                    ? corners
                    : new double[] {Math.min(corners[0], corners[1])}) {
                double widening = half + spread / near;
                double length = Math.min(far - near, (WIDE_ENOUGH * cell / 2 - half * near) / widening);
                if (half > 0 && length > 2 * cell) {
                    Vec way = Vec.polar(angle + half);
                    beams.add(new Beam(eye.plus(way.times(near)), way, length, half * near, widening));
                }
            }
        }
        return beams.stream()
                .sorted(Comparator.comparingDouble(beam -> -beam.length))
                .limit(MOST)
                .toList();
    }
}
