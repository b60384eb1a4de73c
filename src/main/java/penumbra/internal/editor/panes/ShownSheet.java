package penumbra.internal.editor.panes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Magnifier;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.compose.PanelBorder;
import penumbra.internal.views.compose.Sheet;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Theme;

/**
 * A figure as it lies on the screen.
 *
 * @param cells its panels, in the screen's points
 */
record ShownSheet(Sheet sheet, Magnifier magnifier, List<Sheet.Cell> cells) {
    private static final double MARGIN = 36;
    private static final double GREATEST_FONT = 48;

    /** How near to a border the pointer takes it, in points on the screen. */
    private static final double REACH = 6;

    static ShownSheet of(Sheet sheet, Magnifier magnifier) {
        return new ShownSheet(
                sheet,
                magnifier,
                sheet.cells().stream().map(cell -> cell.magnified(magnifier)).toList());
    }

    /** As large as fits, in the middle. */
    static Magnifier fitting(Sheet sheet, Box screen) {
        Figure figure = sheet.figure();
        double fits = Math.min(
                Math.max(1, screen.width() - 2 * MARGIN) / figure.width(),
                Math.max(1, screen.height() - 2 * MARGIN) / figure.height());
        double scale =
                Math.min(fits, GREATEST_FONT / sheet.cells().get(0).look().font());
        Vec corner = screen.center().minus(new Vec(figure.width(), figure.height()).times(scale / 2));
        return new Magnifier(scale, new Vec(Math.rint(corner.x()), Math.rint(corner.y())));
    }

    Box paper() {
        return magnifier.of(new Box(0, 0, sheet.figure().width(), sheet.figure().height()));
    }

    /** The panel nearest to a point. */
    int cellAt(Vec at) {
        return IntStream.range(0, cells.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> cells.get(i).page().nearest(at).distance(at)))
                .orElseThrow();
    }

    Segment line(PanelBorder border) {
        return new Segment(
                magnifier.of(border.line().from()), magnifier.of(border.line().to()));
    }

    Optional<PanelBorder> borderAt(Vec at) {
        return PanelBorder.of(sheet).stream()
                .filter(border -> line(border).nearest(at).distance(at) <= REACH)
                .findFirst();
    }

    /** The figure on white paper, on a desk that fills the screen. */
    List<Item> items(Figure printed, Box screen, Theme theme) {
        List<Item> items = new ArrayList<>();
        items.add(filled(screen, theme.grey(0.1)));
        items.add(filled(paper().grown(1), theme.grey(0.25)));
        items.add(filled(paper(), Theme.LIGHT.paper()));
        items.addAll(magnifier.of(printed.items()));
        return items;
    }

    private static Item filled(Box box, Paint paint) {
        return new Item.Shape(List.of(Polyline.of(box.corners(), true)), Style.filled(paint));
    }

    /** A short bar on each border, which shows that it can be dragged. */
    void drawGrips(Pen pen, Optional<PanelBorder> pointed) {
        for (PanelBorder border : PanelBorder.of(sheet)) {
            Segment line = line(border);
            boolean lit =
                    pointed.filter(other -> other.panel() == border.panel()).isPresent();
            Vec half = line.to().minus(line.from()).unit().times(12);
            List<Vec> ends = lit
                    ? List.of(line.from(), line.to())
                    : List.of(line.middle().minus(half), line.middle().plus(half));
            pen.paths(
                    List.of(Polyline.of(ends, false)),
                    Style.stroked(Theme.LIGHT.p().faded(lit ? 0.9 : 0.4), lit ? 2 : 3));
        }
    }
}
