package penumbra.internal.views.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/**
 * The lines of a label, centred over each other.
 *
 * @param tablet the colour of a plate beneath, which keeps the text legible on any ground
 */
public record TextBlock(
        List<Text> lines,
        double size,
        Paint paint,
        @Nullable Paint tablet) {
    private static final double LEADING = 0.2;

    /** Half its width and half its height. */
    public Vec half() {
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

    public Box boxAt(Vec center) {
        Vec half = half();
        return Box.around(center, half.x(), half.y());
    }

    /** The place nearest to a wish at which it does not stick out of a box. */
    Vec inside(Box box, Vec wish) {
        Vec half = half();
        return Box.around(
                        box.center(), Math.max(0, box.width() / 2 - half.x()), Math.max(0, box.height() / 2 - half.y()))
                .nearest(wish);
    }

    public List<Item> itemsAt(Vec center) {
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
