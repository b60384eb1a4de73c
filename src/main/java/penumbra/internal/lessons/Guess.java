package penumbra.internal.lessons;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;

/** Reads and writes what a student types as a prediction. */
public final class Guess {
    private static final Set<Quantity.Kind> PROBABILITIES = Set.of(
            Quantity.Kind.PROBABILITY,
            Quantity.Kind.BOTH_FREE,
            Quantity.Kind.SHARE,
            Quantity.Kind.WITHOUT,
            Quantity.Kind.GAIN,
            Quantity.Kind.HOURGLASS_RULE,
            Quantity.Kind.PICKED_PROBABILITY);

    private Guess() {}

    /**
     * Takes a decimal, a fraction, a percentage, or a large count with its commas. Only the first guess counts, so one
     * that cannot be meant is refused.
     *
     * @param decimal reads one plain number, or refuses it
     * @throws BadInputException with a sentence for the student
     */
    public static double read(String typed, Goal.Prediction prediction, ToDoubleFunction<String> decimal) {
        double value;
        try {
            value = Limits.requireNumber(value(typed.strip(), prediction, decimal), "a prediction");
        } catch (BadInputException noNumber) {
            boolean share = PROBABILITIES.contains(prediction.number().kind())
                    || prediction.number().kind() == Quantity.Kind.CELL_SHARE;
            throw new BadInputException(
                    share ? "Type a number, such as 0.25, 1/4 or 25%." : "Type a number, in digits.", noNumber);
        }
        if (PROBABILITIES.contains(prediction.number().kind()) && (value < 0 || value > 1)) {
            throw new BadInputException("It lies between 0 and 1. A percentage needs its %.");
        }
        return value;
    }

    private static double value(String text, Goal.Prediction prediction, ToDoubleFunction<String> decimal) {
        boolean inPercent = prediction.number().kind() == Quantity.Kind.CELL_SHARE;
        if (text.endsWith("%")) {
            double percent = decimal.applyAsDouble(text.substring(0, text.length() - 1));
            return inPercent
                    ? percent
                    : BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
        }
        int bar = text.indexOf('/');
        if (bar >= 0) {
            return (inPercent ? 100 : 1)
                    * decimal.applyAsDouble(text.substring(0, bar))
                    / decimal.applyAsDouble(text.substring(bar + 1));
        }
        boolean grouped = prediction.within() >= 1 && text.matches("[1-9]\\d{0,2}([, ]\\d{3})+");
        return decimal.applyAsDouble(grouped ? text.replaceAll("[, ]", "") : text.replaceFirst("°$", ""));
    }

    /** A fraction's digits are cut short. */
    public static String text(double guess) {
        boolean typed = BigDecimal.valueOf(guess).stripTrailingZeros().precision() <= 12;
        return JsonText.number(
                        typed
                                ? guess
                                : BigDecimal.valueOf(guess)
                                        .round(new MathContext(4))
                                        .doubleValue())
                .replace('-', '−');
    }
}
