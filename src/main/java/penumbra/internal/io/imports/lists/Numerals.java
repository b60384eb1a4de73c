package penumbra.internal.io.imports.lists;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;

/** Numbers as people, spreadsheets and exact geometry write them: 1.5, 1,5, 15e-1 and 3/2. */
public final class Numerals {
    private static final String PLAIN = "[-+\u2212]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?";
    private static final Pattern NUMBER = Pattern.compile(PLAIN + "(?:/" + PLAIN + ")?|(?i)[-+]?(?:nan|inf|infinity)");

    /** The longest numerator or denominator, which bounds the time for one division. */
    private static final int DIGITS = 2000;

    private Numerals() {}

    public static boolean is(String word) {
        return NUMBER.matcher(word).matches();
    }

    public static double parse(String word) {
        if (!is(word) || word.length() > 2 * DIGITS) {
            throw new BadInputException(
                    word.isEmpty()
                            ? "a number is missing"
                            : "expected a number, but found \"" + Element.brief(word) + "\"");
        }
        String[] parts = word.replace(',', '.').replace('\u2212', '-').split("/");
        if (parts.length == 1) {
            return Tokens.number(parts[0]);
        }
        try {
            BigDecimal quotient = new BigDecimal(parts[0]).divide(new BigDecimal(parts[1]), MathContext.DECIMAL128);
            return Limits.requireNumber(Double.parseDouble(quotient.toString()), "a number") + 0.0;
        } catch (ArithmeticException | NumberFormatException e) {
            throw new BadInputException("\"" + Element.brief(word) + "\" is no finite number", e);
        }
    }
}
