package penumbra.internal.io.imports.tracks;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.lists.Numerals;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Clock;

/**
 * A time as a file spells it. What it means can depend on the file's other times, which {@link TimeReading} knows.
 *
 * @param first the month, or for {@link Kind#EITHER} the first number of the date
 * @param second the day, or the second number
 * @param seconds since midnight, or the whole of a {@link Kind#NUMBER}
 */
record Timestamp(
        Kind kind,
        int year,
        int first,
        int second,
        double seconds,
        @Nullable ZoneId zone) {
    private static final int LONGEST = 80;

    /** By far the most common spelling, which is worth a short way. */
    private static final Pattern ISO =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)[T ]([01]\\d|2[0-3]):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)(Z?)");

    private static final Pattern COMPACT = Pattern.compile(
            "((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)[T_ -]?([0-2]\\d)([0-5]\\d)([0-6]\\d(?:\\.\\d+)?)(.*)");
    private static final Pattern CLOCK = Pattern.compile("(?i)(?:(?<=\\d)[T_]|(?<![\\d+-]))(\\d\\d?):(\\d\\d)"
            + "(?::(\\d\\d(?:[.,]\\d+)?))?(?: ?([ap])\\.?m\\b\\.?)?"
            + "(?: ?((?:UTC|GMT)?[-+]\\d\\d?(?::?\\d\\d)?(?![\\d./-])|Z\\b))?");
    private static final Pattern REGION = Pattern.compile("\\[?\\b([A-Z][A-Za-z]+/[A-Z][\\w/+-]+)]?|\\([^)]*\\)");
    private static final Pattern WORD = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern FILLER = Pattern.compile("(mon|tue|wed|thu|fri|sat|sun)[a-z]*|st|nd|rd|th|at|of|t");
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan|jän|ene",
                    "feb|f[eé]v",
                    "mar|mär|mrt|maa",
                    "apr|avr|abr",
                    "may|mai|mei",
                    "jun|juin",
                    "jul|juil",
                    "aug|ao[uû]|ago",
                    "sep",
                    "o[ck]t",
                    "nov",
                    "d[eé]c|dez|dic")
            .map(Pattern::compile)
            .toList();

    /** The abbreviations that have one meaning, with their hours east of Greenwich. */
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("WET", 0),
            Map.entry("WEST", 1),
            Map.entry("BST", 1),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("MEZ", 1),
            Map.entry("MESZ", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("JST", 9),
            Map.entry("AEST", 10),
            Map.entry("AEDT", 11),
            Map.entry("EST", -5),
            Map.entry("EDT", -4),
            Map.entry("CDT", -5),
            Map.entry("MST", -7),
            Map.entry("MDT", -6),
            Map.entry("PST", -8),
            Map.entry("PDT", -7));

    enum Kind {
        /** Seconds, or a count since 1970 or 1900. */
        NUMBER,
        /** A time of day with no date. */
        CLOCK,
        DATE,
        /** A date whose day and month could be either way round. */
        EITHER
    }

    static Timestamp of(double number) {
        return new Timestamp(Kind.NUMBER, 0, 0, 0, number, null);
    }

    static Timestamp parse(String text) {
        if (text.length() > LONGEST) {
            throw unreadable(text);
        }
        Matcher iso = ISO.matcher(text);
        if (iso.matches()) {
            IntUnaryOperator part = group -> Integer.parseInt(iso.group(group));
            double seconds = Clock.HOUR * part.applyAsInt(4)
                    + Clock.MINUTE * part.applyAsInt(5)
                    + Double.parseDouble(iso.group(6));
            return new Timestamp(
                    Kind.DATE,
                    part.applyAsInt(1),
                    part.applyAsInt(2),
                    part.applyAsInt(3),
                    seconds,
                    iso.group(7).isEmpty() ? null : ZoneOffset.UTC);
        }
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches() && !compact.group(7).matches("\\d+")) {
            return spelled(compact.replaceFirst("$1-$2-$3 $4:$5:$6$7"), text);
        }
        return Numerals.is(text) && !text.contains("/") ? of(Numerals.parse(text)) : spelled(text, text);
    }

    private static Timestamp spelled(String text, String original) {
        ZoneId zone = null;
        String rest = text.replace('\u202F', ' ');
        Matcher region = REGION.matcher(rest);
        if (region.find()) {
            zone = region.group(1) == null ? null : zone(region.group(1)).orElseThrow(() -> unreadable(original));
            rest = region.replaceFirst(" ");
        }
        double seconds = 0;
        Matcher clock = CLOCK.matcher(rest);
        boolean timed = clock.find();
        if (timed) {
            seconds = seconds(clock, original);
            zone = clock.group(5) == null ? zone : zone(clock.group(5)).orElseThrow(() -> unreadable(original));
            rest = rest.substring(0, clock.start()) + " " + rest.substring(clock.end());
        }
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher words = WORD.matcher(rest); words.find(); ) {
            String word = words.group().toLowerCase(Locale.ROOT);
            if (word.charAt(0) <= '9') {
                numbers.add(word);
            } else if (month(word) > 0) {
                month = month(word);
            } else if (!FILLER.matcher(word).matches()) {
                ZoneId named = zone(words.group()).orElseThrow(() -> unreadable(original));
                zone = zone == null ? named : zone;
            }
        }
        return timed && numbers.isEmpty() && month == 0
                ? new Timestamp(Kind.CLOCK, 0, 0, 0, seconds, null)
                : dated(numbers, month, rest.contains("."), seconds, zone).orElseThrow(() -> unreadable(original));
    }

    private static double seconds(Matcher clock, String original) {
        int hour = Integer.parseInt(clock.group(1));
        int minute = Integer.parseInt(clock.group(2));
        double second =
                clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3).replace(',', '.'));
        String half = clock.group(4);
        if (hour > (half == null ? 24 : 12) || minute > 59 || second >= 61) {
            throw unreadable(original);
        }
        hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        return Clock.HOUR * hour + Clock.MINUTE * minute + second;
    }

    /** @param dotted as in 7.2.2019, which is day first wherever it is written so */
    private static Optional<Timestamp> dated(
            List<String> numbers, int month, boolean dotted, double seconds, @Nullable ZoneId zone) {
        if (numbers.size() == 1 && month == 0 && numbers.get(0).length() == 8) {
            String all = numbers.get(0);
            return dated(List.of(all.substring(0, 4), all.substring(4, 6), all.substring(6)), 0, false, seconds, zone);
        }
        if (numbers.size() != (month == 0 ? 3 : 2) || numbers.stream().anyMatch(number -> number.length() > 4)) {
            return Optional.empty();
        }
        int[] n = numbers.stream().mapToInt(Integer::parseInt).toArray();
        int last = n[n.length - 1];
        if (numbers.get(0).length() == 4) {
            return Optional.of(new Timestamp(Kind.DATE, n[0], month == 0 ? n[1] : month, last, seconds, zone));
        }
        int year = last >= 100 ? last : last + (last < 70 ? 2000 : 1900);
        return Optional.of(
                month > 0 || dotted
                        ? new Timestamp(Kind.DATE, year, month == 0 ? n[1] : month, n[0], seconds, zone)
                        : new Timestamp(Kind.EITHER, year, n[0], n[1], seconds, zone));
    }

    private static int month(String word) {
        return IntStream.range(0, MONTHS.size())
                        .filter(i -> MONTHS.get(i).matcher(word).lookingAt())
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    static Optional<ZoneId> zone(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        try {
            if (ZONES.containsKey(upper)) {
                return Optional.of(ZoneOffset.ofHours(ZONES.get(upper)));
            }
            if (upper.equals("Z") || upper.equals("UTC") || upper.equals("GMT")) {
                return Optional.of(ZoneOffset.UTC);
            }
            return Optional.of(ZoneId.of(name.replaceFirst("(?i)^(?:UTC|GMT)?([-+])(\\d(?::?\\d\\d)?)$", "$10$2")));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    private static BadInputException unreadable(String text) {
        return new BadInputException("“" + Element.brief(text, 40) + "” is no time in a known spelling");
    }
}
