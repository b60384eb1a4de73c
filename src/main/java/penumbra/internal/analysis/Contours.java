package penumbra.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
        LongStream.Builder[] links = new LongStream.Builder[levels];
        Arrays.setAll(links, level -> LongStream.builder());
        for (int row = 0; row <= rows; row++) {
            grid.linkRow(row, first, step, links);
        }
        return IntStream.range(0, levels)
                .mapToObj(i -> grid.rings(links[i].build().toArray(), first + i * step, tolerance))
                .toList();
    }

    /** Few cells are crossed by a level, so each is first tried against the two levels about the cell before it. */
    private void linkRow(int row, double first, double step, LongStream.Builder[] links) {
        double below = 0;
        double above = 0;
        for (int node = row * width; node < (row + 1) * width - 1; node++) {
            float right = values[node + 1];
            float upper = values[node + width + 1];
            if (right >= below && right < above && upper >= below && upper < above) {
                continue;
            }
            double[] corners = {values[node], right, upper, values[node + width]};
            double least = Math.min(Math.min(corners[0], corners[1]), Math.min(corners[2], corners[3]));
            double most = Math.max(Math.max(corners[0], corners[1]), Math.max(corners[2], corners[3]));
            int i = least < first ? 0 : (int) Math.min(links.length, (least - first) / step);
            for (; i < links.length && first + i * step <= most; i++) {
                if (first + i * step > least) {
                    link(node, corners, first + i * step, links[i]);
                }
            }
            below = i == 0 ? Double.NEGATIVE_INFINITY : first + (i - 1) * step;
            above = i == links.length ? Double.POSITIVE_INFINITY : first + i * step;
            above = right >= below && upper >= below ? above : below;
        }
    }

    /** A link holds the edge by which a ring enters a cell in its upper half, and that by which it leaves in its lower. Grid edge 2i runs from node i to the right, and 2i + 1 upwards. */
    private void link(int node, double[] corners, double level, LongStream.Builder links) {
        for (int side = 0; side < 4; side++) {
            if (corners[side] >= level && corners[(side + 1) % 4] < level) {
                int[] edges = {2 * node, 2 * node + 3, 2 * (node + width), 2 * node + 1};
                int exit = (side + 1) % 4;
                while (corners[(exit + 1) % 4] < level) {
                    exit = (exit + 1) % 4;
                }
                links.add((long) edges[side] << Integer.SIZE | edges[exit]);
            }
        }
    }

    private List<List<Vec>> rings(long[] links, double level, double tolerance) {
        Arrays.sort(links);
        boolean[] walked = new boolean[links.length];
        List<List<Vec>> rings = new ArrayList<>();
        for (int start = 0; start < links.length; start++) {
            List<Vec> ring = walked[start] ? List.of() : simplified(walk(links, start, walked, level), tolerance);
            if (ring.size() > 2) {
                rings.add(ring);
            }
        }
        return rings;
    }

    /** A ring, whose first point is repeated at its end. */
    private List<Vec> walk(long[] links, int start, boolean[] walked, double level) {
        List<Vec> ring = new ArrayList<>();
        for (int link = start; link < links.length && !walked[link]; ) {
            walked[link] = true;
            ring.add(crossing((int) (links[link] >> Integer.SIZE), level));
            int found = Arrays.binarySearch(links, links[link] << Integer.SIZE);
            link = found < 0 ? -found - 1 : found;
        }
        ring.add(ring.get(0));
        return ring;
    }

    /** By Douglas and Peucker's method, less the first point. JTS's would build three geometries for each ring. */
    private static List<Vec> simplified(List<Vec> ring, double tolerance) {
        List<Vec> kept = new ArrayList<>();
        int[] ends = new int[ring.size()];
        int open = 0;
        ends[open++] = ring.size() - 1;
        for (int from = 0; open > 0; ) {
            int furthest = furthest(ring, from, ends[open - 1], tolerance);
            if (furthest < 0) {
                from = ends[--open];
                kept.add(ring.get(from));
            } else {
                ends[open++] = furthest;
            }
        }
        return kept;
    }

    /** Of the points between two, the one furthest from their segment; −1 if all are within the tolerance. */
    private static int furthest(List<Vec> ring, int from, int to, double tolerance) {
        Vec start = ring.get(from);
        double wayX = ring.get(to).x() - start.x();
        double wayY = ring.get(to).y() - start.y();
        double inverse = wayX == 0 && wayY == 0 ? 0 : 1 / (wayX * wayX + wayY * wayY);
        double most = tolerance * tolerance;
        int furthest = -1;
        for (int i = from + 1; i < to; i++) {
            double x = ring.get(i).x() - start.x();
            double y = ring.get(i).y() - start.y();
            double along = Math.max(0, Math.min(1, (x * wayX + y * wayY) * inverse));
            double squared = (x - along * wayX) * (x - along * wayX) + (y - along * wayY) * (y - along * wayY);
            if (squared > most) {
                most = squared;
                furthest = i;
            }
        }
        return furthest;
    }

    private Vec crossing(int edge, double level) {
        int node = edge / 2;
        double from = values[node];
        double to = values[node + (edge % 2 == 0 ? 1 : width)];
        Vec start = new Vec(node % width - 1, node / width - 1);
        double share = Double.isInfinite(from)
                ? 1 - OVERHANG
                : Double.isInfinite(to) ? OVERHANG : crossings.share(start, edge % 2 == 1, from, to, level);
        return edge % 2 == 0 ? new Vec(start.x() + share, start.y()) : new Vec(start.x(), start.y() + share);
    }
}
