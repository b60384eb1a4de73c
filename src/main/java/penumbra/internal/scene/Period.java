package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A stretch of time in seconds, with both of its ends. */
public record Period(double from, double to) {
    public double length() {
        return to - from;
    }

    public boolean contains(double time) {
        return time >= from && time <= to;
    }

    public double nearest(double time) {
        return Math.max(from, Math.min(to, time));
    }

    /** The time at a share of the way. */
    public double at(double share) {
        return share == 1 ? to : from + share * length();
    }

    public Optional<Period> meet(Period other) {
        return Optional.of(new Period(Math.max(from, other.from), Math.min(to, other.to)))
                .filter(both -> both.length() >= 0);
    }

    /** The time that two lists have in common. Each is in order, without overlaps. */
    public static List<Period> common(List<Period> first, List<Period> second) {
        List<Period> both = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < first.size() && j < second.size()) {
            first.get(i).meet(second.get(j)).ifPresent(both::add);
            if (first.get(i).to < second.get(j).to) {
                i++;
            } else {
                j++;
            }
        }
        return both;
    }

    /** Such as "2024-05-01 10:00:00 to 10:10:00 UTC". */
    @Override
    public String toString() {
        return text(0);
    }

    /** @param zone in seconds ahead of UTC */
    public String text(int zone) {
        if (!Clock.isDate(from) || !Clock.isDate(to)) {
            return Clock.text(from, zone) + " to " + Clock.text(to, zone);
        }
        String first = Clock.day(from + zone) + " ";
        return first + Clock.timeOfDay(from + zone) + " to "
                + Clock.text(to, zone).replace(first, "");
    }
}
