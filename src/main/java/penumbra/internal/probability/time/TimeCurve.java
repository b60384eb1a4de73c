package penumbra.internal.probability.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Period;

/**
 * The probability at some moments of a period, joined by straight lines. A moment without a number, whose value is NaN,
 * breaks the line. Immutable, and equal to itself alone.
 */
public final class TimeCurve {
    private final Period period;
    private final double[] times;
    private final double[] values;
    private final double[] errors;
    private final boolean resolved;

    /** A stretch of time in which the probability is above a threshold, with its highest value and the time of that. */
    public record Episode(Period period, double peakTime, double peak) {
        /** Such as "10:00:05, for 25 s, up to 0.93". */
        public String text(int zone) {
            return Clock.text(Clock.rounded(period.from(), period.length() / 10), zone) + ", for "
                    + Clock.length(period.length()) + ", up to "
                    + BigDecimal.valueOf(peak).setScale(2, RoundingMode.HALF_EVEN);
        }
    }

    /** A length of time, and how far off it may be, in seconds. */
    public record Expected(double seconds, double error) {
        /** With the digits that the error supports, such as "6.5 ± 0.1 min". */
        @Override
        public String toString() {
            int unit = Clock.unitOf(seconds);
            int decimals = (int) Math.max(0, Math.min(4, -Math.floor(Math.log10(2 * error / unit))));
            BigDecimal shown = BigDecimal.valueOf(seconds / unit).setScale(decimals, RoundingMode.HALF_EVEN);
            double off = error / unit + Math.abs(shown.doubleValue() - seconds / unit);
            return shown.toPlainString() + " ± "
                    + BigDecimal.valueOf(off)
                            .setScale(decimals, RoundingMode.UP)
                            .toPlainString() + " "
                    + Clock.unitName(unit);
        }
    }

    TimeCurve(Period period, double[] times, double[] values, double[] errors, boolean resolved) {
        this.period = period;
        this.times = times;
        this.values = values;
        this.errors = errors;
        this.resolved = resolved;
    }

    /** With no moment known yet. */
    public static TimeCurve empty(Period period) {
        return new TimeCurve(period, new double[0], new double[0], new double[0], false);
    }

    public Period period() {
        return period;
    }

    /** Whether its moments are close enough that no encounter can lie between two of them. */
    public boolean isResolved() {
        return resolved;
    }

    public int size() {
        return times.length;
    }

    public double time(int index) {
        return times[index];
    }

    public double value(int index) {
        return values[index];
    }

    public double error(int index) {
        return errors[index];
    }

    /** Whether a line runs from a moment to the next. */
    public boolean joins(int index) {
        return index >= 0 && index + 1 < times.length && !Double.isNaN(values[index] + values[index + 1]);
    }

    /** How far a moment lies off the line between its neighbours; 0 at the end of a line. */
    double bend(int i) {
        if (!joins(i - 1) || !joins(i)) {
            return 0;
        }
        double share = (times[i] - times[i - 1]) / (times[i + 1] - times[i - 1]);
        return Math.abs(values[i - 1] + share * (values[i + 1] - values[i - 1]) - values[i]);
    }

    /** The seconds for which there is a number. */
    public double knownTime() {
        return IntStream.range(0, size())
                .filter(this::joins)
                .mapToDouble(i -> times[i + 1] - times[i])
                .sum();
    }

    /**
     * The expected time in sight, by the trapezoid rule. Leaving a moment out would change the area by its bend times
     * half the time between its neighbours. Where P is smooth, the sum of those is six times the rule's error at most;
     * half of it is taken, which also covers a jump.
     */
    public Expected expected() {
        double area = 0;
        double error = 0;
        for (int i = 0; i < size(); i++) {
            if (joins(i)) {
                double step = times[i + 1] - times[i];
                area += step * (values[i] + values[i + 1]) / 2;
                error += step * (errors[i] + errors[i + 1]) / 2;
                error += joins(i - 1) ? bend(i) * (times[i + 1] - times[i - 1]) / 4 : 0;
            }
        }
        return new Expected(area, error);
    }

    /** In order. One ends where the line crosses the threshold, and at a gap. */
    public List<Episode> episodes(double threshold) {
        List<Episode> episodes = new ArrayList<>();
        int next = 0;
        while (next < size()) {
            int first = next++;
            if (values[first] > threshold) {
                int peak = first;
                for (; next < size() && values[next] > threshold; next++) {
                    peak = values[next] > values[peak] ? next : peak;
                }
                double from = joins(first - 1) ? crossing(first - 1, threshold) : times[first];
                double to = joins(next - 1) ? crossing(next - 1, threshold) : times[next - 1];
                episodes.add(new Episode(new Period(from, to), times[peak], values[peak]));
            }
        }
        return episodes;
    }

    private double crossing(int i, double level) {
        return times[i] + (times[i + 1] - times[i]) * (level - values[i]) / (values[i + 1] - values[i]);
    }

    /** Such as "Expected time in sight 6.5 ± 0.1 min of 20 min; 3 episodes above 0.5". */
    public String summary(double threshold) {
        if (knownTime() == 0) {
            return "There is no stretch of time with a number";
        }
        int count = episodes(threshold).size();
        return "Expected time in sight " + (resolved ? expected() : "about " + roughly(expected().seconds, knownTime()))
                + " of "
                + total() + "; " + (count == 0 ? "no" : count)
                + (count == 1 ? " episode" : " episodes")
                + " above " + BigDecimal.valueOf(threshold).toPlainString() + (resolved ? "" : " so far");
    }

    /** To three digits, or as many more as keep it from seeming less than the time in sight. */
    private String total() {
        double all = knownTime();
        double least = resolved ? Math.min(all, expected().seconds) : 0;
        int digits = 3;
        while (digits < 6 && Clock.parseLength(Clock.length(all, digits)) < least) {
            digits++;
        }
        return Clock.length(all, digits);
    }

    /** To two digits, unless those would be more than all the time. */
    private static String roughly(double seconds, double all) {
        int unit = Clock.unitOf(seconds);
        double rounded = unit
                * BigDecimal.valueOf(seconds / unit).round(new MathContext(2)).doubleValue();
        return seconds < 0.05 ? "0 s" : Clock.length(Math.min(rounded, all));
    }
}
