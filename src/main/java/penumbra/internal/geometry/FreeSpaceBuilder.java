package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.NodedSegmentString;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** The steps from a scene to its {@link FreeSpace}: select, node, merge, label, and drop what does not matter. */
public final class FreeSpaceBuilder {
    private final Scene scene;
    private final Reach reach;
    private final LocalFrame frame;
    private final List<Vec> pins = new ArrayList<>();
    private Region p = Region.NONE;
    private Region q = Region.NONE;

    public FreeSpaceBuilder(Scene scene, Reach reach) {
        this.scene = scene;
        this.reach = reach;
        this.frame = LocalFrame.around(reach.box());
    }

    /** Adds the edges of two densities, which light passes through. */
    public FreeSpaceBuilder regions(Region ofP, Region ofQ) {
        p = ofP;
        q = ofQ;
        return this;
    }

    /** Makes a point a vertex, so that it is exactly on the edges that it lies on. */
    public FreeSpaceBuilder pin(Vec point) {
        pins.add(point);
        return this;
    }

    public FreeSpace build(Work work) {
        Linework linework = new Linework(reach, frame, pins);
        linework.addObstacles(scene);
        p.polygons().forEach(shape -> linework.addRings(shape, Source.P));
        q.polygons().forEach(shape -> linework.addRings(shape, Source.Q));
        Noding noding = Noding.of(linework.lines(), work);
        GraphBuilder merged = new GraphBuilder();
        for (NodedSegmentString line : noding.lines()) {
            Coordinate[] points = line.getCoordinates();
            int from = merged.vertex(points[0].x, points[0].y);
            for (int i = 1; i < points.length; i++) {
                int to = merged.vertex(points[i].x, points[i].y);
                merged.edge(from, to, (Source) line.getData());
                from = to;
            }
        }
        work.check();
        return labelled(merged, linework.outerDepth(), new FreeSpace.Blur(noding.snap(), turnAtPins(linework, noding)));
    }

    /** A crossing is rounded, and the nearer it is to a pin, the further that turns its direction from there. */
    private double turnAtPins(Linework linework, Noding noding) {
        Set<Coordinate> given = new HashSet<>();
        if (!pins.isEmpty()) {
            linework.lines().forEach(line -> given.addAll(List.of(line.getCoordinates())));
        }
        double turn = 0;
        for (Vec pin : pins) {
            Vec at = frame.local(pin);
            for (NodedSegmentString line : noding.lines()) {
                for (Coordinate c : ((Source) line.getData()).obstacle() ? line.getCoordinates() : new Coordinate[0]) {
                    double moved = noding.snap() + (given.contains(c) ? 0 : Math.ulp(Math.abs(c.x) + Math.abs(c.y)));
                    double distance = at.distance(Vec.of(c));
                    turn = distance == 0 ? turn : Math.max(turn, moved / distance);
                }
            }
        }
        return turn;
    }

    private FreeSpace labelled(GraphBuilder merged, int outerDepth, FreeSpace.Blur blur) {
        Graph all = merged.build();
        Cover byP = new Cover(all, merged, outerDepth, true, p);
        Cover byQ = q.polygons().isEmpty() ? null : new Cover(all, merged, outerDepth, false, q);
        GraphBuilder kept = new GraphBuilder();
        List<FreeSpace.Side> sides = new ArrayList<>();
        for (int e = 0; e < all.edgeCount(); e++) {
            Source source = merged.source(e);
            Cover cover = byQ == null || byP.has(e) ? byP : byQ;
            boolean left = cover.solid[2 * e] <= 0;
            boolean right = cover.solid[2 * e + 1] <= 0;
            // A solid's edge with two free sides is a sliver that noding collapsed; it still blocks, as a wall.
            boolean opaque = source.obstacle();
            if ((left || right) && (opaque || source.p() != 0 || source.q() != 0)) {
                int a = all.origin(2 * e);
                int b = all.target(2 * e);
                kept.edge(kept.vertex(all.x(a), all.y(a)), kept.vertex(all.x(b), all.y(b)), source);
                for (int h = 2 * e; h < 2 * e + 2; h++) {
                    double dropQ = byQ == null ? 0 : byQ.drop(h, opaque);
                    sides.add(new FreeSpace.Side(
                            source.owner(), opaque, cover.solid[h] <= 0, byP.drop(h, opaque), dropQ));
                }
            }
        }
        int[] pinned = pins.stream()
                .map(frame::local)
                .mapToInt(v -> kept.vertex(v.x(), v.y()))
                .toArray();
        Graph graph = kept.build();
        if (graph.vertexCount() > FreeSpace.VERTEX_LIMIT) {
            throw FreeSpace.tooManyVertices();
        }
        return new FreeSpace(reach, frame, graph, sides, pinned, blur);
    }

    /** The depths of solids and of one region, on the edges of both, which form a planar graph. */
    private final class Cover {
        private final GraphBuilder edges;
        private final boolean isP;
        private final Region region;
        private final int[] solid;
        private final int[] depth;

        Cover(Graph graph, GraphBuilder edges, int outerDepth, boolean isP, Region region) {
            this.edges = edges;
            this.isP = isP;
            this.region = region;
            solid = Depths.of(graph, this::has, e -> edges.source(e).solid(), outerDepth);
            depth = region.polygons().isEmpty()
                    ? new int[solid.length]
                    : Depths.of(
                            graph,
                            this::has,
                            e -> isP ? edges.source(e).p() : edges.source(e).q(),
                            0);
        }

        boolean has(int edge) {
            Source source = edges.source(edge);
            return source.obstacle() || (isP ? source.ofP() : source.ofQ());
        }

        double drop(int half, boolean opaque) {
            if (!has(half >> 1) || solid[half] > 0) {
                return 0;
            }
            double beyond = opaque ? 0 : region.density(depth[half ^ 1]);
            return (region.density(depth[half]) - beyond) / (frame.scale() * frame.scale());
        }
    }
}
