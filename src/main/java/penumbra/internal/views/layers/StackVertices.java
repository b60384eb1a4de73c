package penumbra.internal.views.layers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.overlays.Bitangents;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.LayerPaints;

/**
 * The bitangents in the stack of layers. Each is a vertex of the visibility complex, at which up to four layers meet: a
 * line that is moved a little passes or meets the obstacle at either end.
 *
 * @param flat a layer as it is drawn before it is turned and raised
 * @param raised the place on the page of a flat point, at a level
 */
record StackVertices(
        LayerPaints paints, Viewport flat, BiFunction<Vec, Integer, Vec> raised, Map<Segment, List<Vec>> dots) {
    /** Of more, only the one that is pointed at elsewhere is drawn. */
    private static final int MOST = 150;

    /** How far an end is moved, as a share of the bitangent's length. */
    private static final double NUDGE = 1e-5;

    static StackVertices of(
            Analysis analysis, LayerPaints paints, Viewport flat, BiFunction<Vec, Integer, Vec> raised) {
        StackVertices vertices = new StackVertices(paints, flat, raised, new LinkedHashMap<>());
        List<Segment> inView = Bitangents.shown(analysis).stream()
                .filter(bitangent -> flat.world().contains(Bitangents.dual(bitangent, paints.chart())))
                .toList();
        inView.stream()
                .filter(any -> inView.size() <= MOST)
                .forEach(bitangent -> vertices.dots.put(bitangent, vertices.places(bitangent)));
        return vertices;
    }

    /** On the page, from the lowest layer up. */
    private List<Vec> places(Segment bitangent) {
        Vec at = flat.toPage(Bitangents.dual(bitangent, paints.chart()));
        Vec aside = bitangent.vector().left().times(NUDGE);
        List<Line> nudged = IntStream.range(0, 4)
                .mapToObj(i -> Line.through(
                        bitangent.from().plus(aside.times(i < 2 ? 1 : -1)),
                        bitangent.to().plus(aside.times(i % 2 == 0 ? 1 : -1))))
                .toList();
        Vec middle = bitangent.middle();
        return IntStream.range(0, flat.area().contains(at) ? paints.layers().size() : 0)
                .filter(level -> nudged.stream()
                        .flatMap(line -> paints.layers().get(level).on(paints.chart(), line).stream())
                        .anyMatch(segment -> middle.minus(segment.from()).dot(middle.minus(segment.to())) < 0))
                .mapToObj(level -> raised.apply(at, level))
                .toList();
    }

    void draw(Pen pen) {
        Paint paint = Bitangents.paint(pen.theme());
        pen.group("bitangents");
        dots.values().forEach(places -> draw(pen, places, paint, 0.5, 2.4));
        if (!dots.isEmpty()) {
            pen.legend().add(Legend.Mark.DOT, Style.filled(paint), "bitangents");
        }
    }

    void light(Pen pen, Segment bitangent) {
        draw(pen, places(bitangent), Bitangents.paint(pen.theme()), 2, 5.5);
    }

    private static void draw(Pen pen, List<Vec> places, Paint paint, double width, double radius) {
        if (places.size() > 1) {
            pen.paths(List.of(Polyline.of(places, false)), pen.look().line(paint.faded(0.6), width));
        }
        places.forEach(at -> pen.dot(pen.viewport().toWorld(at), radius, paint));
    }

    Optional<Focus> focusAt(Vec page) {
        return Bitangents.nearest(
                List.copyOf(dots.keySet()),
                bitangent -> dots.getOrDefault(bitangent, List.of()).stream()
                        .mapToDouble(page::distance)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
    }
}
