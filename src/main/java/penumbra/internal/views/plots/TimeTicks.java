package penumbra.internal.views.plots;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Period;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Ticks;

/** Round moments along a time axis: whole seconds, minutes, hours, days, months or years. */
final class TimeTicks {
    private static final int[] STEPS = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400, 172_800, 604_800
    };
    private static final int[] MONTH_STEPS = {1, 2, 3, 6, 12, 24, 60, 120, 600, 1200, 12_000};
    private static final double MONTH = 30.4 * Clock.DAY;
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

    private TimeTicks() {}

    /**
     * @param zone in seconds ahead of UTC
     * @param least the seconds that a label takes up
     */
    static Plot.Scale of(Period period, int zone, double least) {
        if (!Clock.isDate(period.from()) || !Clock.isDate(period.to())) {
            int unit = period.length() <= 10 * Clock.MINUTE ? 1 : Clock.unitOf(period.length());
            Ticks ticks = Ticks.between(period.from() / unit, period.to() / unit, Ticks.roundStep(least / unit));
            return new Plot.Scale(
                    Text.plain("time in " + Clock.unitName(unit)),
                    ticks.values().stream()
                            .map(value -> new Plot.Tick(
                                    value.doubleValue() * unit, Text.markup("$" + Ticks.math(value) + "$")))
                            .toList());
        }
        Period local = new Period(period.from() + zone, period.to() + zone);
        return new Plot.Scale(
                Text.plain(days(local) + ", " + Clock.zoneName(zone)),
                dates(local, least).stream()
                        .map(tick -> new Plot.Tick(tick.value() - zone, tick.label()))
                        .toList());
    }

    private static String days(Period period) {
        LocalDate first = Clock.date(period.from());
        LocalDate last = Clock.date(period.to());
        String start = day(first) + (first.getYear() == last.getYear() ? "" : " " + first.getYear()) + " to ";
        return (first.equals(last) ? "" : start) + day(last) + " " + last.getYear();
    }

    private static String day(LocalDate date) {
        return date.getDayOfMonth() + " " + MONTHS.get(date.getMonthValue() - 1);
    }

    private static List<Plot.Tick> dates(Period period, double least) {
        if (least > STEPS[STEPS.length - 1]) {
            return months(period, least);
        }
        // Labels with seconds are longer.
        double wanted = least < 43 ? 1.4 * least : least;
        double step = wanted <= 0.5
                ? Ticks.roundStep(Math.max(0.001, 1.4 * wanted)).doubleValue()
                : IntStream.of(STEPS).filter(each -> each >= wanted).findFirst().orElseThrow();
        List<Plot.Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(period.from() / step); i * step <= period.to(); i++) {
            double time = i * step;
            String clock = Clock.timeOfDay(time);
            String label = step < Clock.MINUTE ? clock : clock.substring(0, 5);
            ticks.add(new Plot.Tick(time, Text.plain(time % Clock.DAY == 0 ? day(Clock.date(time)) : label)));
        }
        return ticks;
    }

    private static List<Plot.Tick> months(Period period, double least) {
        int step = IntStream.of(MONTH_STEPS)
                .filter(each -> each * MONTH >= least)
                .findFirst()
                .orElse(120_000);
        List<Plot.Tick> ticks = new ArrayList<>();
        for (int month = 12 * Clock.date(period.from()).getYear() / step * step; ; month += step) {
            double time = Clock.startOf(LocalDate.of(month / 12, month % 12 + 1, 1));
            if (time > period.to()) {
                return ticks;
            }
            if (time >= period.from()) {
                ticks.add(new Plot.Tick(
                        time, Text.plain(month % 12 == 0 ? Integer.toString(month / 12) : MONTHS.get(month % 12))));
            }
        }
    }
}
