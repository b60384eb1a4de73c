package penumbra.internal.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Paints one figure after another, for a screen. What does not move is drawn once: an item that stays equal keeps the
 * runs of pixels that it covers, and later frames only lay those down again. For one thread.
 */
public final class ScreenRaster {
    private final double scale;

    /** One can be on its way to the screen while the other is painted. */
    private final @Nullable Sheet[] sheets = new Sheet[2];

    private int turn;

    /** The items of the last frame, with their runs if they were in the one before as well. */
    private Map<Item, Optional<int[]>> seen = new HashMap<>();

    /** Opaque pixels, row by row. They last until the figure after the next is painted. */
    public record Frame(int width, int height, int[] argb) {}

    private record Sheet(Frame frame, Raster raster) {}

    /** @param scale pixels per point */
    public ScreenRaster(double scale) {
        this.scale = scale;
    }

    /** @param moving whether another frame follows at once, so that what has moved may be drawn less exactly */
    public Frame paint(Figure figure, Paint paper, boolean moving) {
        int width = (int) Math.max(1, Math.round(figure.width() * scale));
        int height = (int) Math.max(1, Math.round(figure.height() * scale));
        turn = 1 - turn;
        Sheet sheet = sheets[turn];
        if (sheet == null || sheet.frame.width != width || sheet.frame.height != height) {
            Frame frame = new Frame(width, height, new int[width * height]);
            sheet = new Sheet(frame, new Raster(frame.argb, width, height, scale));
        }
        Sheet other = sheets[1 - turn];
        if (other == null || other.frame.width != width || other.frame.height != height) {
            seen.clear();
        }
        // A failure may leave half a shape in it.
        sheets[turn] = null;
        sheet.raster.clear(paper);
        Map<Item, Optional<int[]>> next = new HashMap<>(2 * seen.size() + 16);
        draw(figure.items(), sheet.raster, moving, next);
        seen = next;
        sheets[turn] = sheet;
        return sheet.frame;
    }

    private void draw(List<Item> items, Raster raster, boolean moving, Map<Item, Optional<int[]>> next) {
        for (Item item : items) {
            if (item instanceof Item.Group group) {
                draw(group.items(), raster, moving, next);
            } else if (item instanceof Item.Shape || item instanceof Item.Oval || item instanceof Item.Label) {
                next.put(item, drawOutline(item, raster, moving));
            } else {
                raster.draw(item);
            }
        }
    }

    private Optional<int[]> drawOutline(Item item, Raster raster, boolean moving) {
        Optional<int[]> runs = seen.get(item);
        if (runs == null) {
            raster.draw(item, moving);
            return Optional.empty();
        }
        runs.ifPresent(raster::replay);
        return runs.isPresent() ? runs : Optional.of(raster.record(item));
    }
}
