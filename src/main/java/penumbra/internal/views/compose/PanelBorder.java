package penumbra.internal.views.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import penumbra.internal.figure.Length;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Legend;

/**
 * A border that can be dragged: to the right of a panel, or under its row.
 *
 * @param panel the one before it
 * @param line where it lies in the figure
 */
public record PanelBorder(Sheet sheet, int panel, boolean upright, Segment line) {
    /** No panel is dragged smaller than this, in points where the font is 12. */
    private static final double LEAST = 60;

    /** Those between the panels of a row, those between rows, and the lower edge. */
    public static List<PanelBorder> of(Sheet sheet) {
        List<PanelBorder> borders = new ArrayList<>();
        List<Sheet.Cell> cells = sheet.cells();
        for (int i = 0; i < cells.size(); i++) {
            Box page = cells.get(i).page();
            boolean last = i + 1 == cells.size();
            if (last || (i + 1) % sheet.columns() == 0) {
                double y = last
                        ? sheet.figure().height()
                        : cells.get(i + 1).page().minY() - cells.get(i).look().size(3);
                borders.add(new PanelBorder(
                        sheet,
                        i,
                        false,
                        new Segment(new Vec(0, y), new Vec(sheet.figure().width(), y))));
            } else {
                double x = (page.maxX() + cells.get(i + 1).page().minX()) / 2;
                borders.add(
                        new PanelBorder(sheet, i, true, new Segment(new Vec(x, page.minY()), new Vec(x, page.maxY()))));
            }
        }
        return borders;
    }

    /** The plan of the sheet with this border moved by so many points. */
    public FigurePlan dragged(FigurePlan plan, Vec by) {
        double[] widths = widths(sheet);
        double[] heights = heights(sheet);
        double least = sheet.cells().get(panel).look().size(LEAST);
        int row = panel / sheet.columns();
        double height = sheet.figure().height();
        if (upright) {
            shift(widths, panel, by.x(), least);
        } else if (row + 1 < heights.length) {
            shift(heights, row, by.y(), least);
        } else {
            double more = Math.max(by.y(), Math.min(0, least - heights[row]));
            heights[row] += more;
            height += more;
        }
        return sized(plan, sheet, widths, heights, height);
    }

    private static void shift(double[] sizes, int first, double wish, double least) {
        double by = Math.max(Math.min(0, least - sizes[first]), Math.min(Math.max(0, sizes[first + 1] - least), wish));
        sizes[first] += by;
        sizes[first + 1] -= by;
    }

    /** A plan that gives this sheet without cropping, so that its panels can be panned. */
    public static FigurePlan uncropped(FigurePlan plan, Sheet sheet) {
        return plan.crop()
                ? sized(
                        plan,
                        sheet,
                        widths(sheet),
                        heights(sheet),
                        sheet.figure().height())
                : plan;
    }

    private static double[] widths(Sheet sheet) {
        return sheet.cells().stream().mapToDouble(cell -> cell.page().width()).toArray();
    }

    private static double[] heights(Sheet sheet) {
        return IntStream.iterate(0, first -> first < sheet.cells().size(), first -> first + sheet.columns())
                .mapToObj(sheet.cells()::get)
                .mapToDouble(cell -> cell.page().height()
                        - cell.look().size(Legend.ROW) * cell.look().legendRows())
                .toArray();
    }

    private static FigurePlan sized(FigurePlan plan, Sheet sheet, double[] widths, double[] heights, double height) {
        List<FigurePlan.PanelPlan> panels = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            int row = i / sheet.columns();
            int first = row * sheet.columns();
            double[] beside = Arrays.copyOfRange(widths, first, Math.min(widths.length, first + sheet.columns()));
            FigurePlan.PanelPlan own = plan.panels().get(i).weighted(weight(beside, i - first), weight(heights, row));
            panels.add(plan.crop() ? own.withView(sheet.cells().get(i).view()) : own);
        }
        double rounded = Length.parse(Math.round(100 * height / Length.CM) / 100.0 + "cm");
        return plan.withPanels(panels)
                .arranged(sheet.columns(), plan.letters())
                .sized(plan.width(), Length.requireHeight(rounded), false);
    }

    private static double weight(double[] sizes, int index) {
        double weight =
                Math.rint(1000 * sizes[index] / DoubleStream.of(sizes).average().orElseThrow()) / 1000;
        return sizes.length == 1 ? 0 : Math.max(FigurePlan.PanelPlan.LEAST_WEIGHT, weight);
    }
}
