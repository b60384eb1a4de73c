package penumbra.internal.visibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.FreeSpaceBuilder;
import penumbra.internal.geometry.Reach;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * The sweep that finds a visibility polygon, as a course tells it: a ray turns once about the eye, counter-clockwise from
 * the +x axis, and keeps the edges that it crosses in the order of their distance. That order changes only at an event,
 * where the ray meets vertices. A disk is one edge, from one of its tangent points to the other.
 */
public final class RotationalSweep {
    private final Vec eye;
    private final List<Segment> edges;
    private final List<Event> events;

    /**
     * The vertices in one direction, the nearest first.
     *
     * @param angle in radians, from 0 up to 2π
     */
    public record Event(double angle, List<Vec> vertices) {}

    /**
     * The sweep just after it has passed a direction.
     *
     * @param passed how many events lie behind it
     * @param status the edges that the ray crosses, the nearest first
     * @param entered those that began at this very direction
     * @param left those that ended at it
     * @param nearestChanged whether the polygon has a corner here
     */
    public record State(
            int passed,
            List<Vec> met,
            List<Segment> status,
            List<Segment> entered,
            List<Segment> left,
            boolean nearestChanged) {}

    /** An angle that was stored with fewer digits still names its event. */
    private static final double NEAR = 1e-9;

    private RotationalSweep(Vec eye, List<Segment> edges, List<Event> events) {
        this.eye = eye;
        this.edges = edges;
        this.events = events;
    }

    public static RotationalSweep of(Scene scene, Vec eye, Work work) {
        List<Obstacle> straight = new ArrayList<>();
        for (Obstacle obstacle : scene.obstacles()) {
            Optional<Disk> disk = EyeSpace.disk(obstacle);
            if (disk.isEmpty()) {
                straight.add(obstacle);
            } else if (eye.distance(disk.get().center()) > disk.get().radius()) {
                straight.add(obstacle.withShape(Shapes.polyline(Tangents.touching(disk.get(), eye))));
            }
        }
        Box all = scene.bounds(0).union(Box.around(eye, 0, 0));
        FreeSpace space = new FreeSpaceBuilder(
                        scene.withObstacles(straight), Reach.of(all.grown(all.size() == 0 ? 1 : all.size())))
                .pin(eye)
                .build(work);
        List<Segment> edges = new ArrayList<>();
        Set<Vec> vertices = new LinkedHashSet<>();
        for (int half = 0; half < 2 * space.graph().edgeCount(); half += 2) {
            Segment edge = space.worldEdge(half);
            if (space.owner(half) != FreeSpace.FRAME) {
                vertices.addAll(List.of(edge.from(), edge.to()));
                if (!VisibilityPolygon.isRadial(eye, edge.from(), edge.to())) {
                    boolean turnsLeft = edge.from().minus(eye).cross(edge.to().minus(eye)) > 0;
                    edges.add(turnsLeft ? edge : new Segment(edge.to(), edge.from()));
                }
            }
        }
        vertices.removeIf(vertex -> vertex.distance(eye) == 0);
        return new RotationalSweep(eye, edges, events(eye, vertices));
    }

    private static List<Event> events(Vec eye, Set<Vec> vertices) {
        List<Event> events = new ArrayList<>();
        vertices.stream()
                .map(vertex -> new Event(angle(vertex.minus(eye)), new ArrayList<>(List.of(vertex))))
                .sorted(Comparator.comparingDouble(Event::angle))
                .forEach(next -> {
                    if (!events.isEmpty() && next.angle - events.get(events.size() - 1).angle <= 2 * NEAR) {
                        events.get(events.size() - 1).vertices.addAll(next.vertices);
                    } else {
                        events.add(next);
                    }
                });
        events.forEach(event -> event.vertices.sort(Comparator.comparingDouble(eye::distance)));
        return events;
    }

    private static double angle(Vec direction) {
        double angle = direction.angle();
        return angle < -NEAR ? angle + 2 * Math.PI : Math.max(0, angle);
    }

    public List<Event> events() {
        return events;
    }

    private int passed(double angle) {
        return (int)
                events.stream().filter(event -> event.angle <= angle + NEAR).count();
    }

    /** The angle of the next event, or of the one before. The sweep starts at 0, and ends at 2π. */
    public double step(double angle, boolean forwards) {
        int next = forwards ? passed(angle) : passed(angle - 3 * NEAR) - 1;
        return next < 0 ? 0 : next < events.size() ? events.get(next).angle : 2 * Math.PI;
    }

    public State at(double angle) {
        int passed = passed(angle);
        List<Segment> status = status(passed);
        if (passed == 0 || angle - events.get(passed - 1).angle > NEAR) {
            return new State(passed, List.of(), status, List.of(), List.of(), false);
        }
        List<Segment> before = status(passed - 1);
        return new State(
                passed,
                events.get(passed - 1).vertices,
                status,
                status.stream().filter(edge -> !before.contains(edge)).toList(),
                before.stream().filter(edge -> !status.contains(edge)).toList(),
                !before.stream().findFirst().equals(status.stream().findFirst()));
    }

    /** Halfway between two events, where no two edges are equally far. */
    private List<Segment> status(int passed) {
        if (events.isEmpty()) {
            return List.of();
        }
        double from = passed == 0 ? events.get(events.size() - 1).angle - 2 * Math.PI : events.get(passed - 1).angle;
        double to = passed == events.size() ? events.get(0).angle + 2 * Math.PI : events.get(passed).angle;
        Vec way = Vec.polar((from + to) / 2);
        return edges.stream()
                .filter(edge -> way.cross(edge.from().minus(eye)) < 0
                        && way.cross(edge.to().minus(eye)) > 0)
                .sorted(Comparator.comparingDouble(
                        edge -> edge.crossing(eye, way).distance(eye)))
                .toList();
    }
}
