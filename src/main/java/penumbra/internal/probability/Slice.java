package penumbra.internal.probability;

import penumbra.internal.gaussian.GaussRule;

/**
 * The lines of one direction in a trapezoid. Their integral is {@code weight · ∫ φ(z) g(z) dz} over the standardised
 * offset z from {@link #low} to {@link #high}, where g is built from Φ and φ of four arguments that are linear in z.
 * So the error of a Gauss rule is bounded before it is applied, and no step can hide between its nodes.
 */
abstract class Slice {
    static final int ARGUMENTS = 4;
    static final int GAPS = 7;

    /** The first so many gaps are measured across the lines, and the others along them. */
    static final int GAPS_ACROSS = 4;

    private static final int MARKS = 2 * ARGUMENTS + 5;

    private static final int DEEPEST = 12;

    /** The relative error of g itself, from the tables and from rounding. */
    private static final double NOISE = 4e-14;

    /** The direction, of length one. */
    double ux;

    double uy;

    /** The range of z, cut off at {@link #reach}. */
    double low;

    double high;

    /** The arguments at {@link #low} and {@link #high}; NaN where the lines run along an edge. */
    final double[] first = new double[ARGUMENTS];

    final double[] last = new double[ARGUMENTS];
    final double[] slopes = new double[ARGUMENTS];

    /** How many deviations the lines stay away from the mass, in each of the ways that they can miss it. */
    final double[] gaps = new double[GAPS];

    /** Quantities in whose units the integral is smooth as a function of the direction. */
    private final double[] marks = new double[MARKS];

    double weight;

    /** A bound on |g|. */
    double magnitude;

    /** Beyond this many deviations, nothing matters. */
    double reach;

    double value;
    double error;

    private double allowance;

    /** Sets the range, the arguments, the weight and the magnitude for the direction (ux, uy). */
    abstract void locate();

    /** Sets the gaps, and three more marks through {@link #mark}. */
    abstract void describe();

    /** Σ weightᵢ φ(zᵢ) g(zᵢ) over the rule's nodes, at offsets {@code middle + half · node} from {@link #low}. */
    abstract double sum(GaussRule rule, double middle, double half);

    /** Nodes to add for a polynomial factor in g. */
    abstract int extraNodes();

    final void aim(double x, double y) {
        ux = x;
        uy = y;
        locate();
    }

    /** Fills the gaps and marks, which only the ends and the middle of a range of directions need. */
    final void survey() {
        marks[0] = low;
        marks[1] = high;
        for (int i = 0; i < ARGUMENTS; i++) {
            marks[2 + 2 * i] = clamp(first[i]);
            marks[3 + 2 * i] = clamp(last[i]);
        }
        describe();
    }

    final void mark(double a, double b, double c) {
        marks[MARKS - 3] = a;
        marks[MARKS - 2] = b;
        marks[MARKS - 1] = c;
    }

    final double clamp(double z) {
        return z > reach ? reach : z < -reach ? -reach : z;
    }

    /** The greatest change of a mark from this slice to another. */
    final double distance(Slice other) {
        double most = 0;
        for (int i = 0; i < MARKS; i++) {
            double change = Math.abs(marks[i] - other.marks[i]);
            most = change > most ? change : most;
        }
        return most;
    }

    /** Sets {@link #value} and {@link #error}, aiming at an error below the tolerance. */
    final void integrate(double tolerance) {
        value = 0;
        error = 0;
        double length = high - low;
        double scale = weight * magnitude;
        if (!(length > 0) || scale == 0) {
            return;
        }
        double inverse = 1 / length;
        for (int i = 0; i < ARGUMENTS; i++) {
            slopes[i] = (last[i] - first[i]) * inverse;
        }
        if (Double.isNaN(slopes[0] + slopes[1] + slopes[2] + slopes[3])) {
            return;
        }
        allowance = tolerance / scale * inverse;
        allowance = allowance > NOISE / 100 ? allowance : NOISE / 100;
        add(0, length, 0);
        value *= weight;
        error *= scale;
    }

    private void add(double from, double to, int depth) {
        double half = (to - from) / 2;
        double middle = from + half;
        double a = steepness(0, middle, half);
        double b = steepness(1, middle, half);
        double c = steepness(2, middle, half);
        double d = steepness(3, middle, half);
        double square = half * half + (a > b ? a * a : b * b) + (c > d ? c * c : d * d);
        if (square > GaussRule.WIDEST_SQUARE && depth < DEEPEST) {
            double cut = cut(from, to);
            add(from, cut, depth + 1);
            add(cut, to, depth + 1);
            return;
        }
        double height = GaussRule.bellHeight(Math.abs(low + middle) - half);
        GaussRule rule = GaussRule.forBell(square, 2 * allowance / height);
        double worst = height * rule.bellError(square);
        error += half * ((worst < 1 ? worst : 1) + NOISE * height);
        value += half * sum(GaussRule.of(rule.size() + extraNodes()), middle, half);
    }

    /** By how much an argument changes over half the range, or 0 if Φ of it is constant there. */
    private double steepness(int i, double middle, double half) {
        double change = Math.abs(slopes[i] * half);
        return Math.abs(first[i] + slopes[i] * middle) - change > reach ? 0 : change;
    }

    /** Cuts where a steep argument leaves the reach, if that takes off a good part, and else in the middle. */
    private double cut(double from, double to) {
        double half = (to - from) / 2;
        for (int i = 0; i < ARGUMENTS; i++) {
            if (steepness(i, from + half, half) > 1.5 * reach) {
                boolean startsOutside = Math.abs(first[i] + slopes[i] * from) > 1.5 * reach;
                double outside = first[i] + slopes[i] * (startsOutside ? from : to);
                return (Math.copySign(1.01 * reach, outside) - first[i]) / slopes[i];
            }
        }
        return from + half;
    }
}
