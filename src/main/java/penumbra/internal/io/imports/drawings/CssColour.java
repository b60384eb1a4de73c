package penumbra.internal.io.imports.drawings;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import penumbra.internal.io.imports.shapes.ShapePaint;

/** As much of a CSS colour as an import needs: whether it shows, and how light it is. */
final class CssColour {
    private static final Pattern HEX = Pattern.compile("#([\\da-f]{3,4}|[\\da-f]{6}|[\\da-f]{8})");
    private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl|hwb|lab|lch|oklab|oklch)a?\\((.*)\\)");
    private static final Pattern AMOUNT =
            Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?)(%|[a-z]*+)");
    private static final Pattern DARK = Pattern.compile(
            "black|navy|maroon|indigo|purple|blue|green|red|teal|.*brown|midnight.*|dimgr.y|dark(?!gr.y|khaki|orange|salmon|sea).*");
    private static final Pattern LIGHT = Pattern.compile(
            "(light|pale|lemon|mint).*|.*white.*|beige|ivory|linen|snow|wheat|bisque|azure|aliceblue|cornsilk|gainsboro|lavender|oldlace|seashell|silver|tan|yellow");

    private CssColour() {}

    /** Whether a value such as an opacity or a width is a number that is not positive. */
    static boolean isNothing(String amount) {
        Matcher number = AMOUNT.matcher(amount.toLowerCase(Locale.ROOT));
        return number.matches() && Double.parseDouble(number.group(1)) <= 0;
    }

    /** @param colour in lower case */
    static boolean isClear(String colour) {
        List<String> parts = arguments(colour);
        return colour.matches("none|transparent|#[\\da-f]{3}0|#[\\da-f]{6}00")
                || parts.size() == 4 && isNothing(parts.get(3));
    }

    static double tone(String colour) {
        if (HEX.matcher(colour).matches()) {
            int digits = colour.length() < 7 ? 1 : 2;
            double[] c = IntStream.range(0, 3)
                    .mapToDouble(i -> Integer.parseInt(colour, 1 + i * digits, 1 + (i + 1) * digits, 16)
                            / (digits == 1 ? 15.0 : 255))
                    .toArray();
            return ShapePaint.toneOf(c[0], c[1], c[2]);
        }
        List<String> parts = arguments(colour);
        if (parts.size() >= 3 && colour.startsWith("rgb")) {
            return ShapePaint.toneOf(share(parts.get(0), 255), share(parts.get(1), 255), share(parts.get(2), 255));
        }
        if (parts.size() >= 3 && colour.startsWith("hsl")) {
            return share(parts.get(2), 100);
        }
        return colour.equals("white")
                ? 1
                : DARK.matcher(colour).matches() ? 0 : LIGHT.matcher(colour).matches() ? 0.9 : ShapePaint.MIDDLE;
    }

    /** An amount as a share of the whole; 1 if it is no number. */
    static double share(String amount, double whole) {
        Matcher number = AMOUNT.matcher(amount);
        return number.matches()
                ? Math.min(
                        1,
                        Double.parseDouble(number.group(1)) / (number.group(2).equals("%") ? 100 : whole))
                : 1;
    }

    private static List<String> arguments(String colour) {
        Matcher function = FUNCTION.matcher(colour);
        return function.matches() ? List.of(function.group(2).strip().split("[\\s,/]+")) : List.of();
    }
}
