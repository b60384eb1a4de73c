package penumbra.internal.probability.segments;

import java.util.List;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.geometry.Graph;
import penumbra.internal.scene.Vec;

/** The trapezoid being integrated, in whitened coordinates. Scratch state for one thread. */
final class WhitenedTrapezoid {
    final Rail back = new Rail();
    final Rail front = new Rail();
    double lowerX;
    double lowerY;
    double upperX;
    double upperY;
    double startX;
    double startY;
    double endX;
    double endY;

    private final Graph graph;
    private final Whitening map;
    private final SegmentSpace.Cursor cursor;

    WhitenedTrapezoid(SegmentSpace segments, Whitening map) {
        this.graph = segments.freeSpace().graph();
        this.map = map;
        this.cursor = segments.cursor();
    }

    SegmentSpace.Cursor load(int trapezoid) {
        cursor.moveTo(trapezoid);
        back.load(cursor.back());
        front.load(cursor.front());
        between(cursor.lower(), cursor.upper());
        double x = cursor.startX();
        double y = cursor.startY();
        startX = map.mapX(x, y);
        startY = map.mapY(x, y);
        x = cursor.endX();
        y = cursor.endY();
        endX = map.mapX(x, y);
        endY = map.mapY(x, y);
        return cursor;
    }

    void between(int lower, int upper) {
        lowerX = map.x[lower];
        lowerY = map.y[lower];
        upperX = map.x[upper];
        upperY = map.y[upper];
    }

    /** What is done with the directions from one counter-clockwise to another. */
    interface Turn {
        void add(double startX, double startY, double endX, double endY);
    }

    /** Visits the trapezoid's directions in pieces that hold none of some axes. */
    void cutAt(List<Vec> axes, Turn visitor) {
        cut(startX, startY, endX, endY, axes, 0, visitor);
    }

    /** The same for any directions, and the axes from {@code next} on. */
    static void cut(double fromX, double fromY, double toX, double toY, List<Vec> axes, int next, Turn visitor) {
        if (next == axes.size()) {
            visitor.add(fromX, fromY, toX, toY);
            return;
        }
        Vec axis = axes.get(next);
        double after = fromX * axis.y() - fromY * axis.x();
        double sign = Math.signum(after);
        // Rounding can reverse a hair-thin range, which must not be taken for one that goes all the way round.
        boolean within = fromX * toX + fromY * toY < 0 || sign * (fromX * axis.x() + fromY * axis.y()) > 0;
        if (within && after * (axis.x() * toY - axis.y() * toX) > 0) {
            cut(fromX, fromY, sign * axis.x(), sign * axis.y(), axes, next + 1, visitor);
            cut(sign * axis.x(), sign * axis.y(), toX, toY, axes, next + 1, visitor);
        } else {
            cut(fromX, fromY, toX, toY, axes, next + 1, visitor);
        }
    }

    /** An edge that the strip's lines cross. */
    final class Rail {
        private double x;
        private double y;
        private double dx;
        private double dy;
        private double parallel;

        /** For the direction last aimed at, a line at offset ρ crosses at position {@code at + slope · ρ}. */
        double at;

        double slope;

        void load(int half) {
            int a = graph.origin(half);
            int b = graph.target(half);
            int near = Math.abs(map.x[a]) + Math.abs(map.y[a]) < Math.abs(map.x[b]) + Math.abs(map.y[b]) ? a : b;
            x = map.x[near];
            y = map.y[near];
            dx = map.mapX(graph.x(b) - graph.x(a), graph.y(b) - graph.y(a));
            dy = map.mapY(graph.x(b) - graph.x(a), graph.y(b) - graph.y(a));
            parallel = 2e-15 * (Math.abs(dx) + Math.abs(dy));
        }

        void aim(double ux, double uy) {
            double across = ux * dy - uy * dx;
            slope = Math.abs(across) > parallel ? (ux * dx + uy * dy) / across : Double.NaN;
            at = ux * x + uy * y - slope * (ux * y - uy * x);
        }
    }
}
