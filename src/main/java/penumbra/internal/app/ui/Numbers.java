package penumbra.internal.app.ui;

import java.math.BigDecimal;
import java.math.MathContext;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;

/** Numbers as people type and read them. */
public final class Numbers {
    private Numbers() {}

    /** Takes a decimal point or a decimal comma, a true minus sign, and an exponent. */
    public static double parse(String text, String name) {
        String plain = text.strip().replace('−', '-').replace(',', '.');
        if (!plain.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?")) {
            throw new BadInputException(name + " must be a finite number such as 1.5 or 1,5"
                    + (text.isBlank() ? "" : ", not “" + text.strip() + "”"));
        }
        return Limits.requireNumber(Double.parseDouble(plain), name);
    }

    /** All digits of a number that was typed or snapped, and at least six of any other. */
    public static String format(double value) {
        BigDecimal typed = BigDecimal.valueOf(value).round(new MathContext(14)).stripTrailingZeros();
        int whole = typed.precision() - typed.scale();
        BigDecimal shown = typed.precision() <= 11
                ? typed
                : typed.round(new MathContext(Math.max(6, whole + 3))).stripTrailingZeros();
        return whole < -4 || whole > 12 ? shown.toString().replace("E+", "e").replace('E', 'e') : shown.toPlainString();
    }
}
