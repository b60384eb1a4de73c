package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An imprecise point that moves: fixes, with a Brownian bridge from each to the next.
 *
 * @param name of the animal or person, or empty
 * @param diffusion of the bridges, in squared units a second
 * @param longestGap in seconds; between fixes that are further apart, the position is unknown
 * @param looksAhead whether the point's field of view, if it has one, faces the direction of travel
 */
public record Track(String name, Fixes fixes, double diffusion, double longestGap, boolean looksAhead) {
    public static final double ANY_GAP = Double.POSITIVE_INFINITY;

    /** A point that stands still keeps facing the way it last went, which is looked for among so many fixes. */
    private static final int LONGEST_REST = 2000;

    public Track {
        if (Limits.requireNumber(diffusion, "the diffusion") < 0) {
            throw new BadInputException("the diffusion must not be negative");
        }
        if (!(longestGap > 0)) {
            throw new BadInputException("the longest gap must be positive");
        }
    }

    /** With no name, no diffusion, and every gap bridged. */
    public static Track of(List<Fix> fixes) {
        return new Track("", Fixes.of(fixes), 0, ANY_GAP, false);
    }

    public Period period() {
        return new Period(fixes.time(0), fixes.time(fixes.size() - 1));
    }

    /** Whether the position is known between a fix and the next. */
    public boolean bridges(int index) {
        return index >= 0 && index + 1 < fixes.size() && fixes.time(index + 1) - fixes.time(index) <= longestGap;
    }

    public boolean hasFixAt(double time) {
        return fixes.time(fixes.nearest(time)) == time;
    }

    /** Empty before the first fix, after the last, and in a gap. */
    public Optional<Fix> at(double time) {
        int index = fixes.before(time);
        if (index >= 0 && fixes.time(index) == time) {
            return Optional.of(fixes.get(index));
        }
        return bridges(index)
                ? Optional.of(fixes.get(index).towards(fixes.get(index + 1), time, diffusion))
                : Optional.empty();
    }

    /** The mean position, or where that is unknown the nearest fix. */
    public Vec place(double time) {
        return at(time).orElseGet(() -> fixes.get(fixes.nearest(time))).center();
    }

    /** The direction from the fix before to the fix after, in degrees; 0 for a point that does not move. */
    public double heading(double time) {
        int leg = Math.max(0, Math.min(fixes.size() - 2, fixes.before(time)));
        for (int way : new int[] {-1, 1}) {
            for (int i = leg; i >= 0 && i + 1 < fixes.size() && Math.abs(i - leg) < LONGEST_REST; i += way) {
                Vec step = fixes.get(i + 1).center().minus(fixes.get(i).center());
                if (step.length() > 0) {
                    return Math.toDegrees(step.angle());
                }
            }
        }
        return 0;
    }

    /** The stretches of time in which the position is known, in order. A fix between two gaps is one of no length. */
    public List<Period> known() {
        List<Period> periods = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < fixes.size(); i++) {
            if (!bridges(i)) {
                periods.add(new Period(fixes.time(first), fixes.time(i)));
                first = i + 1;
            }
        }
        return periods;
    }

    public Track withName(String other) {
        return new Track(other, fixes, diffusion, longestGap, looksAhead);
    }

    public Track withFixes(Fixes others) {
        return new Track(name, others, diffusion, longestGap, looksAhead);
    }

    public Track withDiffusion(double other) {
        return new Track(name, fixes, other, longestGap, looksAhead);
    }

    public Track withLongestGap(double other) {
        return new Track(name, fixes, diffusion, other, looksAhead);
    }

    public Track lookingAhead(boolean other) {
        return new Track(name, fixes, diffusion, longestGap, other);
    }
}
