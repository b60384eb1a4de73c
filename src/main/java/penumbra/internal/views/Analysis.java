package penumbra.internal.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Layers;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.probability.CellShares;
import penumbra.internal.probability.PenumbraMap;
import penumbra.internal.probability.Sampling;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/** Everything that the views show of one scene, computed when first asked for. A part past its limit is null. */
public final class Analysis {
    /** The nodes along the longer side of a penumbra map, from the first rough one to the last. */
    public static final List<Integer> MAP_NODES = List.of(36, 100, 260);

    private static final int DRAWN_VERTICES = 110;
    private static final int SIGHT_LINES = 40;

    private final AnalysisCache cache;
    private final Scene scene;
    private final View view;
    private final boolean thorough;
    private final Work work;
    private final Regions regions;
    private @Nullable Chart chart;
    private boolean layersPutOff;

    Analysis(AnalysisCache cache, ViewedScene viewed, boolean thorough, Work work) {
        this.cache = cache;
        this.scene = viewed.scene();
        this.view = viewed.view();
        this.thorough = thorough;
        this.work = work;
        regions = cache.regions.get(
                Memo.inputs(scene.p(), scene.q(), view.picks()), () -> Regions.of(scene, view.picks()));
    }

    public Scene scene() {
        return scene;
    }

    public View view() {
        return view;
    }

    public Regions regions() {
        return regions;
    }

    public Chart chart() {
        chart = chart == null ? regions.chart(scene, view) : chart;
        return chart;
    }

    /** The chart box on show. */
    public Box dualBox() {
        Box stored = view.dual();
        return stored != null ? Viewport.resolvable(stored) : regions.fit(chart());
    }

    /** Against an exact point, the partition is that of the other region alone. */
    public @Nullable StabbingPartition partition() {
        Uniform any = regions.anyArea();
        Uniform other = regions.second() instanceof Uniform second ? second : any;
        if (any == null || other == null) {
            return null;
        }
        int vertices = Shapes.vertexCount(any.region()) + (any.equals(other) ? 0 : Shapes.vertexCount(other.region()));
        return cache.partition
                .get(
                        Memo.inputs(regions, chart()),
                        () -> vertices > DRAWN_VERTICES
                                ? Optional.empty()
                                : Optional.of(StabbingPartition.of(any.region(), other.region(), chart(), work)))
                .orElse(null);
    }

    /** Over the directions on show, and at least those of the lines through both regions. */
    public @Nullable Layers layers() {
        SegmentSpace segments = cache.segments(scene, regions, thorough, work);
        if (segments == null) {
            layersPutOff = !cache.isCrowded(scene, regions);
            return null;
        }
        Box box = dualBox();
        double[] range = regions.directions(chart());
        boolean wraps = range[0] < -Chart.QUARTER || range[1] > Chart.QUARTER;
        double from = wraps ? -Chart.QUARTER : Math.min(range[0], chart().thetaAt(box.minX()));
        double to = wraps ? Chart.QUARTER : Math.max(range[1], chart().thetaAt(box.maxX()));
        return cache.layers.get(Memo.inputs(segments, chart(), from, to), () -> Layers.of(segments, chart(), from, to));
    }

    /** Whether a view asked for the layers, and only a thorough analysis could give them. */
    public boolean hasPutOffLayers() {
        return layersPutOff;
    }

    /** Why {@link #layers} gave none. */
    String missingLayers() {
        return layersPutOff ? "The layers are being computed" : "Too many vertices near $p$ and $q$ to draw the layers";
    }

    /** Whether the shares are known, or known to be out of reach. */
    public boolean hasSettledShares() {
        return thorough || cache.shares.peek(shareInputs()) != null;
    }

    private List<?> shareInputs() {
        return Memo.inputs(regions, chart().axis(), scene.obstacles(), scene.room());
    }

    /** By each cell's signature. */
    public @Nullable Map<Long, CellShares.Share> shares() {
        StabbingPartition partition = partition();
        if (partition == null || !(regions.first() instanceof Uniform p && regions.second() instanceof Uniform q)) {
            return cache.shares.put(shareInputs(), Optional.empty()).orElse(null);
        }
        if (!thorough && !hasSettledShares() && partition.vertices().size() + scene.obstacleVertexCount() > 50) {
            return null;
        }
        return cache.shares
                .get(shareInputs(), () -> AnalysisCache.withinLimits(() -> CellShares.of(scene, p, q, partition, work)))
                .orElse(null);
    }

    /** The finest map over the box that there is time for. */
    @Nullable
    MapBands map(Box box) {
        Optional<MapBands> known = cache.map.peek(mapInputs(box));
        if (!thorough && (known != null || scene.vertexCount() > 400)) {
            return known == null ? null : known.orElse(null);
        }
        return refineMap(box, MAP_NODES.get(thorough ? MAP_NODES.size() - 1 : 0))
                .orElse(null);
    }

    /** Makes sure that a map with at least so many nodes along its longer side is known. */
    public boolean prepareMap(Box box, int nodes) {
        return refineMap(box, nodes).isPresent();
    }

    private Optional<MapBands> refineMap(Box box, int nodes) {
        Optional<MapBands> known = cache.map.peek(mapInputs(box));
        if (known != null && known.map(bands -> bands.nodes() >= nodes).orElse(true)) {
            return known;
        }
        Box wider = box.grown(1.6 * box.size() / nodes);
        Optional<MapBands> made =
                AnalysisCache.withinLimits(() -> MapBands.of(PenumbraMap.of(scene, wider, nodes, work)));
        return cache.map.put(mapInputs(box), made);
    }

    private List<?> mapInputs(Box box) {
        return Memo.inputs(scene.p(), scene.obstacles(), scene.room(), box);
    }

    List<Sampling.SightLine> sightLines() {
        return cache.sightLines
                .get(
                        Memo.inputs(scene),
                        () -> AnalysisCache.withinLimits(
                                () -> Sampling.of(scene, work).sightLines(SIGHT_LINES, 1)))
                .orElse(List.of());
    }
}
