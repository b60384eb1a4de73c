package penumbra.internal.figure;

import java.util.stream.IntStream;

/** Lays an {@link Item.Glow} over pixels. */
final class GlowPainter {
    /** In deviations. Beyond it a glow is less than half a level of grey. */
    private static final double REACH = 3.6;

    private static final double UNIT = 0x1p32;
    private static final int STEPS = 1024;
    private static final double STEP = REACH * REACH / STEPS;
    private static final double[] BELL = IntStream.range(0, STEPS)
            .mapToDouble(i -> StrictMath.exp(-(i + 0.5) * STEP / 2))
            .toArray();

    private final int[] pixels;
    private final int width;
    private final int color;
    private final int[] alphas = new int[STEPS];

    /** Most of a glow lies on one colour, the paper's, so its blends with that are looked up. */
    private final int ground;

    private final int[] onGround = new int[STEPS];

    GlowPainter(int[] pixels, int width, Paint paint) {
        this.pixels = pixels;
        this.width = width;
        color = 0xff000000 | paint.rgb();
        ground = pixels[0];
        for (int i = 0; i < STEPS; i++) {
            alphas[i] = (int) (256 * paint.opacity() * BELL[i] + 0.5);
            onGround[i] = Coverage.blend(ground, color, alphas[i]);
        }
    }

    /** Within a box of pixels, for an ellipse in points. */
    void paint(Ellipse e, double scale, int left, int top, int right, int bottom) {
        // In steps of the table, r² = a dx² + 2 b dx dy + c dy².
        double determinant = (e.ax() * e.by() - e.ay() * e.bx()) * scale;
        double factor = 1 / (determinant * determinant * STEP);
        double a = (e.by() * e.by() + e.ay() * e.ay()) * factor;
        double shear = (e.by() * e.bx() + e.ay() * e.ax()) * factor / a;
        double perRow = 1 / (e.halfHeight() * e.halfHeight() * scale * scale * STEP);
        for (int y = top; y < bottom; y++) {
            double dy = y + 0.5 - e.y() * scale;
            double least = perRow * dy * dy;
            double middle = e.x() * scale + shear * dy - 0.5;
            double half = Math.sqrt((STEPS - least) / a);
            if (half > 0) {
                int from = (int) Math.max(left, Math.ceil(middle - half));
                paintRow(
                        y * width + from,
                        y * width + (int) Math.min(right, middle + half + 1),
                        from - middle,
                        a,
                        least);
            }
        }
    }

    /** The square is stepped by its differences, in fixed point. */
    private void paintRow(int from, int to, double dx, double a, double least) {
        int[] row = pixels;
        int[] plain = onGround;
        int paper = ground;
        long square = (long) (UNIT * (least + a * dx * dx));
        long growth = (long) (UNIT * a * (2 * dx + 1));
        long bend = (long) (UNIT * 2 * a);
        for (int at = from; at < to; at++) {
            // Rounding can take the square just below zero at the centre.
            int step = square < 0 ? 0 : (int) (square >> 32);
            if (step < STEPS) {
                int under = row[at];
                row[at] = under == paper ? plain[step] : Coverage.blend(under, color, alphas[step]);
            }
            square += growth;
            growth += bend;
        }
    }
}
