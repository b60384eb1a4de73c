package penumbra.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Clipper;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;

/** The layers pulled apart: one copy of the dual plane per sheet, seen from above at an angle, with seams as curtains. */
public final class StackView {
    /** Each sheet is first drawn flat on a square of this side about the origin. */
    private static final double SIDE = 300;

    private static final Box FLAT = Box.around(Vec.ZERO, SIDE / 2, SIDE / 2);

    private final Pen pen;
    private final Look look;
    private final Layers layers;
    private final LayerChoice choice;
    private final DualPen dual;
    private final Vec turn;
    private final double squash;
    private final double scale;
    private final double rise;
    private final Vec base;

    private StackView(Analysis analysis, Pen pen, Layers layers) {
        this.pen = pen;
        this.look = pen.look();
        this.layers = layers;
        dual = new DualPen(analysis.chart(), new Viewport(analysis.dualBox(), FLAT));
        choice = LayerChoice.of(analysis, layers, dual.viewport().world(), look.theme());
        View.Camera camera = analysis.view().camera();
        turn = Vec.polar(camera.turn());
        squash = StrictMath.sin(Math.max(0.05, Math.min(Math.PI / 2, camera.tilt())));
        Box area = pen.viewport().area();
        double names = choice.sheets().stream()
                        .mapToDouble(s -> s.name().width(look.size(11)))
                        .max()
                        .orElse(0)
                + look.size(12);
        double across = SIDE * Math.sqrt(2);
        scale = Math.max(
                0.01,
                Math.min((area.width() - names) / across, 0.9 * area.height() / (across * Math.max(squash, 0.8))));
        double height = Math.max(0, Math.min(1, camera.spread()))
                * Math.max(0, area.height() - scale * across * squash - look.size(8));
        rise = Math.min(0.5 * scale * SIDE, height / Math.max(1, choice.sheets().size() - 1));
        base = area.center().plus(new Vec(-names / 2, rise * (choice.sheets().size() - 1) / 2));
    }

    public static Panel draw(Analysis analysis, Box page, Look look) {
        Pen pen = new Pen(new Viewport(analysis.dualBox(), Plot.bareArea(page, look)), look);
        Layers layers = analysis.layers();
        if (layers == null) {
            pen.note(analysis.missingLayers());
            return Plot.finish(pen, page);
        }
        StackView view = new StackView(analysis, pen, layers);
        view.drawSheets(look.has(Look.Extra.PROBE) ? analysis.view().probe() : null);
        return Plot.finish(pen, page).pointing(view::focusAt);
    }

    private Vec project(double x, double y, int level) {
        return base.plus(new Vec(
                scale * (x * turn.x() - y * turn.y()), scale * squash * (x * turn.y() + y * turn.x()) - rise * level));
    }

    private Focus focusAt(Vec page) {
        for (int level = choice.sheets().size() - 1; level >= 0; level--) {
            Vec flat = new Vec(page.x() - base.x(), (page.y() - base.y() + rise * level) / squash).times(1 / scale);
            Vec at = new Vec(turn.dot(flat), turn.cross(flat));
            List<Layers.Layer> found = FLAT.contains(at)
                    ? LayerChoice.at(
                            choice.sheets().get(level).layers(),
                            layers.chart(),
                            dual.viewport().toWorld(at))
                    : List.of();
            if (!found.isEmpty()) {
                return choice.focus(layers.chart(), found);
            }
        }
        return Focus.NONE;
    }

    private void drawSheets(@Nullable Line probe) {
        Theme theme = look.theme();
        Style curtain = Style.filled(theme.ink().faded(0.07));
        Style seam = look.line(theme.ink().faded(0.8), 0.9);
        pen.group("stack");
        for (int level = 0; level < choice.sheets().size(); level++) {
            LayerChoice.Sheet sheet = choice.sheets().get(level);
            List<Polyline> seams = new ArrayList<>();
            List<Polyline> curtains = new ArrayList<>();
            for (Layers.Seam each : layers.seams()) {
                int a = choice.level(layers.all().get(each.first()));
                int b = choice.level(layers.all().get(each.second()));
                if (Math.min(a, b) >= 0 && Math.min(a, b) <= level && level <= Math.max(a, b)) {
                    List<Polyline> flat = clipped(dual.arcs(List.of(each.arc())), seam);
                    seams.addAll(level == a || level == b ? flat : List.of());
                    addCurtains(level > Math.min(a, b) ? flat : List.of(), level, curtains);
                }
            }
            pen.paths(curtains, curtain);
            draw(
                    List.of(Polyline.of(FLAT.corners(), true)),
                    level,
                    look.line(theme.ink().faded(0.2), 0.6));
            Style fill = Style.filled(theme.paper().mixed(sheet.paint(), 0.62).faded(0.9))
                    .hatched(level);
            draw(clipped(LayersView.paths(dual, sheet.layers()), fill), level, fill);
            draw(seams, level, seam);
            double right = base.x() + scale * SIDE * (Math.abs(turn.x()) + Math.abs(turn.y())) / 2;
            Vec at = new Vec(
                    right + look.size(8) + sheet.name().width(look.size(11)) / 2,
                    rightmost(level).y());
            if (look.has(Look.Extra.LABELS)) {
                pen.labels()
                        .centered(sheet.name(), at, look.size(11), sheet.paint().mixed(theme.ink(), 0.55));
            }
        }
        if (probe != null) {
            drawProbe(layers.chart().point(probe));
        }
        pen.legend().add(Legend.Mark.LINE, seam, "seams");
        pen.legend().add(Legend.Mark.AREA, Style.filled(theme.ink().faded(0.1)), "joins the layers of a seam");
        if (!choice.others().isEmpty()) {
            pen.note(choice.others().size() + " smaller layers are left out");
        }
    }

    private Vec rightmost(int level) {
        return project(Math.copySign(SIDE / 2, turn.x()), Math.copySign(SIDE / 2, -turn.y()), level);
    }

    /** A line is a vertical through the stack, with a dot for each of its maximal segments. */
    private void drawProbe(Vec point) {
        Vec at = dual.viewport().toPage(point);
        if (!FLAT.contains(at) || choice.sheets().isEmpty()) {
            return;
        }
        pen.group("probe");
        Vec top = project(at.x(), at.y(), choice.sheets().size() - 1).minus(new Vec(0, look.size(10)));
        pen.paths(
                List.of(Polyline.of(List.of(project(at.x(), at.y(), 0), top), false)),
                look.line(look.theme().ink(), 0.9).dashed(look.size(2)));
        for (Layers.Layer layer : LayerChoice.at(choice.layers(), layers.chart(), point)) {
            pen.dot(
                    pen.viewport().toWorld(project(at.x(), at.y(), choice.level(layer))),
                    4,
                    look.theme().ink());
        }
        pen.label(
                Text.markup("$ℓ^*$"),
                pen.viewport().toWorld(top),
                15,
                look.theme().ink());
    }

    private List<Polyline> clipped(List<Polyline> flat, Style style) {
        Clipper clipper = dual.viewport().clipper();
        return clipper.shape(flat, style).stream()
                .flatMap(item -> ((Item.Shape) item).paths().stream())
                .toList();
    }

    private void draw(List<Polyline> flat, int level, Style style) {
        List<Polyline> projected = new ArrayList<>();
        for (Polyline path : flat) {
            List<Vec> points = new ArrayList<>();
            for (int i = 0; i < path.size(); i++) {
                points.add(project(path.x(i), path.y(i), level));
            }
            projected.add(Polyline.of(points, path.closed()));
        }
        pen.paths(projected, style);
    }

    /** From the level below up to this one. All quadrilaterals run the same way round, so folds do not cancel. */
    private void addCurtains(List<Polyline> flat, int level, List<Polyline> curtains) {
        for (Polyline path : flat) {
            for (int i = 1; i < path.size(); i++) {
                Vec a = project(path.x(i - 1), path.y(i - 1), level);
                Vec b = project(path.x(i), path.y(i), level);
                Vec left = a.x() < b.x() ? a : b;
                Vec right = a.x() < b.x() ? b : a;
                curtains.add(Polyline.ring(
                        left.x(),
                        left.y(),
                        right.x(),
                        right.y(),
                        right.x(),
                        right.y() + rise,
                        left.x(),
                        left.y() + rise));
            }
        }
    }
}
