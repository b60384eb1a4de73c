package penumbra.internal.visibility;

import java.util.Arrays;
import java.util.function.IntPredicate;
import penumbra.internal.geometry.ExactOrder;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.Graph;
import penumbra.internal.scene.Vec;

/**
 * Finds the vertices that one vertex sees, in O(n log n): it sorts the others into rays, finds the nearest edge that
 * crosses each ray, and walks along the ray up to there. Scratch state for one thread.
 */
final class VertexSweep {
    /** Rays are counted from this direction, in which no two drawn vertices lie. */
    private static final Vec START = Vec.polar(Math.E);

    private static final int NONE = -1;

    private final FreeSpace space;
    private final Graph graph;
    private final IntPredicate isWall;
    private final double slack;
    private final ExactOrder order = new ExactOrder();
    private final double[] keys;
    private final int[] rayOf;
    private final int[] sorted;
    private final int[] firstOnRay;
    private final int[] tree;
    private int center;
    private int rays;

    /** Gets each vertex in sight. */
    interface Visitor {
        void sees(int vertex, VisibilityGraph.Kind kind);
    }

    /** @param slack how far from a ray a vertex may be that is on it but for rounding, in local units */
    VertexSweep(FreeSpace space, IntPredicate isWall, double slack) {
        this.space = space;
        this.graph = space.graph();
        this.isWall = isWall;
        this.slack = slack;
        int most = graph.vertexCount() + 1;
        keys = new double[most];
        rayOf = new int[most];
        sorted = new int[most];
        firstOnRay = new int[most];
        tree = new int[2 * most];
    }

    void from(int vertex, Visitor visitor) {
        center = vertex;
        sortIntoRays();
        findNearestFaces();
        for (int ray = 0; ray < rays; ray++) {
            walk(ray, visitor);
        }
    }

    private double dx(int vertex) {
        return graph.x(vertex) - graph.x(center);
    }

    private double dy(int vertex) {
        return graph.y(vertex) - graph.y(center);
    }

    private double distance(int vertex) {
        return Math.abs(dx(vertex)) + Math.abs(dy(vertex));
    }

    /** From 0 to 1, growing with the counter-clockwise turn from one vector to another. */
    private static double turn(double ux, double uy, double vx, double vy) {
        double along = ux * vx + uy * vy;
        double across = ux * vy - uy * vx;
        double half = 0.25 - 0.25 * along / (Math.abs(along) + Math.abs(across));
        return across >= 0 ? half : 1 - half;
    }

    private void sortIntoRays() {
        order.clear();
        for (int w : space.corners()) {
            if (w != center) {
                keys[w] = turn(START.x(), START.y(), dx(w), dy(w));
                order.add(w, keys[w]);
            }
        }
        order.sort((a, b) -> Double.compare(keys[a], keys[b]));
        rays = 0;
        rayOf[center] = NONE;
        for (int i = 0; i < order.size(); i++) {
            int w = order.item(i);
            if (i == 0 || !inOneDirection(order.item(i - 1), w)) {
                firstOnRay[rays++] = i;
            }
            rayOf[w] = rays - 1;
            int place = i;
            for (; place > firstOnRay[rays - 1] && distance(sorted[place - 1]) > distance(w); place--) {
                sorted[place] = sorted[place - 1];
            }
            sorted[place] = w;
        }
        firstOnRay[rays] = order.size();
    }

    private boolean inOneDirection(int a, int b) {
        return Math.abs(dx(a) * dy(b) - dy(a) * dx(b)) <= slack * Math.max(distance(a), distance(b))
                && dx(a) * dx(b) + dy(a) * dy(b) > 0;
    }

    /** Faces never cross, so a segment tree over the rays can keep just the nearest one at each node. */
    private void findNearestFaces() {
        Arrays.fill(tree, 0, 2 * rays, NONE);
        for (int face : space.faces()) {
            int from = rayOf[graph.origin(face)];
            int to = rayOf[graph.target(face)];
            if (from == NONE || to == NONE || from == to || graph.side(face, graph.x(center), graph.y(center)) <= 0) {
                continue;
            }
            cover(from + 1, from < to ? to : rays, face);
            cover(0, from < to ? 0 : to, face);
        }
        for (int node = 1; node < rays; node++) {
            if (tree[node] != NONE) {
                offer(2 * node, tree[node]);
                offer(2 * node + 1, tree[node]);
            }
        }
    }

    private void cover(int from, int to, int face) {
        for (int low = from + rays, high = to + rays; low < high; low >>= 1, high >>= 1) {
            if ((low & 1) == 1) {
                offer(low++, face);
            }
            if ((high & 1) == 1) {
                offer(--high, face);
            }
        }
    }

    private void offer(int node, int face) {
        if (tree[node] == NONE || graph.hides(face, tree[node])) {
            tree[node] = face;
        }
    }

    /** A wall blocks where it, or a stretch along walls, has something on both sides of the ray. */
    private void walk(int ray, Visitor visitor) {
        int face = tree[rays + ray];
        int last = center;
        boolean onLeft = false;
        boolean onRight = false;
        boolean wall = false;
        boolean side = true;
        for (int i = firstOnRay[ray]; i < firstOnRay[ray + 1]; i++) {
            int w = sorted[i];
            if (face != NONE && graph.side(face, graph.x(w), graph.y(w)) < 0) {
                return;
            }
            int along = spokeAlong(last, ray);
            if (along == NONE && !isFreeTowards(last, dx(w), dy(w))) {
                return;
            }
            side &= along != NONE;
            visitor.sees(
                    w,
                    side
                            ? VisibilityGraph.Kind.SIDE
                            : isTangent(center, w) && isTangent(w, center)
                                    ? VisibilityGraph.Kind.BITANGENT
                                    : VisibilityGraph.Kind.OTHER);
            if (along == NONE || !isWall.test(along)) {
                onLeft = false;
                onRight = false;
                wall = false;
            }
            for (int s = 0; s < graph.degree(w); s++) {
                int spoke = graph.spoke(w, s);
                int hand = hand(center, w, graph.target(spoke));
                int outwards = distance(graph.target(spoke)) > distance(w) && rayOf[graph.target(spoke)] == ray
                        ? spoke
                        : spoke ^ 1;
                onLeft |= hand > 0 || hand == 0 && !space.isFree(outwards);
                onRight |= hand < 0 || hand == 0 && !space.isFree(outwards ^ 1);
                wall |= isWall.test(spoke);
            }
            if (onLeft && onRight && wall) {
                return;
            }
            last = w;
        }
    }

    /** The half-edge that leaves a vertex outwards along a ray, if one does. */
    private int spokeAlong(int vertex, int ray) {
        for (int s = 0; s < graph.degree(vertex); s++) {
            int target = graph.target(graph.spoke(vertex, s));
            if (rayOf[target] == ray && distance(target) > distance(vertex)) {
                return graph.spoke(vertex, s);
            }
        }
        return NONE;
    }

    /** A direction lies on the left of the last spoke before it. */
    private boolean isFreeTowards(int vertex, double x, double y) {
        double most = -1;
        boolean free = true;
        for (int s = 0; s < graph.degree(vertex); s++) {
            int target = graph.target(graph.spoke(vertex, s));
            double turn = turn(x, y, graph.x(target) - graph.x(vertex), graph.y(target) - graph.y(vertex));
            if (turn > most) {
                most = turn;
                free = space.isFree(graph.spoke(vertex, s));
            }
        }
        return free;
    }

    /** 1 if c is left of the line from a to b, −1 if right, and 0 if it is on it but for rounding. */
    private int hand(int a, int b, int c) {
        double ux = graph.x(b) - graph.x(a);
        double uy = graph.y(b) - graph.y(a);
        double vx = graph.x(c) - graph.x(a);
        double vy = graph.y(c) - graph.y(a);
        double cross = ux * vy - uy * vx;
        double size = Math.max(Math.abs(ux) + Math.abs(uy), Math.abs(vx) + Math.abs(vy));
        return Math.abs(cross) <= slack * size ? 0 : cross > 0 ? 1 : -1;
    }

    /** Whether the line from one vertex only touches the obstacle at another, which is a corner of it, and could go on. */
    private boolean isTangent(int from, int at) {
        double x = graph.x(at) - graph.x(from);
        double y = graph.y(at) - graph.y(from);
        boolean onLeft = false;
        boolean onRight = false;
        boolean ahead = false;
        for (int s = 0; s < graph.degree(at); s++) {
            int target = graph.target(graph.spoke(at, s));
            int hand = hand(from, at, target);
            onLeft |= hand > 0;
            onRight |= hand < 0;
            ahead |= hand == 0 && x * (graph.x(target) - graph.x(at)) + y * (graph.y(target) - graph.y(at)) > 0;
        }
        return graph.degree(at) == 1 || onLeft != onRight && (ahead || isFreeTowards(at, x, y));
    }
}
