package penumbra.internal.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import penumbra.internal.dual.Layers;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/** How the layers connect: a node for each, in rows by how many of its ends are on obstacles, and a link for each seam. */
public final class GraphView {
    private static final double RADIUS = 13;
    private static final int MOST_IN_A_ROW = 7;

    private final Pen pen;
    private final Look look;
    private final Layers layers;
    private final LayerChoice choice;
    private final List<List<Layers.Layer>> rows = new ArrayList<>();
    private final Map<Integer, Vec> places = new HashMap<>();
    private final TreeSet<Link> links =
            new TreeSet<>(Comparator.comparingInt(Link::first).thenComparingInt(Link::second));

    private record Link(int first, int second) {}

    private GraphView(Analysis analysis, Pen pen, Layers layers) {
        this.pen = pen;
        this.look = pen.look();
        this.layers = layers;
        Box box = analysis.dualBox();
        choice = LayerChoice.of(analysis, layers, box, look.theme());
        for (int ends = 0; ends <= 2; ends++) {
            int wanted = ends;
            List<Layers.Layer> row = choice.layers().stream()
                    .filter(layer -> layer.ends().obstacles() == wanted)
                    .sorted(Comparator.comparingDouble(layer -> -LayerChoice.areaIn(layer, layers.chart(), box)))
                    .limit(MOST_IN_A_ROW)
                    .sorted(Comparator.comparingInt(choice::level))
                    .toList();
            if (!row.isEmpty()) {
                rows.add(new ArrayList<>(row));
            }
        }
        place();
        layers.seams().stream()
                .filter(seam -> places.containsKey(seam.first()) && places.containsKey(seam.second()))
                .forEach(seam -> links.add(new Link(seam.first(), seam.second())));
        untangle();
    }

    public static Panel draw(Analysis analysis, Box page, Look look) {
        Pen pen = new Pen(new Viewport(analysis.dualBox(), Plot.bareArea(page, look)), look);
        Layers layers = analysis.layers();
        if (layers == null) {
            pen.note(analysis.missingLayers());
            return Plot.finish(pen, page);
        }
        GraphView view = new GraphView(analysis, pen, layers);
        view.drawGraph();
        return Plot.finish(pen, page).pointing(view::focusAt);
    }

    private void place() {
        Box area = pen.viewport().area();
        for (int r = 0; r < rows.size(); r++) {
            for (int i = 0; i < rows.get(r).size(); i++) {
                double x = area.minX() + area.width() * (i + 0.5) / rows.get(r).size();
                places.put(rows.get(r).get(i).id(), new Vec(x, area.maxY() - area.height() * (r + 0.5) / rows.size()));
            }
        }
    }

    private Vec at(int layer) {
        return places.getOrDefault(layer, Vec.ZERO);
    }

    /** Moves each node towards the mean of its neighbours, a few times over. */
    private void untangle() {
        for (int round = 0; round < 4 * rows.size(); round++) {
            rows.get(round % rows.size())
                    .sort(Comparator.comparingDouble(layer -> links.stream()
                            .filter(link -> link.first == layer.id() || link.second == layer.id())
                            .mapToDouble(link ->
                                    at(link.first + link.second - layer.id()).x())
                            .average()
                            .orElse(at(layer.id()).x())));
            place();
        }
    }

    private void drawGraph() {
        Theme theme = look.theme();
        Style seam = look.line(theme.grey(0.5), 1.1);
        pen.group("seams");
        pen.paths(links.stream().map(this::curve).toList(), seam);
        pen.group("layers");
        for (int r = 0; r < rows.size(); r++) {
            for (Layers.Layer layer : rows.get(r)) {
                LayerChoice.Sheet sheet = choice.sheets().get(choice.level(layer));
                Vec at = at(layer.id());
                Style style = Style.filled(theme.paper().mixed(sheet.paint(), 0.65))
                        .withStroke(sheet.paint(), look.size(1.4));
                pen.oval(Ellipse.circle(at.x(), at.y(), look.size(RADIUS)), style.hatched(choice.level(layer)));
                boolean above = r == rows.size() - 1 && r > 0
                        || rows.get(r).size() > 4 && rows.get(r).indexOf(layer) % 2 == 1;
                Vec spot = at.plus(new Vec(0, look.size(RADIUS + 11) * (above ? -1 : 1)));
                double half = sheet.name().width(look.size(11)) / 2;
                if (look.has(Look.Extra.LABELS)
                        && pen.labels().centered(sheet.name(), spot, look.size(11), theme.ink())) {
                    Box behind = Box.around(spot, half + look.size(2), look.size(7));
                    pen.paths(
                            List.of(Polyline.of(behind.corners(), true)),
                            Style.filled(theme.paper().faded(0.85)));
                }
            }
        }
        pen.legend().add(Legend.Mark.DOT, look.line(theme.grey(0.6), 1.2), "a layer, named by its segments’ ends");
        pen.legend().add(Legend.Mark.LINE, seam, "sewn along a seam");
        if (places.size() < layers.all().size()) {
            pen.note(layers.all().size() - places.size() + " smaller layers are left out");
        }
    }

    /** A link bends around the nodes that it would otherwise run through. */
    private Polyline curve(Link link) {
        Vec a = at(link.first);
        Vec b = at(link.second);
        boolean skipsRow = Math.abs(a.y() - b.y()) > 1.5 * pen.viewport().area().height() / rows.size();
        Vec bend = a.y() == b.y() || skipsRow ? b.minus(a).left().times(0.22) : Vec.ZERO;
        Vec control = a.towards(b, 0.5).plus(bend);
        List<Vec> points = new ArrayList<>();
        for (int i = 0, steps = bend.equals(Vec.ZERO) ? 1 : 24; i <= steps; i++) {
            double t = (double) i / steps;
            points.add(a.towards(control, t).towards(control.towards(b, t), t));
        }
        return Polyline.of(points, false);
    }

    private Focus focusAt(Vec page) {
        return choice.focus(
                layers.chart(),
                rows.stream()
                        .flatMap(List::stream)
                        .filter(layer -> at(layer.id()).distance(page) < look.size(RADIUS + 4))
                        .toList());
    }
}
