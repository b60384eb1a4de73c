package penumbra.internal.views.overlays;

import java.util.List;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.Chart;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.painters.DualPen;
import penumbra.internal.visibility.Eye;
import penumbra.internal.visibility.RotationalSweep;

/** The rotational sweep at the view's ray: the polygon so far, the edges that the ray crosses in their order, and the event. */
final class SweepOverlay extends Overlay {
    /** So many of the crossed edges get their number. */
    private static final int MOST_NUMBERED = 12;

    SweepOverlay() {
        super(
                Group.VISIBILITY,
                "Rotational sweep",
                "How the visibility polygon is found. Drag the ray, or step with J and Shift+J");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return !Visibility.exactPoints(scene).isEmpty();
    }

    @Override
    public void under(Analysis analysis, Pen pen) {
        Visibility visibility = new Visibility(analysis);
        Visibility.Viewer viewer = visibility.viewers().get(0);
        double angle = analysis.view().ray();
        if (angle > 1e-9 && visibility.sweep().known().isPresent()) {
            Eye sofar = new Eye(viewer.eye().at(), viewer.eye().range(), angle / 2, angle);
            pen.use(visibility.polygons(List.of(sofar), pen.viewport().world())).ifPresent(polygons -> {
                pen.group("visibility-polygon");
                PolygonOverlay.draw(analysis, pen, viewer.part(), polygons.get(0), 0.34, "found so far, for ");
            });
        }
    }

    @Override
    public void over(Analysis analysis, Pen pen) {
        Visibility visibility = new Visibility(analysis);
        pen.use(visibility.sweep()).ifPresent(sweep -> {
            Look look = pen.look();
            Theme theme = pen.theme();
            Vec eye = visibility.viewers().get(0).eye().at();
            Vec way = Vec.polar(analysis.view().ray());
            RotationalSweep.State state = sweep.at(analysis.view().ray());
            List<Segment> status = state.status();
            Style nearest = look.line(theme.q(), 3.4);
            Style behind = look.line(theme.p(), 2.4);
            Style gone = look.line(theme.ink(), 2.4).dashed(look.size(1.6));
            pen.group("sweep");
            pen.segments(state.left(), gone);
            pen.segments(status.stream().skip(1).toList(), behind);
            pen.segments(status.stream().limit(1).toList(), nearest);
            Box world = pen.viewport().world();
            pen.polyline(
                    List.of(eye, eye.plus(way.times(world.size() + eye.distance(world.center())))),
                    look.line(theme.ink(), 1.1));
            for (int i = 0; i < sweep.events().size(); i++) {
                Paint paint = theme.grey(i < state.passed() ? 0.35 : 0.85);
                sweep.events()
                        .get(i)
                        .vertices()
                        .forEach(vertex -> pen.dot(vertex, sweep.events().size() > 200 ? 1.2 : 2.4, paint));
            }
            state.met().forEach(vertex -> pen.dot(vertex, 4.6, theme.ink()));
            for (int i = 0; i < Math.min(MOST_NUMBERED, status.size()); i++) {
                Segment edge = status.get(i);
                Vec crossing = edge.crossing(eye, way);
                Vec ahead = edge.to().minus(crossing);
                Vec at = crossing.plus(ahead.unit()
                        .times(Math.min(
                                ahead.length() / 2,
                                look.size(18) * pen.viewport().perPoint())));
                pen.label(Text.plain(String.valueOf(i + 1)), at, 12, i == 0 ? theme.q() : theme.p());
            }
            pen.legend().add(Legend.Mark.LINE, nearest, "nearest edge");
            pen.legend().add(Legend.Mark.LINE, behind, "crossed behind it");
            pen.legend().add(Legend.Mark.LINE, gone, "just left");
            pen.note(Text.plain(sentence(state, sweep.events().size())));
        });
    }

    private static String sentence(RotationalSweep.State state, int events) {
        if (state.met().isEmpty()) {
            return state.passed() + " of " + events + " events passed. The ray crosses "
                    + state.status().size() + (state.status().size() == 1 ? " edge." : " edges.");
        }
        return "Event " + state.passed() + " of " + events + ": "
                + state.entered().size() + " in, " + state.left().size() + " out. The nearest edge "
                + (state.nearestChanged() ? "changes." : "stays.");
    }

    /** The ray's line runs along the eye's dual, and meets the dual of a vertex at each event. */
    @Override
    public void dual(Analysis analysis, Pen pen) {
        Visibility visibility = new Visibility(analysis);
        visibility.sweep().known().ifPresent(sweep -> {
            Vec eye = visibility.viewers().get(0).eye().at();
            Chart chart = analysis.chart();
            pen.group("sweep");
            Style track = pen.look().line(pen.theme().p(), 1.3);
            pen.paths(new DualPen(chart, pen.viewport()).arcs(List.of(Arc.whole(eye))), track);
            sweep.events()
                    .forEach(event -> pen.dot(
                            chart.point(new Line(eye, event.angle())),
                            2.4,
                            pen.theme().grey(0.7)));
            pen.dot(
                    chart.point(new Line(eye, analysis.view().ray())),
                    4.6,
                    pen.theme().ink());
            pen.legend().add(Legend.Mark.DOT, Style.filled(pen.theme().ink()), "the ray’s line");
            pen.legend().add(Legend.Mark.DOT, Style.filled(pen.theme().grey(0.7)), "events");
        });
    }
}
