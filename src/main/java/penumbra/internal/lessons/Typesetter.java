package penumbra.internal.lessons;

import java.awt.Insets;
import org.scilab.forge.jlatexmath.DefaultTeXFontParser;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import penumbra.internal.scene.BadInputException;

/** Turns LaTeX into outlines. The first formula loads the fonts, so this is never called on the UI thread. */
final class Typesetter {
    private static final int QUOTED = 50;

    static {
        DefaultTeXFontParser.registerFonts(false);
    }

    private Typesetter() {}

    /** One at a time, as JLaTeXMath keeps its state in static fields. */
    static synchronized Formula typeset(String latex, boolean display) {
        try {
            SafeLatex.check(latex);
            return outline(latex, display);
        } catch (BadInputException e) {
            throw e.at("in the formula “" + (latex.length() > QUOTED ? latex.substring(0, QUOTED) + "…" : latex) + "”");
        }
    }

    private static Formula outline(String latex, boolean display) {
        try {
            TeXIcon icon = new TeXFormula(latex)
                    .createTeXIcon(display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, Formula.EM);
            icon.setInsets(new Insets(0, 0, 0, 0), true);
            double ascent = icon.getBox().getHeight() * Formula.EM;
            OutlineGraphics graphics = new OutlineGraphics();
            graphics.translate(0, -ascent);
            icon.paintIcon(null, graphics, 0, 0);
            return new Formula(
                    latex, display, graphics.outlines(), icon.getTrueIconWidth(), ascent, icon.getTrueIconDepth());
        } catch (JMathTeXException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        } catch (RuntimeException e) {
            // JLaTeXMath meets a missing argument with whatever exception comes first.
            throw new BadInputException("it cannot be typeset; a command may lack its argument", e);
        }
    }
}
