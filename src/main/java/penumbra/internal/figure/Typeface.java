package penumbra.internal.figure;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The font of all figures: Liberation Sans, which PDFBox ships and which has the widths of Arial and Helvetica. It is
 * read without the platform's font system, so figures are laid out the same everywhere. Italics are slanted.
 */
public final class Typeface {
    /** How far an italic leans, per unit of height. */
    public static final double SLANT = 0.21;

    private static final TrueTypeFont FONT = load();
    private static final Map<Integer, Glyph> GLYPHS = new ConcurrentHashMap<>();

    private Typeface() {}

    /** A character at size 1, with y down. One that the font lacks has no outline, and a square advance. */
    public record Glyph(double advance, @Nullable Path2D outline) {}

    /** The TrueType file. */
    public static InputStream open() {
        return Objects.requireNonNull(
                Typeface.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    private static TrueTypeFont load() {
        try (InputStream in = open()) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Glyph glyph(int codePoint) {
        return GLYPHS.computeIfAbsent(codePoint, Typeface::read);
    }

    /** The width of a character at size 1. */
    public static double advance(int codePoint) {
        return glyph(codePoint).advance;
    }

    /** At size 1. */
    public static double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            width += advance(text.codePointAt(i));
        }
        return width;
    }

    private static synchronized Glyph read(int codePoint) {
        try {
            int id = FONT.getUnicodeCmapLookup().getGlyphId(codePoint);
            if (id == 0) {
                return new Glyph(1, null);
            }
            double unit = 1.0 / FONT.getUnitsPerEm();
            GlyphData data = FONT.getGlyph().getGlyph(id);
            Path2D outline = data == null
                    ? new Path2D.Double()
                    : new Path2D.Double(data.getPath(), AffineTransform.getScaleInstance(unit, -unit));
            return new Glyph(FONT.getAdvanceWidth(id) * unit, outline);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
