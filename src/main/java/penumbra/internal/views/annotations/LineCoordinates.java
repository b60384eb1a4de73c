package penumbra.internal.views.annotations;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.dual.Chart;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Ticks;

/** Shows in the primal how a line gets its dual coordinates. */
final class LineCoordinates {
    private static final double TEXT = 14;

    private LineCoordinates() {}

    static void draw(Pen pen, Chart chart, Line line, Paint paint) {
        Style axes = pen.look().line(pen.theme().grey(0.5), 0.8);
        pen.line(new Line(chart.origin(), chart.axis().angle()), axes);
        pen.line(new Line(chart.origin(), chart.axis().left().angle()), axes);
        if (chart.polar()) {
            polar(pen, chart, line, paint);
        } else {
            slope(pen, chart, line, paint);
        }
        pen.dot(chart.origin(), 3, pen.theme().ink());
        pen.label(Text.markup("$O$"), chart.origin(), TEXT, pen.theme().ink());
    }

    /** The line y = αx − β meets the y axis at −β, and rises by α over a run of 1. */
    private static void slope(Pen pen, Chart chart, Line line, Paint paint) {
        Vec dual = chart.point(line);
        Vec up = chart.axis().left();
        Vec intercept = chart.origin().minus(up.times(dual.y()));
        double unit = 1 / pen.viewport().perPoint();
        BigDecimal run =
                unit > pen.look().size(36) && unit < pen.viewport().area().width() / 3
                        ? BigDecimal.ONE
                        : Ticks.roundStep(pen.viewport().perPoint() * pen.look().size(40));
        Vec corner = intercept.plus(chart.axis().times(run.doubleValue()));
        Vec top = corner.plus(up.times(dual.x() * run.doubleValue()));
        pen.polygon(List.of(intercept, corner, top), Style.filled(paint.faded(0.1)));
        side(pen, chart.origin(), intercept, "$−β$", paint, 2.4);
        side(pen, corner, top, "$" + (run.equals(BigDecimal.ONE) ? "" : Ticks.math(run)) + "α$", paint, 2.4);
        side(pen, intercept, corner, "$" + Ticks.math(run) + "$", paint, 0.9);
    }

    /** The line passes the origin at the distance ρ, at the angle θ to the x axis. */
    private static void polar(Pen pen, Chart chart, Line line, Paint paint) {
        double theta = chart.theta(line.direction());
        Vec foot = chart.line(chart.point(line)).point();
        double radius = pen.look().size(42) * pen.viewport().perPoint();
        side(pen, chart.origin(), foot, "$ρ$", paint, 2.4);
        pen.polyline(
                List.of(foot, foot.plus(chart.axis().times(1.4 * radius))),
                pen.look().line(paint, 0.8).dashed(pen.look().size(3)));
        List<Vec> arc = IntStream.rangeClosed(0, 16)
                .mapToObj(i -> foot.plus(chart.direction(theta * i / 16).times(radius)))
                .toList();
        pen.polygon(Stream.concat(Stream.of(foot), arc.stream()).toList(), Style.filled(paint.faded(0.1)));
        pen.polyline(arc, pen.look().line(paint, 1.2));
        Vec at = pen.viewport().toPage(foot.plus(chart.direction(theta / 2).times(1.25 * radius)));
        pen.soon(() -> pen.labels()
                .near(Text.markup("$θ$"), at, pen.look().size(12), pen.look().size(TEXT), paint));
    }

    private static void side(Pen pen, Vec from, Vec to, String name, Paint paint, double width) {
        pen.polyline(List.of(from, to), pen.look().line(paint, width));
        pen.label(Text.markup(name), from.towards(to, 0.5), TEXT, paint);
    }
}
