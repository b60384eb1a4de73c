package penumbra.internal.edit;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** The vertex, the edge and the area of a scene's shapes that are nearest to a point, within a radius. */
public final class Nearby {
    private final Vec point;
    private final Envelope window;
    private double vertexDistance;
    private double edgeDistance;
    private @Nullable Vertex vertex;
    private @Nullable Edge edge;
    private @Nullable Part area;

    /** An edge, named by the vertex that it starts at. */
    public record Edge(Vertex start, Segment segment) {}

    /** @param considered the vertices that count; an edge counts if both its ends do */
    public Nearby(Scene scene, Vec point, double radius, Predicate<Vertex> considered) {
        this.point = point;
        window = Box.around(point, radius, radius).envelope();
        vertexDistance = radius;
        edgeDistance = 0.7 * radius;
        for (Part part : Part.all(scene)) {
            Geometry shape = part.shape(scene);
            if (shape != null && shape.getEnvelopeInternal().intersects(window)) {
                List<LineString> lines = Vertex.lines(shape);
                for (int i = 0; i < lines.size(); i++) {
                    search(part, i, lines.get(i), considered);
                }
                area = !part.equals(Part.ROOM) && SimplePointInAreaLocator.isContained(point.coordinate(), shape)
                        ? part
                        : area;
            }
        }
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
            }
            double distance = point.distance(segment.nearest(point));
            if (i + 1 < points.length
                    && distance <= edgeDistance
                    && considered.test(here)
                    && considered.test(new Vertex(part, index, (i + 1) % count))) {
                edgeDistance = distance;
                edge = new Edge(here, segment);
            }
        }
    }

    public @Nullable Vertex vertex() {
        return vertex;
    }

    public @Nullable Edge edge() {
        return edge;
    }

    /** The topmost solid or region that holds the point. */
    public @Nullable Part area() {
        return area;
    }
}
