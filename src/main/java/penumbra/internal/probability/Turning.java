package penumbra.internal.probability;

import java.util.function.Supplier;
import penumbra.internal.gaussian.Normal;

/**
 * Integrates {@link Slice}s over a range of directions, adaptively. A range is skipped if its mass is bounded below
 * the threshold, and is halved until the slices' marks change little across it; only then is an error estimate
 * believed. That is what keeps a narrow beam from slipping between the nodes. Scratch state for one thread.
 */
final class Turning {
    private static final int DEEPEST = 60;

    /** The cosine of the widest range that is judged from its ends and middle. */
    private static final double WIDEST = 0.8;

    /** For each nested rule, how much a mark may change over half the range. */
    private static final double[] RESOLVED = {0.5, 1.25, 2.5};

    /**
     * Rounding noise cannot be halved away. So after this many ranges in one call, the threshold doubles with every hundred
     * more. That bounds the work, and the errors accepted are reported as they are.
     */
    private static final int MOST_RANGES = 600;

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

    /** A bound on the integral of any slice, per unit of z. */
    double density;

    double value;
    double error;

    /** The largest error accepted for one range that a lower threshold would reduce. */
    double worst;

    Turning(Supplier<Slice> slices) {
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
        double bound = cosine < WIDEST ? Double.POSITIVE_INFINITY : 1.1 * Math.abs(sine) * massBound(a, b);
        if (bound < threshold / 4 || depth == DEEPEST || cosine > 0 && sine < 4e-16 * Math.abs(a.ux * a.uy)) {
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

        if (cosine < WIDEST || !tryRules(a, middle, b, sine)) {
            add(a, middle, depth + 1);
            add(middle, b, depth + 1);
        }
    }

    /**
     * The gaps are nearly monotonic over a narrow range, and the factor 0.8 allows for the rest. That holds for those
     * along the lines only while the offsets stay about the same.
     */
    private double massBound(Slice a, Slice b) {
        double square = 0;
        boolean steady = Math.abs(a.low - b.low) < 1.5 && Math.abs(a.high - b.high) < 1.5;
        for (int i = 0; i < (steady ? Slice.GAPS : Slice.GAPS_ACROSS); i++) {
            if (a.gaps[i] > 0 && b.gaps[i] > 0) {
                double gap = a.gaps[i] < b.gaps[i] ? a.gaps[i] : b.gaps[i];
                square += gap * gap;
            }
        }
        return density * 2.51 * Normal.pdf(Math.sqrt(0.8 * square));
    }

    /** With the direction d(x) running along the chord from a to b, dθ = sine / (2 |d|²) dx. */
    private boolean tryRules(Slice a, Slice middle, Slice b, double sine) {
        double first = a.distance(middle);
        double second = middle.distance(b);
        double change = first > second ? first : second;
        if (change > RESOLVED[RESOLVED.length - 1]) {
            return false;
        }
        double tolerance = threshold / (16 * sine);
        int known = 0;
        for (int level = 0; level < RESOLVED.length; level++) {
            NestedRule rule = NestedRule.LEVELS[level];
            if (change > RESOLVED[level]) {
                continue;
            }
            for (; known < rule.size; known++) {
                evaluate(known, a, middle, b, sine, tolerance);
            }
            double estimate = rule.error(values);
            double inner = rule.integral(errors);
            if (estimate <= threshold
                    || estimate <= 2 * inner
                    || ranges > MOST_RANGES
                            && known == values.length
                            && estimate < Math.scalb(threshold, (ranges - MOST_RANGES) / 100)) {
                accept(rule.integral(values), estimate + inner);
                return true;
            }
        }
        return false;
    }

    private void evaluate(int node, Slice a, Slice middle, Slice b, double sine, double tolerance) {
        double share = (1 + NestedRule.NODES[node]) / 2;
        double x = a.ux + share * (b.ux - a.ux);
        double y = a.uy + share * (b.uy - a.uy);
        double inverse = 1 / (x * x + y * y);
        Slice slice = node == 0 ? a : node == 1 ? b : node == 2 ? middle : between;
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
