package penumbra.internal.probability.segments;

import org.apache.commons.numbers.core.DD;
import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.Graph;
import penumbra.internal.scene.Vec;

/** A half-edge x(s) = origin + s · vector, as a fan's centre sees it, in double-double arithmetic. */
final class PreciseEdge {
    private final Fan fan;
    private final double x;
    private final double y;
    private final DD dx;
    private final DD dy;

    PreciseEdge(Graph graph, int half, Fan fan) {
        this.fan = fan;
        x = graph.x(graph.origin(half));
        y = graph.y(graph.origin(half));
        dx = DD.ofDifference(graph.x(graph.target(half)), x);
        dy = DD.ofDifference(graph.y(graph.target(half)), y);
    }

    /** vector × (point − origin): the distance of a point to the left, times the length. */
    DD side(double px, double py) {
        return dx.multiply(DD.ofDifference(py, y)).subtract(dy.multiply(DD.ofDifference(px, x)));
    }

    DD side(PreciseEdge other, DD s) {
        return side(other.x, other.y).add(cross(other).multiply(s));
    }

    /** {@link #side} of the fan's centre. */
    DD height() {
        return side(fan.x(), fan.y());
    }

    DD cross(PreciseEdge other) {
        return dx.multiply(other.dy).subtract(dy.multiply(other.dx));
    }

    /** The s in [0, 1] at which the fan's line with this direction crosses. */
    DD crossing(int direction) {
        DD ux = DD.ofDifference(fan.throughX(direction), fan.x());
        DD uy = DD.ofDifference(fan.throughY(direction), fan.y());
        DD along = ux.multiply(DD.ofDifference(fan.y(), y)).subtract(uy.multiply(DD.ofDifference(fan.x(), x)));
        return unit(along.divide(ux.multiply(dy).subtract(uy.multiply(dx))));
    }

    Vec pointAt(DD s) {
        return new Vec(
                dx.multiply(s).add(x).doubleValue(), dy.multiply(s).add(y).doubleValue());
    }

    /** Clamped to [0, 1]; NaN becomes 0. */
    static DD unit(DD s) {
        return s.subtract(1).hi() > 0 ? DD.ONE : s.hi() > 0 ? s : DD.ZERO;
    }
}
