package penumbra.internal.figure;

import org.jspecify.annotations.Nullable;

/**
 * How a shape is filled and stroked.
 *
 * @param dash the length of a dash and of a gap, or 0 for a solid line
 * @param hatch which pattern, from 1, tells this fill from others in greyscale; 0 for a plain grey. A line with no
 *     fill is dashed there instead.
 */
public record Style(@Nullable Paint fill, @Nullable Paint stroke, double width, double dash, int hatch) {
    public static Style filled(Paint fill) {
        return new Style(fill, null, 0, 0, 0);
    }

    public static Style stroked(Paint stroke, double width) {
        return new Style(null, stroke, width, 0, 0);
    }

    public Style withStroke(@Nullable Paint paint, double lineWidth) {
        return new Style(fill, paint, lineWidth, dash, hatch);
    }

    public Style withFill(@Nullable Paint paint) {
        return new Style(paint, stroke, width, dash, hatch);
    }

    /** Without the fill, and without a pattern that was the fill's. */
    public Style outline() {
        return fill == null ? this : new Style(null, stroke, width, dash, 0);
    }

    public Style dashed(double length) {
        return new Style(fill, stroke, width, length, hatch);
    }

    public Style hatched(int pattern) {
        return new Style(fill, stroke, width, dash, pattern);
    }
}
