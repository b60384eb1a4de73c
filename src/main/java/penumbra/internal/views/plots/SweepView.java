package penumbra.internal.views.plots;

import java.util.List;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Aspect;
import penumbra.internal.edit.Variable;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Text;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.page.Viewport;

/** The probability against the quantity that a sweep varies. */
public final class SweepView {

    private SweepView() {}

    /** The axes alone. */
    public static Panel empty(Box page, Look look) {
        return Plot.finish(
                new Pen(new Viewport(new Box(0, 0, 1, 1), Plot.area(page, look)), look),
                page,
                Plot.Axis.of(""),
                Plot.Axis.of(Sight.PLAIN.questionInMarkup()));
    }

    public static Panel draw(Sweep.Result result, Box page, Look look) {
        Sweep sweep = result.sweep();
        List<Sweep.Row> rows = result.rows();
        double top = Math.max(
                1e-6,
                rows.stream().mapToDouble(row -> row.estimate().value()).max().orElse(1));
        Box box = new Box(Math.min(sweep.from(), sweep.to()), 0, Math.max(sweep.from(), sweep.to()), 1.08 * top);
        Pen pen = new Pen(new Viewport(box.resolvable(), Plot.area(page, look)), look);
        List<Vec> curve = rows.stream()
                .map(row -> new Vec(row.value(), row.estimate().value()))
                .toList();
        pen.group("sweep");
        double now = sweep.present();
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
        Paint paint = paint(sweep.variable(), look.theme());
        pen.polyline(curve, look.line(paint, 1.8));
        if (curve.size() <= 25) {
            curve.forEach(point -> pen.dot(point, 2.8, paint));
        }
        return Plot.finish(
                pen,
                page,
                new Plot.Axis(name(sweep), false),
                Plot.Axis.of(sweep.scene().sight().questionInMarkup()));
    }

    private static Paint paint(@Nullable Variable variable, Theme theme) {
        return variable == null
                ? theme.q()
                : variable.part()
                        .asPosition()
                        .map(own -> own.point() == PointPart.P ? theme.p() : theme.q())
                        .orElse(theme.ink());
    }

    private static Text name(Sweep sweep) {
        Variable variable = sweep.variable();
        if (variable == null) {
            return Text.markup("distance along the path of $q$");
        }
        String subject = variable.subject(sweep.scene());
        return Text.markup(variable.aspect().markup() + (variable.aspect() == Aspect.GAP ? " at " : " of "))
                .then(
                        variable.part().asPosition().isPresent()
                                ? Text.markup(subject.replaceFirst("[pq]$", "\\$$0\\$"))
                                : Text.plain(subject));
    }
}
