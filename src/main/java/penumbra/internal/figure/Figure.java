package penumbra.internal.figure;

import java.util.List;
import java.util.Map;
import penumbra.internal.scene.Vec;

/**
 * A page of items, painted in order. It has no background of its own.
 *
 * @param complaints about labels that could not be set, and remarks that a bare figure leaves to its caption
 */
public record Figure(double width, double height, List<Item> items, Landmarks landmarks, List<String> complaints) {
    public Figure {
        items = List.copyOf(items);
    }

    public Figure(double width, double height, List<Item> items) {
        this(width, height, items, Landmarks.NONE, List.of());
    }

    /** Places on the page and colours that an author may want to draw with, by names of ASCII letters, digits and hyphens. */
    public record Landmarks(Map<String, Vec> points, Map<String, Paint> colors) {
        public static final Landmarks NONE = new Landmarks(Map.of(), Map.of());
    }
}
