package penumbra.internal.probability;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.Graph;

/**
 * Two exact points, where touching matters. Grazing a corner or running along an edge does not block. Entering a solid
 * does, and so does crossing a wall, also at one of its vertices or after running along it.
 */
final class PointPair {
    private PointPair() {}

    static boolean see(FreeSpace space, int p, int q) {
        Graph graph = space.graph();
        if (p == q) {
            return graph.degree(p) > 0 || space.contains(graph.x(p), graph.y(p));
        }
        for (int face : space.faces()) {
            int a = graph.origin(face);
            int b = graph.target(face);
            if (graph.orient(p, q, a) * graph.orient(p, q, b) < 0
                    && graph.orient(a, b, p) * graph.orient(a, b, q) < 0) {
                return false;
            }
        }
        boolean up = graph.isUp(p, q);
        Comparator<Integer> along = (v, w) -> v.equals(w) ? 0 : graph.isUp(v, w) == up ? -1 : 1;
        List<Integer> stops = IntStream.range(0, graph.vertexCount())
                .filter(v -> graph.orient(p, q, v) == 0 && along.compare(p, v) <= 0 && along.compare(v, q) <= 0)
                .boxed()
                .sorted(along)
                .toList();
        return passes(space, stops);
    }

    /** A run of vertices joined by wall is crossed if walls leave it on both sides, unless p or q stands on it. */
    private static boolean passes(FreeSpace space, List<Integer> stops) {
        Graph graph = space.graph();
        int p = stops.get(0);
        int q = stops.get(stops.size() - 1);
        boolean startsRun = true;
        boolean left = false;
        boolean right = false;
        for (int i = 0; i + 1 < stops.size(); i++) {
            int v = stops.get(i);
            int along = -1;
            for (int k = 0; k < graph.degree(v); k++) {
                int spoke = graph.spoke(v, k);
                boolean wall = space.isFree(spoke) && space.isFree(spoke ^ 1);
                left |= wall && graph.orient(p, q, graph.target(spoke)) > 0;
                right |= wall && graph.orient(p, q, graph.target(spoke)) < 0;
                along = graph.target(spoke) == stops.get(i + 1) ? spoke : along;
            }
            if (along < 0 && !startsFree(space, v, q)) {
                return false;
            }
            if (along < 0 || !space.isFree(along) || !space.isFree(along ^ 1)) {
                if (left && right && !startsRun) {
                    return false;
                }
                startsRun = false;
                left = false;
                right = false;
            }
        }
        return true;
    }

    private static boolean startsFree(FreeSpace space, int v, int toward) {
        Graph graph = space.graph();
        if (graph.degree(v) == 0) {
            return space.contains(graph.x(v), graph.y(v));
        }
        int last = graph.spoke(v, graph.degree(v) - 1);
        for (int k = 0; k < graph.degree(v) && graph.comesBefore(v, graph.target(graph.spoke(v, k)), toward); k++) {
            last = graph.spoke(v, k);
        }
        return space.isFree(last);
    }
}
