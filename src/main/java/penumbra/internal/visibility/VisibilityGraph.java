package penumbra.internal.visibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.locationtech.jts.index.strtree.STRtree;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.FreeSpaceBuilder;
import penumbra.internal.geometry.Predicates;
import penumbra.internal.geometry.Reach;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/**
 * The pairs of obstacle and room vertices that see each other, from one rotational sweep about each in O(n² log n).
 *
 * @param vertices those that are not inside a solid
 * @param tangents the bitangents that end on a disk, which has no vertices
 */
public record VisibilityGraph(List<Vec> vertices, List<Edge> edges, List<Segment> tangents) {
    public static final int MOST_VERTICES = 20_000;
    public static final int MOST_EDGES = 2_000_000;

    /** How an edge meets the obstacles at its ends. */
    public enum Kind {
        /** It runs along obstacles all the way. */
        SIDE,
        /** Its line touches the obstacles at both ends without entering them. */
        BITANGENT,
        OTHER
    }

    /** Two vertices that see each other. */
    public record Edge(Segment segment, Kind kind) {}

    public static VisibilityGraph of(Scene scene, Work work) {
        return within(scene, scene.bounds(0), work);
    }

    /** The part among the vertices and the disks' centres in a box. */
    public static VisibilityGraph within(Scene scene, Box box, Work work) {
        Set<Vec> given = new LinkedHashSet<>();
        sides(scene).forEach(side -> given.addAll(List.of(side.from(), side.to())));
        given.removeIf(vertex -> !box.contains(vertex));
        Box wider = box.grown(box.size() == 0 ? 1 : 0.01 * box.size());
        DiskTangents disks = new DiskTangents(scene, box);
        if (given.size() + disks.count() > MOST_VERTICES) {
            throw new BadInputException(
                    "the visibility graph would have more than 20,000 vertices, which is the limit");
        }
        FreeSpace space = straightSpace(scene, wider, given, work);
        int[] corners = Arrays.stream(space.corners())
                .filter(corner -> given.contains(space.world(corner)) && !disks.hold(space.world(corner)))
                .toArray();
        Work forEdges = work.part(0, disks.count() == 0 ? 1 : 0.5);
        return new VisibilityGraph(
                Arrays.stream(corners).mapToObj(space::world).toList(),
                edges(scene, space, corners, disks, forEdges),
                disks.tangents(space, corners, work.part(0.5, 1)));
    }

    /** The sides of all that blocks and is no disk. */
    public static List<Segment> sides(Scene scene) {
        return Stream.concat(
                        Stream.ofNullable(scene.room()),
                        scene.obstacles().stream()
                                .filter(obstacle -> obstacle.blocks()
                                        && EyeSpace.disk(obstacle).isEmpty())
                                .map(Obstacle::outline))
                .flatMap(shape -> Shapes.edges(shape).stream())
                .toList();
    }

    /** Without the disks. A vertex that misses a side by rounding alone is pinned, so that it lies on it. */
    private static FreeSpace straightSpace(Scene scene, Box box, Set<Vec> vertices, Work work) {
        Scene straight = scene.withObstacles(scene.obstacles().stream()
                .map(obstacle -> EyeSpace.disk(obstacle).isEmpty() ? obstacle : obstacle.with(Obstacle.Flag.OFF, true))
                .toList());
        FreeSpaceBuilder builder = new FreeSpaceBuilder(straight, Reach.of(box));
        STRtree index = new STRtree();
        sides(scene)
                .forEach(side -> index.insert(
                        Box.holding(List.of(side.from(), side.to())).envelope(), side));
        double slack = 2 * rounding(box);
        for (Vec v : vertices) {
            List<?> near = index.query(Box.around(v, 0, 0).envelope());
            if (near.stream()
                    .map(Segment.class::cast)
                    .anyMatch(side -> side.nearest(v).distance(v) <= slack
                            && Predicates.orient(
                                            side.from().x(),
                                            side.from().y(),
                                            side.to().x(),
                                            side.to().y(),
                                            v.x(),
                                            v.y())
                                    != 0)) {
                builder.pin(v);
            }
        }
        return builder.build(work);
    }

    static double rounding(Box box) {
        return 4 * Math.ulp(Math.max(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY())));
    }

    private static List<Edge> edges(Scene scene, FreeSpace space, int[] corners, DiskTangents disks, Work work) {
        Vec[] places = new Vec[space.graph().vertexCount()];
        Arrays.stream(corners).forEach(corner -> places[corner] = space.world(corner));
        IntPredicate isWall = half -> space.isFree(half) && space.isFree(half ^ 1)
                || space.owner(half) >= 0
                        && !scene.obstacles().get(space.owner(half)).isSolid();
        double slack = rounding(space.reach().box()) * space.frame().scale();
        List<List<Edge>> found = Stream.<List<Edge>>generate(ArrayList::new)
                .limit(corners.length)
                .toList();
        AtomicInteger count = new AtomicInteger();
        Parallel.forEach(corners.length, 16, work, () -> {
            VertexSweep sweep = new VertexSweep(space, isWall, slack);
            return i -> {
                sweep.from(corners[i], (other, kind) -> {
                    if (other > corners[i] && places[other] != null) {
                        Segment segment = new Segment(places[corners[i]], places[other]);
                        if (!disks.block(segment)) {
                            found.get(i).add(new Edge(segment, kind));
                        }
                    }
                });
                if (count.addAndGet(found.get(i).size()) > MOST_EDGES) {
                    throw new BadInputException(
                            "the visibility graph has more than 2,000,000 edges, which is the limit");
                }
            };
        });
        return found.stream().flatMap(List::stream).toList();
    }

    /** Each is a vertex of the visibility complex. */
    public List<Segment> bitangents() {
        return Stream.concat(
                        edges.stream()
                                .filter(edge -> edge.kind == Kind.BITANGENT)
                                .map(Edge::segment),
                        tangents.stream())
                .toList();
    }
}
