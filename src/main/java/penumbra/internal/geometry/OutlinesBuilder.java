package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.geometry.Outlines.Circle;
import penumbra.internal.geometry.Outlines.Role;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** Collects the {@link Outlines} of a scene. */
public final class OutlinesBuilder {
    /** Typed coordinates that are meant to be collinear miss by a few units of rounding, more so along a slanted line. */
    private static final double ROUNDING_UNITS = 64;

    final IntList next = new IntList();
    final IntList blockers = new IntList();
    final List<Circle> circles = new ArrayList<>();
    int outside = Outlines.NONE;
    int repairedCrossings;

    private final Reach reach;
    private final Vec origin;
    private final List<Vec> pins;
    private final List<Coordinate> vertices = new ArrayList<>();
    private final List<Label> edgeLabels = new ArrayList<>();
    private final List<Label> arcLabels = new ArrayList<>();

    private record Label(Role role, int owner) {}

    /** @param pins exact points, which become vertices of the edges that they stand on */
    public OutlinesBuilder(Reach reach, Vec origin, List<Vec> pins) {
        this.reach = reach;
        this.origin = origin;
        this.pins = pins;
    }

    /** Adds the circle of a range about the origin. */
    public OutlinesBuilder withRange(double range) {
        return disk(new Disk(origin, range), new Label(Role.RANGE, Outlines.NONE));
    }

    /** The obstacles and the room alone. */
    public Outlines of(Scene scene) {
        obstacles(scene, Role.SOLID);
        return new Outlines(this);
    }

    /** With the boundaries of the components that are uniform, which light passes through. */
    public Outlines of(Scene scene, Component p, Component q) {
        boolean roomIsP = isUniformOn(p, scene.room());
        boolean roomIsQ = isUniformOn(q, scene.room());
        boolean same = p.equals(q);
        obstacles(scene, new Role(true, true, roomIsP, roomIsQ));
        if (!roomIsP) {
            region(p, new Role(false, false, true, same));
        }
        if (!roomIsQ && !same) {
            region(q, new Role(false, false, false, true));
        }
        return new Outlines(this);
    }

    private static boolean isUniformOn(Component component, @Nullable Geometry room) {
        return room != null
                && component.match(
                        gaussian -> false,
                        uniform -> uniform.region().equalsExact(room),
                        round -> false,
                        point -> false);
    }

    private void obstacles(Scene scene, Role ofRoom) {
        for (int i = 0; i < scene.obstacles().size(); i++) {
            Obstacle obstacle = scene.obstacles().get(i);
            if (obstacle.blocks() && reach.mayMeet(obstacle.bounds().envelope())) {
                int owner = newOwner(i);
                obstacle.body()
                        .match(
                                solid -> solid(solid.outline(), new Label(Role.SOLID, owner)),
                                wall -> walls(wall.outline(), new Label(Role.WALL, owner)),
                                disk -> disk(disk, new Label(Role.SOLID, owner)));
            }
        }
        Geometry room = scene.room();
        if (room != null) {
            room(room, scene.obstacles().size(), ofRoom);
        }
    }

    private void region(Component component, Role role) {
        Label label = new Label(role, Outlines.NONE);
        component.match(
                gaussian -> this,
                uniform -> rings(Shapes.outlines(uniform.region()), label),
                round -> disk(round.disk(), label),
                point -> this);
    }

    private int newOwner(int blocker) {
        blockers.add(blocker);
        return blockers.size() - 1;
    }

    /** The shore of a part that is an island in a hole belongs to the innermost hole around it. */
    private void room(Geometry room, int blocker, Role role) {
        outside = newOwner(blocker);
        List<LinearRing> holes = new ArrayList<>();
        List<LinearRing> shores = new ArrayList<>();
        int count = 0;
        for (int i = 0; i < room.getNumGeometries(); i++) {
            Polygon part = (Polygon) room.getGeometryN(i);
            shores.add(part.getExteriorRing());
            for (int h = 0; h < part.getNumInteriorRing(); h++) {
                LinearRing hole = part.getInteriorRingN(h);
                count++;
                if (reach.mayMeet(hole.getEnvelopeInternal())) {
                    holes.add(hole);
                    ring(turning(hole, true), new Label(role, newOwner(blocker + count)));
                }
            }
        }
        for (LinearRing shore : shores) {
            if (reach.mayMeet(shore.getEnvelopeInternal())) {
                ring(turning(shore, false), new Label(role, outside + 1 + holeAround(shore, holes)));
            }
        }
    }

    private static Coordinate[] turning(LinearRing ring, boolean counterClockwise) {
        boolean right = ring.isEmpty() || Orientation.isCCW(ring.getCoordinates()) == counterClockwise;
        return (right ? ring : ring.reverse()).getCoordinates();
    }

    private static int holeAround(LinearRing shore, List<LinearRing> holes) {
        int found = -1;
        for (int h = 0; h < holes.size(); h++) {
            LinearRing hole = holes.get(h);
            if (hole.getEnvelopeInternal().covers(shore.getEnvelopeInternal())
                    && (found < 0 || holes.get(found).getEnvelopeInternal().covers(hole.getEnvelopeInternal()))) {
                Coordinate[] around = hole.getCoordinates();
                Coordinate a = shore.getCoordinateN(0);
                Coordinate b = shore.getCoordinateN(1);
                Coordinate middle = new Coordinate((a.x + b.x) / 2, (a.y + b.y) / 2);
                found = PointLocation.isInRing(a, around) && PointLocation.isInRing(middle, around) ? h : found;
            }
        }
        return found;
    }

    private OutlinesBuilder solid(Geometry shape, Label label) {
        int before = vertices.size();
        rings(SolidRings.of(shape), label);
        repairedCrossings += Math.max(0, vertices.size() - before - shape.getNumPoints());
        return this;
    }

    private OutlinesBuilder rings(List<Coordinate[]> rings, Label label) {
        for (Coordinate[] ring : rings) {
            if (rings.size() == 1 || reach.mayMeet(CoordinateArrays.envelope(ring))) {
                ring(ring, label);
            }
        }
        return this;
    }

    private void ring(Coordinate[] ring, Label label) {
        Coordinate[] kept = pin(reach.shortened(ring));
        if (kept.length > 3) {
            chain(Arrays.copyOf(kept, kept.length - 1), label, vertices.size());
        }
    }

    private OutlinesBuilder walls(Geometry shape, Label label) {
        for (Coordinate[] line : Shapes.outlines(shape)) {
            reach.pieces(line).forEach(piece -> chain(pin(piece), label, Outlines.NONE));
        }
        return this;
    }

    private Coordinate[] pin(Coordinate[] line) {
        return CoordinateArrays.removeRepeatedPoints(Pins.inserted(line, pins));
    }

    private void chain(Coordinate[] points, Label label, int afterLast) {
        for (int i = 0; points.length > 1 && i < points.length; i++) {
            vertices.add(points[i]);
            edgeLabels.add(label);
            next.add(i + 1 < points.length ? vertices.size() : afterLast);
        }
    }

    private OutlinesBuilder disk(Disk disk, Label label) {
        Vec center = disk.center().minus(origin);
        boolean pinned = pins.stream().anyMatch(pin -> Pins.isOn(pin, disk));
        boolean throughOrigin = pins.contains(origin) && Pins.isOn(origin, disk);
        circles.add(new Circle(center.x(), center.y(), disk.radius(), pinned, throughOrigin));
        arcLabels.add(label);
        arcLabels.add(label);
        return this;
    }

    double[] xs() {
        double[] xs = new double[vertices.size()];
        Arrays.setAll(xs, v -> vertices.get(v).x - origin.x());
        return xs;
    }

    double[] ys() {
        double[] ys = new double[vertices.size()];
        Arrays.setAll(ys, v -> vertices.get(v).y - origin.y());
        return ys;
    }

    private Label label(int curve) {
        return curve < edgeLabels.size() ? edgeLabels.get(curve) : arcLabels.get(curve - edgeLabels.size());
    }

    int[] owners() {
        return IntStream.range(0, edgeLabels.size() + arcLabels.size())
                .map(curve -> label(curve).owner)
                .toArray();
    }

    Role[] roles() {
        Role[] roles = new Role[edgeLabels.size() + arcLabels.size()];
        Arrays.setAll(roles, curve -> label(curve).role);
        return roles;
    }

    double coincidence() {
        Box box = reach.box();
        return ROUNDING_UNITS * Math.ulp(Math.abs(origin.x()) + Math.abs(origin.y()) + box.size());
    }

    double resolution() {
        return ROUNDING_UNITS * Math.ulp(reach.box().size());
    }
}
