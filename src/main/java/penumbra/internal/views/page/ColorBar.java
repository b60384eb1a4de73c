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
import penumbra.internal.scene.Wording;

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

    /** In the middle of a box under the picture, or on a plate where its author has dragged it. Its title goes with it. */
    void draw(Pen pen, Box under) {
        Plate plate = plate(pen);
        Wording wording = plate.wording();
        if (wording.hidden()) {
            return;
        }
        Box box = wording.offset() != null
                ? plate.placed(wording)
                : Box.around(under.center(), plate.half().x(), under.height() / 2);
        if (wording.offset() != null) {
            plate.draw(box);
        } else {
            plate.offer(box);
        }
        drawScale(pen, box, halfWidth(pen));
        double lower = plate.half().y() + pen.look().size(35.5 - HEIGHT / 2);
        heading(pen).itemsAt(new Vec(box.center().x(), box.minY() + lower)).forEach(pen::add);
    }

    /** Keeps other plates off it, if it lies in the picture. */
    void reserve(Pen pen) {
        if (wording(pen).offset() != null && !wording(pen).hidden()) {
            pen.labels().reserve(plate(pen).placed(wording(pen)));
        }
    }

    private static Wording wording(Pen pen) {
        return Plate.subject(pen, Plate.COLOR_BAR).wording(pen.artwork());
    }

    private double halfWidth(Pen pen) {
        boolean inside = wording(pen).offset() != null;
        double widest = shades.size() == 2 ? 80 : inside ? ROOM_FOR_FIFTHS + 1 : WIDEST;
        return Math.min(
                        pen.look().size(widest),
                        pen.viewport().area().width() - pen.look().size(inside ? 20 : 12))
                / 2;
    }

    private TextBlock heading(Pen pen) {
        TextBlock worded = pen.wordings()
                .automatic(
                        new TextBlock(
                                List.of(title),
                                pen.look().size(11.5),
                                pen.theme().ink(),
                                null),
                        wording(pen));
        double room = pen.viewport().area().width() - pen.look().size(1);
        return new TextBlock(
                worded.lines().stream()
                        .map(line -> line.shortened(room, worded.size()))
                        .toList(),
                worded.size(),
                worded.paint(),
                worded.tablet());
    }

    private Plate plate(Pen pen) {
        TextBlock heading = heading(pen);
        double moreLines = heading.half().y() * (1 - 1.0 / heading.lines().size());
        return new Plate(
                pen,
                Plate.COLOR_BAR,
                new Vec(
                        Math.max(
                                halfWidth(pen) + pen.look().size(6),
                                heading.half().x()),
                        pen.look().size(HEIGHT) / 2 + moreLines));
    }

    private void drawScale(Pen pen, Box box, double half) {
        Look look = pen.look();
        boolean sharp = shades.size() == 2;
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
    }
}
