package penumbra.internal.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.photo.Photo;
import penumbra.internal.photo.PhotoFile;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.CellShares;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.sampling.Sampling;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Underlay;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/**
 * Everything that the views show of one scene, computed when first asked for. A quick analysis keeps a list of what it
 * {@link #putOff}; once that is done, the next one finds it in the cache. For one thread at a time.
 */
public final class Analysis {
    /** So many sampled pairs are drawn as sight lines. */
    public static final int SIGHT_LINES = 40;

    /** Shares are shown in whole percent: to within one while the scene changes, and rightly rounded at rest. */
    private static final double ROUGH_SHARES = 4e-3;

    private static final double FINE_SHARES = 3e-4;

    /** The processor time for the rough shares, in microseconds. */
    private static final int QUICK_PASS = 3000;

    /** The cells of regions with more vertices than this are too fine to see. */
    private static final int DRAWN_VERTICES = 110;

    /** Up to so many vertices, these fit in a frame: layers as the main thing and in passing, cells' shares. */
    private static final int QUICK_LAYERS = 260;

    private static final int PASSING_LAYERS = 40;
    private static final int QUICK_SHARES = 50;

    private final AnalysisCache cache;
    private final ViewedScene viewed;
    private final Scene scene;
    private final View view;
    private final boolean thorough;
    private final boolean live;
    private final Work work;
    private final Map<Slow, Consumer<Analysis>> putOff = new EnumMap<>(Slow.class);
    private @Nullable Chart chart;
    private @Nullable Culprits culprits;

    /** The parts that can be put off, the most pressing first. */
    enum Slow {
        POLYGONS,
        CULPRITS,
        UNDERLAY,
        PICTURE,
        GRAPH,
        BORDERS,
        MAP,
        PAIRS,
        BURIAL,
        CELL_SHARES,
        LAYERS,
        SHARES,
        PROBABILITY
    }

    /** How much an analysis waits for: see the methods of {@link AnalysisCache} that make one. */
    enum Haste {
        THOROUGH,
        QUICK,
        LIVE
    }

    Analysis(AnalysisCache cache, ViewedScene viewed, Haste haste, Work work) {
        this.cache = cache;
        this.viewed = viewed;
        this.scene = viewed.scene().bare();
        this.view = viewed.view();
        this.thorough = haste == Haste.THOROUGH;
        this.live = haste == Haste.LIVE;
        this.work = work;
    }

    /** Without its artwork, so that annotating computes nothing anew. */
    public Scene scene() {
        return scene;
    }

    public Artwork artwork() {
        return viewed.scene().artwork();
    }

    public View view() {
        return view;
    }

    /** The slow work that would make the parts asked for so far whole or finer, the most pressing first. */
    public List<Consumer<Work>> putOff() {
        return putOff.values().stream()
                .<Consumer<Work>>map(job -> later -> job.accept(cache.thorough(viewed, later)))
                .toList();
    }

    <T> Result<T> postpone(Slow part, Consumer<Analysis> job) {
        putOff.put(part, job);
        return new Result.Pending<>();
    }

    boolean isThorough() {
        return thorough;
    }

    Work work() {
        return work;
    }

    AnalysisCache cache() {
        return cache;
    }

    /** A part that is kept while its inputs stay equal, and put off unless it is quick. */
    <T> Result<T> slow(
            Slow part, Memo<Result<T>> memo, List<?> inputs, boolean quick, Function<Work, Result<T>> compute) {
        return thorough || quick || memo.peek(inputs) != null
                ? memo.get(inputs, () -> compute.apply(work))
                : postpone(part, later -> memo.share(inputs, () -> compute.apply(later.work)));
    }

    public Regions regions() {
        return cache.regions.get(
                Memo.inputs(scene.p(), scene.q(), view.picks()), () -> Regions.of(scene, view.picks()));
    }

    private Stabbers stabbers() {
        Scene paired = Stabbers.paired(scene);
        return cache.stabbers.get(
                Memo.inputs(paired.p(), paired.q(), view.picks()), () -> Stabbers.of(paired, view.picks()));
    }

    public Chart chart() {
        if (chart == null) {
            chart = scene.hasPair()
                    ? stabbers().chart(scene, view)
                    : Chart.of(scene, view.frame(), view.chart() == View.ChartChoice.POLAR);
        }
        return chart;
    }

    /** The chart box that shows the lines through both regions. */
    public Box regionsBox() {
        return stabbers().fit(chart());
    }

    /** The chart box that shows the light. */
    public Box lightBox() {
        return cache.lightBox.get(
                Memo.inputs(scene.p(), scene.q(), view.picks(), chart()),
                () -> Lighting.box(scene, chart(), regionsBox()));
    }

    /** How the pairs divide among sight and the blockers. */
    public Result<Shares> shares() {
        Result<Shares> fine = thorough
                ? cache.shares.share(
                        Memo.inputs(scene),
                        () -> Direct.isBearable(scene, FINE_SHARES / 10) ? blame(FINE_SHARES) : roughShares())
                : cache.shares.peek(Memo.inputs(scene));
        if (fine == null) {
            putOff.put(Slow.SHARES, Analysis::shares);
        }
        return fine == null ? sharesForNow() : fine;
    }

    private Result<Shares> sharesForNow() {
        AnalysisCache.Standing before = standIn();
        return before == null ? roughShares() : new Result.Ready<>(before.shares());
    }

    /** For a live scene whose own culprits are not known yet, those of the last scene that had the same blockers. */
    private AnalysisCache.@Nullable Standing standIn() {
        AnalysisCache.Standing before = cache.latest;
        if (!live || before == null || cache.culprits.peek(Memo.inputs(scene)) != null) {
            return null;
        }
        Scene then = before.culprits().scene();
        boolean sameLimits = then.sight().hasRange() == scene.sight().hasRange()
                && then.sight().hasView() == scene.sight().hasView();
        boolean sameRoom = then.room() == scene.room()
                || then.room() != null
                        && scene.room() != null
                        && then.holes().size() == scene.holes().size();
        if (then.obstacles().size() != scene.obstacles().size() || !sameRoom || !sameLimits) {
            return null;
        }
        putOff.put(Slow.CULPRITS, Analysis::culprits);
        return before;
    }

    Result<Shares> roughShares() {
        return cache.roughShares.share(
                Memo.inputs(scene),
                () -> Result.attempt(
                        () -> scene.hasPair() ? Shares.of(Blame.quick(scene, QUICK_PASS, work)) : Shares.NONE));
    }

    private Result<Shares> blame(double tolerance) {
        return Result.attempt(() -> scene.hasPair() ? Shares.of(Blame.of(scene, tolerance, work)) : Shares.NONE);
    }

    /** Chosen by the rough shares, so that no colour changes when those are refined. */
    public Culprits culprits() {
        culprits = culprits == null ? findCulprits() : culprits;
        return culprits;
    }

    /** Leaves all obstacles grey, for a picture whose colours mean something else. */
    public Analysis withoutCulprits() {
        culprits = Culprits.none(scene);
        return this;
    }

    private Culprits findCulprits() {
        AnalysisCache.Standing before = standIn();
        if (before != null) {
            return new Culprits(scene, before.culprits().colors());
        }
        return cache.culprits.share(
                Memo.inputs(scene),
                () -> roughShares()
                        .known()
                        .map(shares -> {
                            Culprits found = cache.finder.next(scene, shares);
                            cache.latest = new AnalysisCache.Standing(shares, found);
                            return found;
                        })
                        .orElseGet(() -> Culprits.none(scene)));
    }

    /** Whether it is for one frame of an editor. */
    public boolean isLive() {
        return live;
    }

    /** A part that a picture makes itself, kept for as long as the scene, the chart and the other inputs stay equal. */
    public <T> T kept(Class<T> type, List<?> inputs, Supplier<T> compute) {
        return cache.memoOf(type).get(Memo.inputs(scene, chart(), inputs), compute);
    }

    /** The same for a slow part, which is put off unless it is kept already. */
    public <T> Optional<T> later(Class<T> type, List<?> inputs, Function<Work, T> compute) {
        List<?> all = Memo.inputs(scene, chart(), inputs);
        T known = cache.memoOf(type).peek(all);
        if (known == null) {
            putOff.put(Slow.PICTURE, later -> cache.memoOf(type).put(all, compute.apply(later.work)));
        }
        return Optional.ofNullable(known);
    }

    /** What takes most of the pairs on a line; empty if it is dark. */
    public Optional<Lighting.Winner> winnerOn(Line line) {
        return cache.winner.share(
                Memo.inputs(scene, chart(), line), () -> lighting().on(line, lightBox()));
    }

    /** The light, which is drawn at whatever resolution a picture has. */
    public Lighting lighting() {
        return new Lighting(scene, chart(), work);
    }

    /** Against an exact point, the partition is that of the other region alone. */
    public Result<StabbingPartition> partition() {
        Regions regions = regions();
        List<Geometry> areas =
                regions.polygons().stream().map(Uniform::region).distinct().toList();
        if (!scene.hasPair()) {
            return new Result.Refused<>("The stabbing partition needs $p$ and $q$");
        }
        if (areas.isEmpty()) {
            return new Result.Refused<>("Two exact points have no stabbing partition");
        }
        if (areas.stream().mapToInt(Shapes::vertexCount).sum() > DRAWN_VERTICES) {
            return new Result.Refused<>("The regions have too many vertices to draw their cells");
        }
        return cache.partition.get(
                Memo.inputs(regions, chart()),
                () -> Result.of(
                        StabbingPartition.of(areas.get(0), areas.get(areas.size() - 1), chart(), work),
                        regions.remark()));
    }

    /** The shares of the partition's cells, by each cell's signature. */
    public Result<Map<Long, CellShares.Share>> cellShares() {
        List<Uniform> both = regions().polygons();
        if (both.size() < 2) {
            return new Result.Refused<>("The cells’ shares need two regions, and an exact point is none");
        }
        List<?> inputs = Memo.inputs(regions(), chart().axis(), scene.obstacles(), scene.room(), scene.sight());
        return partition()
                .then(partition -> !thorough
                                && cache.cellShares.peek(inputs) == null
                                && partition.vertices().size() + scene.obstacleVertexCount() > QUICK_SHARES
                        ? postpone(Slow.CELL_SHARES, Analysis::cellShares)
                        : cache.cellShares.get(
                                inputs,
                                () -> Result.attempt(
                                        () -> CellShares.of(scene, both.get(0), both.get(1), partition, work))));
    }

    /** The layers, for a view that is about them. */
    public Result<LayerRanking> layers() {
        return layers(QUICK_LAYERS);
    }

    /** The same, for a view that can do without them while the scene is changing. */
    public Result<LayerRanking> layersInPassing() {
        return live && cache.layers.peek(layerInputs()) == null
                ? postpone(Slow.LAYERS, Analysis::layers)
                : layers(PASSING_LAYERS);
    }

    private List<?> layerInputs() {
        return Memo.inputs(scene, view.picks(), chart());
    }

    private Result<LayerRanking> layers(int quickVertices) {
        List<?> inputs = layerInputs();
        Result<LayerRanking> known = cache.layers.peek(inputs);
        if (known != null) {
            return known;
        }
        Result<LayerRanking> made = cache.segments
                .of(scene, stabbers(), thorough ? NearbySegments.MOST_VERTICES : quickVertices, work)
                .then(segments -> !thorough && segments.freeSpace().corners().length > quickVertices
                        ? new Result.Pending<>()
                        : Result.attempt(() -> LayerRanking.of(
                                segments, chart(), LayerRanking.somePairs(Stabbers.paired(scene), work))));
        return made.isPending() ? postpone(Slow.LAYERS, Analysis::layers) : cache.layers.put(inputs, made);
    }

    public Result<List<Sampling.SightLine>> sightLines() {
        return cache.sightLines.get(
                Memo.inputs(scene),
                () -> Result.attempt(
                        () -> Sampling.of(scene.requirePair(), work).sightLines(SIGHT_LINES, 1)));
    }

    /** The pixels of the underlay's image, which are read again when its file changes. */
    public Result<Photo> photo(Underlay underlay) {
        List<?> inputs = Memo.inputs(underlay.image(), underlay.image().toFile().lastModified());
        return slow(
                Slow.UNDERLAY,
                cache.photo,
                inputs,
                false,
                any -> Result.attempt(() -> PhotoFile.read(underlay.image())));
    }

    /** P, with the tolerance that was asked for. */
    record Asked(double tolerance, Result<Estimate> result) {}

    /** P itself, for a label that shows it. Where the digits would take minutes, there are fewer. */
    public Result<Estimate> probability(double tolerance) {
        List<?> inputs = Memo.inputs(scene);
        Asked known = cache.probability.peek(inputs);
        if (known != null && known.tolerance <= tolerance) {
            return known.result;
        }
        if (!thorough && scene.vertexCount() > QUICK_SHARES) {
            return postpone(Slow.PROBABILITY, later -> later.probability(tolerance));
        }
        return cache.probability.put(
                        inputs,
                        new Asked(
                                tolerance,
                                Result.attempt(() -> new Direct().probability(scene, bearable(tolerance), work))))
                .result;
    }

    private double bearable(double tolerance) {
        double loosened = tolerance;
        while (loosened < ROUGH_SHARES / 10 && !Direct.isBearable(scene, loosened)) {
            loosened *= 10;
        }
        return loosened;
    }

    /** If P is 0 because p or q cannot be in free space, a sentence that says so, as plain text. */
    public Optional<String> burial() {
        boolean dark = sharesForNow()
                .known()
                .filter(shares -> shares.inSight() < ROUGH_SHARES)
                .isPresent();
        if (dark && live && cache.burial.peek(Memo.inputs(scene)) == null) {
            putOff.put(Slow.BURIAL, later -> cache.burial.put(Memo.inputs(scene), Burial.of(scene, later.work)));
            return Optional.empty();
        }
        return dark ? cache.burial.get(Memo.inputs(scene), () -> Burial.of(scene, work)) : Optional.empty();
    }
}
