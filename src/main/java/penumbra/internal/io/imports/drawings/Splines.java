package penumbra.internal.io.imports.drawings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import penumbra.internal.scene.Vec;

/** Ipe's splines as Bézier curves. An open spline's first point is where the pen stands. */
final class Splines {
    private Splines() {}

    /** A uniform B-spline with fourfold end knots: with three or four points, a plain Bézier curve. */
    static void clamped(PathBuilder pen, List<Vec> points) {
        int spans = points.size() - 3;
        if (spans == -1) {
            pen.lineTo(points.get(1));
        } else if (spans == 0) {
            pen.quadTo(points.get(1), points.get(2));
        } else {
            draw(pen, points, i -> Math.max(0, Math.min(spans, i)), false);
        }
    }

    /** The older kind: a uniform B-spline whose end points each count three times. */
    static void tripled(PathBuilder pen, List<Vec> points) {
        List<Vec> all = new ArrayList<>(Collections.nCopies(2, points.get(0)));
        all.addAll(points);
        all.addAll(Collections.nCopies(2, points.get(points.size() - 1)));
        draw(pen, all, i -> i, false);
    }

    static void closed(PathBuilder pen, List<Vec> points) {
        List<Vec> all = new ArrayList<>(points);
        all.addAll(points.subList(0, 3));
        draw(pen, all, i -> i, true);
        pen.close();
    }

    /** Through every point, where the tangent is the tension times the step between its two neighbours. */
    static void cardinal(PathBuilder pen, List<Vec> points, double tension) {
        int last = points.size() - 1;
        for (int i = 0; i < last; i++) {
            Vec from = points.get(i);
            Vec to = points.get(i + 1);
            Vec leaving = to.minus(points.get(Math.max(0, i - 1)));
            Vec arriving = points.get(Math.min(last, i + 2)).minus(from);
            pen.curveTo(from.plus(leaving.times(tension / 3)), to.minus(arriving.times(tension / 3)), to);
        }
    }

    /** Cubic curves end to end, three points to each. */
    static void beziers(PathBuilder pen, List<Vec> points) {
        for (int i = 1; i < points.size(); i += 3) {
            pen.curveTo(points.get(i), points.get(i + 1), points.get(i + 2));
        }
    }

    /** Span s lies between the knots a = t(s) and b = t(s + 1); its Bézier points are the blossoms aaa, aab, abb, bbb. */
    private static void draw(PathBuilder pen, List<Vec> points, IntUnaryOperator knot, boolean move) {
        for (int s = 0; s + 3 < points.size(); s++) {
            int a = knot.applyAsInt(s);
            int b = knot.applyAsInt(s + 1);
            if (move && s == 0) {
                pen.moveTo(blossom(points, knot, s, a, a, a));
            }
            pen.curveTo(
                    blossom(points, knot, s, a, a, b),
                    blossom(points, knot, s, a, b, b),
                    blossom(points, knot, s, b, b, b));
        }
    }

    /** De Boor's algorithm, with its own parameter at each of the three levels. */
    private static Vec blossom(List<Vec> points, IntUnaryOperator knot, int span, int... parameters) {
        Vec[] d = points.subList(span, span + 4).toArray(Vec[]::new);
        for (int level = 1; level <= 3; level++) {
            for (int j = 3; j >= level; j--) {
                double low = knot.applyAsInt(span + j - 3);
                double share = (parameters[level - 1] - low) / (knot.applyAsInt(span + j + 1 - level) - low);
                d[j] = share == 1 ? d[j] : d[j - 1].towards(d[j], share);
            }
        }
        return d[3];
    }
}
