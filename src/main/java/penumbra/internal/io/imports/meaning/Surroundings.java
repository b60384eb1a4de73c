package penumbra.internal.io.imports.meaning;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** The edges and solids of a scene that meet one box, for quick questions about points and segments in it. */
final class Surroundings {
    private final List<Segment> edges = new ArrayList<>();
    private final List<Geometry> solids = new ArrayList<>();
    private final Map<Geometry, PointOnGeometryLocator> locators = new IdentityHashMap<>();
    private final @Nullable Geometry room;

    Surroundings(Scene scene, Box box) {
        this(scene.obstacles(), scene.room(), box);
    }

    Surroundings(List<Obstacle> obstacles, @Nullable Geometry room, Box box) {
        this.room = room;
        Envelope window = box.envelope();
        for (Obstacle obstacle : obstacles) {
            if (obstacle.blocks() && window.intersects(obstacle.bounds().envelope())) {
                addEdges(obstacle.outline(), window);
                if (obstacle.isSolid()) {
                    solids.add(obstacle.outline());
                }
            }
        }
        if (room != null) {
            addEdges(room, window);
        }
    }

    private void addEdges(Geometry shape, Envelope window) {
        for (Coordinate[] line : Shapes.outlines(shape)) {
            for (int i = 1; i < line.length; i++) {
                if (window.intersects(line[i - 1], line[i])) {
                    edges.add(new Segment(Vec.of(line[i - 1]), Vec.of(line[i])));
                }
            }
        }
    }

    List<Segment> edges() {
        return edges;
    }

    /** Whether a point of the box is in the room and in no solid; outlines count as free. */
    boolean isFree(Vec point) {
        Coordinate c = point.coordinate();
        return (room == null || locate(room, c) != Location.EXTERIOR)
                && solids.stream().noneMatch(solid -> locate(solid, c) == Location.INTERIOR);
    }

    private int locate(Geometry shape, Coordinate c) {
        return shape.getEnvelopeInternal().contains(c)
                ? locators.computeIfAbsent(shape, IndexedPointInAreaLocator::new)
                        .locate(c)
                : Location.EXTERIOR;
    }

    /** The distance to the nearest edge, or {@code most} if that is less. */
    double clearance(Vec point, double most) {
        double least = most;
        for (Segment edge : edges) {
            least = Math.min(least, edge.nearest(point).distance(point));
        }
        return least;
    }

    /** The edges that may come within a distance of a segment. */
    List<Segment> edgesAlong(Segment axis, double distance) {
        Vec along = axis.vector().unit();
        double length = axis.vector().length();
        return edges.stream()
                .filter(edge -> {
                    Vec a = edge.from().minus(axis.from());
                    Vec b = edge.to().minus(axis.from());
                    return overlaps(along.dot(a), along.dot(b), -distance, length + distance)
                            && overlaps(along.cross(a), along.cross(b), -distance, distance);
                })
                .toList();
    }

    private static boolean overlaps(double a, double b, double low, double high) {
        return Math.max(a, b) >= low && Math.min(a, b) <= high;
    }

    static boolean crossesNone(List<Segment> edges, Vec a, Vec b) {
        Vec sight = b.minus(a);
        for (Segment edge : edges) {
            if (sight.cross(edge.from().minus(a)) > 0 != sight.cross(edge.to().minus(a)) > 0
                    && edge.vector().cross(a.minus(edge.from())) > 0
                            != edge.vector().cross(b.minus(edge.from())) > 0) {
                return false;
            }
        }
        return true;
    }
}
