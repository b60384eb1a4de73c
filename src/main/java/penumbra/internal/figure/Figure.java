package penumbra.internal.figure;

import java.util.List;

/** A page of items, painted in order. It has no background of its own. */
public record Figure(double width, double height, List<Item> items) {
    public Figure {
        items = List.copyOf(items);
    }
}
