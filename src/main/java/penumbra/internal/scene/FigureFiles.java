package penumbra.internal.scene;

import java.util.List;

/**
 * The files that one export of a figure writes.
 *
 * @param formats their extensions
 * @param dpi pixels per inch, which only images use
 */
public record FigureFiles(List<String> formats, double dpi, boolean transparent, boolean greyscale) {
    public static final String GIF = "gif";
    public static final List<String> FORMATS = List.of("pdf", "tex", "ipe", "svg", "png", GIF);
    public static final FigureFiles USUAL = new FigureFiles(List.of("pdf"), 300, false, false);

    public FigureFiles {
        if (formats.isEmpty() || !FORMATS.containsAll(formats)) {
            throw new BadInputException("a figure needs one or more of the formats " + String.join(", ", FORMATS));
        }
        if (!(dpi >= 1 && dpi <= 4800)) {
            throw new BadInputException("the resolution must be from 1 to 4800 dpi");
        }
        formats = FORMATS.stream().filter(formats::contains).toList();
    }

    public FigureFiles in(List<String> others) {
        return new FigureFiles(others, dpi, transparent, greyscale);
    }

    public FigureFiles at(double otherDpi) {
        return new FigureFiles(formats, otherDpi, transparent, greyscale);
    }

    public FigureFiles inked(boolean withoutBackground, boolean inGrey) {
        return new FigureFiles(formats, dpi, withoutBackground, inGrey);
    }
}
