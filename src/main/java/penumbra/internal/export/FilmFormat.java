package penumbra.internal.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import penumbra.internal.scene.BadInputException;

/** The kinds of file that a film can become. */
public enum FilmFormat {
    GIF("gif", "Animated GIF"),
    PNG("png", "Numbered PNG frames"),
    PDF("pdf", "Numbered PDF frames"),
    SVG("svg", "Numbered SVG frames"),
    BEAMER("tex", "Beamer overlays"),
    IPE("ipe", "Ipe views");

    private final String extension;
    private final String displayName;

    FilmFormat(String extension, String displayName) {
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
    public static FilmFormat of(Path file) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.tikz$", ".tex");
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file + ": the name of a film must end in .gif, .png, .pdf, .svg, .tex or .ipe"));
    }
}
