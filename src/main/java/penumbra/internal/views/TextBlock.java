package penumbra.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.LabelNumbers;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/**
 * The lines of a label, centred over each other.
 *
 * @param tablet the colour of a plate beneath, which keeps the text legible on any ground
 */
record TextBlock(
        List<Text> lines,
        double size,
        Paint paint,
        @Nullable Paint tablet) {
    private static final double LEADING = 0.2;
    private static final Paint COMPLAINT = Paint.of(0xc62828);

    /** The user's markup, wrapped to a width. Markup that cannot be set is shown as typed, with the reason. */
    static TextBlock of(
            String markup, LabelNumbers numbers, double size, Paint paint, @Nullable Paint tablet, Pen pen) {
        double width = pen.viewport().area().width() - size;
        try {
            List<Text> lines = markup.lines()
                    .flatMap(line -> LabelMarkup.parse(line, numbers::filled).wrapped(width, size).stream())
                    .toList();
            return new TextBlock(lines, size, paint, tablet);
        } catch (BadInputException refusal) {
            double small = pen.look().size(11);
            String reason = refusal.getMessage().replaceFirst("(?s)^in the formula “.*?”: ", "");
            pen.complain("the label “" + markup + "”: " + reason);
            List<Text> lines = Stream.of(markup, "(" + reason + ")")
                    .flatMap(line -> Text.plain(line).wrapped(Math.min(width, 20 * small), small).stream())
                    .toList();
            return new TextBlock(lines, small, COMPLAINT, pen.theme().paper().faded(0.9));
        }
    }

    /** Half its width and half its height. */
    Vec half() {
        double width =
                lines.stream().mapToDouble(line -> line.width(size)).max().orElse(0);
        return new Vec(
                width / 2 + (tablet == null ? 0.08 : 0.3) * size, height() / 2 + (tablet == null ? 0.05 : 0.2) * size);
    }

    private double height() {
        return size
                * (lines.stream()
                                .mapToDouble(line -> line.ascent() + line.descent() + LEADING)
                                .sum()
                        - LEADING);
    }

    Box boxAt(Vec center) {
        Vec half = half();
        return Box.around(center, half.x(), half.y());
    }

    List<Item> itemsAt(Vec center) {
        List<Item> items = new ArrayList<>();
        if (tablet != null) {
            items.add(new Item.Shape(List.of(Polyline.rounded(boxAt(center), 0.3 * size)), Style.filled(tablet)));
        }
        double top = center.y() - height() / 2;
        for (Text line : lines) {
            items.add(new Item.Label(line, center.x(), top + size * line.ascent(), 0.5, size, paint));
            top += size * (line.ascent() + line.descent() + LEADING);
        }
        return items;
    }
}
