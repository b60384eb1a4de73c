package penumbra.internal.geometry;

import java.util.function.IntConsumer;
import penumbra.internal.geometry.Outlines.Circle;
import penumbra.internal.scene.Box;

/**
 * A uniform grid over the obstacles' outlines, for testing many segments quickly. Its arithmetic is plain, not exact.
 * Immutable.
 */
public final class EdgeGrid {
    /** Each cell's anchor stands at this irrational place in it, so that it misses the edges that people draw. */
    private static final double ANCHOR_X = Math.sqrt(0.23);

    private static final double ANCHOR_Y = Math.sqrt(0.27);
    private static final int MOST_COLUMNS = 1000;

    /** The grid is made coarser until its cells list about this many curves in all, which take 40 MB. */
    private static final double MOST_ENTRIES = 1e7;

    /** A circle is tested a hair too small, so that an exact point that stands on it looks past it. */
    private static final double WITHIN = 1 - 1e-12;

    private final Outlines outlines;
    private final int side;
    private final double left;
    private final double bottom;
    private final double perWidth;
    private final double perHeight;

    /** The edges and the disks' first arcs, cell by cell, and where each cell's start. */
    private final int[] entries;

    private final int[] starts;

    /** For each cell, how many polygons cover its anchor. */
    private final int[] depths;

    /** @param box where the segments lie, about the outlines' origin */
    public EdgeGrid(Outlines outlines, Box box) {
        this.outlines = outlines;
        side = side(outlines, box);
        left = box.minX() - 0.001 * box.width();
        bottom = box.minY() - 0.001 * box.height();
        perWidth = side / (1.002 * box.width());
        perHeight = side / (1.002 * box.height());
        starts = new int[side * side + 1];
        for (int curve = 0; curve < outlines.curveCount(); curve++) {
            cellsOf(curve, cell -> starts[cell]++);
        }
        for (int cell = 1; cell < starts.length; cell++) {
            starts[cell] += starts[cell - 1];
        }
        entries = new int[starts[side * side]];
        depths = new int[side * side];
        for (int curve = 0; curve < outlines.curveCount(); curve++) {
            int entry = curve;
            cellsOf(curve, cell -> entries[--starts[cell]] = entry);
            if (!outlines.isArc(curve) && outlines.role(curve).solid()) {
                addDepthSteps(curve);
            }
        }
        for (int cell = 0; cell < depths.length; cell++) {
            depths[cell] += cell % side > 0 ? depths[cell - 1] : outlines.outside() == Outlines.NONE ? 0 : 1;
        }
    }

    private static int side(Outlines outlines, Box box) {
        double lengths = 0;
        for (int v = 0; v < outlines.vertexCount(); v++) {
            int w = outlines.next[v] == Outlines.NONE ? v : outlines.next[v];
            lengths += Math.min(1, Math.abs(outlines.x[w] - outlines.x[v]) / box.width())
                    + Math.min(1, Math.abs(outlines.y[w] - outlines.y[v]) / box.height());
        }
        double areas = 0;
        for (Circle circle : outlines.circles) {
            areas += Math.min(1, 2 * circle.radius() / box.width()) * Math.min(1, 2 * circle.radius() / box.height());
        }
        double affordable = Math.min(MOST_ENTRIES / lengths, Math.sqrt(MOST_ENTRIES / areas));
        double useful = 2.5 * Math.sqrt(outlines.vertexCount() + 4.0 * outlines.diskCount());
        return (int) Math.max(2, Math.min(MOST_COLUMNS, Math.min(affordable, useful)));
    }

    private double gridX(double x) {
        return (x - left) * perWidth;
    }

    private double gridY(double y) {
        return (y - bottom) * perHeight;
    }

    private int index(double position) {
        return Math.max(0, Math.min(side - 1, (int) position));
    }

    private void cellsOf(int curve, IntConsumer cells) {
        if (outlines.isArc(curve) && outlines.sideOf(curve) < 0) {
            Circle circle = outlines.circles[outlines.diskOf(curve)];
            int lastRow = index(gridY(circle.y() + circle.radius()));
            for (int row = index(gridY(circle.y() - circle.radius())); row <= lastRow; row++) {
                cellsOfRow(row, gridX(circle.x() - circle.radius()), gridX(circle.x() + circle.radius()), cells);
            }
        } else if (!outlines.isArc(curve) && outlines.next[curve] != Outlines.NONE) {
            double first = gridY(outlines.y[curve]);
            double last = gridY(outlines.y[outlines.next[curve]]);
            double low = Math.min(first, last);
            double high = Math.max(first, last);
            for (int row = index(low); high >= 0 && low <= side && row <= index(high); row++) {
                double from = low == high ? gridX(outlines.x[curve]) : columnAt(curve, Math.max(low, row));
                double to = low == high
                        ? gridX(outlines.x[outlines.next[curve]])
                        : columnAt(curve, Math.min(high, row + 1));
                cellsOfRow(row, Math.min(from, to), Math.max(from, to), cells);
            }
        }
    }

    private void cellsOfRow(int row, double from, double to, IntConsumer cells) {
        for (int column = index(from - 1e-9); to >= 0 && from <= side && column <= index(to + 1e-9); column++) {
            cells.accept(row * side + column);
        }
    }

    private double columnAt(int edge, double row) {
        int end = outlines.next[edge];
        double share = (row - gridY(outlines.y[edge])) / (gridY(outlines.y[end]) - gridY(outlines.y[edge]));
        return gridX(outlines.x[edge] + share * (outlines.x[end] - outlines.x[edge]));
    }

    /** In each row that an edge separates, the depth changes at the first anchor to its right. Solids lie on its left. */
    private void addDepthSteps(int edge) {
        double first = gridY(outlines.y[edge]);
        double last = gridY(outlines.y[outlines.next[edge]]);
        for (int row = index(Math.min(first, last)); row <= index(Math.max(first, last)); row++) {
            if (first <= row + ANCHOR_Y != last <= row + ANCHOR_Y) {
                double column = Math.ceil(columnAt(edge, row + ANCHOR_Y) - ANCHOR_X);
                if (column < side) {
                    depths[row * side + index(column)] += first > last ? 1 : -1;
                }
            }
        }
    }

    /** Whether a point that is on no outline lies in no solid. */
    public boolean isFree(double x, double y) {
        int column = index(gridX(x));
        int row = index(gridY(y));
        int cell = row * side + column;
        int depth = depths[cell];
        for (int i = starts[cell]; i < starts[cell + 1]; i++) {
            int curve = entries[i];
            if (outlines.isArc(curve)) {
                depth += entersDisk(curve, x, y, 0, 0) ? 1 : 0;
            } else if (outlines.role(curve).solid()) {
                double anchorX = left + (column + ANCHOR_X) / perWidth;
                double anchorY = bottom + (row + ANCHOR_Y) / perHeight;
                depth += crossing(curve, x, y, anchorX, anchorY);
            }
        }
        return depth <= 0;
    }

    /** Whether the first point is free, and the segment from it to the second crosses no outline. */
    public boolean sees(double fromX, double fromY, double toX, double toY) {
        return isFree(fromX, fromY) && isClear(fromX, fromY, toX, toY);
    }

    /** Whether the segment crosses no outline. Its second end may stand on one. */
    public boolean isClear(double fromX, double fromY, double toX, double toY) {
        double ax = gridX(fromX);
        double ay = gridY(fromY);
        double bx = gridX(toX);
        double by = gridY(toY);
        int column = index(ax);
        int row = index(ay);
        int cell = row * side + column;
        int columns = Math.abs(index(bx) - column);
        int rows = Math.abs(index(by) - row);
        double perColumn = 1 / Math.abs(bx - ax);
        double perRow = 1 / Math.abs(by - ay);
        double nextColumn = (bx > ax ? column + 1 - ax : ax - column) * perColumn;
        double nextRow = (by > ay ? row + 1 - ay : ay - row) * perRow;
        while (true) {
            for (int i = starts[cell]; i < starts[cell + 1]; i++) {
                int curve = entries[i];
                if (outlines.isArc(curve)
                        ? entersDisk(curve, fromX, fromY, toX - fromX, toY - fromY)
                        : crossing(curve, fromX, fromY, toX, toY) != 0) {
                    return false;
                }
            }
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
    }

    /** 1 if the segment from a to b properly crosses an edge from its left, −1 if from its right, and else 0. */
    private int crossing(int edge, double ax, double ay, double bx, double by) {
        double x0 = outlines.x[edge];
        double y0 = outlines.y[edge];
        double x1 = outlines.x[outlines.next[edge]];
        double y1 = outlines.y[outlines.next[edge]];
        double dx = bx - ax;
        double dy = by - ay;
        if (dx * (y0 - ay) > dy * (x0 - ax) == dx * (y1 - ay) > dy * (x1 - ax)) {
            return 0;
        }
        double first = (x0 - ax) * (y1 - ay) - (y0 - ay) * (x1 - ax);
        double second = (x0 - bx) * (y1 - by) - (y0 - by) * (x1 - bx);
        return first > 0 && second < 0 ? 1 : first < 0 && second > 0 ? -1 : 0;
    }

    private boolean entersDisk(int arc, double x, double y, double dx, double dy) {
        Circle circle = outlines.circles[outlines.diskOf(arc)];
        double toX = circle.x() - x;
        double toY = circle.y() - y;
        double along = toX * dx + toY * dy;
        double share = along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
        double radius = circle.pinned() ? WITHIN * circle.radius() - outlines.coincidence() : circle.radius();
        return (toX - share * dx) * (toX - share * dx) + (toY - share * dy) * (toY - share * dy) < radius * radius;
    }
}
