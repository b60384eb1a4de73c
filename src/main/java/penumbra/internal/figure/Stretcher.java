package penumbra.internal.figure;

import java.util.Arrays;

/**
 * Reads pixels at a greater size, interpolated linearly, one row at a time. Each row of the source is widened once, and
 * the work for each pixel is then a plain loop that the compiler can vectorize.
 */
final class Stretcher {
    private final Shader.Pixels source;
    private final int[] across;
    private final int[] down;
    private final int[] between;
    private final int[] under;
    private int[] above;
    private int[] below;

    /** The row of the source that {@link #above} holds. */
    private int loaded = Integer.MIN_VALUE;

    Stretcher(Shader.Pixels source, int width, int height) {
        this.source = source;
        across = places(source.columns(), width);
        down = places(source.rows(), height);
        between = new int[width];
        under = new int[width];
        above = new int[width];
        below = new int[width];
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
        load(down[row] >> 8);
        mix(above, below, down[row] & 255, between);
        System.arraycopy(pixels, start, under, 0, under.length);
        cover(between, under);
        System.arraycopy(under, 0, pixels, start, under.length);
    }

    private void load(int row) {
        if (row == loaded + 1) {
            int[] spare = above;
            above = below;
            below = spare;
        } else if (row != loaded) {
            widen(row, above);
        }
        if (row != loaded) {
            widen(Math.min(row + 1, source.rows() - 1), below);
        }
        loaded = row;
    }

    private void widen(int row, int[] wide) {
        int[] argb = source.argb();
        int first = row * source.columns();
        int last = first + source.columns() - 1;
        for (int x = 0; x < wide.length; x++) {
            int left = first + (across[x] >> 8);
            wide[x] = Coverage.blend(argb[left], argb[Math.min(last, left + 1)], across[x] & 255);
        }
    }

    private static void mix(int[] from, int[] to, int share, int[] result) {
        for (int x = 0; x < result.length; x++) {
            result[x] = Coverage.blend(from[x], to[x], share);
        }
    }

    private static void cover(int[] over, int[] under) {
        for (int x = 0; x < under.length; x++) {
            int alpha = over[x] >>> 24;
            under[x] = over[x] + Coverage.blend(under[x], 0, alpha + (alpha + 255 >> 8));
        }
    }
}
