package penumbra.internal.gaussian;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The antiderivative of a bell-shaped function, as one polynomial for each of some equal cells. It is 0 before them and
 * constant after them. Scratch state for one thread.
 */
final class RunningIntegral {
    private static final int NODES = 8;
    private static final GaussRule RULE = GaussRule.of(NODES);

    /** Over all cells, the error for φ(z + hx) varies by at most this times h⁸. */
    private static final double ERROR_FACTOR = 2e-4;

    /** For each node, the coefficients of x, x², … in the antiderivative of its Lagrange polynomial. */
    private static final double[][] BASIS = basis();

    private double[] coefficients = new double[0];
    private int cells;
    private double start;
    private double perWidth;
    private double total;

    private static double[][] basis() {
        double[][] basis = new double[NODES][NODES];
        for (int i = 0; i < NODES; i++) {
            double[] product = basis[i];
            product[0] = 1;
            for (int j = 0; j < NODES; j++) {
                for (int k = NODES - 1; j != i && k >= 0; k--) {
                    product[k] =
                            ((k > 0 ? product[k - 1] : 0) - RULE.node(j) * product[k]) / (RULE.node(i) - RULE.node(j));
                }
            }
            Arrays.setAll(product, k -> product[k] / (k + 1));
        }
        return basis;
    }

    /** How many deviations of the bell a cell may span. */
    static double widestCell(double accuracy) {
        return 2 * Math.min(1, StrictMath.pow(accuracy / ERROR_FACTOR, 1.0 / NODES));
    }

    void fill(DoubleUnaryOperator function, double from, double to, int count) {
        cells = count;
        start = from;
        perWidth = count / (to - from);
        total = 0;
        if (coefficients.length < count * (NODES + 1)) {
            coefficients = new double[2 * count * (NODES + 1)];
        }
        Arrays.fill(coefficients, 0, count * (NODES + 1), 0);
        double half = 0.5 / perWidth;
        for (int cell = 0; cell < count; cell++) {
            int first = cell * (NODES + 1);
            for (int i = 0; i < NODES; i++) {
                double value = half * function.applyAsDouble(from + half * (2 * cell + 1 + RULE.node(i)));
                for (int k = 0; k < NODES; k++) {
                    coefficients[first + k + 1] += value * BASIS[i][k];
                }
            }
            coefficients[first] = total - inCell(cell, -1);
            total = inCell(cell, 1);
        }
    }

    double upTo(double place) {
        double along = (place - start) * perWidth;
        if (!(along > 0 && along < cells)) {
            return along > 0 ? total : 0;
        }
        int cell = (int) along;
        return inCell(cell, 2 * (along - cell) - 1);
    }

    private double inCell(int cell, double x) {
        double[] c = coefficients;
        int i = cell * (NODES + 1);
        double xx = x * x;
        return c[i]
                + xx * (c[i + 2] + xx * (c[i + 4] + xx * (c[i + 6] + xx * c[i + 8])))
                + x * (c[i + 1] + xx * (c[i + 3] + xx * (c[i + 5] + xx * c[i + 7])));
    }
}
