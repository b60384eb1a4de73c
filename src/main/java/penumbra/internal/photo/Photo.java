package penumbra.internal.photo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Box;

/** The pixels of an image, with halved copies so that it can be drawn small without losing its thin lines. Immutable. */
public final class Photo {
    private final int width;
    private final int height;

    /** Premultiplied ARGB, row by row from the top. */
    private final int[] pixels;

    private final @Nullable Photo half;

    public Photo(int width, int height, int[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
        half = Math.min(width, height) < 2 ? null : halved();
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    private Photo halved() {
        int columns = (width + 1) / 2;
        int[] small = new int[columns * ((height + 1) / 2)];
        Arrays.setAll(small, i -> between(2 * (i % columns), 2 * (i / columns), 128, 128));
        return new Photo(columns, (height + 1) / 2, small);
    }

    /** The colour so many 256ths of the way from a pixel to those on its right and below it. */
    private int between(int x, int y, int right, int down) {
        int nextX = Math.min(width - 1, x + 1);
        int nextY = Math.min(height - 1, y + 1);
        return blend(
                blend(pixels[y * width + x], pixels[y * width + nextX], right),
                blend(pixels[nextY * width + x], pixels[nextY * width + nextX], right),
                down);
    }

    /** The colour so many 256ths of the way from one to another, two channels at a time. */
    private static int blend(int from, int to, int share) {
        int redBlue = (from & 0xff00ff) * (256 - share) + (to & 0xff00ff) * share + 0x800080;
        int alphaGreen = (from >>> 8 & 0xff00ff) * (256 - share) + (to >>> 8 & 0xff00ff) * share + 0x800080;
        return redBlue >>> 8 & 0xff00ff | alphaGreen & 0xff00ff00;
    }

    /** A part, given in shares of the width and the height from the top left, as premultiplied ARGB. */
    public int[] resampled(Box part, int columns, int rows, double opacity) {
        if (half != null && part.width() * width > 1.6 * columns) {
            return half.resampled(part, columns, rows, opacity);
        }
        int[] xs = places(part.minX(), part.width(), columns, width);
        int[] ys = places(part.minY(), part.height(), rows, height);
        int alpha = (int) Math.round(256 * opacity);
        int[] result = new int[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int colour = between(xs[column] >> 8, ys[row] >> 8, xs[column] & 255, ys[row] & 255);
                result[row * columns + column] = blend(0, colour, alpha);
            }
        }
        return result;
    }

    /** Where the centres of some samples fall among the centres of the pixels, in 256ths. */
    private static int[] places(double from, double length, int samples, int size) {
        return IntStream.range(0, samples)
                .map(i -> (int) (256
                        * Math.max(0, Math.min(size - 1, (from + length * (i + 0.5) / samples) * size - 0.5))))
                .toArray();
    }
}
