package penumbra.internal.views.page;

import java.util.stream.IntStream;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/** How much ink the lines and marks have left in each part of a picture, on a coarse grid, for labels to avoid. */
final class InkGrid {
    private static final int MOST_CELLS = 320;

    /** Fainter lines do not disturb a label. */
    private static final double FAINT = 0.03;

    private final Box area;
    private final double cell;
    private final double usualWidth;
    private final boolean printed;
    private final int columns;
    private final int rows;
    private final float[] ink;

    InkGrid(Box area, Look look) {
        this.area = area;
        cell = Math.max(look.size(2.5), area.size() / MOST_CELLS);
        usualWidth = look.size(1);
        printed = look.has(Look.Use.PRINT);
        columns = 1 + (int) (area.width() / cell);
        rows = 1 + (int) (area.height() / cell);
        ink = new float[columns * rows];
    }

    void add(Item item) {
        if (item instanceof Item.Group group) {
            group.items().forEach(this::add);
        } else if (item instanceof Item.Shape shape && weight(shape.style()) > FAINT) {
            shape.paths().forEach(path -> add(path, weight(shape.style())));
        } else if (item instanceof Item.Oval oval && weight(oval.style()) > FAINT) {
            Ellipse e = oval.ellipse();
            int corners = (int) Math.min(48, 4 + (e.halfWidth() + e.halfHeight()) / cell);
            add(
                    Polyline.of(
                            IntStream.range(0, corners)
                                    .mapToObj(i -> 2 * Math.PI * i / corners)
                                    .map(t -> new Vec(e.xAt(t), e.yAt(t)))
                                    .toList(),
                            true),
                    weight(oval.style()));
        }
    }

    /** A faint line counts for much less than a strong one, except in print, where only a bold one counts for more. */
    private double weight(Style style) {
        Paint stroke = style.stroke();
        double strength =
                stroke == null ? 0 : stroke.opacity() * Math.min(printed ? 1.7 : 1.2, style.width() / usualWidth);
        return printed && strength < 1 ? strength : strength * strength;
    }

    private void add(Polyline path, double weight) {
        for (int i = path.closed() ? 0 : 1; i < path.size(); i++) {
            int previous = (i == 0 ? path.size() : i) - 1;
            double dx = path.x(i) - path.x(previous);
            double dy = path.y(i) - path.y(previous);
            int steps = 1 + (int) Math.min(2 * MOST_CELLS, Math.max(Math.abs(dx), Math.abs(dy)) / cell);
            for (int step = 0; step < steps; step++) {
                int at = row(path.y(previous) + dy * step / steps) * columns
                        + column(path.x(previous) + dx * step / steps);
                ink[at] = Math.max(ink[at], (float) weight);
            }
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - area.minX()) / cell)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - area.minY()) / cell)));
    }

    /** About 1 for each cell of the box that an ordinary line passes through. */
    double in(Box box) {
        double sum = 0;
        for (int row = row(box.minY()); row <= row(box.maxY()); row++) {
            for (int column = column(box.minX()); column <= column(box.maxX()); column++) {
                sum += ink[row * columns + column];
            }
        }
        return sum;
    }
}
