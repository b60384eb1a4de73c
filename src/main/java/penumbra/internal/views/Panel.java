package penumbra.internal.views;

import java.util.List;
import java.util.function.Function;
import penumbra.internal.figure.Item;
import penumbra.internal.scene.Vec;

/**
 * One view, drawn.
 *
 * @param legendRows the rows that its whole legend needs
 * @param pointer what is meant by pointing at a position on the page; quick enough for any thread
 */
public record Panel(List<Item> items, Viewport viewport, int legendRows, Function<Vec, Focus> pointer) {
    Panel pointing(Function<Vec, Focus> other) {
        return new Panel(items, viewport, legendRows, other);
    }
}
