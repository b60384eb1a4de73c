package penumbra.internal.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.Band;
import penumbra.internal.dual.Layers;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.geometry.Reach;
import penumbra.internal.probability.CellShares;
import penumbra.internal.probability.Sampling;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;

/** The dual plane: the stabbing partition of the two regions, the hourglasses, and the layers that join the regions. */
public final class DualView {
    /** Up to this many obstacles all get an hourglass; beyond it, only those at or between the regions. */
    private static final int ALL_HOURGLASSES = 30;

    private static final int SHADES = 20;

    private final Analysis analysis;
    private final Scene scene;
    private final Pen pen;
    private final DualPen dual;
    private final Look look;
    private final Theme theme;

    private DualView(Analysis analysis, Pen pen) {
        this.analysis = analysis;
        this.scene = analysis.scene();
        this.pen = pen;
        this.dual = new DualPen(analysis.chart(), pen.viewport());
        this.look = pen.look();
        this.theme = pen.theme();
    }

    public static Panel draw(Analysis analysis, Box page, Look look) {
        Pen pen = new Pen(new Viewport(analysis.dualBox(), Plot.area(page, look)), look);
        DualView view = new DualView(analysis, pen);
        view.draw(analysis.view());
        return view.dual.finish(pen, page);
    }

    private void draw(View view) {
        StabbingPartition partition =
                view.shows(View.Show.PARTITION) || view.shows(View.Show.SHARES) ? analysis.partition() : null;
        boolean shaded = partition != null && view.shows(View.Show.SHARES) && drawShares(partition);
        if (view.shows(View.Show.LAYERS) && !shaded) {
            drawLayers();
        }
        if (view.shows(View.Show.HOURGLASSES)) {
            drawHourglasses(shaded);
        }
        if (view.shows(View.Show.PARTITION)) {
            pen.group("partition");
            if (partition != null) {
                drawPartition(partition);
            }
            drawRegion(analysis.regions().first(), "p", "$P_1$", theme.p(), partition == null);
            drawRegion(analysis.regions().second(), "q", "$P_2$", theme.q(), partition == null);
        }
        if (view.shows(View.Show.SIGHT_LINES)) {
            drawSightLines();
        }
        DualMarks.pinned(analysis, pen);
    }

    /** A veil over all other lines lets the stabbing ones stand out. */
    private void drawPartition(StabbingPartition partition) {
        List<Polyline> outside = dual.bands(
                partition.cells().stream().map(StabbingPartition.Cell::band).toList());
        Box area = pen.viewport().area();
        double first = analysis.chart().polar() ? area.minY() : area.maxY();
        outside.add(Polyline.rectangle(area.minX(), first, area.maxX(), area.minY() + area.maxY() - first));
        pen.paths(outside, Style.filled(theme.paper().faded(0.58)));
        Style style = look.line(theme.ink().faded(partition.vertices().size() > 40 ? 0.3 : 0.5), 0.6);
        pen.paths(dual.arcs(partition.boundaries()), style);
        boolean both = analysis.regions().first() instanceof Uniform
                && analysis.regions().second() instanceof Uniform;
        pen.legend()
                .add(
                        Legend.Mark.AREA,
                        style,
                        partition.cells().size() + (both ? " stabbing cells" : " cells of the region"));
    }

    /** An exact point is its dual line, and a region the outline of the lines that meet it. */
    private void drawRegion(Distribution region, String name, String regionName, Paint paint, boolean noCells) {
        if (!(region instanceof Uniform uniform)) {
            pen.paths(dual.arcs(List.of(Arc.whole(region.center()))), look.line(paint, 1.8));
            pen.legend()
                    .add(Legend.Mark.LINE, look.line(paint, 1.8), "$" + name + "^*$, the lines through $" + name + "$");
            return;
        }
        boolean shared = analysis.regions().first().equals(analysis.regions().second());
        if (shared && name.equals("q")) {
            return;
        }
        Style style = look.line(paint.faded(0.85), 1.1).hatched(name.equals("q") && !noCells ? 1 : 0);
        dual.drawHourglasses(pen, uniform.region(), noCells ? style.withFill(paint.faded(0.1)) : style);
        pen.legend().add(Legend.Mark.LINE, style, shared ? "lines meeting the region" : "lines meeting " + regionName);
        if (noCells && name.equals("p")) {
            pen.note("The regions have too many vertices to draw their cells");
        }
    }

    private boolean drawShares(StabbingPartition partition) {
        Map<Long, CellShares.Share> shares = analysis.shares();
        if (shares == null) {
            pen.note(
                    analysis.hasSettledShares()
                            ? "Shares need two regions and at most 600 vertices"
                            : "The shares are being computed");
            return false;
        }
        Map<Integer, List<Band>> byShade = new TreeMap<>();
        for (StabbingPartition.Cell cell : partition.cells()) {
            CellShares.Share share = shares.get(cell.signature());
            double visible = share == null || share.mass() <= 0 ? 0 : share.visible() / share.mass();
            byShade.computeIfAbsent((int) Math.min(SHADES - 1, visible * SHADES), k -> new ArrayList<>())
                    .add(cell.band());
        }
        pen.group("shares");
        byShade.forEach(
                (shade, bands) -> pen.paths(dual.bands(bands), Style.filled(theme.shade((shade + 0.5) / SHADES))));
        pen.legend().addScale(theme, SHADES, "part of a cell’s pairs in sight");
        return true;
    }

    private void drawLayers() {
        Layers layers = analysis.layers();
        if (layers == null) {
            pen.note(analysis.missingLayers());
            return;
        }
        List<Layers.Layer> joining = LayerChoice.joining(analysis, layers);
        List<Polyline> paths = new ArrayList<>();
        joining.forEach(layer -> paths.addAll(dual.layer(layer)));
        Style style = Style.filled(theme.light().faded(0.22));
        pen.group("layers");
        pen.paths(paths, style);
        if (joining.size() > 1) {
            pen.paths(
                    dual.arcs(LayerChoice.seamsAmong(layers, joining)),
                    look.line(Marks.clear(theme).faded(0.8), 0.7));
        }
        pen.legend()
                .add(
                        Legend.Mark.AREA,
                        style,
                        joining.size() + (joining.size() == 1 ? " layer" : " layers") + " with sight lines");
    }

    /** Over shaded cells they are outlines only, so that the shades stay true. */
    private void drawHourglasses(boolean outlinesOnly) {
        drawHoles(outlinesOnly);
        int count = scene.obstacles().size();
        Reach reach =
                Reach.between(analysis.regions().first(), analysis.regions().second(), 0, 0);
        Vec middle = reach.box().center();
        List<Integer> shown = IntStream.range(0, count)
                .filter(i -> count <= ALL_HOURGLASSES
                        || reach.mayMeet(scene.obstacles().get(i).outline().getEnvelopeInternal()))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> middle.distance(
                        Box.of(scene.obstacles().get(i).outline().getEnvelopeInternal())
                                .center())))
                .limit(ALL_HOURGLASSES)
                .sorted()
                .toList();
        double opacity = Math.max(0.12, Math.min(0.34, 0.85 / Math.sqrt(shown.size())));
        List<Style> keys = new ArrayList<>();
        pen.group("hourglasses");
        for (int i : shown) {
            Paint paint = theme.obstacle(scene, i);
            Style style = outlinesOnly
                    ? look.line(paint, 1.2)
                    : Style.filled(paint.faded(opacity)).hatched(i + 1);
            style = shown.size() > 12 || outlinesOnly ? style : style.withStroke(paint.faded(0.8), look.size(0.7));
            dual.drawHourglasses(pen, scene.obstacles().get(i).outline(), style);
            keys.add(style);
        }
        if (count <= 4) {
            shown.forEach(i -> pen.legend()
                    .add(
                            Legend.Mark.AREA,
                            List.of(keys.get(i)),
                            Text.plain((i == 0 ? "hourglass of " : "of ") + scene.nameOf(i))));
        } else if (!keys.isEmpty()) {
            String text = shown.size() == count
                    ? "hourglasses, coloured by obstacle"
                    : shown.size() == 1
                            ? "hourglass of the nearest obstacle"
                            : "hourglasses of the " + shown.size() + " nearest obstacles";
            pen.legend().add(Legend.Mark.AREA, keys.subList(0, Math.min(5, keys.size())), Text.plain(text));
        }
    }

    /** A hole in the room is an obstacle too. */
    private void drawHoles(boolean outlinesOnly) {
        List<Geometry> holes = scene.holes();
        pen.group("hourglasses");
        for (int i = 0; i < Math.min(holes.size(), ALL_HOURGLASSES); i++) {
            Paint paint = theme.hole(scene, i);
            Style style = outlinesOnly
                    ? look.line(paint, 1.2)
                    : look.line(paint, 0.7).withFill(paint.faded(0.34)).hatched(i + 1);
            dual.drawHourglasses(pen, holes.get(i), style);
            if (i < 4) {
                pen.legend()
                        .add(
                                Legend.Mark.AREA,
                                List.of(style),
                                Text.plain(i == 0 ? "hourglass of " : "of ").then(LayerChoice.holeName(i)));
            }
        }
    }

    private void drawSightLines() {
        pen.group("sight-lines");
        for (Sampling.SightLine line : analysis.sightLines()) {
            Vec at = analysis.chart()
                    .point(Line.through(line.segment().from(), line.segment().to()));
            pen.dot(at, line.clear() ? 3.8 : 2.8, line.clear() ? Marks.clear(theme) : theme.grey(0.75));
        }
        pen.legend().add(Legend.Mark.DOT, Style.filled(Marks.clear(theme)), "clear");
        pen.legend().add(Legend.Mark.DOT, Style.filled(theme.grey(0.75)), "blocked");
    }
}
