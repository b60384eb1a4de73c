package penumbra.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.HolePart;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** Finds the blocker that a place or an edge in the primal belongs to. */
public final class Pointing {
    private Pointing() {}

    /** The first obstacle that holds the point, else the hole, else the room if the point is outside it. */
    public static Optional<Blocker> solidAt(Scene scene, Vec point) {
        Coordinate at = point.coordinate();
        for (int i = 0; i < scene.obstacles().size(); i++) {
            Obstacle obstacle = scene.obstacles().get(i);
            if (obstacle.blocks()
                    && obstacle.bounds().contains(point)
                    && obstacle.body()
                            .match(
                                    solid -> SimplePointInAreaLocator.isContained(at, solid.outline()),
                                    wall -> false,
                                    disk -> disk.center().distance(point) <= disk.radius())) {
                return Optional.of(new ObstaclePart(i));
            }
        }
        Geometry room = scene.room();
        return room == null || SimplePointInAreaLocator.isContained(at, room)
                ? Optional.empty()
                : Optional.of(holeOrRoom(scene, hole -> SimplePointInAreaLocator.isContained(at, hole)));
    }

    /** The owner of an edge; empty if it is a region's. */
    public static Optional<Blocker> ownerOf(Scene scene, Segment edge) {
        for (int i = 0; i < scene.obstacles().size(); i++) {
            Obstacle obstacle = scene.obstacles().get(i);
            if (obstacle.bounds().contains(edge.from()) && has(obstacle.outline(), edge)) {
                return Optional.of(new ObstaclePart(i));
            }
        }
        Geometry room = scene.room();
        return room == null || !has(room, edge)
                ? Optional.empty()
                : Optional.of(holeOrRoom(scene, hole -> has(hole, edge)));
    }

    private static Blocker holeOrRoom(Scene scene, Predicate<Geometry> test) {
        List<Geometry> holes = scene.holes();
        return IntStream.range(0, holes.size())
                .filter(i -> test.test(holes.get(i)))
                .<Blocker>mapToObj(HolePart::new)
                .findFirst()
                .orElse(RoomPart.ROOM);
    }

    private static boolean has(Geometry shape, Segment edge) {
        List<Segment> edges = Shapes.edges(shape);
        return edges.contains(edge) || edges.contains(new Segment(edge.to(), edge.from()));
    }
}
