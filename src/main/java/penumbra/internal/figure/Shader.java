package penumbra.internal.figure;

import java.util.List;

/** The source of an {@link Item.Shading}. */
public interface Shader {
    /** Premultiplied ARGB, row by row from the top. */
    record Pixels(int columns, int rows, int[] argb) {}

    /** At this size, or at a smaller one that is then stretched. */
    Pixels pixels(int columns, int rows);

    /** Shapes that look the same at any magnification. */
    List<Item> outlines();
}
