package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.NodedSegmentString;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** The polylines that matter within a reach, in local coordinates, each with its {@link Source}. */
final class Linework {
    /** More than any number of overlapping solids, so that nothing outside the frame is ever free. */
    private static final int FRAME_DEPTH = 1 << 24;

    private final Reach reach;
    private final LocalFrame frame;
    private final List<Vec> pins;
    private final List<NodedSegmentString> lines = new ArrayList<>();
    private int outerDepth = FRAME_DEPTH;
    private int vertices;

    /** Each pin becomes a vertex of the lines that it lies on, to within the rounding of its coordinates. */
    Linework(Reach reach, LocalFrame frame, List<Vec> pins) {
        this.reach = reach;
        this.frame = frame;
        this.pins = pins;
        addRings(Shapes.polygon(reach.box().corners()), Source.solid(FreeSpace.FRAME, -FRAME_DEPTH));
    }

    List<NodedSegmentString> lines() {
        return lines;
    }

    /** The number of solids that cover points far away. */
    int outerDepth() {
        return outerDepth;
    }

    void addObstacles(Scene scene) {
        Geometry room = scene.room();
        if (room != null) {
            outerDepth++;
            int holes = 0;
            for (Coordinate[] ring : Shapes.outlines(room)) {
                addRing(ring, Source.solid(Orientation.isCCW(ring) ? FreeSpace.ROOM : FreeSpace.ROOM - ++holes, -1));
            }
        }
        for (int i = 0; i < scene.obstacles().size(); i++) {
            Obstacle obstacle = scene.obstacles().get(i);
            if (!obstacle.blocks() || !reach.mayMeet(obstacle.bounds().envelope())) {
                continue;
            }
            if (obstacle.isSolid()) {
                addRings(Shapes.repaired(obstacle.outline()), Source.solid(i, 1));
            } else {
                addWalls(obstacle.outline(), Source.wall(i));
            }
        }
    }

    void addRings(Geometry shape, Source source) {
        Shapes.outlines(shape).forEach(ring -> addRing(ring, source));
    }

    private void addRing(Coordinate[] ring, Source source) {
        if (reach.mayMeet(CoordinateArrays.envelope(ring))) {
            add(shortened(ring), source);
        }
    }

    private void addWalls(Geometry shape, Source source) {
        for (Coordinate[] line : Shapes.outlines(shape)) {
            int start = 0;
            for (int i = 1; i <= line.length; i++) {
                if (i == line.length || (outside(line[i - 1]) & outside(line[i])) != 0) {
                    add(Arrays.copyOfRange(line, start, i), source);
                    start = i;
                }
            }
        }
    }

    /** Cuts corners that lie beyond one side of the frame, which changes nothing inside it. */
    private Coordinate[] shortened(Coordinate[] ring) {
        List<Coordinate> kept = new ArrayList<>(List.of(ring[0]));
        for (int i = 1; i < ring.length - 1; i++) {
            if ((outside(kept.get(kept.size() - 1)) & outside(ring[i]) & outside(ring[i + 1])) == 0) {
                kept.add(ring[i]);
            }
        }
        kept.add(ring[0]);
        return kept.toArray(Coordinate[]::new);
    }

    private int outside(Coordinate c) {
        Box box = reach.box();
        return (c.x < box.minX() ? 1 : 0)
                | (c.x > box.maxX() ? 2 : 0)
                | (c.y < box.minY() ? 4 : 0)
                | (c.y > box.maxY() ? 8 : 0);
    }

    private void add(Coordinate[] world, Source source) {
        Coordinate[] line = world;
        for (Vec pin : pins) {
            line = pinned(line, pin.coordinate());
        }
        Coordinate[] local = new Coordinate[line.length];
        for (int i = 0; i < line.length; i++) {
            local[i] = frame.local(line[i]);
        }
        local = CoordinateArrays.removeRepeatedPoints(local);
        if (local.length < 2) {
            return;
        }
        vertices += local.length - 1;
        if (vertices > FreeSpace.VERTEX_LIMIT) {
            throw FreeSpace.tooManyVertices();
        }
        lines.add(new NodedSegmentString(local, source));
    }

    private static Coordinate[] pinned(Coordinate[] line, Coordinate pin) {
        List<Coordinate> result = new ArrayList<>(List.of(line[0]));
        for (int i = 1; i < line.length; i++) {
            if (isOn(pin, line[i - 1], line[i])) {
                result.add(pin);
            }
            result.add(line[i]);
        }
        return result.toArray(Coordinate[]::new);
    }

    /** Whether rounding the three points' coordinates can explain the distance between the pin and the segment. */
    private static boolean isOn(Coordinate pin, Coordinate a, Coordinate b) {
        if (!Envelope.intersects(a, b, pin)) {
            return false;
        }
        double dx = b.x - a.x;
        double dy = b.y - a.y;
        double slackX = Math.ulp(Math.max(Math.abs(a.x), Math.abs(b.x)));
        double slackY = Math.ulp(Math.max(Math.abs(a.y), Math.abs(b.y)));
        return Math.abs(dx * (pin.y - a.y) - dy * (pin.x - a.x)) <= 4 * (Math.abs(dx) * slackY + Math.abs(dy) * slackX);
    }
}
