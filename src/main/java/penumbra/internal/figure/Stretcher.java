package penumbra.internal.figure;

import java.util.Arrays;

/**
 * Reads pixels at a greater size, interpolated linearly, one row at a time. Each row of the source is widened once.
 */
final class Stretcher {
    private final Shader.Pixels source;
    private int[] argb;
    private final int[] across;
    private final int[] down;
    private final int[] between;

    private int[] above;
    private int[] below;

    /** The row of the source that {@link #above} holds. */
    private int loaded = Integer.MIN_VALUE;

    Stretcher(Shader.Pixels source, int width, int height) {
        this.source = source;
        argb = source.argb();
        across = places(source.columns(), width);
        down = places(source.rows(), height);
        between = new int[width];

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
        if (source.columns() == across.length && source.rows() == down.length) {
            cover(argb, row * across.length, pixels, start, across.length);
            return;
        }
        load(down[row] >> 8);
        mix(above, below, down[row] & 255, between);
        cover(between, 0, pixels, start, between.length);
    }

    /**
     * Paints all rows on one opaque colour, for a picture that a finer one will replace. The colour is blended in
     * before the stretching, and a row that is less than half a row of the source from the one above repeats that.
     */
    void paintDraft(int ground, int[] pixels, int start, int stride) {
        argb = new int[argb.length];
        Arrays.fill(argb, ground);
        cover(source.argb(), 0, argb, 0, argb.length);
        int mixed = -256;
        for (int row = 0; row < down.length; row++) {
            if (down[row] - mixed >= 128) {
                mixed = down[row];
                load(mixed >> 8);
                mix(above, below, mixed & 255, between);
            }
            System.arraycopy(between, 0, pixels, start + row * stride, between.length);
        }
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
        int first = row * source.columns();
        int last = first + source.columns() - 1;
        int[] from = argb;
        int[] places = across;
        for (int x = 0; x < wide.length; x++) {
            int left = first + (places[x] >> 8);
            int near = from[left];
            int far = from[left < last ? left + 1 : last];
            wide[x] = near == far ? near : Coverage.blend(near, far, places[x] & 255);
        }
    }

    private static void mix(int[] from, int[] to, int share, int[] result) {
        for (int x = 0; x < result.length; x++) {
            result[x] = from[x] == to[x] ? from[x] : Coverage.blend(from[x], to[x], share);
        }
    }

    private static void cover(int[] over, int from, int[] under, int start, int count) {
        for (int x = 0; x < count; x++) {
            int color = over[from + x];
            int alpha = color >>> 24;
            if (color != 0) {
                under[start + x] = color + Coverage.blend(under[start + x], 0, alpha + (alpha + 255 >> 8));
            }
        }
    }
}
