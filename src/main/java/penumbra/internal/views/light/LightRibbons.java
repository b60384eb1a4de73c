package penumbra.internal.views.light;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.LightField;
import penumbra.internal.analysis.Lighting;
import penumbra.internal.dual.Chart;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Raster;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.page.Viewport;

/** The light of the pairs with an exact point. Their lines all lie on its dual curve, which is drawn as a ribbon. */
public final class LightRibbons {
    private static final int COLUMNS = 300;
    private static final double HALF_WIDTH = 8;

    private LightRibbons() {}

    /** Returns, for a channel, the rungs across the first ribbon, on the page, at which to name it. */
    public static IntFunction<List<Segment>> draw(Analysis analysis, Pen pen, LightChannels channels) {
        List<IntFunction<List<Segment>>> hearts = new ArrayList<>();
        Viewport viewport = pen.viewport();
        Chart chart = analysis.chart();
        for (Lighting.Curve curve : analysis.lighting().curves()) {
            LightField field = curve.pairs()
                    .field(
                            viewport.world(),
                            COLUMNS,
                            1,
                            channels.numbers(),
                            channels.paints().size());
            double full = Math.max(
                    field.peak() * field.cellArea(),
                    0.5
                            / COLUMNS
                            * viewport.world().width()
                            / analysis.lightBox().width());
            Map<Integer, List<Polyline>> byColor = new LinkedHashMap<>();
            for (int column = 0; column < COLUMNS; column++) {
                int color = field.total(column) > 0 ? channels.color(field, column, full) : 0;
                if (color >>> 24 > 2) {
                    Segment from = rung(
                            viewport,
                            chart,
                            curve.through(),
                            field.at(column - 0.5, 0).x(),
                            pen.look());
                    Segment to = rung(
                            viewport,
                            chart,
                            curve.through(),
                            field.at(column + 1.2, 0).x(),
                            pen.look());
                    byColor.computeIfAbsent(color, c -> new ArrayList<>())
                            .add(Polyline.of(List.of(from.from(), to.from(), to.to(), from.to()), true));
                }
            }
            byColor.forEach((color, quads) -> pen.paths(quads, Style.filled(onPaper(color, pen.theme()))));
            hearts.add(channel -> channels.hearts(field, channel, full / field.cellArea()).stream()
                    .map(at -> rung(viewport, chart, curve.through(), at.x(), pen.look()))
                    .toList());
        }
        for (Lighting.Ray ray : analysis.lighting().rays()) {
            pen.dot(
                    chart.point(ray.line()),
                    8,
                    channels.paint(ray.blocker().map(channels::of).orElse(LightField.IN_SIGHT)));
        }
        return hearts.isEmpty() ? channel -> List.of() : hearts.get(0);
    }

    /** Opaque, so that neighbours may overlap, and leave no hairline between them. */
    private static Paint onPaper(int premultiplied, Theme theme) {
        return Paint.of((premultiplied & 0xffffff)
                + (Raster.mix(theme.paper().rgb(), 0, (premultiplied >>> 24) + 1) & 0xffffff));
    }

    /** Across the ribbon, on the page. */
    private static Segment rung(Viewport viewport, Chart chart, Vec point, double x, Look look) {
        double next = x + viewport.perPoint();
        Vec at = viewport.toPage(new Vec(x, chart.ordinate(point, x)));
        Vec across = viewport.toPage(new Vec(next, chart.ordinate(point, next)))
                .minus(at)
                .unit()
                .left()
                .times(look.size(HALF_WIDTH));
        return new Segment(at.minus(across), at.plus(across));
    }
}
