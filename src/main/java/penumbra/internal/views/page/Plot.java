package penumbra.internal.views.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;

/** The layout of a panel: a framed area with ticks and axis names, over a legend. */
public final class Plot {
    private static final double LEFT = 42;
    private static final double TOP = 20;
    private static final double BOTTOM = 35;
    private static final double EDGE = 8;
    private static final double TICK_TEXT = 10.5;

    private Plot() {}

    /** The part of the page that the data fills. It depends on the look alone, so it stays put while the data changes. */
    public static Box area(Box page, Look look) {
        boolean axes = look.has(Look.Extra.AXES);
        return inset(page, look, axes ? LEFT : 1, axes ? TOP : 1, axes ? EDGE : 1, axes ? BOTTOM : 4);
    }

    /** For a view that has no axes. */
    public static Box bareArea(Box page, Look look) {
        return inset(page, look, EDGE, 4, EDGE, 4);
    }

    private static Box inset(Box page, Look look, double left, double top, double right, double bottom) {
        double x = page.minX() + look.size(left);
        double y = page.minY() + look.size(top);
        double lowest = page.maxY() - look.size(bottom) - legendHeight(look) - barHeight(look);
        return new Box(x, y, Math.max(x + 8, page.maxX() - look.size(right)), Math.max(y + 8, lowest));
    }

    private static double barHeight(Look look) {
        return look.has(Look.Use.COLOR_BAR) && !look.has(Look.Use.BAR_INSIDE) ? look.size(ColorBar.HEIGHT) : 0;
    }

    static double legendHeight(Look look) {
        return look.has(Look.Extra.LEGEND) ? look.size(Legend.ROW) * look.legendRows() : 0;
    }

    /** The spacing of the primal's grid, in the world. */
    public static BigDecimal gridStep(Viewport viewport, Look look) {
        return Ticks.roundStep(viewport.perPoint() * look.size(14));
    }

    /** One axis. Its name is followed by the ticks' correction, if they have one. */
    public record Axis(Text name, boolean degrees) {
        public static Axis of(String markup) {
            return new Axis(Text.markup(markup), false);
        }
    }

    /** A labelled place on an axis. */
    public record Tick(double value, Text label) {}

    /** An axis whose ticks are chosen already. */
    public record Scale(Text name, List<Tick> ticks) {}

    /** Adds the frame, the axes and the legend to a drawing. */
    public static Panel finish(Pen pen, Box page, Axis x, Axis y) {
        return finish(pen, page, () -> scale(pen, x), y);
    }

    public static Panel finish(Pen pen, Box page, Supplier<Scale> x, Axis y) {
        Box area = pen.viewport().area();
        pen.group("axes");
        if (pen.look().has(Look.Extra.AXES)) {
            List<Polyline> marks = new ArrayList<>();
            marks.add(Polyline.rectangle(area.minX(), area.minY(), area.maxX(), area.maxY()));
            horizontal(pen, x.get(), page, marks);
            vertical(pen, y, page, marks);
            pen.add(new Item.Shape(marks, pen.look().line(pen.theme().grey(0.42), 0.8)));
        } else if (pen.kind() != ViewKind.PRIMAL || pen.look().has(Look.Use.COLOR_BAR)) {
            // A map and the dual's lines run on for ever, and a border shows where they are cut off.
            pen.group("border");
            pen.add(new Item.Shape(
                    List.of(Polyline.of(area.corners(), true)),
                    pen.look().line(pen.theme().grey(0.42), 0.6)));
        }
        return finish(pen, page);
    }

    /** Adds the legend alone. */
    public static Panel finish(Pen pen, Box page) {
        Look look = pen.look();
        Box area = pen.viewport().area();
        Box box = legendBox(area, page, look);
        pen.group("colour-bar");
        pen.legend()
                .colorBar()
                .ifPresent(bar ->
                        bar.draw(pen, new Box(area.minX(), box.minY() - barHeight(look), area.maxX(), box.minY())));
        pen.group("legend");
        if (look.has(Look.Extra.LEGEND)) {
            pen.legend().draw(pen, box);
        }
        int rows = pen.legend().rows(box.width(), look);
        if (rows < look.legendRows() && look.has(Look.Extra.LEGEND) && !look.has(Look.Use.FILM)) {
            pen.notes().moveTo(new Box(box.minX(), box.minY() + rows * look.size(Legend.ROW), box.maxX(), box.maxY()));
        }
        return new Panel(
                pen.finish(),
                pen.viewport(),
                pen.legend(),
                rows,
                pen.labels().dragTargets(),
                pen.wordings().complaints(),
                at -> Focus.NONE,
                (over, focus) -> {});
    }

    private static Box legendBox(Box area, Box page, Look look) {
        double left = Math.min(area.minX(), page.minX() + look.size(12));
        return new Box(left, page.maxY() - legendHeight(look), page.maxX() - look.size(2), page.maxY());
    }

    /** The rows that a legend needs under a panel that was drawn on a page. */
    public static int legendRows(Legend legend, Panel panel, Box page, Look look) {
        return legend.rows(legendBox(panel.viewport().area(), page, look).width(), look);
    }

    /** A film's frame, with the entries of its legend in the places that they have throughout. */
    public static Panel withSteadyLegend(Panel panel, Legend throughout, Box page, Look look) {
        Pen pen = new Pen(panel.viewport(), look);
        pen.group("legend");
        throughout
                .updatedBy(panel.legend())
                .draw(pen, legendBox(panel.viewport().area(), page, look));
        return panel.withItems(Stream.concat(
                        panel.items().stream().filter(item -> !Panel.isGroup(item, "legend")), pen.finish().stream())
                .toList());
    }

    private static void horizontal(Pen pen, Scale axis, Box page, List<Polyline> marks) {
        Look look = pen.look();
        Viewport view = pen.viewport();
        double bottom = view.area().maxY();
        for (Tick tick : axis.ticks) {
            double x = view.x(tick.value);
            Text text = tick.label;
            double overhang = x + text.width(look.size(TICK_TEXT)) / 2 - page.maxX() + look.size(1);
            marks.add(Polyline.open(x, bottom, x, bottom + look.size(3.5)));
            if (overhang < look.size(1.5) || !look.has(Look.Use.PRINT) || axis.ticks.size() < 3) {
                pen.text(text, x - Math.max(0, overhang), bottom + look.size(11), 0.5, TICK_TEXT, tickPaint(pen));
            }
        }
        pen.wordings().title(axis.name, new Vec(view.area().center().x(), bottom + look.size(26)), 12, page);
    }

    private static Scale scale(Pen pen, Axis axis) {
        Viewport view = pen.viewport();
        double least = view.perPoint() * pen.look().size(46);
        BigDecimal step = axis.degrees && least > 10
                ? BigDecimal.valueOf(least <= 15 ? 15 : least <= 30 ? 30 : 45)
                : Ticks.roundStep(least);
        Ticks ticks = Ticks.between(view.world().minX(), view.world().maxX(), step);
        return new Scale(
                name(axis, ticks),
                ticks.values().stream()
                        .map(value -> new Tick(
                                value.doubleValue(),
                                Text.markup("$" + ticks.label(value) + (axis.degrees ? "°$" : "$"))))
                        .toList());
    }

    private static void vertical(Pen pen, Axis axis, Box page, List<Polyline> marks) {
        Look look = pen.look();
        Viewport view = pen.viewport();
        double spacing = Math.min(look.size(46), view.area().height() / 2.5);
        BigDecimal step = Ticks.roundStep(view.world().height() / view.area().height() * spacing);
        Ticks ticks = Ticks.between(view.world().minY(), view.world().maxY(), step);
        double left = view.area().minX();
        for (BigDecimal value : ticks.values()) {
            double y = view.y(value.doubleValue());
            marks.add(Polyline.open(left - look.size(3.5), y, left, y));
            pen.text(Text.markup("$" + ticks.label(value) + "$"), left - look.size(6), y, 1, TICK_TEXT, tickPaint(pen));
        }
        pen.wordings()
                .title(
                        name(axis, ticks),
                        new Vec(left, view.area().minY() - look.size(11)),
                        12,
                        new Box(page.minX() + look.size(EDGE), page.minY(), page.maxX(), page.maxY()));
    }

    private static Text name(Axis axis, Ticks ticks) {
        return ticks.correction().isEmpty()
                ? axis.name
                : axis.name.then(Text.markup("  ($" + ticks.correction() + "$)"));
    }

    private static Paint tickPaint(Pen pen) {
        return pen.theme().grey(pen.look().has(Look.Use.ROMAN) ? 0.9 : 0.68);
    }
}
