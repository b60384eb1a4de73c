package penumbra.internal.views.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.annotations.AnnotationPainter;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.SharedStyles;

/**
 * One Gaussian μ with peak 1, and two step functions m for δ = ε/2. On the left |m − μ| ≤ δ, which cuts the tail off.
 * On the right |m − μ| ≤ δμ, which takes ever more steps and never ends.
 */
public final class BoundsView {
    private static final double REACH = 3.6;
    private static final int POINTS = 90;

    private BoundsView() {}

    public static Panel draw(Analysis analysis, Box page, Look look) {
        double delta = analysis.view().picks().epsilon() / 2;
        double margin = look.uses().contains(Look.Use.FILM) ? 0.5 : delta;
        Viewport viewport = new Viewport(new Box(-REACH, 0, REACH, 1.06 + margin), Plot.area(page, look));
        Pen pen = Pen.of(analysis, ViewKind.BOUNDS, viewport, look);
        Theme theme = look.theme();
        Style density = look.line(SharedStyles.clear(theme), 1.8);
        pen.group("bounds");
        pen.polygon(
                Stream.of(
                                List.of(new Vec(-REACH, 0)),
                                reversed(curve(-1, y -> y)),
                                curve(1, y -> y),
                                List.of(new Vec(REACH, 0)))
                        .flatMap(List::stream)
                        .toList(),
                Style.filled(theme.light().faded(0.14)));
        half(pen, -1, y -> y - delta, y -> y + delta, additive(delta), theme.q(), "additive");
        half(pen, 1, y -> y * (1 - delta), y -> y * (1 + delta), multiplicative(delta), theme.p(), "multiplicative");
        pen.polyline(curve(-1, y -> y), density);
        pen.polyline(curve(1, y -> y), density);
        pen.legend().add(Legend.Mark.LINE, density, "Gaussian $μ$");
        pen.legend().remark(String.format(Locale.ROOT, "$δ = %.3g$", delta));
        AnnotationPainter.drawAll(analysis, pen);
        return Plot.finish(
                pen, page, Plot.Axis.of("distance from the centre, in $σ$"), Plot.Axis.of("density $/$ peak"));
    }

    /** From the centre outwards, each step as its height and the value of μ at which it ends. */
    static List<Vec> additive(double delta) {
        List<Vec> steps = new ArrayList<>();
        for (long level = Math.round(1 / (2 * delta)); level >= 0; level--) {
            steps.add(new Vec(2 * delta * level, Math.max(0, delta * (2 * level - 1))));
        }
        return steps;
    }

    /** A step of height h serves while μ falls from h / (1 − δ) to h / (1 + δ). */
    static List<Vec> multiplicative(double delta) {
        List<Vec> steps = new ArrayList<>();
        for (double start = 1; start > bell(REACH); start *= (1 - delta) / (1 + delta)) {
            steps.add(new Vec(start * (1 - delta), start * (1 - delta) / (1 + delta)));
        }
        return steps;
    }

    private static void half(
            Pen pen,
            int side,
            DoubleUnaryOperator low,
            DoubleUnaryOperator high,
            List<Vec> steps,
            Paint paint,
            String name) {
        pen.polygon(
                Stream.concat(curve(side, high).stream(), reversed(curve(side, low)).stream())
                        .toList(),
                Style.filled(paint.faded(0.17)));
        List<Vec> stairs = new ArrayList<>();
        double from = 0;
        for (Vec step : steps) {
            double to = Math.min(REACH, Math.sqrt(Math.max(0, -2 * StrictMath.log(step.y()))));
            stairs.addAll(List.of(new Vec(side * from, step.x()), new Vec(side * to, step.x())));
            from = to;
        }
        Style style = pen.look().line(paint, 1.2);
        pen.polyline(stairs, style);
        String rule = side < 0 ? "$|m − μ| ≤ δ$" : "$|m − μ| ≤ δμ$";
        pen.legend().add(Legend.Mark.LINE, style, name + ": " + rule);
        Vec at = pen.viewport()
                .toPage(new Vec(
                        side * 0.66 * REACH, 0.88 * pen.viewport().world().maxY()));
        if (pen.look().has(Look.Extra.LABELS)) {
            pen.labels().centered(Text.plain(name), at, pen.look().size(12), paint);
            pen.labels()
                    .centered(
                            Text.markup(rule),
                            at.plus(new Vec(0, pen.look().size(18))),
                            pen.look().size(12),
                            paint);
        }
    }

    private static double bell(double x) {
        return StrictMath.exp(-x * x / 2);
    }

    private static List<Vec> curve(int side, DoubleUnaryOperator ofDensity) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToObj(i -> new Vec(side * REACH * i / POINTS, ofDensity.applyAsDouble(bell(REACH * i / POINTS))))
                .toList();
    }

    private static List<Vec> reversed(List<Vec> points) {
        List<Vec> back = new ArrayList<>(points);
        Collections.reverse(back);
        return back;
    }
}
