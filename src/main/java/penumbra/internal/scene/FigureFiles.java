package penumbra.internal.scene;

import java.util.List;

/**
 * The files that one export of a figure writes.
 *
 * @param formats their extensions
 * @param dpi pixels per inch, which only images use
 * @param stillFormats of a film, those that it had before it moved; else empty
 */
public record FigureFiles(
        List<String> formats, double dpi, boolean transparent, boolean greyscale, List<String> stillFormats) {
    public static final String GIF = "gif";
    public static final List<String> FORMATS = List.of("pdf", "tex", "ipe", "svg", "png", GIF);
    public static final FigureFiles USUAL = new FigureFiles(List.of("pdf"), 300, false, false, List.of());

    public FigureFiles {
        if (formats.isEmpty() || !FORMATS.containsAll(formats) || !FORMATS.containsAll(stillFormats)) {
            throw new BadInputException("a figure needs one or more of the formats " + String.join(", ", FORMATS));
        }
        if (!(dpi >= 1 && dpi <= 4800)) {
            throw new BadInputException("the resolution must be from 1 to 4800 dpi");
        }
        formats = FORMATS.stream().filter(formats::contains).toList();
        stillFormats = FORMATS.stream().filter(stillFormats::contains).toList();
    }

    public FigureFiles in(List<String> others) {
        return new FigureFiles(others, dpi, transparent, greyscale, stillFormats);
    }

    public FigureFiles at(double otherDpi) {
        return new FigureFiles(formats, otherDpi, transparent, greyscale, stillFormats);
    }

    public FigureFiles inked(boolean withoutBackground, boolean inGrey) {
        return new FigureFiles(formats, dpi, withoutBackground, inGrey, stillFormats);
    }

    /** A still figure that starts to move becomes a GIF. */
    FigureFiles filmed() {
        return new FigureFiles(List.of(GIF), dpi, transparent, greyscale, formats);
    }

    /** A film that stops gets its old formats back, and is a GIF no longer. */
    FigureFiles stopped() {
        List<String> still = (stillFormats.isEmpty() ? formats : stillFormats)
                .stream().filter(format -> !format.equals(GIF)).toList();
        return new FigureFiles(still.isEmpty() ? USUAL.formats : still, dpi, transparent, greyscale, List.of());
    }
}
