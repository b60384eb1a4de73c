package penumbra.internal.export;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import penumbra.internal.scene.BadInputException;

/** Lengths on paper, in points of 1/72 inch. */
public final class Length {
    public static final double INCH = 72;
    public static final double CM = INCH / 2.54;

    private static final Map<String, Double> UNITS = Map.of("cm", CM, "mm", CM / 10, "in", INCH, "pt", 1.0, "bp", 1.0);
    private static final Pattern FORM = Pattern.compile("\\h*([+-]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+))\\h*([a-z]*)\\h*");

    /** Lets a limit through however it was converted or rounded. */
    private static final double SLACK = 0.01;

    private Length() {}

    /** Reads a positive length such as {@code 12cm}, {@code 120 mm}, {@code 4,5in} or {@code 340pt}. */
    public static double parse(String text) {
        Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new BadInputException("'" + text + "' is not a length; write it like 12cm, 120mm, 4.5in or 340pt");
        }
        Double unit = UNITS.get(parts.group(2));
        if (unit == null) {
            throw new BadInputException("the length '" + text + "' needs one of the units cm, mm, in and pt");
        }
        double points = Double.parseDouble(parts.group(1).replace(',', '.')) * unit;
        if (points <= 0 || Double.isInfinite(points)) {
            throw new BadInputException("the length '" + text + "' must be positive and finite");
        }
        return points;
    }

    /** Returns the width of a figure, or refuses one that is not from 2 cm to 2 m. */
    public static double requireWidth(double points) {
        if (!(points >= 2 * CM - SLACK && points <= 200 * CM + SLACK)) {
            throw new BadInputException(
                    "the width is " + Decimal.quoted(points / CM) + " cm; it must be from 2 cm to 200 cm");
        }
        return points;
    }
}
