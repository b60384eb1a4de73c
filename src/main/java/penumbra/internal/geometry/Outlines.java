package penumbra.internal.geometry;

import java.util.Arrays;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/**
 * The curves that bound the obstacles within a reach and the regions of p and q, about a local origin. They are not
 * noded: they may cross, touch and repeat, so the memory is linear in the scene's size. Immutable.
 *
 * <p>Curve i is the edge from vertex i to the next, if there is one. A solid lies on its left. After the edges come two arcs for each disk: where
 * a line enters it, and where it leaves. An <b>owner</b> numbers the obstacles, the room's outside and its holes that
 * are within reach, in that order, so the least owner takes the blame where several coincide.
 */
public final class Outlines {
    /** No vertex, curve or owner. */
    public static final int NONE = -1;

    /** What a curve bounds. In the degree of convexity one ring bounds the room and both regions. */
    public record Role(boolean opaque, boolean solid, boolean ofP, boolean ofQ) {
        static final Role SOLID = new Role(true, true, false, false);
        static final Role WALL = new Role(true, false, false, false);

        /** The circle of the range about an exact point. */
        public static final Role RANGE = new Role(false, false, false, false);
    }

    /**
     * @param pinned whether an exact point stands on the circle
     * @param throughOrigin whether that is the origin
     */
    record Circle(double x, double y, double radius, boolean pinned, boolean throughOrigin) {}

    final double[] x;
    final double[] y;
    final int[] next;
    final int[] previous;
    final Circle[] circles;

    /** About how many of the vertices are crossings that the repair of a solid has made. */
    final int repairedCrossings;

    private final int[] owners;
    private final Role[] roles;
    private final int[] blockers;
    private final int outside;
    private final double coincidence;
    private final double resolution;

    Outlines(OutlinesBuilder built) {
        x = built.xs();
        y = built.ys();
        next = built.next.toArray();
        previous = new int[next.length];
        Arrays.fill(previous, NONE);
        for (int v = 0; v < next.length; v++) {
            if (next[v] != NONE) {
                previous[next[v]] = v;
            }
        }
        circles = built.circles.toArray(Circle[]::new);
        owners = built.owners();
        roles = built.roles();
        blockers = built.blockers.toArray();
        outside = built.outside;
        repairedCrossings = built.repairedCrossings;
        coincidence = built.coincidence();
        resolution = built.resolution();
    }

    public int vertexCount() {
        return x.length;
    }

    public int diskCount() {
        return circles.length;
    }

    public int curveCount() {
        return x.length + 2 * circles.length;
    }

    public boolean isArc(int curve) {
        return curve >= x.length;
    }

    /** The arc on which a line enters a disk; the next curve is the one on which it leaves. */
    int firstArc(int disk) {
        return x.length + 2 * disk;
    }

    int diskOf(int arc) {
        return (arc - x.length) >> 1;
    }

    /** −1 where a line enters the disk, and 1 where it leaves. */
    int sideOf(int arc) {
        return 2 * ((arc - x.length) & 1) - 1;
    }

    public Role role(int curve) {
        return roles[curve];
    }

    public int owner(int curve) {
        return owners[curve];
    }

    public int ownerCount() {
        return blockers.length;
    }

    /** With n obstacles in the scene: an obstacle's index, n for the room's outside, or n + 1 + a hole's index. */
    public int blocker(int owner) {
        return blockers[owner];
    }

    /** The owner of what is far away: the room's outside, or {@link #NONE}. */
    public int outside() {
        return outside;
    }

    /** Curves that a line meets within this distance of each other coincide, but for rounding. */
    public double coincidence() {
        return coincidence;
    }

    /**
     * How closely positions can be compared. Far from the scene's zero this is much less than {@link #coincidence},
     * which must decide only who is blamed. Scene: {@code sliver-along-an-edge-far-away}.
     */
    double resolution() {
        return resolution;
    }

    /** The greatest distance from the origin of an end of a curve that comes near a box of local positions. */
    public double extentNear(Box box) {
        Vec center = box.center();
        double square = 0;
        for (int v = 0; v < x.length; v++) {
            int w = next[v];
            double far = w == NONE ? 0 : Math.max(x[v] * x[v] + y[v] * y[v], x[w] * x[w] + y[w] * y[w]);
            if (far > square
                    && new Segment(vertex(v), vertex(w)).nearest(center).distance(center) < box.size()) {
                square = far;
            }
        }
        double extent = Math.sqrt(square);
        for (Circle circle : circles) {
            Vec at = new Vec(circle.x, circle.y);
            if (Math.abs(at.distance(center) - circle.radius) < box.size()) {
                extent = Math.max(extent, at.length() + circle.radius);
            }
        }
        return extent;
    }

    Vec vertex(int v) {
        return new Vec(x[v], y[v]);
    }
}
