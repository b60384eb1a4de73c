package penumbra.internal.gaussian;

import penumbra.internal.scene.BadInputException;

/**
 * The k concentric disks that best approximate the standard Gaussian in the L1 norm (the paper's Lemma 2.2). Disks are
 * numbered from 1, the innermost; with j = k + 1 − i, every radius has the form √(2 ln(k(k + 1) / x)).
 */
public record DiskStack(int k) {
    /** The smallest ε taken: it needs 1,000 disks, and polygons with 200,000 vertices. */
    public static final double LEAST_EPSILON = 0.001;

    /** The fewest disks whose error is at most ε. */
    public static DiskStack forError(double epsilon) {
        requirePositive(epsilon);
        if (epsilon < LEAST_EPSILON) {
            throw new BadInputException("epsilon " + epsilon + " is below the limit of 0.001 for a stack");
        }
        return new DiskStack((int) Math.max(1, Math.ceil(1 / StrictMath.expm1(epsilon))));
    }

    public static void requirePositive(double epsilon) {
        if (!(epsilon > 0 && epsilon < Double.POSITIVE_INFINITY)) {
            throw new BadInputException("epsilon must be a positive number, but is " + epsilon);
        }
    }

    /** The density of the standard Gaussian at this distance from its centre. */
    public static double density(double radius) {
        return StrictMath.exp(-radius * radius / 2) / (2 * Math.PI);
    }

    /** The L1 error in theory, ln(1 + 1/k). */
    public double error() {
        return StrictMath.log1p(1.0 / k);
    }

    /** rᵢ. */
    public double radius(int i) {
        return radiusFor(i, 0);
    }

    /** r′ᵢ, the inner edge of the annulus inside disk i's rim. */
    public double innerRadius(int i) {
        return radiusFor(i, 0.5);
    }

    /** r″ᵢ, the outer edge of the annulus outside it. */
    public double outerRadius(int i) {
        return radiusFor(i, -0.5);
    }

    /** ρᵢ, where the Gaussian is as high as the step over disk i. */
    public double crossing(int i) {
        return radiusFor(i, 1);
    }

    private double radiusFor(int i, double shift) {
        double j = k + 1.0 - i;
        return Math.sqrt(2 * StrictMath.log(k * (k + 1.0) / (j * (j + shift))));
    }

    /** wᵢ, the density that disk i adds. */
    public double weight(int i) {
        return (k + 1.0 - i) / (Math.PI * k * (k + 1.0));
    }

    /** Wᵢ = Σ wⱼ over j ≥ i: the height of the step between rᵢ₋₁ and rᵢ, and 0 for i = k + 1. */
    public double height(int i) {
        return weight(i) * (k + 2.0 - i) / 2;
    }

    /** ∫ |Gaussian − steps| over the plane, measured ring by ring. */
    public double measuredError() {
        double sum = StrictMath.exp(-radius(k) * radius(k) / 2);
        for (int i = 1; i <= k; i++) {
            sum += ringError(i == 1 ? 0 : radius(i - 1), radius(i), height(i));
        }
        return sum;
    }

    /** ∫ |Gaussian − height| over the ring between two radii. */
    static double ringError(double inner, double outer, double height) {
        double level = height <= 0 ? outer : Math.sqrt(Math.max(0, -2 * StrictMath.log(2 * Math.PI * height)));
        double middle = Math.max(inner, Math.min(outer, level));
        return excess(inner, middle, height) - excess(middle, outer, height);
    }

    private static double excess(double inner, double outer, double height) {
        return 2 * Math.PI * (density(inner) - density(outer)) - height * Math.PI * (outer * outer - inner * inner);
    }
}
