package penumbra.internal.scene;

import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.SegmentStringUtil;

/**
 * Counts how often polygons cross themselves, and refuses them at the limit. A repair takes time and memory for every
 * crossing, and n vertices can have n²/2 of them, so they are counted before it starts. For one thread.
 */
public final class CrossingCount {
    private final LineIntersector intersector = new RobustLineIntersector();
    private int count;

    /** Adds the crossings among a shape's own edges to those of the shapes before it. */
    public CrossingCount add(Geometry shape) {
        new MCIndexNoder(new Counter()).computeNodes(SegmentStringUtil.extractBasicSegmentStrings(shape));
        return this;
    }

    public int count() {
        return count;
    }

    private final class Counter implements SegmentIntersector {
        @Override
        public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
            intersector.computeIntersection(
                    a.getCoordinate(i), a.getCoordinate(i + 1), b.getCoordinate(j), b.getCoordinate(j + 1));
            if (intersector.isInteriorIntersection() && ++count > Limits.SELF_CROSSINGS) {
                throw new BadInputException("polygons cross themselves more often than the limit of 10,000 times,"
                        + " so they cannot be repaired");
            }
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }
}
