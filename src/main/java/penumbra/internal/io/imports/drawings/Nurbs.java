package penumbra.internal.io.imports.drawings;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Vec;

/** A rational B-spline of any degree, drawn as cubic curves through its own points. */
final class Nurbs {
    /** The highest degree that CAD programs allow. */
    private static final int MOST_DEGREE = 25;

    private final int degree;
    private final List<Vec> controls;
    private final double[] knots;
    private final double[] weights;

    /** @param weights none for a polynomial curve */
    Nurbs(int degree, List<Vec> controls, double[] knots, double[] weights) {
        if (degree < 1
                || degree > MOST_DEGREE
                || controls.size() <= degree
                || knots.length != controls.size() + degree + 1) {
            throw new BadInputException("a spline of degree " + degree + " cannot have " + controls.size()
                    + " control points and " + knots.length + " knots");
        }
        if (IntStream.range(1, knots.length).anyMatch(i -> knots[i] < knots[i - 1])
                || DoubleStream.of(weights).anyMatch(w -> w <= 0)) {
            throw new BadInputException("a spline needs rising knots and positive weights");
        }
        this.degree = degree;
        this.controls = controls;
        this.knots = knots;
        this.weights = weights.length == controls.size() ? weights : new double[0];
    }

    private IntStream spans() {
        return IntStream.range(degree, controls.size()).filter(span -> knots[span] < knots[span + 1]);
    }

    Vec start() {
        return spans().mapToObj(span -> at(span, 0)).findFirst().orElse(controls.get(0));
    }

    /** The cubic through four evenly spaced points is exact for a polynomial span up to degree 3; others take eight. */
    void draw(PathBuilder pen) {
        int pieces = degree <= 3 && weights.length == 0 ? 1 : 8;
        spans().forEach(span -> {
            if (degree == 1) {
                pen.lineTo(controls.get(span));
                return;
            }
            for (int i = 0; i < pieces; i++) {
                Vec from = pen.position();
                Vec a = at(span, (i + 1.0 / 3) / pieces).minus(from);
                Vec b = at(span, (i + 2.0 / 3) / pieces).minus(from);
                Vec to = at(span, (i + 1.0) / pieces);
                Vec c = to.minus(from);
                pen.curveTo(
                        from.plus(a.times(3).minus(b.times(1.5)).plus(c.times(1.0 / 3))),
                        from.plus(b.times(3).minus(a.times(1.5)).minus(c.times(5.0 / 6))),
                        to);
            }
        });
    }

    /** De Boor's algorithm, at a share of the way through a span. */
    private Vec at(int span, double share) {
        double t = share == 1 ? knots[span + 1] : knots[span] + share * (knots[span + 1] - knots[span]);
        Vec[] points = controls.subList(span - degree, span + 1).toArray(Vec[]::new);
        double[] w = IntStream.rangeClosed(span - degree, span)
                .mapToDouble(i -> weights.length == 0 ? 1 : weights[i])
                .toArray();
        for (int level = 1; level <= degree; level++) {
            for (int j = degree; j >= level; j--) {
                double low = knots[span + j - degree];
                double alpha = (t - low) / (knots[span + j + 1 - level] - low);
                double weight = (1 - alpha) * w[j - 1] + alpha * w[j];
                points[j] = alpha == 1 ? points[j] : points[j - 1].towards(points[j], alpha * w[j] / weight);
                w[j] = weight;
            }
        }
        return points[degree];
    }
}
