package penumbra.internal.views;

import java.util.List;
import penumbra.internal.figure.Text;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** The probability against the quantity that a sweep varies. */
public final class SweepView {
    private static final Plot.Axis PROBABILITY = Plot.Axis.of("$P(p$ sees $q)$");

    private SweepView() {}

    /** The axes alone. */
    public static Panel empty(Box page, Look look) {
        return Plot.finish(
                new Pen(new Viewport(new Box(0, 0, 1, 1), Plot.area(page, look)), look),
                page,
                Plot.Axis.of(""),
                PROBABILITY);
    }

    public static Panel draw(Sweep.Result result, Box page, Look look) {
        Sweep sweep = result.sweep();
        List<Sweep.Row> rows = result.rows();
        double top = Math.max(
                1e-6,
                rows.stream().mapToDouble(row -> row.estimate().value()).max().orElse(1));
        Box box = new Box(Math.min(sweep.from(), sweep.to()), 0, Math.max(sweep.from(), sweep.to()), 1.08 * top);
        Pen pen = new Pen(new Viewport(Viewport.resolvable(box), Plot.area(page, look)), look);
        List<Vec> curve = rows.stream()
                .map(row -> new Vec(row.value(), row.estimate().value()))
                .toList();
        pen.group("sweep");
        double now = sweep.quantity().valueIn(sweep.scene());
        if (!Double.isNaN(now)) {
            pen.segments(
                    List.of(new Segment(new Vec(now, 0), new Vec(now, 2))),
                    look.line(look.theme().grey(0.5), 0.8).dashed(look.size(3)));
            pen.label(
                    Text.plain("as in the scene"),
                    new Vec(now, 1.07 * top),
                    10.5,
                    look.theme().grey(0.7));
        }
        var paint = sweep.quantity().movesP() ? look.theme().p() : look.theme().q();
        pen.polyline(curve, look.line(paint, 1.8));
        if (curve.size() <= 25) {
            curve.forEach(point -> pen.dot(point, 2.8, paint));
        }
        return Plot.finish(pen, page, Plot.Axis.of(name(sweep.quantity())), PROBABILITY);
    }

    private static String name(Sweep.Quantity quantity) {
        String of = quantity.movesP() ? " of $p$" : " of $q$";
        return switch (quantity) {
            case P_X, Q_X -> "$x$" + of;
            case P_Y, Q_Y -> "$y$" + of;
            case P_SIGMA, Q_SIGMA -> "$σ$" + of;
            case PATH -> "distance along the path of $q$";
        };
    }
}
