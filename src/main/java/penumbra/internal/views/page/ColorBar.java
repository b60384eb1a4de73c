package penumbra.internal.views.page;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/**
 * The scale of a printed map, with its ticks and its title.
 *
 * @param shades in equal steps from probability 0 to 1; two stand for "no" and "yes"
 */
public record ColorBar(List<Paint> shades, Text title) {
    /** The room that it takes, in points where the font is 12. */
    static final double HEIGHT = 44;

    private static final double WIDEST = 230;
    private static final double TEXT = 10.5;
    private static final double ROOM_FOR_FIFTHS = 150;

    /** In the middle of a box. */
    void draw(Pen pen, Box box) {
        Look look = pen.look();
        boolean sharp = shades.size() == 2;
        double half = Math.min(look.size(sharp ? 40 : WIDEST / 2), box.width() / 2 - look.size(6));
        Box bar = new Box(
                box.center().x() - half,
                box.minY() + look.size(3),
                box.center().x() + half,
                box.minY() + look.size(11));
        for (int i = 0; i < shades.size(); i++) {
            // Each reaches to the end, so that no hairline of paper shows between two.
            double from = bar.minX() + bar.width() * i / shades.size();
            pen.add(new Item.Shape(
                    List.of(Polyline.rectangle(from, bar.minY(), bar.maxX(), bar.maxY())),
                    Style.filled(shades.get(i))));
        }
        List<Polyline> lines = new ArrayList<>(List.of(Polyline.of(bar.corners(), true)));
        List<String> ticks = bar.width() < look.size(ROOM_FOR_FIFTHS)
                ? List.of("0", "0.5", "1")
                : List.of("0", "0.2", "0.4", "0.6", "0.8", "1");
        for (String tick : sharp ? List.of("0", "1") : ticks) {
            double share = Double.parseDouble(tick);
            double x = bar.minX() + bar.width() * (sharp ? 0.25 + share / 2 : share);
            lines.add(Polyline.open(x, bar.maxY(), x, bar.maxY() + look.size(3)));
            pen.text(
                    Text.markup("$" + tick + "$"),
                    x,
                    bar.maxY() + look.size(10),
                    0.5,
                    TEXT,
                    pen.theme().ink());
        }
        pen.add(new Item.Shape(lines, look.line(pen.theme().grey(0.7), 0.6)));
        pen.wordings()
                .title(title, new Vec(box.center().x(), bar.maxY() + look.size(24.5)), 11.5, box.grown(look.size(1)));
    }
}
