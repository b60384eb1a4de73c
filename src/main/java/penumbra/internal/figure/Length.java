package penumbra.internal.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

    /** The widths of the text in common templates, rounded down. */
    public enum Preset {
        ACM_COLUMN("ACM, one column", 8.4),
        ACM_PAGE("ACM, both columns", 17.7),
        IEEE_COLUMN("IEEE, one column", 8.8),
        IEEE_PAGE("IEEE, both columns", 18.1),
        LNCS("Springer LNCS", 12.2),
        LIPICS("LIPIcs", 13.9),
        BEAMER("Beamer, 4:3", 10.8),
        BEAMER_WIDE("Beamer, 16:9", 14),
        SLIDE("Slide, 16:9", 30);

        private final String caption;
        private final double centimetres;

        Preset(String caption, double centimetres) {
            this.caption = caption;
            this.centimetres = centimetres;
        }

        public String caption() {
            return caption;
        }

        public double points() {
            return centimetres * CM;
        }
    }

    /** A length in centimetres, to a micrometre and without the unit. */
    public static String centimetres(double points) {
        return BigDecimal.valueOf(points / CM)
                .setScale(4, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A positive length with its unit, as {@link #parse} reads it back to the last bit. */
    public static String exactly(double points) {
        return Stream.of("cm", "in", "pt")
                .map(unit -> BigDecimal.valueOf(points / UNITS.getOrDefault(unit, 1.0))
                                .round(new MathContext(12))
                                .stripTrailingZeros()
                                .toPlainString()
                        + unit)
                .filter(text -> parse(text) == points)
                .min(Comparator.comparingInt(String::length))
                .orElse(BigDecimal.valueOf(points).toPlainString() + "pt");
    }

    /** Reads a positive length such as {@code 12cm}, {@code 4,5in} or {@code 340pt}, or a preset's name. */
    public static double parse(String text) {
        for (Preset preset : Preset.values()) {
            if (preset.name().replace('_', '-').equalsIgnoreCase(text)) {
                return preset.points();
            }
        }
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
        return require(points, "width", 2);
    }

    public static double requireHeight(double points) {
        return require(points, "height", 1);
    }

    private static double require(double points, String name, int least) {
        if (!(points >= least * CM - SLACK && points <= 200 * CM + SLACK)) {
            String given = Double.isFinite(points) ? centimetres(points) : String.valueOf(points);
            throw new BadInputException(
                    "the " + name + " is " + given + " cm; it must be from " + least + " cm to 200 cm");
        }
        return points;
    }
}
