package penumbra.internal.views;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import penumbra.internal.dual.Chart;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.probability.Sampling;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;

/** The plane itself: p and q among the obstacles. */
public final class PrimalView {
    private final Analysis analysis;
    private final Scene scene;
    private final View view;
    private final Pen pen;
    private final Look look;

    private PrimalView(Analysis analysis, Pen pen) {
        this.analysis = analysis;
        this.scene = analysis.scene();
        this.view = analysis.view();
        this.pen = pen;
        this.look = pen.look();
    }

    /** p and q with their surroundings: the whole scene if that leaves them large enough to see. */
    public static Box fit(Scene scene) {
        Box points = scene.p().bounds(3).union(scene.q().bounds(3));
        Box all = scene.bounds(3);
        Box box = all.size() <= 3 * points.size() || points.size() < 0.002 * all.size()
                ? all
                : points.grown(0.2 * points.size());
        return Viewport.resolvable(box.grown(box.size() == 0 ? 1 : 0.04 * box.size()));
    }

    public static Viewport viewport(Scene scene, View view, Box page, Look look) {
        Box stored = view.primal();
        return Viewport.showing(stored == null ? fit(scene) : Viewport.resolvable(stored), Plot.area(page, look));
    }

    public static Panel draw(Analysis analysis, Box page, Look look) {
        Pen pen = new Pen(viewport(analysis.scene(), analysis.view(), page, look), look);
        new PrimalView(analysis, pen).draw();
        String unit = analysis.scene().site().unit();
        Text inUnits = Text.plain(unit.isEmpty() ? "" : " in " + unit);
        return Plot.finish(
                pen,
                page,
                new Plot.Axis(Text.markup("$x$").then(inUnits), false),
                new Plot.Axis(Text.markup("$y$").then(inUnits), false));
    }

    private void draw() {
        boolean mapped = view.shows(View.Show.MAP) && drawMap();
        if (view.shows(View.Show.GRID)) {
            drawGrid();
        }
        PointPainter points = new PointPainter(analysis, pen);
        points.drawDensities(mapped);
        ObstaclePainter obstacles = new ObstaclePainter(scene, pen);
        obstacles.draw(mapped);
        if (view.shows(View.Show.FRAME) && view.frame() == View.Frame.FOLLOW) {
            drawFrame();
        }
        points.drawOutlines();
        if (view.shows(View.Show.SIGHT_LINES)) {
            drawSightLines();
        }
        Line probe = view.probe();
        if (probe != null && look.has(Look.Extra.PROBE)) {
            pen.group("probe");
            PrimalMarks.probe(analysis, pen, probe, true);
        }
        points.drawCenters();
        if (!scene.site().unit().isEmpty()) {
            drawScaleBar();
        }
        obstacles.label();
    }

    private boolean drawMap() {
        Box world = pen.viewport().world();
        MapBands bands = analysis.map(world);
        if (bands == null) {
            pen.note(
                    scene.vertexCount() > 50_000
                            ? "Too many vertices in view for the map"
                            : "The map is being computed");
            return false;
        }
        pen.group("penumbra-map");
        pen.polygon(world.corners(), Style.filled(pen.theme().shade(0.5 / MapBands.STEPS)));
        List<Polyline> contours = new ArrayList<>();
        for (int i = 0; i < bands.levels().size(); i++) {
            List<Polyline> rings = bands.levels().get(i).stream()
                    .map(ring -> pen.viewport().path(ring, true))
                    .toList();
            pen.paths(rings, Style.filled(pen.theme().shade((i + 1.5) / MapBands.STEPS)));
            contours.addAll(i % 4 == 1 ? rings : List.of());
        }
        pen.legend().addScale(pen.theme(), MapBands.STEPS, "chance that $p$ sees this spot");
        if (view.shows(View.Show.CONTOURS)) {
            Style style = look.line(pen.theme().ink().faded(0.5), 0.6);
            pen.paths(contours, style);
            pen.legend().add(Legend.Mark.LINE, style, "contours at 0.1, 0.3, …, 0.9");
        }
        return true;
    }

    private void drawGrid() {
        Viewport viewport = pen.viewport();
        Box area = viewport.area();
        BigDecimal step = Plot.gridStep(viewport, look);
        List<Polyline> lines = new ArrayList<>();
        for (BigDecimal x : Ticks.between(
                        viewport.world().minX(), viewport.world().maxX(), step)
                .values()) {
            lines.add(
                    Polyline.open(viewport.x(x.doubleValue()), area.minY(), viewport.x(x.doubleValue()), area.maxY()));
        }
        for (BigDecimal y : Ticks.between(
                        viewport.world().minY(), viewport.world().maxY(), step)
                .values()) {
            lines.add(
                    Polyline.open(area.minX(), viewport.y(y.doubleValue()), area.maxX(), viewport.y(y.doubleValue())));
        }
        pen.group("grid");
        pen.paths(lines, look.line(pen.theme().ink().faded(0.09), 0.7));
    }

    private void drawFrame() {
        Chart frame = Chart.of(scene, View.Frame.FOLLOW, false);
        if (scene.p().center().equals(scene.q().center())) {
            return;
        }
        Style style = look.line(pen.theme().ink().faded(0.22), 0.7).dashed(look.size(4));
        pen.group("frame");
        pen.line(new Line(frame.origin(), frame.axis().angle()), style);
        pen.line(new Line(frame.origin(), frame.axis().left().angle()), style);
        pen.legend().add(Legend.Mark.LINE, style, "axes of the dual’s frame");
    }

    private void drawSightLines() {
        pen.group("sight-lines");
        for (boolean clear : new boolean[] {false, true}) {
            List<Sampling.SightLine> lines = analysis.sightLines().stream()
                    .filter(line -> line.clear() == clear)
                    .toList();
            Style style = clear
                    ? look.line(Marks.clear(pen.theme()), 1.1)
                    : look.line(pen.theme().ink().faded(0.35), 0.7).dashed(look.size(2));
            pen.segments(lines.stream().map(Sampling.SightLine::segment).toList(), style);
            for (Sampling.SightLine line : lines) {
                pen.dot(line.segment().from(), 1.9, pen.theme().p());
                pen.dot(line.segment().to(), 1.9, pen.theme().q());
            }
            pen.legend().add(Legend.Mark.LINE, style, lines.size() + (clear ? " clear" : " blocked"));
        }
    }

    private void drawScaleBar() {
        Viewport viewport = pen.viewport();
        BigDecimal length = Ticks.roundStep(viewport.perPoint() * look.size(40));
        double right = viewport.area().maxX() - look.size(12);
        double left = right - length.doubleValue() / viewport.perPoint();
        double y = viewport.area().maxY() - look.size(10);
        double tick = look.size(4);
        pen.group("scale-bar");
        pen.paths(
                List.of(Polyline.rectangle(left - tick, y - 4.5 * tick, right + tick, y + tick)),
                Style.filled(pen.theme().paper().faded(0.8)));
        pen.paths(
                List.of(Polyline.open(left, y - tick, left, y, right, y, right, y - tick)),
                look.line(pen.theme().ink(), 1.1));
        Text text = Text.markup("$" + Ticks.math(length) + "$")
                .then(Text.plain(" " + scene.site().unit()));
        pen.labels()
                .centered(
                        text,
                        new Vec((left + right) / 2, y - look.size(9)),
                        look.size(11),
                        pen.theme().ink());
    }
}
