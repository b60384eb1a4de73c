package penumbra.internal.dual;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.HolePart;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/**
 * The space of maximal segments as a chart shows it: cut open at the chart's vertical, with every segment directed
 * along the chart's axis. As in the paper, a layer is all segments with the same back end and the same front end. It
 * may be in several pieces.
 *
 * @param all the layers, each with other ends
 */
public record Layers(Chart chart, List<Layer> all, List<Seam> seams) {
    public static Layers of(SegmentSpace segments, Chart chart) {
        return new LayerFinder(segments, chart).find();
    }

    /** What a segment ends on; null for an end at infinity. */
    public record Ends(@Nullable Blocker back, @Nullable Blocker front) {
        /** Of the segments between two faces. */
        public static Ends between(FreeSpace space, int backFace, int frontFace) {
            return new Ends(blocker(space.owner(backFace)), blocker(space.owner(frontFace)));
        }

        private static @Nullable Blocker blocker(int owner) {
            if (owner == FreeSpace.FRAME) {
                return null;
            }
            return owner >= 0
                    ? new ObstaclePart(owner)
                    : owner == FreeSpace.ROOM ? RoomPart.ROOM : new HolePart(FreeSpace.ROOM - owner - 1);
        }

        /** The ends that are on obstacles or on holes of the room. */
        public List<Blocker> obstacles() {
            return Stream.concat(Stream.ofNullable(back), Stream.ofNullable(front))
                    .filter(end -> !end.equals(RoomPart.ROOM))
                    .toList();
        }

        /** What these ends become when the segment turns through the vertical. */
        public Ends reversed() {
            return new Ends(front, back);
        }
    }

    /** The maximal segments with the same ends. */
    public record Layer(Ends ends, List<Patch> patches) {
        /** Its segments on one line: none, one, or where an obstacle is concave several. */
        public List<Segment> on(Chart chart, Line line) {
            double theta = chart.theta(line.direction());
            return patches.stream()
                    .filter(patch -> patch.lines.from() <= theta
                            && theta <= patch.lines.to()
                            && patch.lines.contains(chart, line))
                    .map(patch -> patch.on(line))
                    .toList();
        }

        /** Whether it has vertical segments, and so goes on in the layer with the reversed ends. */
        public boolean reachesCut() {
            return patches.stream()
                    .anyMatch(patch -> patch.lines.to() >= Chart.QUARTER || patch.lines.from() <= -Chart.QUARTER);
        }
    }

    /** The segments of one trapezoid, between two edges. */
    public record Patch(Trapezoid lines, Segment back, Segment front) {
        /** The maximal segment on one of the trapezoid's lines. */
        public Segment on(Line line) {
            Vec direction = line.direction();
            return new Segment(back.crossing(line.point(), direction), front.crossing(line.point(), direction));
        }
    }

    /** A stretch along which two layers are sewn together. A seam of three patches appears once for each branch. */
    public record Seam(Arc arc, Ends first, Ends second) {}
}
