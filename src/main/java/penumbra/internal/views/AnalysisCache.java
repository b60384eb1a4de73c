package penumbra.internal.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.Layers;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.Reach;
import penumbra.internal.probability.CellShares;
import penumbra.internal.probability.Sampling;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/** Keeps what the views computed last, so that the next {@link Analysis} redoes only what its edit changed. */
public final class AnalysisCache {
    /** A scene with up to this many vertices gets the layers of all its obstacles. */
    private static final int WHOLE_SCENE = 140;

    /** The layers of this many vertices can be found within a frame. */
    private static final int QUICK_VERTICES = 260;

    /** Those of more are found when there is time, unless they are too many to make a picture. */
    private static final int MOST_VERTICES = 1200;

    private static final int MOST_TRAPEZOIDS = 15_000;

    final Memo<Regions> regions = new Memo<>();
    final Memo<Optional<StabbingPartition>> partition = new Memo<>();
    final Memo<Layers> layers = new Memo<>();
    final Memo<Optional<Map<Long, CellShares.Share>>> shares = new Memo<>();
    final Memo<Optional<MapBands>> map = new Memo<>();
    final Memo<Optional<List<Sampling.SightLine>>> sightLines = new Memo<>();

    private final Memo<SegmentSpace> segments = new Memo<>();
    private final Memo<Boolean> crowded = new Memo<>();

    /** An analysis that waits for everything. */
    public Analysis thorough(ViewedScene viewed, Work work) {
        return new Analysis(this, viewed, true, work);
    }

    /** An analysis that leaves out or coarsens the slow parts, unless a thorough one has already computed them. */
    public Analysis quick(ViewedScene viewed) {
        return new Analysis(this, viewed, false, Work.UNWATCHED);
    }

    /** Empty if the computation is past one of its limits. */
    static <T> Optional<T> withinLimits(Supplier<T> compute) {
        try {
            return Optional.of(compute.get());
        } catch (BadInputException pastLimit) {
            return Optional.empty();
        }
    }

    /** The maximal segments of a small scene, or of the obstacles near both regions; null if those are too many. */
    @Nullable
    SegmentSpace segments(Scene scene, Regions near, boolean thorough, Work work) {
        List<?> inputs = Memo.inputs(scene.obstacles(), scene.room());
        SegmentSpace known = segments.peek(inputs);
        if (known != null
                && known.freeSpace().reach().holds(near.first(), 0)
                && known.freeSpace().reach().holds(near.second(), 0)) {
            return known;
        }
        if (isCrowded(scene, near)) {
            return null;
        }
        SegmentSpace made = segmentsNear(scene, near, thorough ? MOST_VERTICES : QUICK_VERTICES, work);
        if (made == null && thorough) {
            crowded.put(Memo.inputs(scene.obstacles(), scene.room(), near), true);
        }
        return made == null ? null : segments.put(inputs, made);
    }

    /** Whether the layers are known to be past their limits. */
    boolean isCrowded(Scene scene, Regions near) {
        return crowded.peek(Memo.inputs(scene.obstacles(), scene.room(), near)) != null;
    }

    private static @Nullable SegmentSpace segmentsNear(Scene scene, Regions near, int vertices, Work work) {
        Reach reach = Reach.between(near.first(), near.second(), 0, 0.08);
        if (scene.obstacleVertexCount() <= WHOLE_SCENE) {
            Box all = scene.bounds(0).union(reach.box());
            reach = Reach.of(all.grown(all.size()));
        }
        Reach framed = reach.framed(10);
        int estimate = scene.obstacles().stream()
                .filter(o -> framed.mayMeet(o.outline().getEnvelopeInternal()))
                .mapToInt(o -> o.outline().getNumPoints())
                .sum();
        FreeSpace space = estimate > 4 * vertices
                ? null
                : withinLimits(() -> FreeSpace.of(scene, framed, work)).orElse(null);
        if (space == null || space.corners().length > vertices) {
            return null;
        }
        SegmentSpace made = SegmentSpace.of(space, work);
        return space.corners().length <= QUICK_VERTICES || made.size() <= MOST_TRAPEZOIDS ? made : null;
    }
}
