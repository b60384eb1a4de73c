package penumbra.internal.figure;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fills outlines with antialiasing. Each edge adds the signed area on its right to the pixels that it passes through, so
 * a running sum along a row is the winding number, averaged over each pixel. Between those pixels the sum is constant and
 * whole spans are blended at once; that makes large translucent areas several times quicker than in Java2D. Pieces that
 * share an edge join without a seam.
 */
final class Coverage {
    /** One row band is held at a time, so that a poster needs no second full-size buffer. */
    static final int MOST_CELLS = 1 << 22;

    private static final ThreadLocal<float[]> SCRATCH = ThreadLocal.withInitial(() -> new float[0]);

    private final int[] pixels;
    private final int width;
    private final int top;
    private final int rows;
    private final int stride;
    private final int words;
    private final float[] cells;
    private final long[] touched;
    private int firstRow;
    private int lastRow = -1;

    /** While it is not null, every run that is painted is noted here as its start, its end and its colour with its alpha. */
    private int @Nullable [] runs;

    private int noted;

    /** For the rows from {@code top} up to {@code bottom} of premultiplied pixels. */
    Coverage(int[] pixels, int width, int top, int bottom) {
        this.pixels = pixels;
        this.width = width;
        this.top = top;
        rows = bottom - top;
        stride = width + 2;
        words = (stride + 63) / 64;
        cells = SCRATCH.get().length >= rows * stride ? SCRATCH.get() : new float[rows * stride];
        SCRATCH.remove();
        touched = new long[rows * words];
        firstRow = rows;
    }

    /** Hands the buffer, which is all zeros again, to this thread's next picture. */
    void release() {
        SCRATCH.set(cells);
    }

    /** Adds an edge, in pixels. What lies beyond the left or right side is pressed flat against it. */
    void edge(double x0, double y0, double x1, double y1) {
        if (y0 < y1) {
            descend(x0, y0 - top, x1, y1 - top, 1);
        } else if (y0 > y1) {
            descend(x1, y1 - top, x0, y0 - top, -1);
        }
    }

    private void descend(double x0, double y0, double x1, double y1, float sign) {
        double slope = (x1 - x0) / (y1 - y0);
        double y = y0 > 0 ? y0 : 0;
        double end = y1 < rows ? y1 : rows;
        double x = x0 + slope * (y - y0);
        for (int row = (int) y; y < end; row++) {
            double nextY = row + 1 < end ? row + 1 : end;
            double nextX = x0 + slope * (nextY - y0);
            cross(row, x < nextX ? x : nextX, x < nextX ? nextX : x, sign * (nextY - y));
            x = nextX;
            y = nextY;
        }
    }

    private void cross(int row, double left, double right, double height) {
        firstRow = Math.min(firstRow, row);
        lastRow = Math.max(lastRow, row);
        if (right <= 0 || left >= width || right - left < 1e-9 || left >= 0 && (int) left == (int) right) {
            double middle = right <= 0 ? 0 : left >= width ? width : (left + right) / 2;
            deposit(row, Math.max(0, (int) middle), middle - (int) middle, height);
            return;
        }
        double perColumn = height / (right - left);
        double x = left > 0 ? left : 0;
        double end = right < width ? right : width;
        if (left < 0) {
            deposit(row, 0, 0, -left * perColumn);
        }
        for (int column = (int) x; x < end; column++) {
            double next = column + 1 < end ? column + 1 : end;
            deposit(row, column, (x + next) / 2 - column, (next - x) * perColumn);
            x = next;
        }
    }

    private void deposit(int row, int column, double within, double height) {
        cells[row * stride + column] += (float) (height * (1 - within));
        cells[row * stride + column + 1] += (float) (height * within);
        touched[row * words + (column >> 6)] |= 1L << column;
        touched[row * words + (column + 1 >> 6)] |= 1L << column + 1;
    }

    /** Paints what the edges so far enclose, and forgets them. */
    void fill(Paint paint) {
        int color = 0xff000000 | paint.rgb();
        float opacity = (float) (256 * paint.opacity());
        for (int row = firstRow; row <= lastRow; row++) {
            int base = (top + row) * width;
            float winding = 0;
            int from = 0;
            int alpha = 0;
            for (int word = 0; word < words; word++) {
                for (long bits = touched[row * words + word]; bits != 0; bits &= bits - 1) {
                    int column = 64 * word + Long.numberOfTrailingZeros(bits);
                    if (alpha != 0) {
                        run(base + from, base + Math.min(column, width), color, alpha);
                    }
                    winding += cells[row * stride + column];
                    cells[row * stride + column] = 0;
                    float covered = Math.abs(winding);
                    alpha = (int) ((covered < 1 ? covered : 1) * opacity + 0.5f);
                    from = column;
                }
                touched[row * words + word] = 0;
            }
            if (alpha != 0) {
                run(base + from, base + width, color, alpha);
            }
        }
        firstRow = rows;
        lastRow = -1;
    }

    /** Paints, and returns the runs for {@link #replay}. */
    int[] record(Runnable painting) {
        runs = new int[96];
        noted = 0;
        painting.run();
        int[] all = Arrays.copyOf(Objects.requireNonNull(runs), noted);
        runs = null;
        return all;
    }

    void replay(int[] recorded) {
        for (int i = 0; i < recorded.length; i += 3) {
            span(recorded[i], recorded[i + 1], 0xff000000 | recorded[i + 2], (recorded[i + 2] >>> 24) + 1);
        }
    }

    private void run(int from, int to, int color, int alpha) {
        span(from, to, color, alpha);
        int[] notes = runs;
        if (notes != null) {
            notes = noted < notes.length ? notes : Arrays.copyOf(notes, 2 * noted);
            notes[noted++] = from;
            notes[noted++] = to;
            notes[noted++] = alpha - 1 << 24 | color & 0xffffff;
            runs = notes;
        }
    }

    private void span(int from, int to, int color, int alpha) {
        if (to - from == 1) {
            pixels[from] = blend(pixels[from], color, alpha);
        } else if (alpha == 256) {
            Arrays.fill(pixels, from, to, color);
        } else {
            blendAll(pixels, from, to, color, alpha);
        }
    }

    private static void blendAll(int[] pixels, int from, int to, int color, int alpha) {
        for (int i = from; i < to; i++) {
            pixels[i] = blend(pixels[i], color, alpha);
        }
    }

    /** Two channels at a time, with alpha from 0 to 256. */
    static int blend(int under, int over, int alpha) {
        int redBlue = (under & 0xff00ff) * (256 - alpha) + ((over & 0xff00ff) * alpha + 0x800080);
        int alphaGreen = (under >>> 8 & 0xff00ff) * (256 - alpha) + ((over >>> 8 & 0xff00ff) * alpha + 0x800080);
        return redBlue >>> 8 & 0xff00ff | alphaGreen & 0xff00ff00;
    }
}
