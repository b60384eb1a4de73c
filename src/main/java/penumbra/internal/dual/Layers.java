package penumbra.internal.dual;

import java.util.List;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/**
 * The space of maximal segments as a chart shows it: over a range of directions, with every segment
 * directed along the chart's axis.
 *
 * @param all the layers, each at the index that is its id
 */
public record Layers(Chart chart, List<Layer> all, List<Seam> seams) {
    /** Of the segments with a direction in a range of the chart's θ. */
    public static Layers of(SegmentSpace segments, Chart chart, double from, double to) {
        return new LayerFinder(segments, chart, from, to).find();
    }

    /** The owners of a segment's ends: each an obstacle's index, the room, or the frame that stands for infinity. */
    public record Ends(int back, int front) {
        /** How many of the two are on obstacles or on holes of the room. */
        public int obstacles() {
            return count(back) + count(front);
        }

        private static int count(int owner) {
            return owner == FreeSpace.ROOM || owner == FreeSpace.FRAME ? 0 : 1;
        }
    }

    /** A connected family of maximal segments with the same ends. */
    public record Layer(int id, Ends ends, List<Patch> patches) {}

    /** The segments of one trapezoid, between two edges. */
    public record Patch(Trapezoid lines, Segment back, Segment front) {
        /** The maximal segment on one of the trapezoid's lines. */
        public Segment on(Line line) {
            Vec direction = line.direction();
            return new Segment(back.crossing(line.point(), direction), front.crossing(line.point(), direction));
        }
    }

    /** A stretch along which two layers are sewn together. A seam of three patches appears once for each branch. */
    public record Seam(Arc arc, int first, int second) {}
}
