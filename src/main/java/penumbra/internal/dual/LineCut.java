package penumbra.internal.dual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * One line among the obstacles.
 *
 * @param free its maximal segments, in order
 * @param crossed the obstacle and room edges that it crosses
 */
public record LineCut(List<Segment> free, List<Segment> crossed) {
    /** Where the number of solids around the line changes; by 0 at a wall. */
    private record Stop(double position, int change) {}

    /** The maximal segments of a line, cut off outside the scene. */
    public static List<Segment> maximal(Scene scene, Line line) {
        Box all = scene.bounds(3);
        return of(scene, line, 1 + 2 * all.size() + all.center().distance(line.point())).free;
    }

    /** @param length how far to follow the line each way from its point */
    public static LineCut of(Scene scene, Line line, double length) {
        List<Stop> stops = new ArrayList<>();
        List<Segment> crossed = new ArrayList<>();
        Vec u = line.direction();
        for (Obstacle obstacle : scene.obstacles()) {
            Box box = obstacle.bounds();
            if (obstacle.blocks() && Math.abs(u.cross(box.center().minus(line.point()))) <= box.size()) {
                stops.addAll(obstacle.body()
                        .match(
                                solid -> cut(Shapes.repaired(solid.outline()), line, 1, crossed),
                                wall -> cut(wall.outline(), line, 0, crossed),
                                disk -> cut(disk, line)));
            }
        }
        Geometry room = scene.room();
        if (room != null) {
            stops.addAll(cut(room, line, -1, crossed));
        }
        stops.sort(Comparator.comparingDouble(Stop::position));
        stops.add(new Stop(Double.POSITIVE_INFINITY, 0));
        List<Segment> free = new ArrayList<>();
        int depth = room == null ? 0 : 1;
        double from = -length;
        for (Stop stop : stops) {
            double to = Math.max(-length, Math.min(length, stop.position));
            if (depth == 0 && to - from > 1e-12 * length) {
                free.add(new Segment(line.at(from), line.at(to)));
            }
            depth += stop.change;
            from = to;
        }
        return new LineCut(free, crossed);
    }

    private static List<Stop> cut(Disk disk, Line line) {
        double side = line.side(disk.center());
        double middle = line.direction().dot(disk.center().minus(line.point()));
        double half = Math.sqrt((disk.radius() - side) * (disk.radius() + side));
        return half > 0 ? List.of(new Stop(middle - half, 1), new Stop(middle + half, -1)) : List.of();
    }

    private static List<Stop> cut(Geometry shape, Line line, int inside, List<Segment> crossed) {
        List<Stop> stops = new ArrayList<>();
        Vec u = line.direction();
        for (Segment edge : Shapes.edges(shape)) {
            boolean startsLeft = u.cross(edge.from().minus(line.point())) > 0;
            if (startsLeft != u.cross(edge.to().minus(line.point())) > 0) {
                stops.add(new Stop(
                        u.dot(edge.crossing(line.point(), u).minus(line.point())), startsLeft ? inside : -inside));
                crossed.add(edge);
            }
        }
        return stops;
    }
}
