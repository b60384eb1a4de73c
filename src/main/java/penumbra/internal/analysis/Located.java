package penumbra.internal.analysis;

import java.util.Optional;
import java.util.function.Function;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** What an anchor stands for in the scene as it is now. */
public sealed interface Located {
    <T> T match(
            Function<Vec, T> point,
            Function<Segment, T> edge,
            Function<Body, T> body,
            Function<Line, T> line,
            Function<StabbingPartition.Cell, T> cell);

    /** A point in the middle of it. */
    default Vec middle() {
        return match(
                at -> at,
                Segment::middle,
                body -> body.bounds().center(),
                Line::point,
                cell -> cell.firstEdges().get(0).middle());
    }

    /** The line that it is, or that it lies on. */
    default Optional<Line> straight() {
        return match(
                at -> Optional.empty(),
                edge -> Optional.of(Line.through(edge.from(), edge.to())),
                body -> Optional.empty(),
                Optional::of,
                cell -> Optional.empty());
    }

    /** A point of the primal. */
    record AtPoint(Vec at) implements Located {
        @Override
        public <T> T match(
                Function<Vec, T> point,
                Function<Segment, T> edge,
                Function<Body, T> body,
                Function<Line, T> line,
                Function<StabbingPartition.Cell, T> cell) {
            return point.apply(at);
        }
    }

    /** An edge. */
    record AtEdge(Segment segment) implements Located {
        @Override
        public <T> T match(
                Function<Vec, T> point,
                Function<Segment, T> edge,
                Function<Body, T> body,
                Function<Line, T> line,
                Function<StabbingPartition.Cell, T> cell) {
            return edge.apply(segment);
        }
    }

    /** An obstacle, a hole, a region or the room. */
    record AtBody(Body shape) implements Located {
        @Override
        public <T> T match(
                Function<Vec, T> point,
                Function<Segment, T> edge,
                Function<Body, T> body,
                Function<Line, T> line,
                Function<StabbingPartition.Cell, T> cell) {
            return body.apply(shape);
        }
    }

    /** A whole line. */
    record AtLine(Line whole) implements Located {
        @Override
        public <T> T match(
                Function<Vec, T> point,
                Function<Segment, T> edge,
                Function<Body, T> body,
                Function<Line, T> line,
                Function<StabbingPartition.Cell, T> cell) {
            return line.apply(whole);
        }
    }

    /** A stabbing cell. */
    record AtCell(StabbingPartition.Cell lines) implements Located {
        @Override
        public <T> T match(
                Function<Vec, T> point,
                Function<Segment, T> edge,
                Function<Body, T> body,
                Function<Line, T> line,
                Function<StabbingPartition.Cell, T> cell) {
            return cell.apply(lines);
        }
    }
}
