package penumbra.internal.edit;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * The opening that lies straight ahead of a wall's end.
 *
 * @param jamb the other side of the opening
 * @param back the unit vector from there along the wall
 * @param widest the width at which the wall's last edge would vanish
 */
public record Doorway(Vec jamb, Vec back, double widest) {
    /** A vertex that is within this angle of straight ahead counts as ahead. */
    private static final double AHEAD = 1e-6;

    /** Empty unless the vertex ends a wall, and a polygon, a wall or a circle lies ahead. */
    public static Optional<Doorway> at(Scene scene, Vertex vertex) {
        Vertex before = vertex.neighbour(scene, vertex.place() == 0 ? 1 : -1);
        Vec end = vertex.position(scene);
        Vec way = end.minus(before.position(scene));
        if (!vertex.isEnd(scene) || way.length() == 0) {
            return Optional.empty();
        }
        Vec ahead = way.unit();
        Segment own = new Segment(before.position(scene), end);
        double nearest = Double.POSITIVE_INFINITY;
        for (Part part : Part.all(scene)) {
            Body body = part.body(scene);
            if (body != null
                    && Math.abs(ahead.cross(body.bounds().center().minus(end)))
                            <= body.bounds().size()
                    && part.asPosition().isEmpty()
                    && !part.is(Obstacle.Flag.OFF, scene)) {
                nearest = Math.min(
                        nearest,
                        body.match(
                                solid -> distance(solid.outline(), own),
                                wall -> distance(wall.outline(), own),
                                disk -> distance(disk, end, ahead)));
            }
        }
        return Double.isInfinite(nearest)
                ? Optional.empty()
                : Optional.of(new Doorway(end.plus(ahead.times(nearest)), ahead.times(-1), nearest + way.length()));
    }

    private static double distance(Geometry shape, Segment own) {
        Vec ahead = own.vector().unit();
        double slack = AHEAD * own.vector().length();
        double nearest = Double.POSITIVE_INFINITY;
        for (Segment edge : Shapes.edges(shape)) {
            if (edge.equals(own) || edge.equals(new Segment(own.to(), own.from()))) {
                continue;
            }
            Vec a = edge.from().minus(own.to());
            Vec b = edge.to().minus(own.to());
            Vec crossing = edge.crossing(own.to(), ahead).minus(own.to());
            for (Vec hit : List.of(a, b, crossing)) {
                double along = ahead.dot(hit);
                if (along > -slack && Math.abs(ahead.cross(hit)) <= slack + AHEAD * along) {
                    nearest = Math.min(nearest, Math.max(0, along));
                }
            }
        }
        return nearest;
    }

    private static double distance(Disk disk, Vec end, Vec ahead) {
        Vec center = disk.center().minus(end);
        double square = disk.radius() * disk.radius() - Math.pow(ahead.cross(center), 2);
        return square < 0 || ahead.dot(center) < 0
                ? Double.POSITIVE_INFINITY
                : Math.max(0, ahead.dot(center) - Math.sqrt(square));
    }

    /** Where the wall ends if the opening has this width. */
    public Vec end(double width) {
        if (!(width >= 0 && width < widest)) {
            throw new BadInputException(
                    "the gap must be from 0 to less than " + (float) widest + ", where the wall would vanish");
        }
        return jamb.plus(back.times(width));
    }
}
