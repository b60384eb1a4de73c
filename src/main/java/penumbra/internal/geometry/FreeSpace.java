package penumbra.internal.geometry;

import java.util.List;
import java.util.stream.IntStream;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * The part of a scene within a reach, as an immutable graph in local coordinates. Opaque edges bound the free space;
 * a frame of them around the reach closes it, so every ray ends on one. The other edges bound the regions of p and q.
 * Properties of a half-edge are those of its left side.
 */
public final class FreeSpace {
    /** The owner of the room's outer edges. Its holes are the owners −2, −3 and so on. */
    public static final int ROOM = -1;

    /** The owner of the frame's edges, which stand for infinity. */
    public static final int FRAME = Integer.MIN_VALUE;

    public static final int VERTEX_LIMIT = 50_000;

    private final Reach reach;
    private final LocalFrame frame;
    private final Graph graph;
    private final Side[] sides;
    private final int[] pins;
    private final Blur blur;
    private final int[] faces;
    private final int[] corners;

    /**
     * How much noding may have changed the obstacles.
     *
     * @param snap how far a vertex may have moved beyond rounding, in local units; almost always 0
     * @param turn by what angle a vertex may have moved, as seen from a pinned point
     */
    public record Blur(double snap, double turn) {}

    /** The left side of a half-edge. */
    record Side(int owner, boolean opaque, boolean free, double dropP, double dropQ) {}

    FreeSpace(Reach reach, LocalFrame frame, Graph graph, List<Side> sides, int[] pins, Blur blur) {
        this.reach = reach;
        this.frame = frame;
        this.graph = graph;
        this.sides = sides.toArray(Side[]::new);
        this.pins = pins;
        this.blur = blur;
        faces = IntStream.range(0, sides.size())
                .filter(h -> sides.get(h).opaque && sides.get(h).free)
                .toArray();
        boolean[] isCorner = new boolean[graph.vertexCount()];
        for (int h : faces) {
            isCorner[graph.origin(h)] = true;
            isCorner[graph.target(h)] = true;
        }
        corners = IntStream.range(0, isCorner.length).filter(v -> isCorner[v]).toArray();
    }

    /** The obstacles alone. */
    public static FreeSpace of(Scene scene, Reach reach, Work work) {
        return new FreeSpaceBuilder(scene, reach).build(work);
    }

    static BadInputException tooManyVertices() {
        return new BadInputException("more than 50,000 vertices are within reach of p and q, which is the limit");
    }

    public Reach reach() {
        return reach;
    }

    public LocalFrame frame() {
        return frame;
    }

    public Graph graph() {
        return graph;
    }

    /** The opaque half-edges with free space on their left: one for a solid's edge, two for a wall's. Read only. */
    public int[] faces() {
        return faces;
    }

    /** The ends of opaque edges. Read only. */
    public int[] corners() {
        return corners;
    }

    /** The vertex of the i-th pinned point. */
    public int pin(int i) {
        return pins[i];
    }

    public Blur blur() {
        return blur;
    }

    public boolean isOpaque(int half) {
        return sides[half].opaque;
    }

    public boolean isFree(int half) {
        return sides[half].free;
    }

    /** The index of the obstacle that an opaque half-edge belongs to, {@link #ROOM} or {@link #FRAME}. */
    public int owner(int half) {
        return sides[half].owner;
    }

    /** By how much p's visible density falls for a viewer on the left who looks across the half-edge. */
    public double dropP(int half) {
        return sides[half].dropP;
    }

    /** As {@link #dropP}, for q. */
    public double dropQ(int half) {
        return sides[half].dropQ;
    }

    /** Whether a local point that is on no edge lies in free space. */
    public boolean contains(double x, double y) {
        int winding = 0;
        for (int h : faces) {
            winding += ((h & 1) == 0 ? 1 : -1) * graph.windingAbout(h >> 1, x, y);
        }
        return winding > 0;
    }

    public Vec local(int vertex) {
        return new Vec(graph.x(vertex), graph.y(vertex));
    }

    public Vec world(int vertex) {
        return frame.world(graph.x(vertex), graph.y(vertex));
    }

    public Segment worldEdge(int half) {
        return new Segment(world(graph.origin(half)), world(graph.target(half)));
    }
}
