package penumbra.internal.views;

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

/** Places labels inside an area, clear of each other and of reserved marks. One that finds no place is left out. */
public final class Labels {
    /** Directions to try on the page, the most natural first. */
    private static final int[][] SIDES = {{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}};

    private final Box area;
    private final List<Box> taken = new ArrayList<>();
    private final List<Item> placed = new ArrayList<>();

    private @Nullable Paint backing;

    Labels(Box area) {
        this.area = area;
    }

    List<Item> placed() {
        return placed;
    }

    void reserve(Box box) {
        taken.add(box);
    }

    /** From now on labels stand on a tablet of this colour, which keeps them legible on any ground. */
    void backWith(Paint paint) {
        backing = paint;
    }

    public boolean beside(Text text, Vec anchor, double gap, double size, Paint paint) {
        for (int ring = 0; ring < 3 && area.contains(anchor); ring++) {
            for (int[] side : SIDES) {
                double away = (gap + ring * 0.8 * size) / Math.hypot(side[0], side[1]);
                Vec offset = new Vec(side[0] * (away + text.width(size) / 2), side[1] * (away + size / 2));
                if (centered(text, anchor.plus(offset), size, paint)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Just outside a box, in the middle of one of its sides. */
    public boolean around(Text text, Box box, double gap, double size, Paint paint) {
        Vec c = box.center();
        double half = text.width(size) / 2 + gap;
        return centered(text, new Vec(c.x(), box.minY() - gap - size / 2), size, paint)
                || centered(text, new Vec(c.x(), box.maxY() + gap + size / 2), size, paint)
                || centered(text, new Vec(box.maxX() + half, c.y()), size, paint)
                || centered(text, new Vec(box.minX() - half, c.y()), size, paint);
    }

    public boolean centered(Text text, Vec center, double size, Paint paint) {
        return backed(text, center, size, paint, backing);
    }

    /** Centred, on a tablet of some colour or on none. */
    public boolean backed(Text text, Vec center, double size, Paint paint, @Nullable Paint tablet) {
        Box box = Box.around(
                center,
                text.width(size) / 2 + (tablet == null ? 0.1 : 0.3) * size,
                (tablet == null ? 0.52 : 0.66) * size);
        if (!area.contains(box) || taken.stream().anyMatch(box::intersects)) {
            return false;
        }
        taken.add(box);
        if (tablet != null) {
            placed.add(new Item.Shape(List.of(Polyline.rounded(box, 0.3 * size)), Style.filled(tablet)));
        }
        placed.add(new Item.Label(text, center.x(), center.y() + 0.33 * size, 0.5, size, paint));
        return true;
    }
}
