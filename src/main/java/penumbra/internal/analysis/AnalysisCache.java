package penumbra.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.photo.Photo;
import penumbra.internal.probability.CellShares;
import penumbra.internal.probability.sampling.Sampling;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.visibility.RegionSight;
import penumbra.internal.visibility.RotationalSweep;
import penumbra.internal.visibility.VisibilityPolygon;
import penumbra.internal.work.Work;

/** Keeps what was computed last, so that the next {@link Analysis} redoes only what its edit changed. Thread-safe. */
public final class AnalysisCache {
    final Memo<Regions> regions = new Memo<>();
    final Memo<Stabbers> stabbers = new Memo<>();
    final Memo<Result<StabbingPartition>> partition = new Memo<>();
    final Memo<Result<Map<Long, CellShares.Share>>> cellShares = new Memo<>();
    final Memo<Result<LayerRanking>> layers = new Memo<>();
    final Memo<Result<MapBands>> map = new Memo<>();
    final Memo<Result<List<Sampling.SightLine>>> sightLines = new Memo<>();
    final Memo<Result<Shares>> roughShares = new Memo<>();
    final Memo<Result<Shares>> shares = new Memo<>();
    final Memo<Analysis.Asked> probability = new Memo<>();
    final Memo<Result<Set<Segment>>> clearPairs = new Memo<>();
    final Memo<Culprits> culprits = new Memo<>();
    final Memo<Result<Photo>> photo = new Memo<>();
    final Memo<Box> lightBox = new Memo<>();
    final Memo<Optional<String>> burial = new Memo<>();
    final Memo<Optional<Lighting.Winner>> winner = new Memo<>();
    final Memo<Result<List<VisibilityPolygon>>> polygons = new Memo<>();
    final Memo<Result<RotationalSweep>> sweep = new Memo<>();
    final Memo<Result<RegionSight>> borders = new Memo<>();
    final Memo<Result<Visibility.GraphEdges>> graph = new Memo<>();
    final NearbySegments segments = new NearbySegments();
    final CulpritFinder finder = new CulpritFinder();
    private final Map<Class<?>, Memo<?>> pictures = new ConcurrentHashMap<>();

    /** The newest rough shares with their culprits, which stand in for a live scene's own. */
    volatile @Nullable Standing latest;

    record Standing(Shares shares, Culprits culprits) {}

    /** Where the last value of a type is kept, for the parts that a picture makes itself. */
    @SuppressWarnings("unchecked")
    <T> Memo<T> memoOf(Class<T> type) {
        return (Memo<T>) pictures.computeIfAbsent(type, any -> new Memo<>());
    }

    /** An empty cache that starts from this one's colours, so that a figure matches the window and leaves it alone. */
    public AnalysisCache withSameColors() {
        AnalysisCache fresh = new AnalysisCache();
        finder.handOver(fresh.finder);
        return fresh;
    }

    /** The same for a film of these scenes, in which the same blockers have the same colours from first to last. */
    public AnalysisCache withSteadyColors(ViewedScene still, List<Scene> frames, Work work) {
        AnalysisCache fresh = withSameColors();
        // Those of the still picture keep the colours that they have there.
        fresh.thorough(still, work).culprits();
        Map<Blocker, Double> most = new LinkedHashMap<>();
        for (Scene frame : frames) {
            fresh.thorough(new ViewedScene(frame), work)
                    .roughShares()
                    .known()
                    .ifPresent(shares ->
                            shares.ranked().forEach(blocker -> most.merge(blocker, shares.of(blocker), Math::max)));
        }
        fresh.finder.fix(frames.get(0), most);
        fresh.culprits.forget();
        return fresh;
    }

    /**
     * No colour changes in a drag, so two alike ones may end up on the largest shares. This parts them, and is to be
     * called once the scene is at rest and its culprits are known.
     *
     * @return whether a colour has changed, so that the pictures must be drawn again
     */
    public boolean settleColors() {
        boolean changed = finder.settle();
        if (changed) {
            culprits.forget();
        }
        return changed;
    }

    /** An analysis that waits for everything. */
    public Analysis thorough(ViewedScene viewed, Work work) {
        return new Analysis(this, viewed, Analysis.Haste.THOROUGH, work);
    }

    /** An analysis that puts off or coarsens the slow parts, unless they have been computed already. */
    public Analysis quick(ViewedScene viewed) {
        return new Analysis(this, viewed, Analysis.Haste.QUICK, Work.UNWATCHED);
    }

    /**
     * An analysis for one frame of an editor, which waits for nothing that it can do without. Until a scene's own shares are known, it has those of the scene before.
     */
    public Analysis live(ViewedScene viewed) {
        return new Analysis(this, viewed, Analysis.Haste.LIVE, Work.UNWATCHED);
    }
}
