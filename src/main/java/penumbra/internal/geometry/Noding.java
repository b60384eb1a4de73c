package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Work;

/**
 * Linework whose segments meet only at their ends, which is verified.
 *
 * @param snap how far vertices were allowed to move; 0 unless rounding the crossings kept making new ones
 */
record Noding(List<NodedSegmentString> lines, double snap) {
    private static final int ROUNDS = 4;
    private static final double FIRST_SNAP = 2e-15;
    private static final double LAST_SNAP = 1e-8;

    static Noding of(List<NodedSegmentString> raw, Work work) {
        List<NodedSegmentString> lines = settled(raw, work);
        double snap = 0;
        while (lines == null) {
            snap = Math.max(FIRST_SNAP, 8 * snap);
            if (snap > LAST_SNAP) {
                throw new BadInputException("too many edges cross too close together to be told apart");
            }
            SnappingNoder noder = new SnappingNoder(snap);
            noder.computeNodes(copies(raw));
            lines = settled(noder.getNodedSubstrings(), work);
        }
        return new Noding(lines, snap);
    }

    private static @Nullable List<NodedSegmentString> settled(Collection<?> input, Work work) {
        List<NodedSegmentString> lines = copies(input);
        for (int round = 0; round < ROUNDS; round++) {
            Crossings crossings = new Crossings(work);
            MCIndexNoder noder = new MCIndexNoder(crossings);
            noder.computeNodes(lines);
            if (crossings.found == 0) {
                return lines;
            }
            lines = copies(noder.getNodedSubstrings());
        }
        return null;
    }

    private static List<NodedSegmentString> copies(Collection<?> lines) {
        List<NodedSegmentString> copies = new ArrayList<>(lines.size());
        for (Object item : lines) {
            SegmentString line = (SegmentString) item;
            var points = CoordinateArrays.removeRepeatedPoints(line.getCoordinates());
            if (points.length > 1) {
                copies.add(new NodedSegmentString(points, line.getData()));
            }
        }
        return copies;
    }

    /** Adds a node wherever a segment's interior is met. */
    private static final class Crossings implements SegmentIntersector {
        private final LineIntersector intersector = new RobustLineIntersector();
        private final Work work;
        private int found;

        Crossings(Work work) {
            this.work = work;
        }

        @Override
        public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
            if (a == b && i == j || ((Source) a.getData()).mayCross((Source) b.getData())) {
                return;
            }
            intersector.computeIntersection(
                    a.getCoordinate(i), a.getCoordinate(i + 1), b.getCoordinate(j), b.getCoordinate(j + 1));
            if (intersector.hasIntersection() && intersector.isInteriorIntersection()) {
                count();
                ((NodedSegmentString) a).addIntersections(intersector, i, 0);
                ((NodedSegmentString) b).addIntersections(intersector, j, 1);
            } else {
                for (int end = 0; end < 2; end++) {
                    addIfMisjudged(a, i, b.getCoordinate(j + end));
                    addIfMisjudged(b, j, a.getCoordinate(i + end));
                }
            }
        }

        /**
         * JTS decides sides in double-doubles, and so can miss a vertex that lies exactly on a segment. The sweeps decide
         * exactly, and rely on a node there.
         */
        private void addIfMisjudged(SegmentString line, int i, Coordinate c) {
            Coordinate from = line.getCoordinate(i);
            Coordinate to = line.getCoordinate(i + 1);
            if (Envelope.intersects(from, to, c)
                    && !c.equals2D(from)
                    && !c.equals2D(to)
                    && Predicates.orient(from.x, from.y, to.x, to.y, c.x, c.y) != Orientation.index(from, to, c)) {
                count();
                ((NodedSegmentString) line).addIntersection(c, i);
            }
        }

        private void count() {
            work.check();
            if (++found > 4 * FreeSpace.VERTEX_LIMIT) {
                throw FreeSpace.tooManyVertices();
            }
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }
}
