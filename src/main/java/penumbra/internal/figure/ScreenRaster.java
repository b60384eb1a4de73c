package penumbra.internal.figure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Paints one figure after another into the same pixels, for a screen. What does not move is drawn once: an item that
 * stays equal keeps the runs of pixels that it covers, and later frames only lay those down again. For one thread.
 */
public final class ScreenRaster {
    private final double scale;
    private Frame frame = new Frame(0, 0, new int[0]);
    private @Nullable Raster raster;

    /** The items of the last frame, with their runs if they were in the one before as well. */
    private Map<Item, Optional<int[]>> seen = new HashMap<>();

    /** Opaque pixels, row by row. They last until the next figure is painted. */
    public record Frame(int width, int height, int[] argb) {}

    /** @param scale pixels per point */
    public ScreenRaster(double scale) {
        this.scale = scale;
    }

    public Frame paint(Figure figure, Paint paper) {
        int width = (int) Math.max(1, Math.round(figure.width() * scale));
        int height = (int) Math.max(1, Math.round(figure.height() * scale));
        Raster painter = raster;
        if (painter == null || frame.width != width || frame.height != height) {
            frame = new Frame(width, height, new int[width * height]);
            painter = new Raster(frame.argb, width, height, scale);
            seen.clear();
        }
        // A failure may leave half a shape in it.
        raster = null;
        Arrays.fill(frame.argb, 0xff000000 | paper.rgb());
        Map<Item, Optional<int[]>> next = new HashMap<>(2 * seen.size() + 16);
        draw(figure.items(), painter, next);
        seen = next;
        raster = painter;
        return frame;
    }

    private void draw(List<Item> items, Raster painter, Map<Item, Optional<int[]>> next) {
        for (Item item : items) {
            if (item instanceof Item.Group group) {
                draw(group.items(), painter, next);
            } else if (item instanceof Item.Shape || item instanceof Item.Oval || item instanceof Item.Label) {
                next.put(item, drawOutline(item, painter));
            } else {
                painter.draw(item);
            }
        }
    }

    private Optional<int[]> drawOutline(Item item, Raster painter) {
        Optional<int[]> runs = seen.get(item);
        if (runs == null) {
            painter.draw(item);
            return Optional.empty();
        }
        runs.ifPresent(painter::replay);
        return runs.isPresent() ? runs : Optional.of(painter.record(item));
    }
}
