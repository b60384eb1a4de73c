package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penumbra.internal.scene.Vec;

/** Collects edges into a {@link Graph}, merging equal points and equal edges. */
final class GraphBuilder {
    private final Map<Vec, Integer> vertices = new HashMap<>();
    private final Map<Long, Integer> edges = new HashMap<>();
    private final IntList origins = new IntList();
    private final List<Source> sources = new ArrayList<>();

    int vertex(double x, double y) {
        return vertices.computeIfAbsent(new Vec(x + 0.0, y + 0.0), key -> vertices.size());
    }

    void edge(int from, int to, Source source) {
        long key = (long) Math.min(from, to) * (16 * FreeSpace.VERTEX_LIMIT + 1) + Math.max(from, to);
        Integer known = edges.putIfAbsent(key, sources.size());
        if (known == null) {
            origins.add(from);
            origins.add(to);
            sources.add(source);
        } else {
            sources.set(known, sources.get(known).plus(origins.get(2 * known) == from ? source : source.reversed()));
        }
    }

    Source source(int edge) {
        return sources.get(edge);
    }

    Graph build() {
        double[] x = new double[vertices.size()];
        double[] y = new double[x.length];
        vertices.forEach((point, index) -> {
            x[index] = point.x();
            y[index] = point.y();
        });
        return new Graph(x, y, origins.toArray());
    }
}
