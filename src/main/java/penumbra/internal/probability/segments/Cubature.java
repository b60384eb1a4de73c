package penumbra.internal.probability.segments;

import java.util.function.Supplier;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/**
 * Sums an integral over all trapezoids against one error budget. Every range of directions gets the same threshold;
 * if the errors add up to too much, the threshold is lowered and the trapezoids that came near it are done again.
 */
final class Cubature {
    private static final int GRAIN = 96;
    private static final int ROUNDS = 8;

    /** A range is skipped if its mass is this many times below the threshold, and done again if its error is not. */
    static final double MARGIN = 4;

    /**
     * The first threshold is a guess, which a further round corrects: the errors of a benchmark scene add up to about one
     * threshold for every five trapezoids, and to some forty for the ranges that even an empty scene needs.
     */
    private static final double THRESHOLDS_PER_TRAPEZOID = 0.2;

    private static final double THRESHOLDS_AT_LEAST = 40;

    /**
     * If a round leaves more than this share of the error, what is left is rounding noise, and further rounds only take
     * time. Scene: {@code sliver-region-drowns-in-rounding}.
     */
    private static final double STALLED = 0.9;

    /** Below this, a threshold is lost in the rounding of the sum. */
    private static final double LEAST_THRESHOLD = 1e-17;

    private Cubature() {}

    /** One thread's integrand. */
    interface Integrand {
        /** Integrates over a trapezoid, and returns the accumulator that holds the result. */
        TurningQuadrature over(int trapezoid, double threshold);
    }

    /** A signed sum and its error. */
    record Sum(double value, double error) {}

    static Sum sum(int trapezoids, double budget, Work work, Supplier<Integrand> integrands) {
        double[] values = new double[trapezoids];
        float[] errors = new float[trapezoids];
        float[] worst = new float[trapezoids];
        double threshold = budget / (THRESHOLDS_AT_LEAST + THRESHOLDS_PER_TRAPEZOID * trapezoids);
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            boolean all = round == 0;
            double now = threshold;
            Parallel.forEach(
                    trapezoids, GRAIN, work.part(1 - Math.pow(0.2, round), 1 - Math.pow(0.2, round + 1)), () -> {
                        Integrand integrand = integrands.get();
                        return t -> {
                            if (all || worst[t] > now / MARGIN) {
                                TurningQuadrature result = integrand.over(t, now);
                                values[t] = result.value;
                                errors[t] = (float) result.error;
                                worst[t] = (float) result.worst;
                            }
                        };
                    });
            Sum sum = total(values, errors);
            if (sum.error <= budget
                    || round == ROUNDS
                    || threshold < LEAST_THRESHOLD
                    || round > 1 && sum.error > STALLED * previous) {
                return sum;
            }
            previous = sum.error;
            // Aims at half of the budget, in steps of three digits at most.
            threshold *= Math.max(1e-3, 0.5 * budget / sum.error);
        }
    }

    private static Sum total(double[] values, float[] errors) {
        double value = 0;
        double lost = 0;
        double error = 0;
        for (int t = 0; t < values.length; t++) {
            double term = values[t] - lost;
            double next = value + term;
            lost = next - value - term;
            value = next;
            error += errors[t];
        }
        return new Sum(value, error);
    }
}
