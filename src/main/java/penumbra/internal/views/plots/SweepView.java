package penumbra.internal.views.plots;

import java.util.List;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.edit.Aspect;
import penumbra.internal.edit.Variable;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Text;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.annotations.AnnotationPainter;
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

    /** The panel of a figure that has no sweep to plot. */
    public static Panel unswept(Analysis analysis, Box page, Look look) {
        Pen pen = Pen.of(analysis, ViewKind.PLOT, new Viewport(new Box(0, 0, 1, 1), Plot.area(page, look)), look);
        pen.complain("Nothing to plot: the scene has no track and no path, and no sweep is given.");
        return Plot.finish(
                pen,
                page,
                Plot.Axis.of(""),
                Plot.Axis.of(analysis.scene().sight().questionInMarkup()));
    }

    /**
     * A figure's panel, with the scene's labels.
     *
     * @param marked the value at which a film stands, or NaN
     */
    public static Panel inFigure(Sweep.Result result, double marked, Analysis analysis, Box page, Look look) {
        return draw(result, marked, analysis, page, look);
    }

    public static Panel draw(Sweep.Result result, Box page, Look look) {
        return draw(result, Double.NaN, null, page, look);
    }

    private static Panel draw(Sweep.Result result, double marked, @Nullable Analysis analysis, Box page, Look look) {
        Sweep sweep = result.sweep();
        List<Sweep.Row> rows = result.rows();
        double top = Math.max(
                1e-6,
                rows.stream().mapToDouble(row -> row.estimate().value()).max().orElse(1));
        Box box = new Box(Math.min(sweep.from(), sweep.to()), 0, Math.max(sweep.from(), sweep.to()), 1.08 * top);
        Viewport viewport = new Viewport(box.resolvable(), Plot.area(page, look));
        Pen pen = analysis == null ? new Pen(viewport, look) : Pen.of(analysis, ViewKind.PLOT, viewport, look);
        List<Vec> curve = rows.stream()
                .map(row -> new Vec(row.value(), row.estimate().value()))
                .toList();
        pen.group("sweep");
        double now = sweep.present();
        if (!Double.isNaN(now) && Double.isNaN(marked) && (analysis == null || look.has(Look.Extra.LEGEND))) {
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
        if (analysis != null) {
            mark(pen, curve, Double.isNaN(marked) ? now : marked);
            AnnotationPainter.drawAll(analysis, pen);
        }
        return Plot.finish(
                pen,
                page,
                new Plot.Axis(
                        name(sweep)
                                .then(Text.plain(
                                        sweep.unit().isEmpty()
                                                ? ""
                                                : " in " + sweep.unit().replace("°", "degrees"))),
                        false),
                Plot.Axis.of(sweep.scene().sight().questionInMarkup()));
    }

    /** A dot on the curve at the value that the other panels show, with a line down to the axis. */
    private static void mark(Pen pen, List<Vec> curve, double value) {
        for (int i = 1; i < curve.size(); i++) {
            double share = (value - curve.get(i - 1).x())
                    / (curve.get(i).x() - curve.get(i - 1).x());
            if (share >= -1e-9 && share <= 1 + 1e-9) {
                Vec at = curve.get(i - 1).towards(curve.get(i), share);
                Vec onPage = pen.viewport().toPage(at);
                Look look = pen.look();
                pen.group("moment");
                pen.segments(
                        List.of(new Segment(new Vec(value, 0), at)),
                        look.line(look.theme().ink(), 0.8));
                drawMarker(pen, onPage);
                return;
            }
        }
    }

    /** The dot of a plot, at a place on the page. It lies over the axes. */
    static void drawMarker(Pen pen, Vec at) {
        pen.later(() -> {
            pen.group("marker");
            pen.add(new Item.Oval(
                    Ellipse.circle(at.x(), at.y(), pen.look().size(4)),
                    pen.look().line(pen.theme().paper(), 1).withFill(pen.theme().ink())));
        });
    }

    private static Paint paint(@Nullable Variable variable, Theme theme) {
        return variable == null
                ? theme.q()
                : variable.part().asPosition().map(own -> theme.of(own.point())).orElse(theme.ink());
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
