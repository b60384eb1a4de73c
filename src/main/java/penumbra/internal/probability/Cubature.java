package penumbra.internal.probability;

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

    private Cubature() {}

    /** One thread's integrand. */
    interface Integrand {
        /** Integrates over a trapezoid, and returns the accumulator that holds the result. */
        Turning over(int trapezoid, double threshold);
    }

    /** A signed sum and its error. */
    record Sum(double value, double error) {}

    static Sum sum(int trapezoids, double budget, Work work, Supplier<Integrand> integrands) {
        double[] values = new double[trapezoids];
        float[] errors = new float[trapezoids];
        float[] worst = new float[trapezoids];
        double threshold = budget / (40 + trapezoids / 5.0);
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            boolean all = round == 0;
            double now = threshold;
            Parallel.forEach(
                    trapezoids, GRAIN, work.part(1 - Math.pow(0.2, round), 1 - Math.pow(0.2, round + 1)), () -> {
                        Integrand integrand = integrands.get();
                        return t -> {
                            if (all || worst[t] > now / 4) {
                                Turning result = integrand.over(t, now);
                                values[t] = result.value;
                                errors[t] = (float) result.error;
                                worst[t] = (float) result.worst;
                            }
                        };
                    });
            Sum sum = total(values, errors);
            if (sum.error <= budget
                    || round == ROUNDS
                    || threshold < 1e-17
                    || round > 1 && sum.error > 0.9 * previous) {
                return sum;
            }
            previous = sum.error;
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
