package penumbra.internal.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** The value of a {@link Quantity}, and the same with the digits that are shown. */
public record Reading(double exact, String text) {
    public Reading {
        text = text.replace('-', '−');
    }

    static Reading count(long number) {
        return new Reading((double) number, String.format(Locale.ROOT, "%,d", number));
    }

    static Reading fixed(double value, int decimals) {
        return new Reading(
                value, String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", ""));
    }

    static Reading significant(double value, int digits) {
        return new Reading(
                value,
                BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString());
    }

    Reading in(String sign) {
        return new Reading(exact, text + sign);
    }

    /** The value as it is rounded in the text. */
    public double shown() {
        return Double.parseDouble(text.replace('−', '-').replaceAll("[,%°]", ""));
    }
}
