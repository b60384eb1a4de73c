package penumbra.internal.export;

import java.nio.file.Path;
import java.util.Locale;
import penumbra.internal.scene.BadInputException;

/** The kinds of file that a figure can become. */
public enum Format {
    SVG("svg", "SVG"),
    PDF("pdf", "PDF"),
    PNG("png", "PNG"),
    TIKZ("tex", "TikZ"),
    IPE("ipe", "Ipe");

    private final String extension;
    private final String displayName;

    Format(String extension, String displayName) {
        this.extension = extension;
        this.displayName = displayName;
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public String displayName() {
        return displayName;
    }

    /** The format that a file's name asks for, in any letter case. */
    public static Format of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            if (name.endsWith("." + format.extension) || (format == TIKZ && name.endsWith(".tikz"))) {
                return format;
            }
        }
        throw new BadInputException(file + ": the name of a figure must end in .svg, .pdf, .png, .tex, .tikz or .ipe");
    }
}
