package penumbra.internal.analysis;

import java.util.List;
import penumbra.internal.probability.PenumbraMap;
import penumbra.internal.scene.Box;

/** The penumbra map of an analysis, which comes rough at first and is refined while the scene rests. */
public record MapAnalysis(Analysis analysis) {
    /** The nodes along the longer side of a penumbra map, from the first rough one to the last. */
    private static final List<Integer> MAP_NODES = List.of(36, 100, 260);

    /** Up to so many vertices, the rough map fits in a frame. */
    private static final int QUICK_MAP = 400;

    /** The finest penumbra map over the box that there is time for. */
    public Result<MapBands> map(Box box) {
        int finest = MAP_NODES.get(MAP_NODES.size() - 1);
        if (analysis.isThorough()) {
            return map(box, finest);
        }
        Result<MapBands> known = analysis.scene().vertexCount() > QUICK_MAP
                ? analysis.cache().map.peek(mapInputs(box))
                : map(box, MAP_NODES.get(0));
        int have = known == null ? 0 : known.known().map(MapBands::nodes).orElse(finest);
        MAP_NODES.stream()
                .filter(nodes -> nodes > have)
                .findFirst()
                .ifPresent(
                        nodes -> analysis.postpone(Analysis.Slow.MAP, later -> new MapAnalysis(later).map(box, nodes)));
        return known == null ? new Result.Pending<>() : known;
    }

    private Result<MapBands> map(Box box, int nodes) {
        Result<MapBands> known = analysis.cache().map.peek(mapInputs(box));
        if (known != null && known.known().map(bands -> bands.nodes() >= nodes).orElse(true)) {
            return known;
        }
        Box wider = box.grown(1.6 * box.size() / nodes);
        return analysis.cache()
                .map
                .put(
                        mapInputs(box),
                        Result.attempt(() -> MapBands.of(
                                analysis.scene(),
                                PenumbraMap.of(analysis.scene(), wider, nodes, analysis.work()),
                                nodes > MAP_NODES.get(0),
                                nodes == MAP_NODES.get(MAP_NODES.size() - 1),
                                analysis.work())));
    }

    private List<?> mapInputs(Box box) {
        return Memo.inputs(
                analysis.scene().p(),
                analysis.scene().obstacles(),
                analysis.scene().room(),
                analysis.scene().sight(),
                box);
    }
}
