package penumbra.internal.geometry;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * How many polygons cover the left of each half-edge. Depths spread around vertices from one exact winding number per
 * connected component, so even a sliver too thin to hold a point gets the right one.
 */
final class Depths {
    private static final int UNKNOWN = Integer.MIN_VALUE;

    private final Graph graph;
    private final IntPredicate included;
    private final IntUnaryOperator step;
    private final int[] left;
    private final boolean[] visited;

    private Depths(Graph graph, IntPredicate included, IntUnaryOperator step) {
        this.graph = graph;
        this.included = included;
        this.step = step;
        left = new int[2 * graph.edgeCount()];
        visited = new boolean[graph.vertexCount()];
        Arrays.fill(left, UNKNOWN);
    }

    /**
     * @param included the edges to label, which must not cross
     * @param step for an edge, the depth on its left less the depth on its right
     * @param outer the depth far away
     */
    static int[] of(Graph graph, IntPredicate included, IntUnaryOperator step, int outer) {
        Depths depths = new Depths(graph, included, step);
        int[] steps = new int[graph.edgeCount()];
        Arrays.setAll(steps, e -> included.test(e) ? step.applyAsInt(e) : 0);
        for (int v = 0; v < graph.vertexCount(); v++) {
            int top = depths.visited[v] ? -1 : depths.leftmostOfComponent(v);
            if (top >= 0) {
                int depth = outer;
                for (int e = 0; e < steps.length; e++) {
                    depth += steps[e] == 0 ? 0 : steps[e] * graph.windingAbout(e, graph.x(top), graph.y(top));
                }
                depths.spread(depths.facingWest(top), depth);
            }
        }
        return depths.left;
    }

    /** Marks the component as visited; −1 if the vertex has no included edge. */
    private int leftmostOfComponent(int start) {
        IntList queue = new IntList();
        queue.add(start);
        visited[start] = true;
        int best = start;
        for (int i = 0; i < queue.size(); i++) {
            int v = queue.get(i);
            best = graph.x(v) < graph.x(best) ? v : best;
            for (int k = 0; k < graph.degree(v); k++) {
                int h = graph.spoke(v, k);
                if (included.test(h >> 1) && !visited[graph.target(h)]) {
                    visited[graph.target(h)] = true;
                    queue.add(graph.target(h));
                }
            }
        }
        return queue.size() > 1 ? best : -1;
    }

    /** The spoke of a leftmost vertex that has the direction −x on its left: the last one up, or else the last one. */
    private int facingWest(int v) {
        int found = -1;
        for (int k = 0; k < graph.degree(v); k++) {
            int h = graph.spoke(v, k);
            if (included.test(h >> 1)
                    && (found < 0 || graph.isUp(v, graph.target(h)) == graph.isUp(v, graph.target(found)))) {
                found = h;
            }
        }
        return found;
    }

    private void spread(int seed, int depth) {
        IntList queue = new IntList();
        queue.add(seed);
        left[seed] = depth;
        for (int i = 0; i < queue.size(); i++) {
            int h = queue.get(i);
            if (left[h ^ 1] == UNKNOWN) {
                left[h ^ 1] = left[h] - rise(h);
                queue.add(h ^ 1);
            }
            int next = nextAround(h);
            if (left[next] == UNKNOWN) {
                left[next] = left[h] + rise(next);
                queue.add(next);
            }
        }
    }

    private int rise(int half) {
        return (half & 1) == 0 ? step.applyAsInt(half >> 1) : -step.applyAsInt(half >> 1);
    }

    private int nextAround(int half) {
        int v = graph.origin(half);
        int k = 0;
        while (graph.spoke(v, k) != half) {
            k++;
        }
        do {
            k = (k + 1) % graph.degree(v);
        } while (!included.test(graph.spoke(v, k) >> 1));
        return graph.spoke(v, k);
    }
}
