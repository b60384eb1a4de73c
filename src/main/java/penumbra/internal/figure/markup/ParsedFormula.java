package penumbra.internal.figure.markup;

import java.util.List;
import java.util.Set;
import penumbra.internal.scene.BadInputException;

/**
 * A formula as the parser understood it. If it has no objection, its tokens are valid LaTeX: only listed commands, and
 * every argument in braces. A formula with an objection is refused where it is typed, but stored files may hold one that
 * our typesetter still draws.
 *
 * @param tokens empty if there is an objection
 * @param objection why pdflatex could not set it; empty if it can
 * @param unlisted the names of its commands that pdflatex lacks
 */
public record ParsedFormula(List<Token> tokens, String objection, Set<String> unlisted) {
    /** Follows the objection to a formula in a stored file. */
    public static final String OUTLINED = "; LaTeX gets only its outlines";

    private static final int QUOTED = 50;

    /** @param words whether the text is the plain content of {@code \text}, and not one command or character */
    public record Token(String text, boolean words) {}

    /** Refuses a formula that is malformed or past a limit. */
    public static ParsedFormula of(String source) {
        try {
            return new FormulaParser(FormulaTokens.of(source)).parse();
        } catch (BadInputException e) {
            throw e.at(place(source));
        }
    }

    /** Names a formula in a message. */
    public static String place(String source) {
        return "in the formula “" + (source.length() > QUOTED ? source.substring(0, QUOTED) + "…" : source) + "”";
    }

    public boolean compiles() {
        return objection.isEmpty();
    }
}
