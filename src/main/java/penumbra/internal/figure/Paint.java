package penumbra.internal.figure;

import java.util.Locale;

/** A colour 0xRRGGBB, and an opacity from 0 to 1. */
public record Paint(int rgb, double opacity) {
    public static Paint of(int rgb) {
        return new Paint(rgb, 1);
    }

    /** From {@code #rrggbb}. */
    public static Paint parse(String hex) {
        return of(Integer.parseInt(hex.substring(1), 16));
    }

    public String hex() {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    public int red() {
        return rgb >> 16 & 255;
    }

    public int green() {
        return rgb >> 8 & 255;
    }

    public int blue() {
        return rgb & 255;
    }

    public Paint faded(double factor) {
        return new Paint(rgb, opacity * factor);
    }

    /** The colour at this share of the way to another, with this one's opacity. */
    public Paint mixed(Paint other, double share) {
        int r = (int) Math.round(red() + share * (other.red() - red()));
        int g = (int) Math.round(green() + share * (other.green() - green()));
        int b = (int) Math.round(blue() + share * (other.blue() - blue()));
        return new Paint(r << 16 | g << 8 | b, opacity);
    }
}
