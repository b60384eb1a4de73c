package penumbra.internal.probability.pairs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * A probability and how far off it may be.
 *
 * @param error an estimate from above for {@code direct}, the guarantee for {@code paper}, the 95% half-width for
 *     sampling
 */
public record Estimate(double value, double error) {
    private static final int MOST_DECIMALS = 12;

    public Estimate {
        if (Double.isNaN(value) || Double.isNaN(error)) {
            throw new IllegalStateException("a probability came out as NaN");
        }
        value = Math.max(0, Math.min(1, value));
        error = Math.min(1, error);
    }

    public Estimate plusError(double more) {
        return new Estimate(value, error + more);
    }

    /**
     * The value and its error as text, with only the decimals that the error supports, and at most those of the
     * tolerance. The error shown covers the rounding too, and is one unit of the last decimal unless it is large.
     */
    public Digits digits(double tolerance) {
        int decimals = (int) Math.max(1, Math.min(MOST_DECIMALS, Math.ceil(-Math.log10(tolerance) - 1e-9)));
        for (; ; decimals--) {
            BigDecimal shown = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
            double off = error + Math.abs(shown.doubleValue() - value);
            BigDecimal unit = BigDecimal.ONE.movePointLeft(decimals);
            if (off <= unit.doubleValue()) {
                return new Digits(shown.toPlainString(), decimals < 4 ? unit.toPlainString() : "1e-" + decimals);
            }
            if (decimals == 1 || decimals == 2 && off < 0.095) {
                BigDecimal bound = BigDecimal.valueOf(Math.min(1, off)).round(new MathContext(1, RoundingMode.UP));
                return new Digits(shown.toPlainString(), bound.toPlainString());
            }
        }
    }

    /** The error alone, rounded up to two significant digits. */
    public String errorText() {
        BigDecimal bound = BigDecimal.valueOf(error).round(new MathContext(2, RoundingMode.UP));
        return error >= 0.001 || error == 0
                ? bound.stripTrailingZeros().toPlainString()
                : String.format(Locale.ROOT, "%.1e", bound).replace("e-0", "e-");
    }

    /** As an interval is quoted: the error to two significant digits, and the value to the same place. */
    public String withTwoDigitError() {
        int decimals = error == 0 ? 0 : (int) Math.min(MOST_DECIMALS, 1 - Math.floor(Math.log10(error)));
        return BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString() + " ± " + errorText();
    }

    /** A value and its error, ready to be shown. */
    public record Digits(String value, String error) {
        @Override
        public String toString() {
            return value + " ± " + error;
        }
    }
}
