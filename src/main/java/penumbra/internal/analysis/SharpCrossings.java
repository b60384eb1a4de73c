package penumbra.internal.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import penumbra.internal.probability.PenumbraMap;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Finds where a penumbra map crosses a level between two nodes, by halving for as long as it is not linear there. So the
 * edge of a shadow comes out straight, where interpolation would give a blurred staircase. For one thread.
 */
final class SharpCrossings implements Contours.Crossings {

    /** A middle value that is off the line by less than this share of the rise counts as on it. */
    private static final double BEND = 0.04;

    private final PenumbraMap map;
    private final double gentle;
    private final int halvings;
    private final Work work;
    private final ToDoubleFunction<Vec> probe;

    /** All levels share the places looked at. */
    private final Map<Vec, Double> known = new HashMap<>();

    /** @param gentle a rise that is simply interpolated */
    SharpCrossings(PenumbraMap map, double gentle, int halvings, Work work) {
        this.halvings = halvings;
        this.map = map;
        this.gentle = gentle;
        this.work = work;
        this.probe = map.probes().get();
    }

    @Override
    public double share(Vec from, boolean upwards, double first, double second, double level) {
        Vec way = upwards ? new Vec(0, 1) : new Vec(1, 0);
        boolean startsInSolid = Double.isNaN(map.value((int) from.x(), (int) from.y()));
        double start = 0;
        double length = 1;
        double before = first;
        double after = second;
        for (int i = 0; i < halvings && Math.abs(after - before) > gentle; i++) {
            work.check();
            length /= 2;
            double found = known.computeIfAbsent(
                    from.plus(way.times(start + length)), at -> probe.applyAsDouble(map.node(at.x(), at.y())));
            double middle = Double.isNaN(found) ? startsInSolid ? before : after : found;
            boolean linear = Math.abs(middle - (before + after) / 2) < BEND * Math.abs(after - before);
            if (middle >= level == before >= level) {
                start += length;
                before = middle;
            } else {
                after = middle;
            }
            if (linear) {
                break;
            }
        }
        return start + length * (level - before) / (after - before);
    }
}
