package penumbra;

import penumbra.internal.probability.pairs.Estimate;

/** A computed probability, and how far off it may be. */
public final class Probability {
    private final Estimate estimate;
    private final double tolerance;

    Probability(Estimate estimate, double tolerance) {
        this.estimate = estimate;
        this.tolerance = tolerance;
    }

    /** From 0 to 1. */
    public double value() {
        return estimate.value();
    }

    /** An estimate from above of the error. It exceeds the tolerance only where rounding leaves no choice. */
    public double error() {
        return estimate.error();
    }

    /** For people: the digits that the error supports, such as {@code 0.305706 ± 1e-6}. */
    @Override
    public String toString() {
        return estimate.digits(tolerance).toString();
    }
}
