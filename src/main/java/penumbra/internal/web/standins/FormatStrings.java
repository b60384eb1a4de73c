package penumbra.internal.web.standins;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Stands in for {@link String#format} in the root locale. TeaVM's lacks %e and %g, and takes an argument for %%. This has the
 * conversions s, c, d, x, X, f, e and g, with an argument's index, a width, and the flags "-", "+", "0" and ",".
 */
public final class FormatStrings {
    private static final Pattern FIELD = Pattern.compile("%(?:(\\d+)\\$)?([-+0,]*)(\\d*)(?:\\.(\\d+))?(.)");

    private FormatStrings() {}

    @Replaces(String.class)
    public static String format(Locale locale, String format, Object[] arguments) {
        return format(format, arguments);
    }

    @Replaces(value = String.class, onInstance = true)
    public static String formatted(String format, Object[] arguments) {
        return format(format, arguments);
    }

    @Replaces(String.class)
    public static String format(String format, Object[] arguments) {
        StringBuilder out = new StringBuilder();
        int end = 0;
        int next = 0;
        for (Matcher field = FIELD.matcher(format); field.find(); end = field.end()) {
            out.append(format, end, field.start());
            char kind = field.group(5).charAt(0);
            if (kind == '%' || kind == 'n') {
                out.append(kind == 'n' ? '\n' : '%');
                continue;
            }
            Object value = arguments[field.group(1) == null ? next++ : Integer.parseInt(field.group(1)) - 1];
            String text = converted(value, kind, field.group(4) == null ? 6 : Integer.parseInt(field.group(4)));
            out.append(flagged(text, field.group(2), field.group(3).isEmpty() ? 0 : Integer.parseInt(field.group(3))));
        }
        return out.append(format, end, format.length()).toString();
    }

    private static String converted(Object value, char kind, int precision) {
        return switch (kind) {
            case 's', 'd' -> String.valueOf(value);
            case 'c' -> value instanceof Integer code ? new String(Character.toChars(code)) : String.valueOf(value);
            case 'x' ->
                value instanceof Integer bits
                        ? Integer.toHexString(bits)
                        : Long.toHexString(((Number) value).longValue());
            case 'X' -> converted(value, 'x', precision).toUpperCase(Locale.ROOT);
            case 'f', 'e', 'g' -> decimal(((Number) value).doubleValue(), kind, precision);
            default -> throw new IllegalArgumentException("a web page cannot format %" + kind);
        };
    }

    private static String decimal(double value, char kind, int precision) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        String sign = Math.copySign(1, value) < 0 ? "-" : "";
        BigDecimal size = new BigDecimal(Double.toString(Math.abs(value)));
        if (kind == 'f') {
            return sign + size.setScale(precision, RoundingMode.HALF_UP).toPlainString();
        }
        int digits = kind == 'e' ? precision + 1 : Math.max(1, precision);
        BigDecimal rounded = size.round(new MathContext(digits, RoundingMode.HALF_UP));
        int exponent = value == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        if (kind == 'g' && exponent >= -4 && exponent < digits) {
            return sign
                    + rounded.setScale(digits - 1 - exponent, RoundingMode.HALF_UP)
                            .toPlainString();
        }
        return sign
                + rounded.movePointLeft(exponent)
                        .setScale(digits - 1, RoundingMode.HALF_UP)
                        .toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static String flagged(String plain, String flags, int width) {
        StringBuilder text = new StringBuilder(flags.contains("+") && !plain.startsWith("-") ? "+" + plain : plain);
        int start = plain.startsWith("-") || flags.contains("+") ? 1 : 0;
        if (flags.contains(",")) {
            for (int i = (plain.contains(".") ? text.indexOf(".") : text.length()) - 3; i > start; i -= 3) {
                text.insert(i, ',');
            }
        }
        int padding = Math.max(0, width - text.length());
        if (flags.contains("0")) {
            return text.insert(start, "0".repeat(padding)).toString();
        }
        return text.insert(flags.contains("-") ? text.length() : 0, " ".repeat(padding))
                .toString();
    }
}
