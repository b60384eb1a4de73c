package penumbra.internal.views.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.LayerRanking;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.annotations.AnnotationPainter;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.LayerPaints;
import penumbra.internal.views.painters.PictureNames;

/** How the layers connect: a node for each, and a link wherever two are sewn together along a seam. */
public final class GraphView {
    private static final double TEXT = 11;

    private final Scene scene;
    private final Pen pen;
    private final Look look;
    private final LayerPaints paints;
    private final List<GraphLayout.Link> links;
    private final GraphLayout layout;

    /** Whether the nodes would overlap in their rows, and so stand in one column with their links as arcs beside it. */
    private boolean listed;

    private GraphView(Scene scene, Pen pen, LayerPaints paints) {
        this.scene = scene;
        this.pen = pen;
        this.look = pen.look();
        this.paints = paints;
        LayerRanking ranking = paints.ranking();
        links = ranking.layers().seams().stream()
                .filter(seam -> Math.min(ranking.level(seam.first()), ranking.level(seam.second())) >= 0)
                .map(seam -> ranking.level(seam.first()) < ranking.level(seam.second())
                        ? new GraphLayout.Link(seam.first(), seam.second())
                        : new GraphLayout.Link(seam.second(), seam.first()))
                .distinct()
                .toList();
        layout =
                new GraphLayout(paints.layers().stream().map(Layers.Layer::ends).toList(), links);
        List<Box> boxes =
                paints.layers().stream().map(layer -> box(layer.ends())).toList();
        listed = IntStream.range(0, boxes.size())
                .anyMatch(i -> !pen.viewport().area().contains(boxes.get(i))
                        || boxes.subList(0, i).stream().anyMatch(boxes.get(i)::intersects));
    }

    public static Panel draw(Analysis analysis, Box page, Look look) {
        Pen pen = Pen.of(analysis, ViewKind.GRAPH, new Viewport(new Box(0, 0, 1, 1), Plot.bareArea(page, look)), look);
        LayerPaints paints = LayersView.layers(analysis, pen).orElse(null);
        if (paints == null) {
            AnnotationPainter.drawAll(analysis, pen);
            return Plot.finish(pen, page);
        }
        GraphView view = new GraphView(analysis.scene(), pen, paints);
        view.drawGraph(look.has(Look.Extra.PROBE) ? analysis.view().probe() : null);
        AnnotationPainter.drawAll(analysis, pen);
        return Plot.finish(pen, page).pointing(view::focusAt, view::mark);
    }

    private void drawGraph(@Nullable Line probe) {
        Style seam = look.line(look.theme().grey(0.55), 1.3);
        Style cut = look.line(look.theme().grey(0.4), 0.9).dashed(look.size(3));
        pen.group("seams");
        pen.paths(
                links.stream()
                        .map(link -> curve(link, layout.isObstructed(link) ? 0.25 : 0))
                        .toList(),
                seam);
        List<Layers.Ends> halves = paints.cut();
        for (int i = 0; i < halves.size(); i++) {
            pen.paths(
                    List.of(curve(
                            new GraphLayout.Link(halves.get(i), halves.get(i).reversed()), -0.42)),
                    cut);
        }
        pen.group("layers");
        List<Layers.Layer> pierced = probe == null ? List.of() : paints.on(probe);
        paints.layers().forEach(layer -> drawNode(pen, layer.ends(), pierced.contains(layer)));
        pen.legend().add(Legend.Mark.LINE, seam, "sewn along a seam");
        if (!halves.isEmpty()) {
            pen.legend().add(Legend.Mark.LINE, cut, "one family, cut at the vertical");
        }
        if (!pierced.isEmpty()) {
            pen.legend().add(Legend.Mark.AREA, look.line(look.theme().ink(), 2), "has a segment of $ℓ$");
        }
        paints.explain(pen);
    }

    /** On one line if its row has room, and else with each end on a line of its own. */
    private List<Text> name(Layers.Ends ends) {
        Text whole = pen.wordings().renamed(PictureNames.of(scene, ends));
        double room = Math.max(look.size(90), pen.viewport().area().width() / layout.rowSize(ends) - look.size(16));
        if (listed) {
            return List.of(whole.shortened(listWidth() - look.size(4), look.size(TEXT)));
        }
        return whole.width(look.size(TEXT)) + look.size(34)
                        < pen.viewport().area().width() / layout.rowSize(ends)
                ? List.of(whole)
                : List.of(
                        pen.wordings()
                                .renamed(PictureNames.end(scene, ends.back()))
                                .shortened(room, look.size(TEXT)),
                        Text.markup("$→$ ")
                                .then(pen.wordings().renamed(PictureNames.end(scene, ends.front())))
                                .shortened(room, look.size(TEXT)));
    }

    private double listWidth() {
        return Math.min(0.85 * pen.viewport().area().width(), look.size(150));
    }

    /** The nodes of a row that is too full for their names stand at two heights in turn. */
    private Box box(Layers.Ends ends) {
        List<Text> lines = name(ends);
        Box area = pen.viewport().area();
        if (listed) {
            double row = area.height() / paints.layers().size();
            return Box.around(
                    new Vec(
                            area.maxX() - listWidth() / 2 - 1,
                            area.maxY() - row * (paints.ranking().level(ends) + 0.5)),
                    listWidth() / 2,
                    Math.min(look.size(11), 0.45 * row));
        }
        double half = lines.stream()
                                .mapToDouble(line -> line.width(look.size(TEXT)))
                                .max()
                                .orElse(0)
                        / 2
                + look.size(7);
        Vec at = pen.viewport().toPage(layout.at(ends));
        int count = layout.rowSize(ends);
        double widest = paints.layers().stream()
                .map(Layers.Layer::ends)
                .filter(other -> layout.at(other).y() == layout.at(ends).y())
                .flatMap(other -> name(other).stream())
                .mapToDouble(line -> line.width(look.size(TEXT)))
                .max()
                .orElse(0);
        double shift = widest + look.size(18) > area.width() / count
                ? look.size((int) (layout.at(ends).x() * count) % 2 == 0 ? 21 : -21)
                : 0;
        return Box.around(
                new Vec(Math.max(area.minX() + half + 1, Math.min(area.maxX() - half - 1, at.x())), at.y() + shift),
                half,
                look.size(5 + 7 * lines.size()));
    }

    private void drawNode(Pen on, Layers.Ends ends, boolean marked) {
        Theme theme = look.theme();
        Box box = box(ends);
        Style style = Style.filled(theme.paper().mixed(paints.of(ends), 0.45))
                .withStroke(marked ? theme.ink() : paints.of(ends), look.size(marked ? 2.2 : 1.3));
        on.paths(List.of(Polyline.rounded(box, look.size(7))), style);
        List<Text> lines = name(ends);
        for (int i = 0; i < lines.size() && look.has(Look.Extra.LABELS); i++) {
            Vec at = box.center().plus(new Vec(0, look.size(14) * (i - (lines.size() - 1) / 2.0)));
            on.wordings().title(lines.get(i), at, TEXT, pen.viewport().area());
        }
    }

    /** @param bend how far the link swings aside, upwards if it is level, as a share of its length */
    private Polyline curve(GraphLayout.Link link, double bend) {
        if (listed) {
            return arc(box(link.first()), box(link.second()));
        }
        Vec a = box(link.first()).center();
        Vec b = box(link.second()).center();
        Vec aside = b.minus(a).left().times(a.x() < b.x() ? -bend : bend);
        double room = pen.viewport().area().height() / 3;
        Vec control = a.towards(b, 0.5).plus(aside.times(Math.min(1, room / Math.max(room, aside.length()))));
        List<Vec> points = new ArrayList<>();
        for (int i = 0, steps = bend == 0 ? 1 : 24; i <= steps; i++) {
            double t = (double) i / steps;
            points.add(a.towards(control, t).towards(control.towards(b, t), t));
        }
        return Polyline.of(points, false);
    }

    /** Half an ellipse to the left of two listed nodes. */
    private Polyline arc(Box a, Box b) {
        Box area = pen.viewport().area();
        double half = (a.center().y() - b.center().y()) / 2;
        double reach =
                Math.min(Math.abs(half), (a.minX() - area.minX()) * Math.sqrt(2 * Math.abs(half) / area.height()));
        return Polyline.of(
                IntStream.rangeClosed(0, 24)
                        .mapToObj(i -> Vec.polar(Math.PI * i / 24))
                        .map(turn ->
                                new Vec(a.minX() - reach * turn.y(), b.center().y() + half * (1 + turn.x())))
                        .toList(),
                false);
    }

    private Focus focusAt(Vec page) {
        return paints.focus(paints.layers().stream()
                .filter(layer -> box(layer.ends()).grown(look.size(3)).contains(page))
                .toList());
    }

    private void mark(Pen over, Focus focus) {
        for (Layers.Layer layer : paints.meant(focus)) {
            over.paths(
                    List.of(Polyline.rounded(box(layer.ends()).grown(look.size(3.5)), look.size(10))),
                    look.line(paints.of(layer.ends()), 3));
        }
    }
}
