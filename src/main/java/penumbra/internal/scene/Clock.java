package penumbra.internal.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Times and lengths of time as text. A time is in seconds. A large one counts from the start of 1970 in UTC and is shown
 * as a date; a small one, as of a track drawn by hand, is shown as it is.
 */
public final class Clock {
    public static final int MINUTE = 60;
    public static final int HOUR = 3600;
    public static final int DAY = 86_400;

    /** In the year 9892. */
    public static final double LATEST = 2.5e11;

    /** In March 1973. */
    private static final double FIRST_DATE = 1e8;

    private static final String ZONE = "Z|UTC|(?:UTC)?([-+])(\\d\\d?)(?::?([0-5]\\d))?";
    private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)"
            + "(?:[T ] *(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?)? *(" + ZONE + ")?");
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d.*");
    private static final Pattern LENGTH = Pattern.compile("([-+]?[\\d.]+(?:[eE][-+]?\\d+)?) *(s|min|h|d|)");

    private Clock() {}

    public static boolean isDate(double time) {
        return time >= FIRST_DATE && time <= LATEST;
    }

    /** Such as "2024-05-01 10:00:00 UTC" or "135 s". */
    public static String text(double time) {
        return text(time, 0);
    }

    /** @param zone in seconds ahead of UTC */
    public static String text(double time, int zone) {
        return isDate(time)
                ? day(time + zone) + " " + timeOfDay(time + zone) + " " + zoneName(zone)
                : seconds(time) + " s";
    }

    /** Such as "UTC", "UTC+2" or "UTC-3:30". */
    public static String zoneName(int zone) {
        int minutes = Math.abs(zone) / MINUTE;
        String offset =
                (zone < 0 ? "-" : "+") + minutes / 60 + (minutes % 60 == 0 ? "" : ":" + padded(minutes % 60, 2));
        return zone == 0 ? "UTC" : "UTC" + offset;
    }

    /** The seconds ahead of UTC, from a {@link #zoneName} or such as "+02:00". */
    public static int parseZone(String text) {
        Matcher zone = Pattern.compile(ZONE).matcher(text.strip());
        if (!zone.matches() || part(zone, 2) > 18) {
            throw new BadInputException("“" + text + "” is no offset from UTC, such as UTC+2 or -03:30");
        }
        return ("-".equals(zone.group(1)) ? -1 : 1) * (int) (HOUR * part(zone, 2) + MINUTE * part(zone, 3));
    }

    /** As ISO 8601. */
    public static String iso(double time) {
        return day(time) + "T" + timeOfDay(time) + "Z";
    }

    public static LocalDate date(double time) {
        return LocalDate.ofEpochDay(Math.floorDiv(Math.round(1000 * time), 1000L * DAY));
    }

    public static double startOf(LocalDate date) {
        return (double) date.toEpochDay() * DAY;
    }

    public static String day(double time) {
        LocalDate date = date(time);
        return date.getYear() + "-" + padded(date.getMonthValue(), 2) + "-" + padded(date.getDayOfMonth(), 2);
    }

    /** Such as "10:00:00", with the milliseconds if there are any. */
    public static String timeOfDay(double time) {
        long millis = Math.floorMod(Math.round(1000 * time), 1000L * DAY);
        long second = millis / 1000;
        String part = millis % 1000 == 0 ? "" : "." + padded(millis % 1000, 3).replaceFirst("0+$", "");
        return padded(second / HOUR, 2) + ":" + padded(second / MINUTE % 60, 2) + ":" + padded(second % 60, 2) + part;
    }

    private static String padded(long number, int digits) {
        String text = Long.toString(number);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }

    private static String seconds(double time) {
        return BigDecimal.valueOf(time)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A time rounded to a power of ten of seconds that is at most this fine step, and at most a second. */
    public static double rounded(double time, double step) {
        double parts = Math.pow(10, Math.max(0, Math.min(9, Math.ceil(-Math.log10(step)))));
        return Math.rint(time * parts) / parts;
    }

    /** The unit in which a length of time reads best, in seconds. */
    public static int unitOf(double seconds) {
        if (seconds < 2 * MINUTE) {
            return 1;
        }
        if (seconds < 2 * HOUR) {
            return MINUTE;
        }
        return seconds < 2 * DAY ? HOUR : DAY;
    }

    public static String unitName(int unit) {
        return switch (unit) {
            case MINUTE -> "min";
            case HOUR -> "h";
            case DAY -> "d";
            default -> "s";
        };
    }

    /** A length of time to three digits, such as "6.5 min". */
    public static String length(double seconds) {
        return length(seconds, 3);
    }

    public static String length(double seconds, int digits) {
        int unit = unitOf(seconds);
        return BigDecimal.valueOf(seconds / unit)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString() + " " + unitName(unit);
    }

    /** Seconds from such as "90", "15 min", "2 h" or "1 d". */
    public static double parseLength(String text) {
        Matcher found = LENGTH.matcher(text.strip());
        try {
            double count = Double.parseDouble(found.matches() ? found.group(1) : "");
            int unit = IntStream.of(MINUTE, HOUR, DAY)
                    .filter(each -> unitName(each).equals(found.group(2)))
                    .findFirst()
                    .orElse(1);
            return Limits.requireNumber(count * unit, "the time");
        } catch (NumberFormatException e) {
            throw new BadInputException("“" + text + "” is no length of time, such as 90 s, 15 min, 2 h or 1 d", e);
        }
    }

    /** Reads what {@link #text} and {@link #iso} write. A date without a zone is in UTC. */
    public static double parse(String text) {
        return parse(text, 0);
    }

    /** @param usualZone of a date that names none */
    public static double parse(String text, int usualZone) {
        Matcher date = DATE.matcher(text.strip());
        try {
            if (!date.matches()) {
                return parseLength(text);
            }
            if (part(date, 4) > 23 || part(date, 5) > 59 || part(date, 6) >= 61) {
                throw new DateTimeException(text);
            }
            int zone = date.group(7) == null ? usualZone : parseZone(date.group(7));
            return startOf(LocalDate.of((int) part(date, 1), (int) part(date, 2), (int) part(date, 3)))
                    + (HOUR * part(date, 4) + MINUTE * part(date, 5) - zone)
                    + part(date, 6);
        } catch (BadInputException | DateTimeException e) {
            throw new BadInputException(
                    "“" + text + "” is no time; give seconds, or a date such as 2024-05-01 10:30:00", e);
        }
    }

    /** As {@link #parse(String, int)}, and takes a time of day alone, such as "10:30", to be on the day of another time. */
    public static double parse(String text, int usualZone, double sameDay) {
        boolean dayless = isDate(sameDay) && TIME_OF_DAY.matcher(text.strip()).matches();
        return parse(dayless ? day(sameDay + usualZone) + " " + text.strip() : text, usualZone);
    }

    private static double part(Matcher date, int group) {
        return date.group(group) == null ? 0 : Double.parseDouble(date.group(group));
    }
}
