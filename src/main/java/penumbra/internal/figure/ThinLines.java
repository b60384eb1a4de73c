package penumbra.internal.figure;

import java.util.List;

/**
 * Strokes thin lines straight into pixels, several times faster than {@link Coverage} does. It steps along a segment's
 * longer axis, and shades each pixel by its distance from the line. Joints and crossings are not exact, which does not show
 * in a line that moves.
 */
final class ThinLines {
    private final int[] pixels;
    private final int width;
    private final int height;
    private final double scale;
    private int color;
    private double opacity;
    private double thickness;
    private double dash;

    /** How far along its path the present segment starts, in pixels. */
    private double travelled;

    ThinLines(int[] pixels, int width, int height, double scale) {
        this.pixels = pixels;
        this.width = width;
        this.height = height;
        this.scale = scale;
    }

    void stroke(List<Polyline> paths, Paint paint, Style style) {
        color = 0xff000000 | paint.rgb();
        opacity = 256 * paint.opacity();
        thickness = scale * style.width();
        dash = scale * style.dash();
        for (Polyline path : paths) {
            double[] xy = path.xy();
            travelled = 0;
            for (int i = 2; i < xy.length + (path.closed() ? 2 : 0); i += 2) {
                int next = i % xy.length;
                segment(scale * xy[i - 2], scale * xy[i - 1], scale * xy[next], scale * xy[next + 1]);
            }
        }
    }

    private void segment(double x0, double y0, double x1, double y1) {
        if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
            walk(x0, y0, x1, y1, width, height, 1, width);
        } else {
            walk(y0, x0, y1, x1, height, width, width, 1);
        }
    }

    /** Along the longer axis u, whose pixels lie {@code strideU} apart in the array, and across it in v. */
    private void walk(double u0, double v0, double u1, double v1, int sizeU, int sizeV, int strideU, int strideV) {
        if (u0 == u1) {
            return;
        }
        double slope = (v1 - v0) / (u1 - u0);
        double stretch = Math.sqrt(1 + slope * slope);
        // Across the line the coverage is a trapezoid: the line's own box, blurred by one pixel.
        double reach = (thickness + 1) * stretch / 2;
        double fall = opacity / stretch;
        int most = (int) (opacity * Math.min(1, thickness));
        int first = (int) Math.max(0, Math.ceil(Math.min(u0, u1) - 0.5));
        int end = (int) Math.min(sizeU, Math.ceil(Math.max(u0, u1) - 0.5));
        for (int u = first; u < end; u++) {
            double along = u + 0.5 - u0;
            if (dash > 0 && ((int) ((travelled + Math.abs(along) * stretch) / dash) & 1) == 1) {
                continue;
            }
            double middle = v0 + slope * along - 0.5;
            int last = middle + reach < sizeV ? (int) (middle + reach) : sizeV - 1;
            for (int v = middle - reach < 0 ? 0 : (int) (middle - reach) + 1; v <= last; v++) {
                int alpha = (int) (fall * (reach - Math.abs(v - middle)));
                if (alpha > 0) {
                    int at = u * strideU + v * strideV;
                    pixels[at] = Coverage.blend(pixels[at], color, alpha < most ? alpha : most);
                }
            }
        }
        travelled += Math.abs(u1 - u0) * stretch;
    }
}
