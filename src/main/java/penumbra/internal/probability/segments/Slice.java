package penumbra.internal.probability.segments;

import java.util.stream.Stream;
import penumbra.internal.gaussian.GaussRule;

/**
 * The lines of one direction in a trapezoid. Their integral is {@code weight · ∫ φ(z) g(z) dz} over the standardised
 * offset z from {@link #low} to {@link #high}, where g is built from Φ and φ of four arguments that are linear in z.
 * So the error of a Gauss rule is bounded before it is applied, and no step can hide between its nodes.
 */
abstract class Slice {
    /** The relative error of g itself, from the tables and from rounding. */
    private static final double NOISE = 4e-14;

    /** A range is cut no more often than this. Cutting at a step takes two cuts for each argument, and halving four. */
    private static final int DEEPEST = 12;

    /** An argument that changes by this many reaches over half a range is a step, which is cut out rather than halved. */
    private static final double STEP = 1.5;

    /** Lines stay where they are if their offsets change by less than this: the half-width of the mass, in deviations. */
    private static final double STEADY = 1.5;

    /** The direction, of length one. */
    double ux;

    double uy;

    /** The range of z, cut off at {@link #reach}. */
    double low;

    double high;

    /** The ends of the maximal segment, in the deviations of p. */
    final LinearArgument backForP = new LinearArgument();

    final LinearArgument frontForP = new LinearArgument();

    /** For a Gaussian q the same in its deviations. For a region: the edge crossed, and the region's centre. */
    final LinearArgument firstForQ = new LinearArgument();

    final LinearArgument secondForQ = new LinearArgument();

    /**
     * How many deviations the lines stay away from the mass, in each of the ways that they can miss it: the direction is
     * off that of the centres, to either side; the segments lie beyond q, or short of it; and they cover p wholly. The
     * offsets' own gaps are {@link #low} and −{@link #high}.
     */
    double turnedAway;

    double beyondQ;
    double shortOfQ;
    double coveringP;

    double weight;

    /** A bound on |g|. */
    double magnitude;

    /** Beyond this many deviations, nothing matters. */
    double reach;

    double value;
    double error;

    /** Those of p and those of q take turns, two at a time. */
    private LinearArgument[] arguments = {backForP, frontForP, firstForQ, secondForQ};

    private double allowance;

    /** Sets the range, the arguments' ends, the weight and the magnitude for the direction (ux, uy). */
    abstract void locate();

    /** Sets the gaps that apply, which only the ends and the middle of a range of directions need. */
    abstract void survey();

    /** Σ weightᵢ φ(zᵢ) g(zᵢ) over the rule's nodes, at offsets {@code middle + half · node} from {@link #low}. */
    abstract double sum(GaussRule rule, double middle, double half);

    /** Nodes to add for a polynomial factor in g. */
    abstract int extraNodes();

    /** The next offset past {@link #low} at which g has a kink; infinite if it has none. */
    double kinkAfter(double from) {
        return Double.POSITIVE_INFINITY;
    }

    /** The squared gaps along the lines, to another slice whose lines are about the same. */
    double squaredGapAlong(Slice other) {
        return squared(beyondQ, other.beyondQ)
                + squared(shortOfQ, other.shortOfQ)
                + squared(coveringP, other.coveringP);
    }

    /** Makes g depend on four more arguments: two of p, and two of q. */
    final void addArguments(LinearArgument... more) {
        arguments = Stream.concat(Stream.of(arguments), Stream.of(more)).toArray(LinearArgument[]::new);
    }

    final void aim(double x, double y) {
        ux = x;
        uy = y;
        locate();
    }

    final double clamp(double z) {
        return z > reach ? reach : z < -reach ? -reach : z;
    }

    /** The greatest change to another slice of any quantity in whose units the integral is smooth. */
    final double distance(Slice other) {
        double most = greater(change(low, other.low), change(high, other.high));
        for (int i = 0; i < arguments.length; i++) {
            most = greater(most, change(arguments[i].first, other.arguments[i].first));
            most = greater(most, change(arguments[i].last, other.arguments[i].last));
        }
        return greater(most, change(turnedAway, other.turnedAway));
    }

    private double change(double from, double to) {
        return Math.abs(clamp(from) - clamp(to));
    }

    /** The first, if the second is NaN. */
    private static double greater(double a, double b) {
        return b > a ? b : a;
    }

    /**
     * The squared distance, in deviations, from the mass to all lines between this direction and another. A gap across the
     * lines is a sinusoid in the direction, so between two positive values it stays above the lesser. The gaps along them
     * do the same only while the lines stay where they are, and may vanish in between if the lines sweep over the mass.
     * Scene: {@code lines-sweep-over-two-narrow-gaussians}.
     */
    final double squaredGap(Slice other) {
        double across = squaredGapAcross(other);
        boolean steady = Math.abs(low - other.low) < STEADY && Math.abs(high - other.high) < STEADY;
        return steady ? across + squaredGapAlong(other) : across;
    }

    double squaredGapAcross(Slice other) {
        return squared(low, other.low) + squared(-high, -other.high) + squaredTurn(other);
    }

    final double squaredTurn(Slice other) {
        return squared(turnedAway, other.turnedAway) + squared(-turnedAway, -other.turnedAway);
    }

    /** The square of the lesser gap, or 0 unless both are positive. */
    static double squared(double a, double b) {
        return a > 0 && b > 0 ? a < b ? a * a : b * b : 0;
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
        for (LinearArgument argument : arguments) {
            argument.slope = (argument.last - argument.first) * inverse;
            if (Double.isNaN(argument.slope)) {
                return;
            }
        }
        // Far below the noise, more nodes gain nothing.
        allowance = greater(NOISE / 100, tolerance / scale * inverse);
        for (double from = 0; from < length; ) {
            double kink = kinkAfter(from);
            double to = kink < length ? kink : length;
            add(from, to, 0);
            from = to;
        }
        value *= weight;
        error *= scale;
    }

    private void add(double from, double to, int depth) {
        double half = (to - from) / 2;
        double middle = from + half;
        double forP = steepest(0, middle, half);
        double forQ = steepest(2, middle, half);
        double square = half * half + forP * forP + forQ * forQ;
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

    private double steepest(int first, double middle, double half) {
        double most = 0;
        for (int i = first; i < arguments.length; i += 4) {
            most = greater(most, arguments[i].steepness(middle, half, reach));
            most = greater(most, arguments[i + 1].steepness(middle, half, reach));
        }
        return most;
    }

    /** Cuts where a step leaves the reach, just beyond it so that the rest counts as constant; and else in the middle. */
    private double cut(double from, double to) {
        double half = (to - from) / 2;
        for (LinearArgument argument : arguments) {
            if (argument.steepness(from + half, half, reach) > STEP * reach) {
                double outside = argument.at(Math.abs(argument.at(from)) > STEP * reach ? from : to);
                return (Math.copySign(1.01 * reach, outside) - argument.first) / argument.slope;
            }
        }
        return from + half;
    }
}
