package penumbra.internal.export;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;

/** Figures that use everything a painter has to spell. */
final class Samples {
    static final String AWKWARD = "50% <b> & #1_{";
    static final Paint BLUE = Paint.of(0x0072b2);
    static final Paint ORANGE = Paint.of(0xe69f00);
    static final Paint BLACK = Paint.of(0);
    static final Output CLEAR = new Output(72, true, false);

    private Samples() {}

    static Figure page(Item... items) {
        return new Figure(240, 160, List.of(items));
    }

    static Item group(String name, Item... items) {
        return new Item.Group(name, List.of(items));
    }

    static Item shape(Style style, Polyline... paths) {
        return new Item.Shape(List.of(paths), style);
    }

    static Item box(double left, double top, double side, Style style) {
        return shape(style, Polyline.rectangle(left, top, left + side, top + side));
    }

    static Item label(Text text, double y) {
        return new Item.Label(text, 6, y, 0, 9, BLACK);
    }

    static String text(Figure figure, Format format) {
        return new String(Exporter.bytes(figure, format, CLEAR), StandardCharsets.UTF_8);
    }

    static Figure geometry() {
        Style outlined = Style.filled(ORANGE.faded(0.5)).withStroke(BLUE, 1.5);
        Polyline hole = Polyline.ring(20, 20, 20, 40, 40, 40, 40, 20);
        Polyline overlap = Polyline.rectangle(45, 30, 75, 60);
        Item[] legend = IntStream.rangeClosed(1, 9)
                .mapToObj(i ->
                        box(14 * i - 4, 143, 9, outlined.withStroke(BLACK, 0.5).hatched(i)))
                .toArray(Item[]::new);
        return page(
                group("obstacles", shape(outlined.hatched(1), Polyline.rectangle(10, 10, 60, 50), hole, overlap)),
                group(
                        "sites",
                        new Item.Glow(
                                new Ellipse(200, 40, 16, 6, -4, 11), BLUE.faded(0.7), new double[] {0, 0, 222, 160}),
                        group("sites", new Item.Oval(Ellipse.circle(200, 40, 2), Style.filled(BLACK))),
                        group("nothing"),
                        new Item.Oval(
                                new Ellipse(125, 40, 30, -14, 6, 15),
                                outlined.dashed(4).hatched(5)),
                        new Item.Oval(new Ellipse(170, 90, 20, 10, 0, 0), Style.stroked(BLACK, 1))),
                shape(Style.stroked(BLACK, 0.5).dashed(3), Polyline.open(10, 70, 120, 75, 150, 130)),
                group("obstacles", box(20, 90, 36, Style.filled(ORANGE).withStroke(BLUE.faded(0.4), 8))),
                group("wave", shape(outlined.hatched(2), wave()), shape(Style.stroked(BLUE, 5), spike())),
                group("far", shape(Style.filled(BLUE.faded(0.2)), Polyline.ring(180, 120, 5e7, 120, 5e7, 4e7))),
                group("legend", legend));
    }

    private static Polyline spike() {
        return Polyline.open(200, 110, 208, 80, 216, 110);
    }

    private static Polyline wave() {
        double[] xy = new double[600];
        for (int i = 0; i < 300; i++) {
            double angle = i * Math.PI / 150;
            double radius = 22 + 4 * Math.sin(9 * angle);
            xy[2 * i] = 100 + radius * Math.cos(angle);
            xy[2 * i + 1] = 108 + radius * Math.sin(angle);
        }
        return Polyline.ring(xy);
    }

    static Figure labels() {
        return page(
                label(Text.plain(AWKWARD), 14),
                label(Text.plain("a\\b ^ ~ | } $5 \"it's\" a--b !` ?` ,, <<  x"), 28),
                label(Text.plain("Café Zürich Åland façade Łódź Straße naïve"), 42),
                label(Text.plain("Αγορά “Ω” – 20° m² P₁"), 56),
                label(Text.plain("Кремль Wałęsa 東京 🙂"), 70),
                label(Text.markup("$P_1$, $ℓ^*$, $ℓ′$, $r_{10}^2$ and $αβθρσεμπ$"), 84),
                label(Text.markup("$−1 ± 2 × 3 ≤ ∞$ at $45°$"), 98),
                new Item.Label(Text.markup("middle $P_2$"), 120, 120, 0.5, 12, BLUE),
                new Item.Label(Text.markup("end $q$"), 234, 136, 1, 7.5, ORANGE),
                new Item.Label(Text.plain("faint"), 60, 150, 0.25, 9, BLACK.faded(0.4)));
    }

    /** One shape of 6,000 translucent pentagons: 30,000 points. */
    static Figure crowd() {
        List<Polyline> cells = new ArrayList<>();
        for (int i = 0; i < 6000; i++) {
            double x = i % 100 * 2.37 + 1.01;
            double y = i / 100 * 2.61 + 1.01;
            cells.add(Polyline.ring(x, y, x + 1.53, y + 0.11, x + 1.77, y + 1.23, x + 0.91, y + 2.03, x, y + 1.31));
        }
        return page(new Item.Shape(cells, Style.filled(BLUE.faded(0.6))));
    }
}
