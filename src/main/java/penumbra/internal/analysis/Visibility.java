package penumbra.internal.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.edit.NearbyMarks;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.PointPair;
import penumbra.internal.probability.Inscribed;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.MarkShape;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.visibility.Eye;
import penumbra.internal.visibility.RegionSight;
import penumbra.internal.visibility.RotationalSweep;
import penumbra.internal.visibility.VisibilityGraph;
import penumbra.internal.visibility.VisibilityPolygon;
import penumbra.internal.work.Work;

/** The exact pictures of who sees what: visibility polygons, their sweep, the borders of a penumbra, and the graph. */
public record Visibility(Analysis analysis) {
    /** A sweep with more vertices has too many events to step through. */
    public static final int SWEPT_VERTICES = 2000;

    /** Without an exact p, so many free points get a polygon. */
    private static final int MOST_EYES = 8;

    /** Up to so many vertices, these fit in a frame: all polygons together, a region's borders, a graph. */
    private static final int QUICK_POLYGON = 6000;

    private static final int QUICK_BORDERS = 40;
    private static final int QUICK_GRAPH = 120;

    /** The graph is drawn among so many vertices, of which a disk counts for four, and with so many edges. */
    private static final int GRAPH_VERTICES = 1500;

    private static final int DISK_WEIGHT = 4;
    private static final int GRAPH_EDGES = 20_000;

    /** Point sets are judged within a frame up to so many pairs times vertices. */
    private static final int QUICK_PAIRS = 20_000;

    /** A point that has a visibility polygon: p, or a mark. */
    public record Viewer(Part part, Eye eye) {}

    /** The edges of a graph that there is room to draw. */
    public record GraphEdges(List<Vec> vertices, List<Segment> bitangents, List<Segment> others) {}

    /** All that can look: p if it is exact, and then the points among the marks. */
    public static List<Viewer> exactPoints(Scene scene) {
        return Stream.concat(
                        SeenPlaces.eyeOfP(scene).map(eye -> new Viewer(PointPart.P, eye)).stream(),
                        NearbyMarks.shownIn(ViewKind.PRIMAL, scene, part -> true).stream()
                                .filter(found -> found.shape().form() == MarkShape.Form.POINT)
                                .map(found -> new Viewer(
                                        found.mark(), Eye.at(found.shape().from()))))
                .toList();
    }

    /** The points that the view names. Failing those, p if it is exact, and otherwise all points. */
    public static List<Viewer> viewers(Scene scene, View view) {
        List<Viewer> all = exactPoints(scene);
        List<Viewer> named = all.stream()
                .filter(viewer -> view.viewers().contains(viewer.part.name(scene)))
                .toList();
        if (!named.isEmpty()) {
            return named;
        }
        return !all.isEmpty() && all.get(0).part == PointPart.P ? all.subList(0, 1) : all;
    }

    public List<Viewer> viewers() {
        return viewers(analysis.scene().withArtwork(analysis.artwork()), analysis.view());
    }

    /** The sweep about the first of the viewers. */
    public static Result<RotationalSweep> sweep(Scene scene, View view) {
        List<Viewer> viewers = viewers(scene, view);
        if (viewers.isEmpty()) {
            return new Result.Refused<>("The sweep needs an exact $p$, or a point");
        }
        return scene.obstacleVertexCount() > SWEPT_VERTICES
                ? new Result.Refused<>("The sweep is left out, as there are more than 2,000 vertices")
                : Result.attempt(
                        () -> RotationalSweep.of(scene, viewers.get(0).eye.at(), Work.UNWATCHED));
    }

    public Result<RotationalSweep> sweep() {
        Scene scene = analysis.scene().withArtwork(analysis.artwork());
        return analysis.cache().sweep.get(inputs(viewers()), () -> sweep(scene, analysis.view()));
    }

    private List<?> inputs(Object... more) {
        return Memo.inputs(analysis.scene().obstacles(), analysis.scene().room(), List.of(more));
    }

    /** One for each of the first eyes, as far as the box. */
    public Result<List<VisibilityPolygon>> polygons(List<Eye> eyes, Box box) {
        Scene scene = analysis.scene();
        List<Eye> first = eyes.subList(0, Math.min(MOST_EYES, eyes.size()));
        Box wider = box.grown(0.02 * box.size());
        return analysis.slow(
                Analysis.Slow.POLYGONS,
                analysis.cache().polygons,
                inputs(eyes, box),
                (long) first.size() * scene.obstacleVertexCount() <= QUICK_POLYGON,
                work -> Result.within(() -> Result.of(
                        first.stream()
                                .map(eye -> VisibilityPolygon.of(scene, eye, wider, work))
                                .toList(),
                        first.size() < eyes.size()
                                ? "Only the first " + MOST_EYES + " points have their polygons drawn"
                                : "")));
    }

    /** The pairs of all point sets that see each other, each judged as two exact points. */
    public Result<Set<Segment>> clearPairs() {
        Scene scene = analysis.scene();
        List<Segment> pairs = analysis.artwork().annotations().stream()
                .flatMap(annotation -> annotation.pairs(scene).stream())
                .toList();
        return analysis.slow(
                Analysis.Slow.PAIRS,
                analysis.cache().clearPairs,
                Memo.inputs(scene, pairs),
                (long) pairs.size() * scene.vertexCount() <= QUICK_PAIRS,
                work -> Result.attempt(() -> pairs.stream()
                        .filter(pair -> scene.sight().allows(pair.to().minus(pair.from())))
                        .filter(pair -> PointPair.blocker(scene, pair.from(), pair.to(), work) == Outlines.NONE)
                        .collect(Collectors.toSet())));
    }

    /** For a p that is uniform on a region. */
    public Result<RegionSight> borders(Geometry region, Box box) {
        Scene scene = analysis.scene();
        if (SeenPlaces.regionOfP(scene).isEmpty() || scene.sight().q() != null) {
            return new Result.Refused<>("With a range or a field of view, the exact borders are left out");
        }
        boolean round = Inscribed.hasDiskObstacles(scene);
        return analysis.slow(
                Analysis.Slow.BORDERS,
                analysis.cache().borders,
                inputs(region, box, scene.sight()),
                !round && scene.vertexCount() <= QUICK_BORDERS,
                work -> Result.within(() -> Result.of(
                        SeenPlaces.regionSight(scene, region, box.grown(0.02 * box.size()), work),
                        round ? "The borders take a " + Disk.OUTLINE_SIDES + "-gon for a disk" : "")));
    }

    /** @param whole false for the bitangents alone */
    public Result<GraphEdges> graph(boolean whole) {
        Scene scene = analysis.scene();
        int disks = (int) scene.obstacles().stream()
                .filter(obstacle -> obstacle.vertexCount() == 1)
                .count();
        int size = scene.obstacleVertexCount() + (DISK_WEIGHT - 1) * disks;
        Vec middle = size <= GRAPH_VERTICES
                ? Vec.ZERO
                : scene.pointBounds(0).orElseGet(() -> scene.bounds(0)).center();
        return analysis.slow(
                Analysis.Slow.GRAPH,
                analysis.cache().graph,
                inputs(whole, middle),
                size <= QUICK_GRAPH,
                work -> Result.within(() -> size <= GRAPH_VERTICES
                                ? new Result.Ready<>(VisibilityGraph.of(scene, work))
                                : new Result.Partial<>(
                                        VisibilityGraph.within(scene, nearest(scene, middle), work),
                                        "The graph is that of the 1,500 vertices "
                                                + (scene.hasPair()
                                                        ? "about $p$ and $q$"
                                                        : scene.p().isPresent() ? "about $p$" : "in the middle")))
                        .then(graph -> drawn(graph, whole)));
    }

    /** The square about a place that holds as many vertices as are drawn. */
    private static Box nearest(Scene scene, Vec middle) {
        Stream<Vec> corners = VisibilityGraph.sides(scene).stream()
                .flatMap(side -> Stream.of(side.from(), side.to()))
                .distinct();
        Stream<Vec> disks = scene.obstacles().stream()
                .filter(obstacle -> obstacle.vertexCount() == 1)
                .flatMap(disk -> Collections.nCopies(DISK_WEIGHT, disk.bounds().center()).stream());
        double[] distances = Stream.concat(corners, disks)
                .mapToDouble(at -> Math.max(Math.abs(at.x() - middle.x()), Math.abs(at.y() - middle.y())))
                .sorted()
                .toArray();
        double half = distances.length == 0 ? 1 : distances[Math.min(GRAPH_VERTICES, distances.length) - 1];
        return Box.around(middle, half, half);
    }

    private static Result<GraphEdges> drawn(VisibilityGraph graph, boolean whole) {
        List<Segment> bitangents = graph.bitangents();
        List<Segment> others = graph.edges().stream()
                .filter(edge -> whole && edge.kind() != VisibilityGraph.Kind.BITANGENT)
                .map(VisibilityGraph.Edge::segment)
                .toList();
        int count = bitangents.size() + others.size();
        if (count <= GRAPH_EDGES) {
            return new Result.Ready<>(new GraphEdges(graph.vertices(), bitangents, others));
        }
        double longest = Stream.concat(bitangents.stream(), others.stream())
                .mapToDouble(edge -> edge.vector().length())
                .sorted()
                .toArray()[GRAPH_EDGES];
        UnaryOperator<List<Segment>> shorter = edges ->
                edges.stream().filter(edge -> edge.vector().length() < longest).toList();
        GraphEdges kept = new GraphEdges(graph.vertices(), shorter.apply(bitangents), shorter.apply(others));
        return new Result.Partial<>(
                kept,
                String.format(
                        Locale.ROOT,
                        "Of %,d %s, the %,d shortest are drawn",
                        count,
                        whole ? "edges" : "bitangents",
                        kept.bitangents.size() + kept.others.size()));
    }
}
