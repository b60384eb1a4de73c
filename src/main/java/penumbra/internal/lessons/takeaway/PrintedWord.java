package penumbra.internal.lessons.takeaway;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.figure.Typeface;
import penumbra.internal.figure.markup.Markup;
import penumbra.internal.scene.Vec;

/** A word of a handout. The font has one weight, so a bold word is text with its letters' shapes filled on either side. */
record PrintedWord(String word, Markup.Face face, double font, Paint paint) {
    /** Of a bold letter on either side, in ems. */
    private static final double WIDENING = 0.022;

    double width() {
        return text().width(font);
    }

    /** From the left end of its baseline. */
    Item at(Vec start) {
        List<Item> items = new ArrayList<>(List.of(new Item.Label(text(), start.x(), start.y(), 0, font, paint)));
        if (face.bold() && !word.isBlank()) {
            Vec aside = new Vec(WIDENING * font, 0);
            List.of(start.plus(aside), start.minus(aside))
                    .forEach(at -> items.add(new Item.Shape(outlines(at), Style.filled(paint))));
        }
        if (!face.link().isEmpty()) {
            double y = start.y() + 0.14 * font;
            items.add(new Item.Shape(
                    List.of(Polyline.open(start.x(), y, start.x() + width(), y)), Style.stroked(paint, 0.04 * font)));
        }
        return items.size() == 1 ? items.get(0) : new Item.Group("word", items);
    }

    /** Variables are the only letters that a figure slants. */
    private Text text() {
        return !face.stressed()
                ? Text.plain(word)
                : new Text(Stream.of(word.split("(?<=\\P{L})(?=\\p{L})", 2))
                        .map(part -> new Text.Run(part, true, Text.Script.NORMAL))
                        .toList());
    }

    private List<Polyline> outlines(Vec start) {
        List<Polyline> rings = new ArrayList<>();
        double x = start.x();
        for (Text.Run run : text().runs()) {
            double lean = run.italic() ? Typeface.SLANT * font : 0;
            for (int letter : run.text().codePoints().toArray()) {
                Path2D outline = Typeface.glyph(letter).outline();
                if (outline != null) {
                    addRings(
                            outline.getPathIterator(new AffineTransform(font, 0, -lean, font, x, start.y()), 0.02),
                            rings);
                }
                x += font * Typeface.advance(letter);
            }
        }
        return rings;
    }

    private static void addRings(PathIterator path, List<Polyline> rings) {
        List<Vec> ring = new ArrayList<>();
        for (double[] xy = new double[6]; !path.isDone(); path.next()) {
            if (path.currentSegment(xy) == PathIterator.SEG_CLOSE) {
                rings.add(Polyline.of(ring, true));
                ring = new ArrayList<>();
            } else {
                ring.add(new Vec(xy[0], xy[1]));
            }
        }
    }
}
