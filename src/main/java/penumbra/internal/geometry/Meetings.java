package penumbra.internal.geometry;

import penumbra.internal.geometry.Outlines.Circle;

/**
 * Where two curves meet, as parameters of a pencil. An arc stands for its whole circle, so a meeting may be listed that
 * changes nothing. The answer for a pair never varies. Scratch state for one thread.
 */
final class Meetings {
    private final Outlines outlines;
    private final double[] found = new double[2];
    private int count;

    /** By how much the curve with the lesser number is moved. */
    private double shiftX;

    private double shiftY;

    Meetings(Outlines outlines) {
        this.outlines = outlines;
    }

    /** Returns how many there are. */
    int find(int one, int other, Pencil pencil) {
        return find(one, other, pencil, 0);
    }

    /** The same for the lines of a parallel pencil that meet the other curve some distance after the one. */
    int find(int one, int other, Pencil pencil, double distance) {
        shiftX = (one < other ? distance : -distance) * pencil.ux;
        shiftY = (one < other ? distance : -distance) * pencil.uy;
        int a = Math.min(one, other);
        int b = Math.max(one, other);
        count = 0;
        if (outlines.isArc(a)) {
            ofCircles(outlines.circles[outlines.diskOf(a)], outlines.circles[outlines.diskOf(b)], pencil);
        } else if (outlines.isArc(b)) {
            ofEdgeAndCircle(a, outlines.circles[outlines.diskOf(b)], pencil);
        } else {
            ofEdges(a, b, pencil);
        }
        return count;
    }

    double get(int index) {
        return found[index];
    }

    private void ofEdges(int a, int b, Pencil pencil) {
        double[] x = outlines.x;
        double[] y = outlines.y;
        int afterA = outlines.next[a];
        int afterB = outlines.next[b];
        double dx = x[afterB] - x[b];
        double dy = y[afterB] - y[b];
        double start = dx * (y[a] - y[b] + shiftY) - dy * (x[a] - x[b] + shiftX);
        double end = dx * (y[afterA] - y[b] + shiftY) - dy * (x[afterA] - x[b] + shiftX);
        if (start < 0 && end > 0 || start > 0 && end < 0) {
            double scale = 1 / (end - start);
            found[count++] =
                    pencil.through((x[a] * end - x[afterA] * start) * scale, (y[a] * end - y[afterA] * start) * scale);
        }
    }

    private void ofEdgeAndCircle(int edge, Circle circle, Pencil pencil) {
        double x = outlines.x[edge];
        double y = outlines.y[edge];
        double dx = outlines.x[outlines.next[edge]] - x;
        double dy = outlines.y[outlines.next[edge]] - y;
        double inverse = 1 / Math.sqrt(dx * dx + dy * dy);
        double distance = (dx * (y - circle.y() + shiftY) - dy * (x - circle.x() + shiftX)) * inverse;
        chord(circle, -dy * inverse, dx * inverse, distance, pencil);
    }

    private void ofCircles(Circle a, Circle b, Pencil pencil) {
        double dx = b.x() - a.x() - shiftX;
        double dy = b.y() - a.y() - shiftY;
        double square = dx * dx + dy * dy;
        double both = a.radius() + b.radius();
        if (square > 0 && square < both * both) {
            double apart = Math.sqrt(square);
            double distance = (square + (a.radius() - b.radius()) * both) / (2 * apart);
            chord(a, dx / apart, dy / apart, distance, pencil);
        }
    }

    /** The ends of the chord at a signed distance from the centre, in the direction of a unit normal. */
    private void chord(Circle circle, double normalX, double normalY, double distance, Pencil pencil) {
        if (Math.abs(distance) < circle.radius()) {
            double half = Math.sqrt((circle.radius() - distance) * (circle.radius() + distance));
            double x = circle.x() + distance * normalX;
            double y = circle.y() + distance * normalY;
            found[count++] = pencil.through(x - half * normalY, y + half * normalX);
            found[count++] = pencil.through(x + half * normalY, y - half * normalX);
        }
    }
}
