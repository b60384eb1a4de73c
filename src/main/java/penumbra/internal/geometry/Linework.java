package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.NodedSegmentString;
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
            add(reach.shortened(ring), source);
        }
    }

    private void addWalls(Geometry shape, Source source) {
        for (Coordinate[] line : Shapes.outlines(shape)) {
            reach.pieces(line).forEach(piece -> add(piece, source));
        }
    }

    private void add(Coordinate[] world, Source source) {
        Coordinate[] line = Pins.inserted(world, pins);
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
}
