package penumbra.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import penumbra.internal.probability.PenumbraMap;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * A penumbra map as outlines, found by marching squares.
 *
 * @param levels at index i, the rings around the places whose probability is at least (i + 1) / {@link #STEPS}
 */
record MapBands(int nodes, List<List<List<Vec>>> levels) {
    static final int STEPS = 20;

    static MapBands of(PenumbraMap map) {
        int width = map.columns() + 2;
        double[] values = padded(map);
        List<List<List<Vec>>> levels = new ArrayList<>();
        for (int level = 1; level < STEPS; level++) {
            levels.add(rings(map, values, width, (double) level / STEPS));
        }
        return new MapBands(Math.max(map.columns(), map.rows()), levels);
    }

    /** With a border of zeros, and solids filled in from their free neighbours so that no false shadow hugs them. */
    private static double[] padded(PenumbraMap map) {
        int width = map.columns() + 2;
        double[] values = new double[width * (map.rows() + 2)];
        for (int row = 0; row < map.rows(); row++) {
            for (int column = 0; column < map.columns(); column++) {
                double value = map.value(column, row);
                values[(row + 1) * width + column + 1] = Double.isNaN(value) ? neighbourhood(map, column, row) : value;
            }
        }
        return values;
    }

    private static double neighbourhood(PenumbraMap map, int column, int row) {
        double sum = 0;
        int count = 0;
        for (int r = Math.max(0, row - 1); r <= Math.min(map.rows() - 1, row + 1); r++) {
            for (int c = Math.max(0, column - 1); c <= Math.min(map.columns() - 1, column + 1); c++) {
                sum += Double.isNaN(map.value(c, r)) ? 0 : map.value(c, r);
                count += Double.isNaN(map.value(c, r)) ? 0 : 1;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    /** Grid edge 2i runs from node i to the right, and 2i + 1 upwards. A ring has the high side on its left. */
    private static List<List<Vec>> rings(PenumbraMap map, double[] values, int width, double level) {
        TreeMap<Integer, Integer> next = new TreeMap<>();
        for (int i = 0; i + width + 1 < values.length; i++) {
            int high = (values[i] >= level ? 1 : 0)
                    | (values[i + 1] >= level ? 2 : 0)
                    | (values[i + width + 1] >= level ? 4 : 0)
                    | (values[i + width] >= level ? 8 : 0);
            for (int side = 0; side < 4 && high != 0 && high != 15; side++) {
                if ((high >> side & 1) == 1 && (high >> (side + 1) % 4 & 1) == 0) {
                    int[] edges = {2 * i, 2 * i + 3, 2 * (i + width), 2 * i + 1};
                    int exit = (side + 1) % 4;
                    while ((high >> (exit + 1) % 4 & 1) == 0) {
                        exit = (exit + 1) % 4;
                    }
                    next.put(edges[side], edges[exit]);
                }
            }
        }
        List<List<Vec>> rings = new ArrayList<>();
        while (!next.isEmpty()) {
            List<Vec> ring = new ArrayList<>();
            for (Integer edge = next.firstKey(); edge != null; edge = next.remove(edge)) {
                int node = edge / 2;
                double share = (level - values[node]) / (values[node + (edge % 2 == 0 ? 1 : width)] - values[node]);
                ring.add(map.node(node % width - 1 + (edge % 2 == 0 ? share : 0), node / width - 1 + edge % 2 * share));
            }
            double tolerance = 0.04 * map.box().width() / map.columns();
            rings.add(Arrays.stream(DouglasPeuckerSimplifier.simplify(Shapes.polyline(ring), tolerance)
                            .getCoordinates())
                    .map(Vec::of)
                    .toList());
        }
        return rings;
    }
}
