package penumbra.internal.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/**
 * Draws a position to a vertex, an edge, a round angle or the grid, in that order of preference. Points and the crossings
 * of lines count as vertices, and lines and segments as edges. On an edge it goes
 * to where a round angle meets that, so that a wall drawn up to another is straight.
 *
 * @param perPoint the size in the world of a point on the screen
 */
public record Snapper(Set<Target> targets, double perPoint, BigDecimal gridStep) {
    /** Directions snap to multiples of this. */
    public static final double ANGLE_STEP = Math.toRadians(15);

    private static final double REACH = 8;

    /** What a position can snap to. */
    public enum Target {
        VERTEX,
        EDGE,
        ANGLE,
        GRID
    }

    /** A position, and what it snapped to, if anything. */
    public record Snapped(Vec position, @Nullable Target target) {}

    /**
     * @param anchor the point that angles are measured from
     * @param fixed the vertices that are not being moved
     */
    public Snapped snap(Scene scene, Vec point, @Nullable Vec anchor, Predicate<Vertex> fixed) {
        Nearby near = new Nearby(scene, point, REACH * perPoint, fixed);
        NearbyMarks marks = new NearbyMarks(scene, point, REACH * perPoint, part -> fixed.test(new Vertex(part, 0, 0)));
        Vec corner = marks.corner().orElse(near.corner());
        Disk disk = disk(scene, near);
        Nearby.Edge edge = near.edge();
        if (corner != null && targets.contains(Target.VERTEX)) {
            return new Snapped(corner, Target.VERTEX);
        }
        Vec direction = anchor == null ? null : aimed(point.minus(anchor));
        if (edge != null && targets.contains(Target.EDGE)) {
            Vec nearest = edge.segment().nearest(toGrid(point).position);
            Vec straight = anchor == null || direction == null
                    ? nearest
                    : edge.segment().crossing(anchor, direction);
            return new Snapped(straight.distance(point) < REACH * perPoint ? straight : nearest, Target.EDGE);
        }
        if (!marks.strokes().isEmpty() && targets.contains(Target.EDGE)) {
            return new Snapped(marks.strokes().get(0).shape().nearest(toGrid(point).position), Target.EDGE);
        }
        if (disk != null && targets.contains(Target.EDGE)) {
            return new Snapped(nearest(disk, point), Target.EDGE);
        }
        if (anchor != null && direction != null) {
            return new Snapped(anchor.plus(direction.times(tidy(direction.dot(point.minus(anchor))))), Target.ANGLE);
        }
        return toGrid(point);
    }

    /** The round direction that an arm snaps to, if it does. */
    private @Nullable Vec aimed(Vec arm) {
        Vec direction = roundDirection(arm);
        boolean snaps = targets.contains(Target.ANGLE)
                && !targets.contains(Target.GRID)
                && direction.dot(arm) > 3 * REACH * perPoint
                && Math.abs(direction.cross(arm)) < REACH / 2 * perPoint;
        return snaps ? direction : null;
    }

    /**
     * A point on the rim of a circle that is being drawn. Near where the circle would touch an edge or another circle,
     * it is that point.
     */
    public Snapped rim(Scene scene, Vec center, Vec point, Predicate<Vertex> fixed) {
        Snapped plain = snap(scene, point, null, fixed);
        if (plain.target == Target.EDGE) {
            Nearby near = new Nearby(scene, point, REACH * perPoint, fixed);
            Nearby.Edge edge = near.edge();
            Disk disk = disk(scene, near);
            Vec touch = edge != null ? edge.segment().nearest(center) : disk != null ? nearest(disk, center) : point;
            return plain.position.distance(center) - touch.distance(center) < REACH * perPoint
                    ? new Snapped(touch, Target.EDGE)
                    : plain;
        }
        return plain;
    }

    /**
     * The radius that a point found by {@link #rim} stands for. Unless that snapped, it is a round number, or that of
     * the last other circle if it is close, so that columns come out alike.
     */
    public double radius(Scene scene, Vec center, Snapped rim) {
        double exact = rim.position.distance(center);
        if (rim.target != null) {
            return exact;
        }
        for (int i = scene.obstacles().size() - 1; i >= 0 && !targets.isEmpty(); i--) {
            Disk other = new ObstaclePart(i).disk(scene);
            if (other != null && !other.center().equals(center)) {
                return Math.abs(other.radius() - exact) < REACH / 3 * perPoint ? other.radius() : tidy(exact);
            }
        }
        return tidy(exact);
    }

    private static @Nullable Disk disk(Scene scene, Nearby near) {
        Part circle = near.circle();
        return circle == null ? null : circle.disk(scene);
    }

    private static Vec nearest(Disk disk, Vec towards) {
        return disk.center().plus(towards.minus(disk.center()).unit().times(disk.radius()));
    }

    /** The unit vector at the nearest round angle, with exact zeros along the axes. */
    public static Vec roundDirection(Vec direction) {
        Vec unit = Vec.polar(Math.rint(direction.angle() / ANGLE_STEP) * ANGLE_STEP);
        return new Vec(Math.abs(unit.x()) < 1e-9 ? 0 : unit.x(), Math.abs(unit.y()) < 1e-9 ? 0 : unit.y());
    }

    /** To the grid if that is on, and else to no more decimals than the screen can tell apart. */
    public Snapped toGrid(Vec point) {
        return targets.contains(Target.GRID)
                ? new Snapped(new Vec(round(point.x(), gridStep), round(point.y(), gridStep)), Target.GRID)
                : new Snapped(new Vec(tidy(point.x()), tidy(point.y())), null);
    }

    public double tidy(double length) {
        return round(length, BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(perPoint))));
    }

    private static double round(double value, BigDecimal step) {
        return BigDecimal.valueOf(value)
                .divide(step, 0, RoundingMode.HALF_EVEN)
                .multiply(step)
                .doubleValue();
    }
}
