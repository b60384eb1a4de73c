package penumbra.internal.gaussian;

/** The Gauss–Legendre rule of some size on [−1, 1], and how well it integrates a bell curve. */
public final class GaussRule {
    public static final int LARGEST = 24;

    /** Up to this h², the largest rules integrate φ(z + hx) to within rounding. */
    public static final double WIDEST_SQUARE = 9;

    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final double CRAMER = 1.086435;
    private static final GaussRule[] RULES = new GaussRule[LARGEST + 1];

    static {
        for (int n = 1; n <= LARGEST; n++) {
            RULES[n] = new GaussRule(n);
        }
    }

    private final double[] nodes;
    private final double[] weights;
    private final double errorFactor;

    private GaussRule(int n) {
        nodes = new double[n];
        weights = new double[n];
        for (int i = 0; i < n; i++) {
            double x = StrictMath.cos(Math.PI * (i + 0.75) / (n + 0.5));
            double slope = 1;
            for (int step = 0; step < 6; step++) {
                double previous = 1;
                double value = x;
                for (int k = 2; k <= n; k++) {
                    double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
                    previous = value;
                    value = next;
                }
                slope = n * (x * value - previous) / (x * x - 1);
                x -= value / slope;
            }
            nodes[i] = x;
            weights[i] = 2 / ((1 - x * x) * slope * slope);
        }
        double factor = 2.0 / (2 * n + 1);
        for (int k = 1; k <= n; k++) {
            double pair = 2.0 * k * (2 * k - 1);
            factor *= 4.0 * k * k * k * k / (pair * pair * Math.sqrt(pair));
        }
        errorFactor = factor;
    }

    public static GaussRule of(int size) {
        return RULES[size];
    }

    public int size() {
        return nodes.length;
    }

    public double node(int i) {
        return nodes[i];
    }

    public double weight(int i) {
        return weights[i];
    }

    /**
     * A bound on the error for ∫ φ(z + hx) dx, in units of {@link #bellHeight}: h²ⁿ times the rule's remainder 2²ⁿ⁺¹ n!⁴ /
     * ((2n + 1) (2n)!³) times √((2n)!). Bell curves multiply to one whose h² is the sum of theirs.
     */
    public double bellError(double square) {
        double error = errorFactor;
        for (int i = 0; i < nodes.length; i++) {
            error *= square;
        }
        return error;
    }

    /** The smallest rule whose {@link #bellError} is within an allowance, leaving room for one more node. */
    public static GaussRule forBell(double square, double allowance) {
        int size = 1;
        for (double power = square; size < LARGEST - 1 && power * RULES[size].errorFactor > allowance; size++) {
            power *= square;
        }
        return RULES[size];
    }

    /** Cramér's inequality: at least this far from 0, the k-th derivative of φ is at most √(k!) times the result. */
    public static double bellHeight(double distance) {
        return CRAMER * Normal.pdfBeyond(distance * ROOT_HALF);
    }
}
