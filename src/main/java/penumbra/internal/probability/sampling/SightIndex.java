package penumbra.internal.probability.sampling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import penumbra.internal.geometry.EdgeGrid;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.OutlinesBuilder;
import penumbra.internal.geometry.PointPair;
import penumbra.internal.geometry.Reach;
import penumbra.internal.probability.pairs.Rounding;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.internal.work.Work;

/** Tells whether two sampled positions see each other. They are given about a local origin. For any number of threads. */
public final class SightIndex {

    public final Vec origin;
    public final EdgeGrid grid;

    private final Scene scene;

    /** The exact points, from their local positions to those in the world. */
    private final Map<Vec, Vec> pins = new HashMap<>();

    private final Map<Segment, Boolean> betweenPins = new ConcurrentHashMap<>();

    public SightIndex(Scene scene, Reach reach) {
        this.scene = scene;

        origin = scene.p().center();
        List<Vec> exact = exactPoints(scene);
        exact.forEach(pin -> pins.put(pin.minus(origin), pin));
        Box box = Box.holding(
                reach.box().corners().stream().map(c -> c.minus(origin)).toList());
        grid = new EdgeGrid(new OutlinesBuilder(reach, origin, exact).of(scene), box);
    }

    private static List<Vec> exactPoints(Scene scene) {
        return List.of(scene.p(), scene.q()).stream()
                .map(Distribution::components)
                .flatMap(List::stream)
                .map(Weighted::component)
                .filter(component -> Rounding.width(component) == 0)
                .map(Distribution::center)
                .toList();
    }

    /** An exact point may stand on an edge, so it is the other one that is tested for being free. */
    public boolean sees(Vec a, Vec b) {
        return (!scene.sight().isLimited() || scene.sight().allows(b.minus(a))) && isClear(a, b);
    }

    /** Whether a local position lies in free space. */
    public boolean isFree(Vec at) {
        return pins.containsKey(at) ? isClear(at, at) : grid.isFree(at.x(), at.y());
    }

    /** Whether a local position counts, which in a solid it does not if the scene assumes free space. */
    boolean counts(Vec at) {
        return !scene.sight().assumeFree() || isFree(at);
    }

    private boolean isClear(Vec a, Vec b) {
        Vec pinB = pins.isEmpty() ? null : pins.get(b);
        if (pinB == null) {
            return grid.sees(b.x(), b.y(), a.x(), a.y());
        }
        Vec pinA = pins.get(a);
        return pinA == null
                ? grid.sees(a.x(), a.y(), b.x(), b.y())
                : betweenPins.computeIfAbsent(
                        new Segment(pinA, pinB),
                        pair -> PointPair.blocker(scene, pinA, pinB, Work.UNWATCHED) == Outlines.NONE);
    }
}
