package penumbra.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Layers;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.probability.sampling.Sampling;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * The layers that a picture has room for, chosen by the share of the pairs that run along them. Every view of the
 * layers shows these, so they all agree.
 *
 * @param chosen from the bottom of the stack up: by how many ends are on obstacles, and then by those obstacles
 */
public record LayerRanking(Layers layers, List<Ranked> chosen) {
    /** So many pairs give a share to about a hundredth, which is enough to rank by. */
    static final int PAIRS = 1024;

    /** So many layers are all shown; of more, only {@link #MOST} are. */
    private static final int FEW = 10;

    private static final int MOST = 6;

    /** So many more are shown for the pinned line. */
    private static final int MOST_PIERCED = 4;

    /**
     * A layer with its shares, estimated from sampled pairs.
     *
     * @param share of the pairs whose segment overlaps one of the layer's
     * @param inSight of the pairs that lie together on one of the layer's segments
     */
    public record Ranked(Layers.Layer layer, double share, double inSight) {
        public Layers.Ends ends() {
            return layer.ends();
        }
    }

    private record Crossing(double position, int face, boolean isFront) {}

    static LayerRanking of(SegmentSpace segments, Chart chart, List<Segment> pairs) {
        Layers layers = Layers.of(segments, chart);
        Map<Layers.Ends, Double> shares = new HashMap<>();
        Map<Layers.Ends, Double> inSight = new HashMap<>();
        FreeSpace space = segments.freeSpace();
        Segment[] faces =
                Arrays.stream(space.faces()).mapToObj(space::worldEdge).toArray(Segment[]::new);
        for (Segment pair : pairs) {
            Segment along = chart.axis().dot(pair.vector()) < 0 ? new Segment(pair.to(), pair.from()) : pair;
            List<Crossing> crossings = crossings(space, faces, along);
            Set<Layers.Ends> met = new HashSet<>();
            for (int i = 1; i < crossings.size(); i++) {
                Crossing back = crossings.get(i - 1);
                Crossing front = crossings.get(i);
                if (!back.isFront && front.isFront && back.position < 1 && front.position > 0) {
                    Layers.Ends ends = Layers.Ends.between(space, back.face, front.face);
                    met.add(ends);
                    inSight.merge(
                            ends, back.position <= 0 && front.position >= 1 ? 1.0 / pairs.size() : 0, Double::sum);
                }
            }
            met.forEach(ends -> shares.merge(ends, 1.0 / pairs.size(), Double::sum));
        }
        Comparator<Ranked> upwards = Comparator.comparing(Ranked::ends, upwards());
        return new LayerRanking(
                layers,
                layers.all().stream()
                        .map(layer -> new Ranked(
                                layer, shares.getOrDefault(layer.ends(), 0.0), inSight.getOrDefault(layer.ends(), 0.0)))
                        .filter(ranked -> ranked.share > 0 || layers.all().size() <= FEW)
                        .sorted(Comparator.comparingDouble((Ranked ranked) -> -ranked.share)
                                .thenComparing(upwards))
                        .limit(layers.all().size() <= FEW ? FEW : MOST)
                        .sorted(upwards)
                        .toList());
    }

    /** The faces on a pair's line, in order, with the pair at the positions 0 and 1. A wall's front comes first. */
    private static List<Crossing> crossings(FreeSpace space, Segment[] faces, Segment pair) {
        Vec start = pair.from();
        Vec u = pair.vector();
        List<Crossing> crossings = new ArrayList<>();
        for (int i = 0; i < faces.length; i++) {
            double from = u.cross(faces[i].from().minus(start));
            double to = u.cross(faces[i].to().minus(start));
            if (from > 0 != to > 0) {
                Segment edge = to > 0 ? faces[i] : new Segment(faces[i].to(), faces[i].from());
                crossings.add(
                        new Crossing(u.dot(edge.crossing(start, u).minus(start)) / u.dot(u), space.faces()[i], to > 0));
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::position).thenComparing(crossing -> !crossing.isFront));
        return crossings;
    }

    private static Comparator<Layers.Ends> upwards() {
        return Comparator.comparingInt((Layers.Ends ends) -> ends.obstacles().size())
                .thenComparingInt(ends -> Math.max(order(ends.back()), order(ends.front())))
                .thenComparingInt(ends -> order(ends.back()))
                .thenComparingInt(ends -> order(ends.front()));
    }

    private static int order(@Nullable Blocker end) {
        return end == null ? -2 : end.matchIndex(obstacle -> obstacle, hole -> Limits.VERTICES + hole, () -> -1);
    }

    /** With the layers that have a segment on a line, as far as there is room. */
    public LayerRanking with(Line line) {
        Stream<Ranked> pierced = layers.all().stream()
                .filter(layer -> level(layer.ends()) < 0
                        && !layer.on(layers.chart(), line).isEmpty())
                .limit(MOST_PIERCED)
                .map(layer -> new Ranked(layer, 0, 0));
        return new LayerRanking(
                layers,
                Stream.concat(chosen.stream(), pierced)
                        .sorted(Comparator.comparing(Ranked::ends, upwards()))
                        .toList());
    }

    /** Those of all layers that hold a segment from one region to the other. */
    public List<Layers.Layer> joining(Regions regions) {
        return new SightFinder(regions, layers.chart()).joining(layers);
    }

    /** How many layers are not among the chosen. */
    public int leftOut() {
        return layers.all().size() - chosen.size();
    }

    /** A layer's place among the chosen, or −1. */
    public int level(Layers.Ends ends) {
        for (int i = 0; i < chosen.size(); i++) {
            if (chosen.get(i).ends().equals(ends)) {
                return i;
            }
        }
        return -1;
    }

    /** The seams whose two layers pass a test, in as few arcs as possible. */
    public List<Arc> seams(BiPredicate<Layers.Ends, Layers.Ends> between) {
        return Arc.merged(layers.seams().stream()
                .filter(seam -> between.test(seam.first(), seam.second()))
                .map(Layers.Seam::arc)
                .toList());
    }

    static List<Segment> somePairs(Scene scene, Work work) {
        return Sampling.of(scene.withObstacles(List.of()).withRoom(null), work).sightLines(PAIRS, 1).stream()
                .map(Sampling.SightLine::segment)
                .toList();
    }
}
