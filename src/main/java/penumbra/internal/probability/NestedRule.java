package penumbra.internal.probability;

import java.util.Arrays;
import penumbra.internal.gaussian.GaussRule;

/**
 * Three nested rules on [−1, 1] that include its ends: Simpson's, Lobatto's of five nodes, and its Kronrod extension
 * to nine. They are exact to degrees 3, 7 and 13. The error is estimated from the three highest orthogonal polynomials
 * on the nodes, so that one coefficient that vanishes by chance does not pass for convergence.
 */
final class NestedRule {
    static final double[] NODES = nodes();
    static final NestedRule[] LEVELS = {new NestedRule(3), new NestedRule(5), new NestedRule(9)};

    private static final double[] TRUST = {1, 0.3, 0.03};

    final int size;
    private final double[] weights;
    private final double[][] nullRules = new double[3][];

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
        double most = 0;
        for (int k = 0; k < nullRules.length; k++) {
            double term = TRUST[k] * Math.abs(dot(nullRules[k], values));
            most = term > most ? term : most;
        }
        return most;
    }

    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
