package penumbra.internal.geometry;

/** Exact signs of cross products: a floating-point filter, then expansion arithmetic. */
public final class Predicates {
    private static final double FILTER = 4 * Math.ulp(1.0);

    private Predicates() {}

    /** 1 if c lies left of the line from a to b, −1 if right, 0 if on it. */
    public static int orient(double ax, double ay, double bx, double by, double cx, double cy) {
        return cross(ax, ay, bx, by, ax, ay, cx, cy);
    }

    /** The sign of (b − a) × (d − c). */
    public static int cross(double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        double left = (bx - ax) * (dy - cy);
        double right = (by - ay) * (dx - cx);
        double difference = left - right;
        if (Math.abs(difference) > FILTER * (Math.abs(left) + Math.abs(right))) {
            return difference > 0 ? 1 : -1;
        }
        return exactCross(ax, ay, bx, by, cx, cy, dx, dy);
    }

    private static int exactCross(
            double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        double ux = bx - ax;
        double uy = by - ay;
        double vx = dx - cx;
        double vy = dy - cy;
        boolean same = ax == cx && ay == cy && bx == dx && by == dy;
        boolean opposite = ax == dx && ay == dy && bx == cx && by == cy;
        if (same || opposite || (ux == 0 || vy == 0) && (uy == 0 || vx == 0)) {
            return 0;
        }
        double[] first = {ux, sumError(bx, -ax, ux), -uy, -sumError(by, -ay, uy)};
        double[] second = {vy, sumError(dy, -cy, vy), vx, sumError(dx, -cx, vx)};
        double[] sum = new double[16];
        int length = 0;
        for (int i = 0; i < 4; i++) {
            for (int j = i & 2; j < (i & 2) + 2; j++) {
                double product = first[i] * second[j];
                length = add(sum, length, Math.fma(first[i], second[j], -product));
                length = add(sum, length, product);
            }
        }
        return length == 0 ? 0 : (int) Math.signum(sum[length - 1]);
    }

    /** Adds a term to non-overlapping components in increasing magnitude, and returns their new number. */
    private static int add(double[] components, int length, double term) {
        if (term == 0) {
            return length;
        }
        int kept = 0;
        double carry = term;
        for (int i = 0; i < length; i++) {
            double sum = carry + components[i];
            double error = sumError(carry, components[i], sum);
            if (error != 0) {
                components[kept++] = error;
            }
            carry = sum;
        }
        if (carry != 0) {
            components[kept++] = carry;
        }
        return kept;
    }

    private static double sumError(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }
}
