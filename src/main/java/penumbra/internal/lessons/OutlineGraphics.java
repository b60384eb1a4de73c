package penumbra.internal.lessons;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Collects the glyphs and rules that are painted on it as SVG paths. */
final class OutlineGraphics extends DefaultGraphics2D {
    /** Outlines are taken from a font this large, where their rounding to pixels does not show. */
    private static final float GLYPH_SIZE = 1000;

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    /** Apart, because a glyph and a rule may wind in opposite senses, and would cancel where they overlap. */
    private final StringBuilder glyphs = new StringBuilder();

    private final StringBuilder rules = new StringBuilder();

    OutlineGraphics() {
        super(true);
        gc = new GraphicContext();
    }

    List<String> outlines() {
        List<String> outlines = new ArrayList<>(List.of(glyphs.toString(), rules.toString()));
        outlines.removeIf(String::isEmpty);
        return List.copyOf(outlines);
    }

    @Override
    public void drawString(String text, float x, float y) {
        Font font = getFont();
        AffineTransform place = getTransform();
        place.translate(x, y);
        place.scale(font.getSize2D() / GLYPH_SIZE, font.getSize2D() / GLYPH_SIZE);
        append(glyphs, font.deriveFont(GLYPH_SIZE).createGlyphVector(UNHINTED, text).getOutline(), place);
    }

    @Override
    public void fill(Shape shape) {
        append(rules, shape, getTransform());
    }

    @Override
    public void draw(Shape shape) {
        fill(getStroke().createStrokedShape(shape));
    }

    /** The inherited one prints a line. */
    @Override
    public void dispose() {
        gc = new GraphicContext();
    }

    private static void append(StringBuilder path, Shape shape, AffineTransform place) {
        double[] numbers = new double[6];
        for (PathIterator at = shape.getPathIterator(place); !at.isDone(); at.next()) {
            int kind = at.currentSegment(numbers);
            path.append("MLQCZ".charAt(kind));
            int count = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
            for (int i = 0; i < count; i++) {
                path.append(Math.round(100 * numbers[i]) / 100.0).append(' ');
            }
        }
    }
}
