package penumbra.internal.views.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.LayerRanking;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Clipper;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.annotations.AnnotationPainter;
import penumbra.internal.views.dual.DualView;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.DualPen;
import penumbra.internal.views.painters.LayerPaints;
import penumbra.internal.views.painters.PictureNames;

/** The layers pulled apart: one copy of the dual plane for each, seen from above at an angle, with seams as curtains. */
public final class StackView {
    /** Each layer is first drawn flat on a square of this side about the origin. */
    private static final double SIDE = 300;

    private static final Box FLAT = Box.around(Vec.ZERO, SIDE / 2, SIDE / 2);

    private final Pen pen;
    private final Look look;
    private final Scene scene;
    private final LayerPaints paints;
    private final List<Layers.Layer> layers;
    private final DualPen dual;
    private final Vec turn;
    private final double squash;
    private final double scale;
    private final double rise;
    private final Vec base;

    private StackView(Analysis analysis, Pen pen, LayerPaints paints) {
        this.pen = pen;
        this.look = pen.look();
        this.scene = analysis.scene();
        this.paints = paints;
        layers = paints.layers();
        dual = new DualPen(analysis.chart(), new Viewport(pen.viewport().world(), FLAT));
        View.Camera camera = analysis.view().camera();
        turn = Vec.polar(camera.turn());
        squash = StrictMath.sin(Math.max(0.05, Math.min(Math.PI / 2, camera.tilt())));
        Box area = pen.viewport().area();
        double names = layers.stream()
                        .mapToDouble(
                                layer -> pen.wordings().set(name(layer.ends())).width(look.size(11)))
                        .max()
                        .orElse(0)
                + look.size(12);
        double across = SIDE * Math.sqrt(2);
        scale = Math.max(
                0.01,
                Math.min((area.width() - names) / across, 0.9 * area.height() / (across * Math.max(squash, 0.8))));
        double height = Math.max(0, Math.min(1, camera.spread()))
                * Math.max(0, area.height() - scale * across * squash - look.size(8));
        rise = Math.min(0.5 * scale * SIDE, height / Math.max(1, layers.size() - 1));
        base = area.center().plus(new Vec(-names / 2, rise * (layers.size() - 1) / 2));
    }

    public static Panel draw(Analysis analysis, Box page, Look look) {
        Pen pen =
                Pen.of(analysis, ViewKind.STACK, new Viewport(DualView.box(analysis), Plot.bareArea(page, look)), look);
        LayerPaints paints = LayersView.layers(analysis, pen).orElse(null);
        if (paints == null) {
            AnnotationPainter.drawAll(analysis, pen);
            return Plot.finish(pen, page);
        }
        StackView view = new StackView(analysis, pen, paints);
        view.drawLayers();
        BiFunction<Vec, Integer, Vec> raised = (at, level) -> view.project(at.x(), at.y(), level);
        StackVertices vertices = StackVertices.of(analysis, paints, view.dual.viewport(), raised);
        vertices.draw(pen);
        new StackLines(analysis, pen, paints, view.dual.viewport(), raised).draw();
        AnnotationPainter.drawAll(analysis, pen);
        return Plot.finish(pen, page)
                .pointing(at -> vertices.focusAt(at).orElseGet(() -> view.focusAt(at)), (over, focus) -> {
                    view.mark(over, focus);
                    if (focus instanceof Focus.OnBitangent on) {
                        vertices.light(over, on.bitangent());
                    }
                });
    }

    private Vec project(double x, double y, int level) {
        return base.plus(new Vec(
                scale * (x * turn.x() - y * turn.y()), scale * squash * (x * turn.y() + y * turn.x()) - rise * level));
    }

    private Focus focusAt(Vec page) {
        for (int level = layers.size() - 1; level >= 0; level--) {
            Vec flat = new Vec(page.x() - base.x(), (page.y() - base.y() + rise * level) / squash).times(1 / scale);
            Layers.Layer layer = layers.get(level);
            if (dual.lineAt(new Vec(turn.dot(flat), turn.cross(flat)))
                            .filter(line -> !layer.on(dual.chart(), line).isEmpty())
                            .isPresent()
                    || nameBox(level).contains(page)) {
                return paints.focus(List.of(layer));
            }
        }
        return Focus.NONE;
    }

    private void mark(Pen over, Focus focus) {
        for (Layers.Layer layer : paints.meant(focus)) {
            int level = layers.indexOf(layer);
            Paint paint = paints.of(layer.ends());
            Style fill = Style.filled(paint);
            over.paths(raised(clipped(dual.layer(layer), fill), level), fill);
            over.paths(raised(List.of(Polyline.of(FLAT.corners(), true)), level), look.line(paint, 1.6));
            over.paths(List.of(Polyline.rounded(nameBox(level), look.size(3))), Style.filled(paint.faded(0.3)));
        }
    }

    private void drawLayers() {
        Theme theme = look.theme();
        Style curtain = Style.filled(theme.ink().faded(0.06));
        Style seam = look.line(theme.ink().faded(0.7), 0.8);
        LayerRanking ranking = paints.ranking();
        pen.group("stack");
        for (int at = 0; at < layers.size(); at++) {
            int level = at;
            Layers.Ends ends = layers.get(level).ends();
            List<Polyline> curtains = new ArrayList<>();
            List<Arc> rising = ranking.seams((a, b) -> Math.min(ranking.level(a), ranking.level(b)) >= 0
                    && ranking.level(a) < level != ranking.level(b) < level);
            addCurtains(clipped(dual.arcs(rising), seam), level, curtains);
            pen.paths(curtains, curtain);
            pen.paths(
                    raised(List.of(Polyline.of(FLAT.corners(), true)), level),
                    look.line(theme.ink().faded(0.2), 0.6));
            Style fill = Style.filled(theme.paper().mixed(paints.of(ends), 0.75).faded(0.92))
                    .hatched(level);
            pen.paths(raised(clipped(dual.layer(layers.get(level)), fill), level), fill);
            pen.paths(
                    raised(clipped(dual.arcs(ranking.seams((a, b) -> a.equals(ends) || b.equals(ends))), seam), level),
                    seam);
            if (look.has(Look.Extra.LABELS)) {
                pen.labels()
                        .centered(
                                name(ends),
                                nameBox(level).center(),
                                look.size(11),
                                paints.of(ends).mixed(theme.ink(), 0.55));
            }
        }
        pen.legend().add(Legend.Mark.LINE, seam, "seams");
        pen.legend().add(Legend.Mark.AREA, Style.filled(theme.ink().faded(0.1)), "panels that join a seam’s layers");
        paints.explain(pen);
        paints.mentionCut(scene, pen);
    }

    /** The names may take half of the picture's width. */
    private Text name(Layers.Ends ends) {
        return PictureNames.within(pen.viewport().area().width() / 2 / look.size(11), scene, ends, pen.wordings());
    }

    private Box nameBox(int level) {
        double half = pen.wordings().set(name(layers.get(level).ends())).width(look.size(11)) / 2;
        double right = base.x() + scale * SIDE * (Math.abs(turn.x()) + Math.abs(turn.y())) / 2;
        return Box.around(
                new Vec(right + look.size(8) + half, rightmost(level).y()), half + look.size(3), look.size(8));
    }

    private Vec rightmost(int level) {
        return project(Math.copySign(SIDE / 2, turn.x()), Math.copySign(SIDE / 2, -turn.y()), level);
    }

    private List<Polyline> clipped(List<Polyline> flat, Style style) {
        Clipper clipper = dual.viewport().clipper();
        return clipper.shape(flat, style).stream()
                .flatMap(item -> ((Item.Shape) item).paths().stream())
                .toList();
    }

    private List<Polyline> raised(List<Polyline> flat, int level) {
        List<Polyline> projected = new ArrayList<>();
        for (Polyline path : flat) {
            List<Vec> points = new ArrayList<>();
            for (int i = 0; i < path.size(); i++) {
                points.add(project(path.x(i), path.y(i), level));
            }
            projected.add(Polyline.of(points, path.closed()));
        }
        return projected;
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
