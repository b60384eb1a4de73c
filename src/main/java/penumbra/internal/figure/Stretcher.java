package penumbra.internal.figure;

import java.util.Arrays;

/** Reads pixels at a greater size, interpolated linearly, one row at a time. */
final class Stretcher {
    private final Shader.Pixels source;
    private final int[] across;
    private final int[] down;
    private final int[] between;

    Stretcher(Shader.Pixels source, int width, int height) {
        this.source = source;
        across = places(source.columns(), width);
        down = places(source.rows(), height);
        between = new int[source.columns() + 1];
    }

    /** Where each of the many pixels lies among the few, in 256ths. */
    private static int[] places(int few, int many) {
        int[] places = new int[many];
        Arrays.setAll(
                places,
                i -> Math.max(0, Math.min(256 * (few - 1), (int) Math.round(256 * ((i + 0.5) * few / many - 0.5)))));
        return places;
    }

    /** Lays one row over premultiplied pixels. */
    void layOver(int row, int[] pixels, int start) {
        int columns = source.columns();
        int[] argb = source.argb();
        int above = (down[row] >> 8) * columns;
        int share = down[row] & 255;
        int below = share == 0 ? above : above + columns;
        for (int x = 0; x < columns; x++) {
            between[x] = Coverage.blend(argb[above + x], argb[below + x], share);
        }
        for (int x = 0; x < across.length; x++) {
            int left = across[x] >> 8;
            int over = Coverage.blend(between[left], between[left + 1], across[x] & 255);
            int alpha = over >>> 24;
            pixels[start + x] = over + Coverage.blend(pixels[start + x], 0, alpha + (alpha + 255 >> 8));
        }
    }
}
