package penumbra.internal.io.imports.tracks;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Clock;

/** Turns the {@link Timestamp}s of one file into seconds, all by the same rules, and reports which it used. */
final class TimeReading {
    /** The days from the start of a spreadsheet's count to 1970, and to 2100. */
    private static final double FIRST_SERIAL = 25_569;

    private static final double LAST_SERIAL = 73_051;

    /** A count since 1970 that is larger than this is in a thousandth of the unit. */
    private static final double LARGEST_COUNT = 1e11;

    private final TrackOptions options;
    private final ImportReport report;
    private final boolean monthFirst;
    private final boolean serials;
    private final double perSecond;
    private @Nullable ZoneId named;
    private boolean toldZone;

    TimeReading(Recording recording, TrackOptions options, ImportReport report) {
        this.options = options;
        this.report = report;
        if (options.dates() == TrackOptions.DateOrder.AUTO && recording.hasAmbiguousDates()) {
            throw new BadInputException("a date such as " + recording.ambiguousDate()
                    + " can be read either way; say which with --dates dmy or --dates mdy");
        }
        monthFirst = options.dates() == TrackOptions.DateOrder.AUTO
                ? count(recording, time -> time.second() > 12) > count(recording, time -> time.first() > 12)
                : options.dates() == TrackOptions.DateOrder.MDY;
        double[] numbers = recording
                .times(Timestamp.Kind.NUMBER)
                .mapToDouble(Timestamp::seconds)
                .sorted()
                .toArray();
        double usual = numbers.length == 0 ? 0 : numbers[numbers.length / 2];
        // Seconds are written with three decimals at most, and a second is the fifth decimal of a day.
        serials = mayBeSerial(usual)
                && DoubleStream.of(numbers).anyMatch(n -> Math.abs(1000 * n - Math.rint(1000 * n)) > 1e-3);
        perSecond = usual <= LARGEST_COUNT ? 1 : Math.pow(1000, Math.ceil(Math.log10(usual / LARGEST_COUNT) / 3));
        if (recording.times(Timestamp.Kind.EITHER).findAny().isPresent()) {
            report.assume("Read dates with the " + (monthFirst ? "month" : "day") + " first.");
        }
        if (recording.times(Timestamp.Kind.CLOCK).findAny().isPresent()) {
            report.assume("Times without a date count from the first midnight.");
        }
        if (numbers.length > 0) {
            report.assume("Read times as " + (serials ? "a spreadsheet’s days" : unit(usual)) + ".");
        }
    }

    static boolean mayBeSerial(double number) {
        return number > FIRST_SERIAL && number < LAST_SERIAL;
    }

    private String unit(double usual) {
        String prefix = perSecond == 1 ? "" : perSecond == 1e3 ? "milli" : perSecond == 1e6 ? "micro" : "nano";
        return prefix + "seconds" + (Clock.isDate(usual / perSecond) ? " since 1970" : "");
    }

    private static long count(Recording recording, Predicate<Timestamp> test) {
        return recording.times(Timestamp.Kind.EITHER).filter(test).count();
    }

    /** @param previous the time of the individual's row before, which settles an hour that comes twice; or NaN */
    double seconds(Timestamp time, double previous) {
        try {
            return switch (time.kind()) {
                case NUMBER -> serials ? serial(time.seconds(), previous) : time.seconds() / perSecond;
                case CLOCK ->
                    time.seconds()
                            + (Double.isNaN(previous)
                                    ? 0
                                    : Clock.DAY
                                            * Math.max(0, Math.floor((previous - time.seconds()) / Clock.DAY + 0.25)));
                case DATE -> dated(LocalDate.of(time.year(), time.first(), time.second()), time, previous);
                case EITHER ->
                    dated(
                            monthFirst
                                    ? LocalDate.of(time.year(), time.first(), time.second())
                                    : LocalDate.of(time.year(), time.second(), time.first()),
                            time,
                            previous);
            };
        } catch (DateTimeException e) {
            throw new BadInputException("there is no such date", e);
        }
    }

    /** The seconds ahead of UTC at a time, in the zone that the user gave, or else in the first that the file has named. */
    int offsetAt(double time) {
        ZoneId zone = options.zone() != null ? options.zone() : Objects.requireNonNullElse(named, ZoneOffset.UTC);
        return zone.getRules().getOffset(Instant.ofEpochSecond((long) time)).getTotalSeconds()
                / Clock.MINUTE
                * Clock.MINUTE;
    }

    /** Six decimals of a day are a tenth of a second. */
    private double serial(double days, double previous) {
        return inZone(Math.rint(10 * Clock.DAY * (days - FIRST_SERIAL)) / 10, null, previous);
    }

    private double dated(LocalDate day, Timestamp time, double previous) {
        return inZone(Clock.startOf(day) + time.seconds(), time.zone(), previous);
    }

    private double inZone(double local, @Nullable ZoneId own, double previous) {
        ZoneId zone = own != null ? own : Objects.requireNonNullElse(options.zone(), ZoneOffset.UTC);
        named = named == null ? own : named;
        if (own == null && !toldZone) {
            toldZone = true;
            report.add(
                    options.zone() == null
                            ? Remark.assumption(
                                    "Times without a zone were taken as UTC.", "For another zone, use --zone.")
                            : Remark.assumption("Times without a zone were taken as " + zone + ".", ""));
        }
        var zoned = LocalDateTime.ofEpochSecond((long) Math.floor(local), 0, ZoneOffset.UTC)
                .atZone(zone);
        double earlier = local - zoned.getOffset().getTotalSeconds();
        return earlier <= previous
                ? local - zoned.withLaterOffsetAtOverlap().getOffset().getTotalSeconds()
                : earlier;
    }
}
