package penumbra.internal.export;

import penumbra.internal.figure.Length;
import penumbra.internal.scene.BadInputException;

/**
 * How a figure is put on paper.
 *
 * @param dpi pixels per inch, which only images use
 * @param transparent whether the white background is left out
 * @param greyscale whether colours become greys and hatching
 */
public record Output(double dpi, boolean transparent, boolean greyscale) {
    public static final Output DEFAULT = new Output(300, false, false);

    public Output {
        if (!(dpi >= 1 && dpi <= 4800)) {
            throw new BadInputException("the resolution is " + Decimal.quoted(dpi) + " dpi; it must be from 1 to 4800");
        }
    }

    double pixelsPerPoint() {
        return dpi / Length.INCH;
    }
}
