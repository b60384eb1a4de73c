package penumbra.internal.geometry;

import java.util.Arrays;
import penumbra.internal.scene.Box;

/** A uniform grid over the opaque edges, for testing many segments quickly. Its arithmetic is plain, not exact. */
public final class EdgeGrid {
    private static final double ANCHOR_X = Math.sqrt(0.23);
    private static final double ANCHOR_Y = Math.sqrt(0.27);
    private static final int FIELDS = 5;

    private final int side;
    private final double left;
    private final double bottom;
    private final double perWidth;
    private final double perHeight;

    /** For each cell, its edges as x₀, y₀, x₁, y₁ and 1 for a solid's edge or 0 for a wall, in cell units. */
    private final double[][] cells;

    /** For each cell, whether its anchor, a point at an irrational place inside it, is free. */
    private final boolean[] anchorIsFree;

    public EdgeGrid(FreeSpace space) {
        Graph graph = space.graph();
        Box box = space.reach().box();
        Box bounds =
                Box.holding(box.corners().stream().map(space.frame()::local).toList());
        side = (int) Math.max(2, Math.min(400, 2.5 * Math.sqrt(graph.edgeCount())));
        left = bounds.minX() - 0.001 * bounds.width();
        bottom = bounds.minY() - 0.001 * bounds.height();
        perWidth = side / (1.002 * bounds.width());
        perHeight = side / (1.002 * bounds.height());
        cells = new double[side * side][0];
        anchorIsFree = new boolean[side * side];
        for (int face : space.faces()) {
            boolean wall = space.isFree(face ^ 1);
            if (!wall || face % 2 == 0) {
                int a = graph.origin(face);
                int b = graph.target(face);
                enter(new double[] {
                    gridX(graph.x(a)), gridY(graph.y(a)), gridX(graph.x(b)), gridY(graph.y(b)), wall ? 0 : 1
                });
            }
        }
        for (int cell = 0; cell < anchorIsFree.length; cell++) {
            anchorIsFree[cell] ^= cell % side > 0 && anchorIsFree[cell - 1];
        }
    }

    private double gridX(double x) {
        return (x - left) * perWidth;
    }

    private double gridY(double y) {
        return (y - bottom) * perHeight;
    }

    /** Lists the edge in its cells, and flips the first anchor to its right in each row that it separates. */
    private void enter(double[] edge) {
        double lowY = Math.min(edge[1], edge[3]);
        double highY = Math.max(edge[1], edge[3]);
        for (int row = index(lowY); row <= index(highY); row++) {
            double from = lowY == highY ? edge[0] : xAt(edge, Math.max(lowY, row));
            double to = lowY == highY ? edge[2] : xAt(edge, Math.min(highY, row + 1));
            for (int column = index(Math.min(from, to) - 1e-9); column <= index(Math.max(from, to) + 1e-9); column++) {
                double[] old = cells[row * side + column];
                cells[row * side + column] = Arrays.copyOf(old, old.length + FIELDS);
                System.arraycopy(edge, 0, cells[row * side + column], old.length, FIELDS);
            }
            if (edge[4] == 1 && lowY <= row + ANCHOR_Y && row + ANCHOR_Y < highY) {
                int column = (int) Math.ceil(xAt(edge, row + ANCHOR_Y) - ANCHOR_X);
                if (column < side) {
                    anchorIsFree[row * side + Math.max(0, column)] ^= true;
                }
            }
        }
    }

    private static double xAt(double[] edge, double y) {
        return edge[0] + (edge[2] - edge[0]) * (y - edge[1]) / (edge[3] - edge[1]);
    }

    private int index(double position) {
        return Math.max(0, Math.min(side - 1, (int) position));
    }

    /** Whether the first local point is free, and no edge properly crosses the segment from it to the second. */
    public boolean sees(double fromX, double fromY, double toX, double toY) {
        double ax = gridX(fromX);
        double ay = gridY(fromY);
        double bx = gridX(toX);
        double by = gridY(toY);
        int column = index(ax);
        int row = index(ay);
        int cell = row * side + column;
        if (anchorIsFree[cell] == (crossings(cells[cell], ax, ay, column + ANCHOR_X, row + ANCHOR_Y, true) % 2 == 1)) {
            return false;
        }
        int columns = Math.abs(index(bx) - column);
        int rows = Math.abs(index(by) - row);
        double perColumn = 1 / Math.abs(bx - ax);
        double perRow = 1 / Math.abs(by - ay);
        double nextColumn = (bx > ax ? column + 1 - ax : ax - column) * perColumn;
        double nextRow = (by > ay ? row + 1 - ay : ay - row) * perRow;
        while (crossings(cells[cell], ax, ay, bx, by, false) == 0) {
            if (columns == 0 && rows == 0) {
                return true;
            }
            if (rows == 0 || columns > 0 && nextColumn < nextRow) {
                columns--;
                cell += bx > ax ? 1 : -1;
                nextColumn += perColumn;
            } else {
                rows--;
                cell += by > ay ? side : -side;
                nextRow += perRow;
            }
        }
        return false;
    }

    private static int crossings(double[] edges, double ax, double ay, double bx, double by, boolean solidsOnly) {
        double dx = bx - ax;
        double dy = by - ay;
        int count = 0;
        for (int i = 0; i < edges.length; i += FIELDS) {
            double x0 = edges[i];
            double y0 = edges[i + 1];
            double x1 = edges[i + 2];
            double y1 = edges[i + 3];
            if (dx * (y0 - ay) > dy * (x0 - ax) != dx * (y1 - ay) > dy * (x1 - ax)) {
                double first = (x0 - ax) * (y1 - ay) - (y0 - ay) * (x1 - ax);
                double second = (x0 - bx) * (y1 - by) - (y0 - by) * (x1 - bx);
                count += first * second < 0 && (!solidsOnly || edges[i + 4] == 1) ? 1 : 0;
            }
        }
        return count;
    }
}
