package penumbra.internal.probability.segments;

import java.util.Arrays;
import penumbra.internal.gaussian.GaussRule;

/**
 * Three nested rules on [−1, 1] that include its ends: Simpson's, Lobatto's of five nodes, and its Kronrod extension
 * to nine. They are exact to degrees 3, 7 and 13. The error is estimated from the two highest orthogonal polynomials
 * on the nodes, so that one coefficient that vanishes by chance does not pass for convergence.
 */
final class NestedRule {
    static final double[] NODES = nodes();
    static final NestedRule[] LEVELS = {new NestedRule(3), new NestedRule(5), new NestedRule(9)};

    /** The places of the first three nodes. */
    static final int START = 0;

    static final int END = 1;
    static final int MIDDLE = 2;

    /**
     * The second highest coefficient, times this, stands in for the highest. On a resolved range coefficients fall by 3 or
     * more with each degree, so it only counts if the highest is small by chance. Scene: {@code highest-coefficient-vanishes}.
     */
    private static final double FALL_PER_DEGREE = 0.3;

    final int size;
    private final double[] weights;
    private final double[][] nullRules = new double[2][];

    private NestedRule(int size) {
        this.size = size;
        weights = new double[size];
        Arrays.setAll(weights, this::interpolatoryWeight);
        double[][] basis = new double[size][size];
        for (int degree = 0; degree < size; degree++) {
            double[] p = basis[degree];
            for (int i = 0; i < size; i++) {
                p[i] = degree == 0 ? 1 : NODES[i] * basis[degree - 1][i];
            }
            for (int lower = 0; lower < degree; lower++) {
                double[] other = basis[lower];
                double overlap = inner(p, other);
                Arrays.setAll(p, i -> p[i] - overlap * other[i]);
            }
            double norm = Math.sqrt(inner(p, p));
            Arrays.setAll(p, i -> p[i] / norm);
        }
        for (int k = 0; k < nullRules.length; k++) {
            double[] p = basis[size - 1 - k];
            nullRules[k] = new double[size];
            Arrays.setAll(nullRules[k], i -> weights[i] * p[i]);
        }
    }

    /** The Kronrod nodes are the roots of x⁴ − (10/11) x² + 145/1573. */
    private static double[] nodes() {
        double lobatto = Math.sqrt(3.0 / 7);
        double root = Math.sqrt(25.0 / 121 - 145.0 / 1573);
        double inner = Math.sqrt(5.0 / 11 - root);
        double outer = Math.sqrt(5.0 / 11 + root);
        return new double[] {-1, 1, 0, -lobatto, lobatto, -inner, inner, -outer, outer};
    }

    private double interpolatoryWeight(int node) {
        GaussRule exact = GaussRule.of(size);
        double sum = 0;
        for (int k = 0; k < size; k++) {
            double lagrange = exact.weight(k);
            for (int j = 0; j < size; j++) {
                lagrange *= j == node ? 1 : (exact.node(k) - NODES[j]) / (NODES[node] - NODES[j]);
            }
            sum += lagrange;
        }
        return sum;
    }

    private double inner(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }

    double integral(double[] values) {
        return dot(weights, values);
    }

    double error(double[] values) {
        return Math.max(Math.abs(dot(nullRules[0], values)), FALL_PER_DEGREE * Math.abs(dot(nullRules[1], values)));
    }

    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
