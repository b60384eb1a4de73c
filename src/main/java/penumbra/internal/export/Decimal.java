package penumbra.internal.export;

import java.math.BigDecimal;
import java.math.MathContext;

/** Spells numbers with a point, no exponent and no trailing zeros, in every locale. */
final class Decimal {
    private Decimal() {}

    /** A length on the page, to a hundredth of a point. */
    static String of(double length) {
        return rounded(length, 100, 2);
    }

    /** An opacity, a part of a colour or a factor, to a thousandth. */
    static String fine(double share) {
        return rounded(share, 1000, 3);
    }

    /** Any value, for a message. */
    static String quoted(double value) {
        if (!(Math.abs(value) < 1e12) || (value != 0 && Math.abs(value) < 1e-6)) {
            return String.valueOf(value);
        }
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }

    private static String rounded(double value, int factor, int places) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a figure holds the number " + value);
        }
        return BigDecimal.valueOf(Math.round(value * factor), places)
                .stripTrailingZeros()
                .toPlainString();
    }
}
