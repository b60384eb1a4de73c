package penumbra.internal.views.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Round values along an axis, with short labels.
 *
 * @param offset what has been taken off every label, where the values are long for their differences
 * @param exponent the power of ten that the labels count in
 */
public record Ticks(List<BigDecimal> values, BigDecimal offset, int exponent) {
    private static final int LONGEST = 5;

    /** The least of 1, 2 or 5 times a power of ten that is at least this. */
    public static BigDecimal roundStep(double least) {
        int power = (int) Math.floor(StrictMath.log10(least));
        double leading = least / BigDecimal.ONE.scaleByPowerOfTen(power).doubleValue();
        return BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
                .scaleByPowerOfTen(power)
                .stripTrailingZeros();
    }

    public static Ticks between(double from, double to, BigDecimal step) {
        List<BigDecimal> values = new ArrayList<>();
        BigDecimal value =
                BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; value.doubleValue() <= to && values.size() < 200; value = value.add(step)) {
            values.add(value);
        }
        int last = -step.scale();
        int first = (int) Math.floor(StrictMath.log10(Math.max(Math.abs(from), Math.abs(to))));
        boolean offsetAlone = first >= LONGEST && last + 2 < LONGEST;
        BigDecimal offset = first - last >= LONGEST - 1 || offsetAlone
                ? BigDecimal.valueOf(from).setScale(-last - 2, RoundingMode.FLOOR)
                : BigDecimal.ZERO;
        int shownFirst = offset.signum() == 0 ? first : last + 2;
        return new Ticks(values, offset, last < -3 || shownFirst >= LONGEST ? last : 0);
    }

    /** Mathematics, without its dollar signs. */
    String label(BigDecimal value) {
        return math(value.subtract(offset).scaleByPowerOfTen(-exponent));
    }

    /** What the labels have to be multiplied by and added to, as mathematics; empty if nothing. */
    String correction() {
        String factor = exponent == 0 ? "" : "×10^{" + math(BigDecimal.valueOf(exponent)) + "}";
        return factor + (offset.signum() == 0 ? "" : (offset.signum() > 0 ? "+" : "") + math(offset));
    }

    /** A number as mathematics, with a power of ten if it would be long. */
    public static String math(BigDecimal value) {
        BigDecimal plain = value.stripTrailingZeros();
        int power = plain.precision() - plain.scale() - 1;
        String text = power < -5 || power > 9
                ? plain.scaleByPowerOfTen(-power).toPlainString() + "×10^{" + power + "}"
                : plain.toPlainString();
        return text.replace('-', '−');
    }
}
