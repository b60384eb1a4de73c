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
import penumbra.internal.scene.Sheet;
import penumbra.internal.work.Work;

/** Keeps what the views computed last, so that the next {@link Study} redoes only what its edit changed. */
public final class Studio {
    /** A scene with up to this many vertices gets the layers of all its obstacles. */
    private static final int WHOLE_SCENE = 140;

    /** Layers are not drawn for more vertices than this. */
    private static final int LAYER_LIMIT = 260;

    final Memo<Regions> regions = new Memo<>();
    final Memo<Optional<StabbingPartition>> partition = new Memo<>();
    final Memo<Layers> layers = new Memo<>();
    final Memo<Optional<Map<Long, CellShares.Share>>> shares = new Memo<>();
    final Memo<Optional<MapBands>> map = new Memo<>();
    final Memo<Optional<List<Sampling.SightLine>>> sightLines = new Memo<>();

    private final Memo<SegmentSpace> segments = new Memo<>();

    /** A study that waits for everything. */
    public Study thorough(Sheet sheet, Work work) {
        return new Study(this, sheet, true, work);
    }

    /** A study that leaves out or coarsens the slow parts, unless a thorough one has already computed them. */
    public Study quick(Sheet sheet) {
        return new Study(this, sheet, false, Work.UNWATCHED);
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
    SegmentSpace segments(Scene scene, Regions near, Work work) {
        List<?> inputs = Memo.inputs(scene.obstacles(), scene.room());
        SegmentSpace known = segments.peek(inputs);
        if (known != null
                && known.freeSpace().reach().holds(near.first(), 0)
                && known.freeSpace().reach().holds(near.second(), 0)) {
            return known;
        }
        Reach reach = Reach.between(near.first(), near.second(), 0, 0.08);
        if (scene.obstacleVertexCount() <= WHOLE_SCENE) {
            Box all = scene.bounds(0).union(reach.box());
            reach = Reach.of(all.grown(all.size()));
        }
        Reach framed = reach.framed(10);
        int estimate = scene.obstacles().stream()
                .filter(o -> framed.mayMeet(o.shape().getEnvelopeInternal()))
                .mapToInt(o -> o.shape().getNumPoints())
                .sum();
        FreeSpace space = estimate > 4 * LAYER_LIMIT
                ? null
                : withinLimits(() -> FreeSpace.of(scene, framed, work)).orElse(null);
        return space == null || space.corners().length > LAYER_LIMIT
                ? null
                : segments.put(inputs, SegmentSpace.of(space, work));
    }
}
