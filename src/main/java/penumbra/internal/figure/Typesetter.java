package penumbra.internal.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.scilab.forge.jlatexmath.DefaultTeXFontParser;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.SymbolAtom;
import org.scilab.forge.jlatexmath.SymbolNotFoundException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import penumbra.internal.figure.markup.ParsedFormula;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Vec;

/**
 * Turns LaTeX into an outline. JLaTeXMath can only paint, so a formula is painted large and traced. The first one loads
 * the fonts; this is never called on the UI thread.
 */
public final class Typesetter {
    /** So many of the latest formulas are kept, as a label is drawn anew in every frame. */
    private static final int KEPT = 2000;

    private static final Map<String, Typeset> KNOWN = new LinkedHashMap<>(16, 0.75f, true);

    private static final int WIDEST_EMS = 50;
    private static final int TALLEST_EMS = 8;

    /** Glyphs reach a little out of their boxes. */
    private static final int MARGIN = Typeset.EM / 3;

    static {
        DefaultTeXFontParser.registerFonts(false);
    }

    private Typesetter() {}

    /** The TrueType file of Computer Modern's roman. */
    public static InputStream openRoman() {
        return Objects.requireNonNull(TeXFormula.class.getResourceAsStream("fonts/latin/jlm_cmr10.ttf"));
    }

    /** One at a time, as JLaTeXMath keeps its state in static fields. */
    public static synchronized Typeset typeset(String latex, boolean display) {
        Typeset formula = KNOWN.computeIfAbsent(display + latex, key -> traced(latex, display));
        if (KNOWN.size() > KEPT) {
            KNOWN.remove(KNOWN.keySet().iterator().next());
        }
        return formula;
    }

    private static Typeset traced(String latex, boolean display) {
        ParsedFormula parsed = ParsedFormula.of(latex);
        try {
            parsed.unlisted().forEach(Typesetter::requireSymbol);
            TeXIcon icon = layOut(latex, display);
            if (icon.getIconWidth() > WIDEST_EMS * Typeset.EM || icon.getIconHeight() > TALLEST_EMS * Typeset.EM) {
                throw new BadInputException("it is too large for the window; split it up");
            }
            double ascent = icon.getBox().getHeight() * Typeset.EM;
            BufferedImage image = paint(icon);
            return new Typeset(
                    latex,
                    parsed,
                    Tracer.trace(image, new Vec(MARGIN, MARGIN + ascent)),
                    Math.max(icon.getTrueIconWidth(), inkWidth(image)),
                    ascent,
                    icon.getTrueIconDepth());
        } catch (BadInputException e) {
            throw e.at(ParsedFormula.place(latex));
        }
    }

    /** JLaTeXMath can also load images and classes, and expand macros without end. Beyond our list it gets only its symbols. */
    private static void requireSymbol(String name) {
        String refusal = "the command \\" + name + " is unknown or not allowed";
        try {
            if (SymbolAtom.get(name).getLeftType() == TeXConstants.TYPE_ACCENT) {
                throw new BadInputException(refusal);
            }
        } catch (SymbolNotFoundException e) {
            throw new BadInputException(refusal, e);
        }
    }

    private static TeXIcon layOut(String latex, boolean display) {
        try {
            TeXIcon icon = new TeXFormula(latex)
                    .createTeXIcon(display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, Typeset.EM);
            icon.setInsets(new Insets(0, 0, 0, 0), true);
            return icon;
        } catch (JMathTeXException e) {
            throw new BadInputException(String.valueOf(e.getMessage()).replaceFirst("(?s)\\n.*", ""), e);
        } catch (RuntimeException e) {
            // JLaTeXMath meets a missing argument with whatever exception comes first.
            throw new BadInputException("it cannot be typeset; a command may lack its argument", e);
        }
    }

    /** A slanted last letter leans out of its box, and would touch the next word. */
    private static int inkWidth(BufferedImage image) {
        int[] column = new int[image.getHeight()];
        int x = image.getWidth() - 1;
        while (x > MARGIN
                && Arrays.stream(image.getRaster().getSamples(x, 0, 1, column.length, 0, column))
                                .sum()
                        == 0) {
            x--;
        }
        return x - MARGIN;
    }

    /** White on black, with a black border that closes every outline. */
    private static BufferedImage paint(TeXIcon icon) {
        BufferedImage image = new BufferedImage(
                Math.max(0, icon.getIconWidth()) + 2 * MARGIN,
                Math.max(0, icon.getIconHeight()) + 2 * MARGIN,
                BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.clipRect(1, 1, image.getWidth() - 2, image.getHeight() - 2);
        icon.setForeground(Color.WHITE);
        icon.paintIcon(null, graphics, MARGIN, MARGIN);
        graphics.dispose();
        return image;
    }
}
