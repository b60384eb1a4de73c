package penumbra.internal.edit;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** What of a scene's shapes is nearest to a point, within a radius. Hidden obstacles do not count. */
public final class Nearby {
    private final Vec point;
    private final Envelope window;
    private double vertexDistance;
    private double edgeDistance;
    private @Nullable Vertex vertex;
    private @Nullable Edge edge;
    private @Nullable Part area;
    private @Nullable Part circle;
    private @Nullable Vec corner;

    /** An edge, named by the vertex that it starts at. */
    public record Edge(Vertex start, Segment segment) {}

    /** @param considered the vertices that count; an edge counts if both its ends do, and a circle as its first vertex */
    public Nearby(Scene scene, Vec point, double radius, Predicate<Vertex> considered) {
        this.point = point;
        window = Box.around(point, radius, radius).envelope();
        vertexDistance = radius;
        edgeDistance = 0.7 * radius;
        for (Part part : Part.all(scene)) {
            Body body = part.body(scene);
            if (body == null || !body.bounds().envelope().intersects(window) || part.is(Obstacle.Flag.HIDDEN, scene)) {
                continue;
            }
            boolean inside = body.match(
                    solid -> search(part, solid.outline(), considered),
                    wall -> search(part, wall.outline(), considered),
                    disk -> considered.test(new Vertex(part, 0, 0)) && search(part, disk));
            area = inside && part != RoomPart.ROOM ? part : area;
        }
    }

    /** Returns whether the disk holds the point. */
    private boolean search(Part part, Disk disk) {
        double distance = point.distance(disk.center());
        if (distance <= vertexDistance) {
            vertexDistance = distance;
            vertex = null;
            corner = disk.center();
        }
        if (Math.abs(distance - disk.radius()) <= edgeDistance) {
            edgeDistance = Math.abs(distance - disk.radius());
            edge = null;
            circle = part;
        }
        return distance <= disk.radius();
    }

    /** Returns whether the shape holds the point. */
    private boolean search(Part part, Geometry shape, Predicate<Vertex> considered) {
        List<LineString> lines = Vertex.lines(shape);
        for (int i = 0; i < lines.size(); i++) {
            search(part, i, lines.get(i), considered);
        }
        return considered.test(new Vertex(part, 0, 0))
                && SimplePointInAreaLocator.isContained(point.coordinate(), shape);
    }

    private void search(Part part, int index, LineString line, Predicate<Vertex> considered) {
        Coordinate[] points = line.getCoordinates();
        int count = Vertex.count(line);
        for (int i = 0; i < count; i++) {
            Coordinate next = points[Math.min(i + 1, points.length - 1)];
            if (!window.intersects(points[i], next)) {
                continue;
            }
            Vertex here = new Vertex(part, index, i);
            Segment segment = new Segment(Vec.of(points[i]), Vec.of(next));
            if (point.distance(segment.from()) <= vertexDistance && considered.test(here)) {
                vertexDistance = point.distance(segment.from());
                vertex = here;
                corner = segment.from();
            }
            double distance = point.distance(segment.nearest(point));
            if (i + 1 < points.length
                    && distance <= edgeDistance
                    && considered.test(here)
                    && considered.test(new Vertex(part, index, (i + 1) % count))) {
                edgeDistance = distance;
                edge = new Edge(here, segment);
                circle = null;
            }
        }
    }

    public @Nullable Vertex vertex() {
        return vertex;
    }

    /** Where the nearest vertex is, or a circle's centre if that is nearer. */
    public @Nullable Vec corner() {
        return corner;
    }

    /** The disk whose rim is nearer than any edge. */
    public @Nullable Part circle() {
        return circle;
    }

    public @Nullable Edge edge() {
        return edge;
    }

    /** The topmost solid or region that holds the point. */
    public @Nullable Part area() {
        return area;
    }
}
