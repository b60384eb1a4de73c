package penumbra.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygonal;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * The opening that lies straight ahead of a wall's end. A thin wall ends in one vertex. A thick one is a solid, and ends
 * in a short edge between two parallel ones.
 *
 * @param ends the vertices that move when the width changes
 * @param edge the middle of those
 * @param jamb the other side of the opening
 * @param back the unit vector from there along the wall
 * @param widest the width at which the wall's last edge would vanish
 */
public record Doorway(List<Vertex> ends, Vec edge, Vec jamb, Vec back, double widest) {
    /** A vertex that is within this angle of straight ahead counts as ahead. */
    private static final double AHEAD = 1e-6;

    /** The sides of a thick wall that was drawn by hand may differ in direction by so much. */
    private static final double PARALLEL = 0.05;

    /** A larger shape is not searched for doors. */
    private static final int MOST_VERTICES = 200;

    /** Empty unless the vertex ends a wall, and a polygon, a wall or a circle lies ahead. */
    public static Optional<Doorway> at(Scene scene, Vertex vertex) {
        if (vertex.isEnd(scene)) {
            Segment last = new Segment(
                    vertex.neighbour(scene, vertex.place() == 0 ? 1 : -1).position(scene), vertex.position(scene));
            return ahead(scene, List.of(vertex), last, last);
        }
        return thick(scene, vertex).or(() -> thick(scene, vertex.neighbour(scene, -1)));
    }

    /** A vertex at each door between the pieces of one wall, on the side of the earlier piece. */
    public static List<Vertex> in(Scene scene, Part part) {
        Geometry shape = part.shape(scene);
        List<LineString> pieces =
                shape == null || shape.getNumPoints() > MOST_VERTICES ? List.of() : Vertex.lines(shape);
        List<Vertex> doors = new ArrayList<>();
        for (int i = 0; i + 1 < pieces.size(); i++) {
            List<LineString> later = pieces.subList(i + 1, pieces.size());
            for (int place = 0; place < Vertex.count(pieces.get(i)); place++) {
                Vertex vertex = new Vertex(part, i, place);
                at(scene, vertex)
                        .filter(door -> door.ends.get(0).equals(vertex)
                                && later.stream().anyMatch(door::opensOn))
                        .ifPresent(door -> doors.add(vertex));
            }
        }
        return doors;
    }

    private boolean opensOn(LineString piece) {
        return piece.isWithinDistance(Shapes.FACTORY.createPoint(jamb.coordinate()), AHEAD * widest);
    }

    /** At the edge of a solid obstacle that starts at a vertex. */
    private static Optional<Doorway> thick(Scene scene, Vertex first) {
        Vertex second = first.neighbour(scene, 1);
        Segment end = new Segment(first.position(scene), second.position(scene));
        Vec one = end.from().minus(first.neighbour(scene, -1).position(scene));
        Vec other = end.to().minus(second.neighbour(scene, 1).position(scene));
        double length = Math.min(one.length(), other.length());
        Geometry shape = first.part().shape(scene);
        if (first.part().asObstacle().isEmpty()
                || !(shape instanceof Polygonal)
                || !(end.vector().length() < length)
                || one.unit().distance(other.unit()) > PARALLEL) {
            return Optional.empty();
        }
        Vec way = one.unit().times(length);
        boolean notch = SimplePointInAreaLocator.isContained(
                end.middle().plus(way.times(AHEAD)).coordinate(), shape);
        return notch
                ? Optional.empty()
                : ahead(scene, List.of(first, second), new Segment(end.middle().minus(way), end.middle()), end);
    }

    /**
     * @param own runs along the wall to its end
     * @param passed the wall's own edge at that end
     */
    private static Optional<Doorway> ahead(Scene scene, List<Vertex> ends, Segment own, Segment passed) {
        if (own.vector().length() == 0) {
            return Optional.empty();
        }
        Vec end = own.to();
        Vec ahead = own.vector().unit();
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
                                solid -> distance(solid.outline(), own, passed),
                                wall -> distance(wall.outline(), own, passed),
                                disk -> distance(disk, end, ahead)));
            }
        }
        return Double.isInfinite(nearest)
                ? Optional.empty()
                : Optional.of(new Doorway(
                        ends,
                        end,
                        end.plus(ahead.times(nearest)),
                        ahead.times(-1),
                        nearest + own.vector().length()));
    }

    private static double distance(Geometry shape, Segment own, Segment passed) {
        Vec ahead = own.vector().unit();
        double slack = AHEAD * own.vector().length();
        double nearest = Double.POSITIVE_INFINITY;
        for (Segment edge : Shapes.edges(shape)) {
            if (edge.equals(passed) || edge.equals(new Segment(passed.to(), passed.from()))) {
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

    public double width() {
        return jamb.distance(edge);
    }

    /** The scene in which the wall's end has moved, and the jamb has not. */
    public Scene withWidth(Scene scene, double width) {
        if (!(width >= 0 && width < widest)) {
            throw new BadInputException(
                    "the door’s width must be from 0 to less than " + (float) widest + ", where the wall would vanish");
        }
        Scene moved = scene;
        for (Vertex end : ends) {
            moved = end.moved(
                    moved, jamb.plus(back.times(width)).plus(end.position(scene).minus(edge)));
        }
        return moved;
    }
}
