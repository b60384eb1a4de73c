package penumbra.internal.views.page;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import penumbra.internal.figure.Item;
import penumbra.internal.scene.Vec;

/**
 * One view, drawn.
 *
 * @param legend all its entries, whether or not they found room
 * @param legendRows the rows that its whole legend needs
 * @param dragTargets where its labels and annotations are
 * @param complaints see {@link Figure}
 * @param pointer what is meant by pointing at a position on the page; quick enough for any thread
 * @param marker lights up, over the finished picture, what is pointed at here or elsewhere
 */
public record Panel(
        List<Item> items,
        Viewport viewport,
        Legend legend,
        int legendRows,
        List<DragTarget> dragTargets,
        List<String> complaints,
        Function<Vec, Focus> pointer,
        BiConsumer<Pen, Focus> marker) {
    public Panel pointing(Function<Vec, Focus> other, BiConsumer<Pen, Focus> marks) {
        return new Panel(items, viewport, legend, legendRows, dragTargets, complaints, other, marks);
    }

    public Panel withItems(List<Item> others) {
        return new Panel(others, viewport, legend, legendRows, dragTargets, complaints, pointer, marker);
    }

    static boolean isGroup(Item item, String name) {
        return item instanceof Item.Group group && group.name().equals(name);
    }
}
