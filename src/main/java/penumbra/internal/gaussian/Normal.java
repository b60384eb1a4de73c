package penumbra.internal.gaussian;

import org.apache.commons.numbers.gamma.Erfc;

/** The standard normal distribution, from a table of Taylor polynomials; absolute errors are below 2e-13. */
public final class Normal {
    /** Beyond this many deviations, the functions are taken to be constant. */
    public static final double LIMIT = 8.5;

    /** φ(0). */
    public static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

    private static final int STEPS = 32;
    private static final int MIDDLE = (int) (LIMIT * STEPS) + 1;
    private static final int STRIDE = 8;
    private static final double[] TABLE = table();
    private static final GaussRule WEDGE_RULE = GaussRule.of(14);

    private Normal() {}

    /** About x₀, Φ(x₀ + h) = Φ(x₀) + φ(x₀) Σ (−1)ᵏ Heₖ(x₀) hᵏ⁺¹ / (k + 1)!, with the Hermite polynomials Heₖ. */
    private static double[] table() {
        double[] table = new double[(2 * MIDDLE + 1) * STRIDE];
        for (int i = 1; i < 2 * MIDDLE; i++) {
            double x = (double) (i - MIDDLE) / STEPS;
            table[i * STRIDE] = Erfc.value(-x / Math.sqrt(2)) / 2;
            double factor = StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
            double previous = 0;
            double hermite = 1;
            for (int k = 0; k < 6; k++) {
                table[i * STRIDE + k + 1] = factor * hermite;
                factor /= -(k + 2);
                double next = x * hermite - k * previous;
                previous = hermite;
                hermite = next;
            }
        }
        table[2 * MIDDLE * STRIDE] = 1;
        return table;
    }

    /** Φ(x). */
    public static double cdf(double x) {
        if (!(Math.abs(x) < LIMIT)) {
            return x > 0 ? 1 : 0;
        }
        int node = (int) (x * STEPS + (MIDDLE + 0.5));
        double h = x - (node - MIDDLE) * (1.0 / STEPS);
        int i = node * STRIDE;
        double[] t = TABLE;
        double hh = h * h;
        return t[i] + h * t[i + 1] + hh * (t[i + 2] + h * t[i + 3] + hh * (t[i + 4] + h * t[i + 5] + hh * t[i + 6]));
    }

    /** φ(x). */
    public static double pdf(double x) {
        if (!(Math.abs(x) < LIMIT)) {
            return 0;
        }
        int node = (int) (x * STEPS + (MIDDLE + 0.5));
        double h = x - (node - MIDDLE) * (1.0 / STEPS);
        int i = node * STRIDE;
        double[] t = TABLE;
        double hh = h * h;
        return t[i + 1]
                + 2 * h * t[i + 2]
                + hh * (3 * t[i + 3] + 4 * h * t[i + 4] + hh * (5 * t[i + 5] + 6 * h * t[i + 6]));
    }

    /** A quick bound from above on φ at this distance from 0 or further; a negative distance counts as 0. */
    public static double pdfBeyond(double distance) {
        int steps = (int) (distance * STEPS);
        return TABLE[(MIDDLE + Math.max(0, Math.min(MIDDLE - 1, steps))) * STRIDE + 1];
    }

    /** The number of deviations beyond which a Gaussian in the plane has this mass. */
    public static double radiusLeaving(double mass) {
        return Math.sqrt(-2 * StrictMath.log(mass));
    }

    /** The mass of the standard Gaussian in the triangle (0, a, b); negative if that runs clockwise. */
    public static double triangle(double ax, double ay, double bx, double by) {
        double dx = bx - ax;
        double dy = by - ay;
        double cross = Math.fma(ax, by, -ay * bx) + Math.fma(-ay, bx, ay * bx);
        if (cross == 0) {
            return 0;
        }
        double length = Math.sqrt(dx * dx + dy * dy);
        double height = Math.abs(cross) / length;
        double mass = wedge(height, (bx * dx + by * dy) / length) - wedge(height, (ax * dx + ay * dy) / length);
        return cross > 0 ? mass : -mass;
    }

    /**
     * The mass of the right triangle (0, 0), (h, 0), (h, t), which is ∫ (1/2π − φ(h) φ(hx)) / (1 + x²) dx from 0 to
     * t/h: an angle less Owen's T. A tall triangle is a rectangle less a flat one.
     */
    private static double wedge(double h, double t) {
        if (Math.abs(t) > h) {
            return (cdf(h) - 0.5) * (cdf(t) - 0.5) - Math.signum(t) * wedge(Math.abs(t), h);
        }
        double half = t == 0 ? 0 : t / h / 2;
        double front = pdf(h);
        double sum = 0;
        for (int i = 0; i < WEDGE_RULE.size(); i++) {
            double x = half * (1 + WEDGE_RULE.node(i));
            sum += WEDGE_RULE.weight(i) * (0.5 / Math.PI - front * pdf(h * x)) / (1 + x * x);
        }
        return half * sum;
    }
}
