package penumbra.internal.probability.segments;

import java.util.function.Supplier;
import penumbra.internal.gaussian.Normal;

/**
 * Integrates {@link Slice}s over a range of directions, adaptively. A range is skipped if its mass is bounded below
 * the threshold, and is halved until the slices change little across it; only then is an error estimate
 * believed. That is what keeps a narrow beam from slipping between the nodes. Scratch state for one thread.
 */
final class TurningQuadrature {
    /** Halving a half turn this often leaves less than the rounding of a direction. */
    private static final int DEEPEST = 60;

    /**
     * For each nested rule, by how many deviations the slices may differ over half a range: so little that a bell curve of that width
     * is seen by several of its 3, 5 or 9 nodes. Scene: {@code narrow-gaussian-beside-a-corner}.
     */
    private static final double[] RESOLVED = {0.5, 1.25, 2.5};

    /**
     * Rounding noise cannot be halved away. So after this many ranges in one call, the threshold doubles with every
     * {@link #RANGES_PER_DOUBLING} more. That bounds the work, and the errors accepted are reported as they are. A call
     * without noise takes ten ranges for each halving at most. Scene: {@code sliver-region-drowns-in-rounding}.
     */
    private static final int MOST_RANGES = 10 * DEEPEST;

    private static final int RANGES_PER_DOUBLING = 100;

    /** The share of the threshold for the slices' own errors, small enough not to disturb the estimate over directions. */
    private static final double FOR_SLICES = 1.0 / 16;

    /** A change of more deviations than this beside an end is sudden, and may be worth this share of the value there. */
    private static final double SUDDEN = 0.6;

    private static final double SUDDEN_SHARE = 0.1;

    private final Slice[] middles = new Slice[DEEPEST + 1];
    private final Supplier<Slice> slices;
    private final Slice start;
    private final Slice end;
    private final Slice between;
    private int ranges;
    private final double[] values = new double[NestedRule.NODES.length];
    private final double[] errors = new double[NestedRule.NODES.length];

    /** The error accepted for one range. */
    double threshold;

    /** A bound on the integral of any slice. */
    double density;

    double value;
    double error;

    /** The largest error accepted for one range that a lower threshold would reduce. */
    double worst;

    TurningQuadrature(Supplier<Slice> slices) {
        this.slices = slices;
        start = slices.get();
        end = slices.get();
        between = slices.get();
    }

    void reset() {
        value = 0;
        error = 0;
        worst = 0;
    }

    /** Adds the integral from one direction counter-clockwise to another, at most half a turn on. */
    void add(double startX, double startY, double endX, double endY) {
        prepare(start, startX, startY);
        prepare(end, endX, endY);
        ranges = 0;
        add(start, end, 0);
    }

    private static void prepare(Slice slice, double x, double y) {
        double inverse = 1 / Math.sqrt(x * x + y * y);
        slice.aim(x * inverse, y * inverse);
        slice.survey();
        slice.error = Double.POSITIVE_INFINITY;
    }

    private void add(Slice a, Slice b, int depth) {
        double sine = a.ux * b.uy - a.uy * b.ux;
        double cosine = a.ux * b.ux + a.uy * b.uy;
        // The angle is at most twice the tangent of its half.
        double bound = cosine > 0
                ? 2 * Math.abs(sine) / (1 + cosine) * density * Normal.pdf(Math.sqrt(a.squaredGap(b))) / Normal.PEAK
                : Double.POSITIVE_INFINITY;
        boolean indivisible = depth == DEEPEST || cosine > 0 && sine < 2 * Math.ulp(1.0) * Math.abs(a.ux * a.uy);
        if (bound < threshold / Cubature.MARGIN || indivisible) {
            accept(0, bound);
            return;
        }
        if (middles[depth] == null) {
            middles[depth] = slices.get();
        }
        Slice middle = middles[depth];
        if (cosine > 0) {
            prepare(middle, a.ux + b.ux, a.uy + b.uy);
        } else {
            prepare(middle, b.uy - a.uy, a.ux - b.ux);
        }
        ranges++;

        if (cosine <= 0 || !tryRules(a, middle, b, sine)) {
            add(a, middle, depth + 1);
            add(middle, b, depth + 1);
        }
    }

    /** With the direction d(x) running along the chord from a to b, dθ = sine / (2 |d|²) dx. */
    private boolean tryRules(Slice a, Slice middle, Slice b, double sine) {
        double first = a.distance(middle);
        double second = middle.distance(b);
        double change = first > second ? first : second;
        if (change > RESOLVED[RESOLVED.length - 1]) {
            return false;
        }
        double tolerance = FOR_SLICES * threshold / sine;
        int known = 0;
        for (int level = 0; level < RESOLVED.length; level++) {
            NestedRule rule = NestedRule.LEVELS[level];
            if (change > RESOLVED[level]) {
                continue;
            }
            double unseen = 0;
            for (; known < rule.size; known++) {
                evaluate(known, a, middle, b, sine, tolerance);
                if (level > 0 && known >= rule.size - 2) {
                    unseen += besideEnd(known, NestedRule.NODES[known] < 0 ? a : b);
                }
            }
            double estimate = rule.error(values) + unseen;
            double inner = rule.integral(errors);
            boolean noisy = ranges > MOST_RANGES && known == values.length;
            double accepted = noisy ? Math.scalb(threshold, (ranges - MOST_RANGES) / RANGES_PER_DOUBLING) : threshold;
            // An estimate that the slices' own errors can explain says nothing about the directions.
            if (estimate <= Math.max(accepted, 2 * inner)) {
                accept(rule.integral(values), estimate + inner);
                return true;
            }
        }
        return false;
    }

    /**
     * What may hide between the outermost node, which has just been evaluated, and the end. Lines that come to graze an edge
     * change all at once there, and the end's value can still agree by chance. Scene: {@code edge-grazed-just-before-the-end}.
     */
    private double besideEnd(int node, Slice end) {
        double most = SUDDEN_SHARE * (1 - Math.abs(NestedRule.NODES[node])) * Math.abs(values[node]);
        return most > threshold / Cubature.MARGIN && between.distance(end) > SUDDEN ? most : 0;
    }

    private void evaluate(int node, Slice a, Slice middle, Slice b, double sine, double tolerance) {
        double share = (1 + NestedRule.NODES[node]) / 2;
        double x = a.ux + share * (b.ux - a.ux);
        double y = a.uy + share * (b.uy - a.uy);
        double inverse = 1 / (x * x + y * y);
        Slice slice = node == NestedRule.START
                ? a
                : node == NestedRule.END ? b : node == NestedRule.MIDDLE ? middle : between;
        if (slice == between) {
            double root = Math.sqrt(inverse);
            slice.aim(x * root, y * root);
            slice.integrate(tolerance);
        } else if (slice.error > tolerance) {
            slice.integrate(tolerance);
        }
        values[node] = slice.value * sine * inverse / 2;
        errors[node] = slice.error * sine * inverse / 2;
    }

    private void accept(double part, double partError) {
        value += part;
        error += partError;
        worst = partError > worst ? partError : worst;
    }
}
