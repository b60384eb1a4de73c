package penumbra.internal.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import penumbra.internal.scene.BadInputException;

/** The kinds of file that a film can become. */
public enum FilmFormat {
    GIF(Format.PNG, "Animated GIF"),
    PNG(Format.PNG, "Numbered PNG frames"),
    PDF(Format.PDF, "Numbered PDF frames"),
    SVG(Format.SVG, "Numbered SVG frames"),
    BEAMER(Format.TIKZ, "Beamer overlays"),
    IPE(Format.IPE, "Ipe views");

    private final Format frame;
    private final String displayName;

    FilmFormat(Format frame, String displayName) {
        this.frame = frame;
        this.displayName = displayName;
    }

    /** The format in which each frame is drawn. */
    public Format frame() {
        return frame;
    }

    /** Without the dot. */
    public String extension() {
        return this == GIF ? "gif" : frame.extension();
    }

    public String displayName() {
        return displayName;
    }

    /** The format that a file's name asks for, in any letter case. */
    public static FilmFormat of(Path file) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.tikz$", ".tex");
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file + ": the name of a film must end in .gif, .png, .pdf, .svg, .tex or .ipe"));
    }
}
