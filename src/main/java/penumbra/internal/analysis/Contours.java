package penumbra.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * The outlines of a grid of values at evenly spaced levels, by marching squares. Node (c, r) stands at the point (c, r).
 * A ring has the high side on its left, and where that reaches the grid's edge it closes {@link #OVERHANG} beyond it.
 */
public final class Contours {
    /** In cells: more than the simplification may cut off, so that a clipped ring fills its grid to the edge. */
    private static final int OVERHANG = 3;

    /** With a border that is lower than any level. Nodes are numbered over this grid. */
    private final float[] values;

    private final int width;

    private final Crossings crossings;

    /** Finds where a level is crossed between two neighbouring nodes, as a share of the way from the first. */
    interface Crossings {
        Crossings LINEAR = (from, upwards, first, second, level) -> (level - first) / (second - first);

        /** @param upwards whether the second node is above the first, and not to its right */
        double share(Vec from, boolean upwards, double first, double second, double level);
    }

    private Contours(float[] inner, int columns, int rows, Crossings crossings) {
        this.crossings = crossings;
        width = columns + 2;
        values = new float[width * (rows + 2)];
        Arrays.fill(values, Float.NEGATIVE_INFINITY);
        for (int row = 0; row < rows; row++) {
            System.arraycopy(inner, row * columns, values, (row + 1) * width + 1, columns);
        }
    }

    /**
     * @param values row by row
     * @param tolerance how far, in cells, a ring may stray when it is simplified
     * @return at index i, the rings around the values of at least {@code first + i * step}
     */
    public static List<List<List<Vec>>> of(
            float[] values, int columns, int rows, double first, double step, int levels, double tolerance) {
        return of(values, columns, rows, first, step, levels, tolerance, Crossings.LINEAR);
    }

    static List<List<List<Vec>>> of(
            float[] values,
            int columns,
            int rows,
            double first,
            double step,
            int levels,
            double tolerance,
            Crossings crossings) {
        Contours grid = new Contours(values, columns, rows, crossings);
        List<TreeMap<Integer, Integer>> links =
                Stream.generate(TreeMap<Integer, Integer>::new).limit(levels).toList();
        double[] corners = new double[4];
        for (int node = 0; node < grid.width * (rows + 1) - 1; node++) {
            corners[0] = grid.values[node];
            corners[1] = grid.values[node + 1];
            corners[2] = grid.values[node + grid.width + 1];
            corners[3] = grid.values[node + grid.width];
            if (corners[0] == corners[1] && corners[1] == corners[2] && corners[2] == corners[3]) {
                continue;
            }
            double least = Math.min(Math.min(corners[0], corners[1]), Math.min(corners[2], corners[3]));
            double most = Math.max(Math.max(corners[0], corners[1]), Math.max(corners[2], corners[3]));
            for (int i = least < first ? 0 : (int) ((least - first) / step);
                    i < levels && first + i * step <= most;
                    i++) {
                if (first + i * step > least) {
                    grid.link(node, corners, first + i * step, links.get(i));
                }
            }
        }
        return IntStream.range(0, levels)
                .mapToObj(i -> grid.rings(links.get(i), first + i * step, tolerance))
                .toList();
    }

    /** Grid edge 2i runs from node i to the right, and 2i + 1 upwards. */
    private void link(int node, double[] corners, double level, Map<Integer, Integer> next) {
        for (int side = 0; side < 4; side++) {
            if (corners[side] >= level && corners[(side + 1) % 4] < level) {
                int[] edges = {2 * node, 2 * node + 3, 2 * (node + width), 2 * node + 1};
                int exit = (side + 1) % 4;
                while (corners[(exit + 1) % 4] < level) {
                    exit = (exit + 1) % 4;
                }
                next.put(edges[side], edges[exit]);
            }
        }
    }

    private List<List<Vec>> rings(TreeMap<Integer, Integer> next, double level, double tolerance) {
        List<List<Vec>> rings = new ArrayList<>();
        while (!next.isEmpty()) {
            List<Vec> ring = new ArrayList<>();
            for (Integer edge = next.firstKey(); edge != null; edge = next.remove(edge)) {
                ring.add(crossing(edge, level));
            }
            Coordinate[] kept = DouglasPeuckerSimplifier.simplify(Shapes.polyline(ring), tolerance)
                    .getCoordinates();
            if (kept.length > 3) {
                rings.add(Arrays.stream(kept).skip(1).map(Vec::of).toList());
            }
        }
        return rings;
    }

    private Vec crossing(int edge, double level) {
        int node = edge / 2;
        double from = values[node];
        double to = values[node + (edge % 2 == 0 ? 1 : width)];
        Vec start = new Vec(node % width - 1, node / width - 1);
        double share = Double.isInfinite(from)
                ? 1 - OVERHANG
                : Double.isInfinite(to) ? OVERHANG : crossings.share(start, edge % 2 == 1, from, to, level);
        return start.plus(edge % 2 == 0 ? new Vec(share, 0) : new Vec(0, share));
    }
}
