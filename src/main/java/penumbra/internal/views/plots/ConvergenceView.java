package penumbra.internal.views.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.page.Viewport;

/** The error of the paper's method and its guarantee, on logarithmic axes with ε shrinking to the right. */
public final class ConvergenceView {
    /** A smaller error is within the tolerance of the values compared, and is drawn at this height. */
    private static final double LEAST_ERROR = 1e-7;

    private static final List<Double> TICKS = List.of(1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01);

    private ConvergenceView() {}

    /**
     * @param errors pairs of ε and error, in order of ε
     * @param marked the ε on show
     */
    public static List<Item> draw(List<Vec> errors, double marked, Box page, Look look) {
        List<Vec> curve = errors.stream()
                .map(e -> new Vec(-Math.log10(e.x()), Math.log10(Math.max(LEAST_ERROR, e.y()))))
                .toList();
        Box data = curve.isEmpty() ? new Box(0, -3, 2, 0) : Box.holding(curve);
        Box box = new Box(data.minX() - 0.08, Math.min(-1, Math.floor(data.minY())), data.maxX() + 0.08, 0.4);
        Box area = new Box(
                page.minX() + look.size(36),
                page.minY() + look.size(4),
                page.maxX() - look.size(18),
                page.maxY() - look.size(20));
        Pen pen = new Pen(new Viewport(box, area), look);
        Theme theme = look.theme();
        axes(pen);
        pen.group("convergence");
        double x = -Math.log10(marked);
        pen.segments(
                List.of(new Segment(new Vec(x, box.minY()), new Vec(x, box.maxY()))), look.line(theme.light(), 2.5));
        DoubleFunction<Vec> guarantee = at -> new Vec(at, Math.log10(2) - at);
        pen.segments(
                List.of(new Segment(guarantee.apply(box.minX()), guarantee.apply(box.maxX()))),
                look.line(theme.grey(0.7), 1.2).dashed(look.size(4)));
        name(pen, "guarantee $2ε$", guarantee.apply(box.center().x()), -13, theme.grey(0.75));
        if (curve.isEmpty()) {
            name(pen, "past the method’s limits", box.center(), 0, theme.ink());
        } else {
            pen.polyline(curve, look.line(theme.p(), 1.8));
            curve.forEach(point -> pen.dot(point, 2.8, theme.p()));
            name(pen, "actual error", curve.get(curve.size() / 2), -12, theme.p());
        }
        return pen.finish();
    }

    private static void name(Pen pen, String markup, Vec at, double rise, Paint paint) {
        Vec page = pen.viewport().toPage(at);
        pen.text(
                Text.markup(markup),
                page.x() + pen.look().size(4),
                page.y() + pen.look().size(rise),
                0,
                12,
                paint);
    }

    private static void axes(Pen pen) {
        Look look = pen.look();
        Viewport view = pen.viewport();
        Box area = view.area();
        Paint grey = look.theme().grey(0.68);
        pen.group("axes");
        List<Polyline> marks =
                new ArrayList<>(List.of(Polyline.rectangle(area.minX(), area.minY(), area.maxX(), area.maxY())));
        for (double epsilon : TICKS) {
            double x = view.x(-Math.log10(epsilon));
            if (x >= area.minX() && x <= area.maxX()) {
                marks.add(Polyline.open(x, area.maxY(), x, area.maxY() + look.size(3.5)));
                pen.text(Text.markup("$" + epsilon + "$"), x, area.maxY() + look.size(11), 0.5, 11, grey);
            }
        }
        for (int power = 0; power >= view.world().minY(); power--) {
            double y = view.y(power);
            marks.add(Polyline.open(area.minX() - look.size(3.5), y, area.minX(), y));
            pen.text(
                    Text.markup(power == 0 ? "$1$" : "$10^{−" + -power + "}$"),
                    area.minX() - look.size(6),
                    y,
                    1,
                    11,
                    grey);
        }
        pen.text(
                Text.markup("$ε$"),
                area.maxX() + look.size(7),
                area.maxY(),
                0,
                13,
                look.theme().ink());
        pen.add(new Item.Shape(marks, look.line(look.theme().grey(0.42), 0.8)));
    }
}
