package penumbra.internal.views.overlays;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.Chart;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.DualPen;

/** The bitangents on show, for every view that draws them or lets the user point at one. */
public final class Bitangents {
    /** In points on the page. */
    public static final double NEAR = 7;

    private Bitangents() {}

    public static Paint paint(Theme theme) {
        return theme.numbered(6);
    }

    /** None while they are switched off, or still being computed. */
    public static List<Segment> shown(Analysis analysis) {
        return Show.BITANGENTS.isOn(analysis.view())
                ? new Visibility(analysis)
                        .graph(Show.VISIBILITY_GRAPH.isOn(analysis.view()))
                        .known()
                        .map(Visibility.GraphEdges::bitangents)
                        .orElse(List.of())
                : List.of();
    }

    public static Vec dual(Segment bitangent, Chart chart) {
        return chart.point(Line.through(bitangent.from(), bitangent.to()));
    }

    public static void drawInDual(Analysis analysis, Pen pen) {
        List<Segment> all = shown(analysis);
        Paint paint = paint(pen.theme());
        pen.group("bitangents");
        int inView = 0;
        for (Segment bitangent : all) {
            Vec at = dual(bitangent, analysis.chart());
            inView += pen.viewport().world().contains(at) ? 1 : 0;
            pen.dot(at, all.size() > 2000 ? 0.9 : all.size() > 150 ? 1.7 : 3.4, paint);
        }
        if (!all.isEmpty()) {
            pen.legend()
                    .add(
                            Legend.Mark.DOT,
                            Style.filled(paint),
                            inView == all.size()
                                    ? "bitangents"
                                    : String.format(
                                            Locale.ROOT, "bitangents (%,d of %,d in view)", inView, all.size()));
        }
    }

    /** @param distance from the pointer, on the page */
    public static Optional<Focus> nearest(List<Segment> bitangents, ToDoubleFunction<Segment> distance) {
        return bitangents.stream()
                .filter(bitangent -> distance.applyAsDouble(bitangent) <= NEAR)
                .min(Comparator.comparingDouble(distance))
                .map(Focus.OnBitangent::new);
    }

    /** What a position in a picture of the dual plane points at, if it is a bitangent. */
    public static Function<Vec, Optional<Focus>> pointerInDual(Analysis analysis, Viewport viewport) {
        List<Segment> all = shown(analysis);
        Chart chart = analysis.chart();
        return page -> nearest(
                viewport.area().contains(page) ? all : List.of(),
                bitangent -> viewport.toPage(dual(bitangent, chart)).distance(page));
    }

    public static Function<Vec, Focus> pointerInPrimal(Analysis analysis, Viewport viewport) {
        List<Segment> all = shown(analysis);
        return page -> {
            Vec at = viewport.toWorld(page);
            return nearest(all, bitangent -> 1.5 * bitangent.nearest(at).distance(at) / viewport.perPoint())
                    .orElse(Focus.NONE);
        };
    }

    public static void lightInPrimal(Pen pen, Segment bitangent) {
        Paint paint = paint(pen.theme());
        pen.line(
                Line.through(bitangent.from(), bitangent.to()),
                pen.look()
                        .line(pen.theme().ink().faded(0.5), 0.8)
                        .dashed(pen.look().size(2)));
        pen.segments(List.of(bitangent), pen.look().line(paint, 3.6));
        pen.dot(bitangent.from(), 4, pen.theme().ink());
        pen.dot(bitangent.to(), 4, pen.theme().ink());
    }

    /** Its point is where the duals of its two ends cross. */
    public static void lightInDual(Pen pen, Chart chart, Segment bitangent) {
        pen.paths(
                new DualPen(chart, pen.viewport())
                        .arcs(List.of(Arc.whole(bitangent.from()), Arc.whole(bitangent.to()))),
                pen.look().line(pen.theme().ink().faded(0.8), 1.2));
        pen.dot(dual(bitangent, chart), 6.5, paint(pen.theme()));
    }
}
