package penumbra.internal.analysis;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.Reach;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;

/** The maximal segments of a small scene, or of the obstacles near p and q, kept for as long as they serve. */
final class NearbySegments {
    /** A scene with up to this many vertices gets the layers of all its obstacles. */
    private static final int WHOLE_SCENE = 140;

    /** More vertices than this, or more trapezoids, make no picture. */
    static final int MOST_VERTICES = 1200;

    private static final int MOST_TRAPEZOIDS = 40_000;

    /** A disk stands for a polygon with between so many sides, the fewer the more disks there are. */
    private static final int FEWEST_SIDES = 6;

    private static final int MOST_SIDES = 24;

    private final Memo<Result<SegmentSpace>> known = new Memo<>();
    private final Memo<Result<SegmentSpace>> refused = new Memo<>();

    /** Pending if that takes more than so many vertices, unless those are {@link #MOST_VERTICES}. */
    Result<SegmentSpace> of(Scene scene, Stabbers near, int vertices, Work work) {
        List<?> inputs = Memo.inputs(scene.obstacles(), scene.room());
        Result<SegmentSpace> last = known.peek(inputs);
        if (last != null
                && last.require().freeSpace().reach().holds(near.first(), 0)
                && last.require().freeSpace().reach().holds(near.second(), 0)) {
            return last;
        }
        Result<SegmentSpace> refusal = refused.peek(Memo.inputs(inputs, near));
        if (refusal != null) {
            return refusal;
        }
        Result<SegmentSpace> made = Result.within(() -> build(scene, near, vertices, work));
        if (made.known().isPresent()) {
            return known.put(inputs, made);
        }
        return vertices < MOST_VERTICES ? new Result.Pending<>() : refused.put(Memo.inputs(inputs, near), made);
    }

    private static Result<SegmentSpace> build(Scene scene, Stabbers near, int vertices, Work work) {
        Reach between = Reach.between(near.first(), near.second(), 0, 0.08);
        Box all = scene.bounds(0).union(between.box());
        long allDisks =
                scene.obstacles().stream().filter(NearbySegments::isDisk).count();
        boolean whole = scene.obstacleVertexCount() + allDisks * FEWEST_SIDES <= WHOLE_SCENE;
        Reach reach = (whole ? Reach.of(all.grown(all.size())) : between).framed(10);
        List<Obstacle> inReach = scene.obstacles().stream()
                .filter(o -> o.blocks() && reach.mayMeet(o.bounds().envelope()))
                .toList();
        long disks = inReach.stream().filter(NearbySegments::isDisk).count();
        int sides = (int) Math.max(FEWEST_SIDES, Math.min(MOST_SIDES, WHOLE_SCENE / Math.max(1, disks)));
        Result<SegmentSpace> tooMany = new Result.Refused<>("Too many vertices near $p$ and $q$ to draw the layers");
        if (inReach.stream().mapToInt(Obstacle::vertexCount).sum() + disks * (sides - 1) > 2L * vertices) {
            return tooMany;
        }
        FreeSpace space = FreeSpace.of(disks == 0 ? scene : withPolygons(scene, reach, sides), reach, work);
        if (space.corners().length > vertices) {
            return tooMany;
        }
        SegmentSpace segments = SegmentSpace.of(space, work);
        String remark = Stream.of(
                        disks == 0 ? "" : "The layers take a " + sides + "-gon for a disk",
                        inReach.size()
                                        < scene.obstacles().stream()
                                                .filter(Obstacle::blocks)
                                                .count()
                                ? "$∞$ stands for any end far from $p$ and $q$"
                                : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(". "));
        return segments.size() > MOST_TRAPEZOIDS ? tooMany : Result.of(segments, remark);
    }

    private static boolean isDisk(Obstacle obstacle) {
        return obstacle.body().match(solid -> false, wall -> false, disk -> true);
    }

    private static Scene withPolygons(Scene scene, Reach reach, int sides) {
        return scene.withObstacles(scene.obstacles().stream()
                .map(o -> reach.mayMeet(o.bounds().envelope())
                        ? o.body().match(solid -> o, wall -> o, disk -> o.withShape(disk.polygon(sides)))
                        : o.with(Obstacle.Flag.OFF, true))
                .toList());
    }
}
