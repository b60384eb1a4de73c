package penumbra.internal.editor.state;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;

/** Numbers as people type and read them. */
public final class Numbers {
    /** Of a double's sixteen digits, a few edits leave this many right. */
    private static final int SOUND_DIGITS = 14;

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
        BigDecimal typed =
                BigDecimal.valueOf(value).round(new MathContext(SOUND_DIGITS)).stripTrailingZeros();
        int whole = typed.precision() - typed.scale();
        return format(value, typed.precision() <= 11 ? 11 : Math.max(6, whole + 3));
    }

    /** With at most so many significant digits, and in the shorter notation if it is far from 1. */
    public static String format(double value, int digits) {
        BigDecimal shown =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int whole = shown.precision() - shown.scale();
        if (whole >= -3 && whole <= Math.max(digits, 5) + 1) {
            return shown.toPlainString();
        }
        return shown.movePointLeft(whole - 1).stripTrailingZeros().toPlainString() + "e" + (whole - 1);
    }

    /** Less the rounding noise of a value that was computed from numbers as large as {@code scale}. */
    public static double quiet(double value, double scale) {
        if (!(scale > 0) || !Double.isFinite(value + scale)) {
            return value;
        }
        int decimals = SOUND_DIGITS - 1 - (int) Math.floor(Math.log10(scale));
        BigDecimal sound = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        // Only a run of zeros shows that the rest was noise; any other value would pass for a typed one once shortened.
        return sound.signum() == 0 || sound.scale() < decimals - 1 ? sound.doubleValue() : value;
    }
}
