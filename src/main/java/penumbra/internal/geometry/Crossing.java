package penumbra.internal.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A place in the order of the curves that a sweeping line crosses, with the gap after it. The places form a skip list,
 * so that the gap of a position is found in logarithmic time.
 */
final class Crossing {
    /** Each level of the list holds a quarter of the one below, which serves a million crossings. */
    static final int LEVELS = 10;

    private static final Crossing[] NO_LINKS = {};

    CurveTrack track;
    Crossing next = this;
    Crossing previous = this;

    /** What holds the gap, and from which offset it has been as it is now. */
    @Nullable
    Cover cover;

    double since;

    /** The offset at which this curve and the next may change places; NaN if there is none. */
    double due = Double.NaN;

    private final Crossing[] skipsAhead;
    private final Crossing[] skipsBack;

    /** @param skips on how many levels above the lowest it is linked */
    Crossing(CurveTrack track, int skips) {
        this.track = track;
        skipsAhead = skips == 0 ? NO_LINKS : new Crossing[skips];
        skipsBack = skips == 0 ? NO_LINKS : new Crossing[skips];
    }

    /** The first of a list that holds only the two ends of the line. */
    static Crossing emptyLine() {
        Crossing first = new Crossing(CurveTrack.BEHIND, LEVELS);
        Crossing last = new Crossing(CurveTrack.AHEAD, LEVELS);
        first.next = last;
        last.previous = first;
        Arrays.fill(first.skipsAhead, last);
        Arrays.fill(last.skipsBack, first);
        return first;
    }

    /** From the first of a list: the crossing whose gap holds a position on the line at an offset. */
    Crossing find(double position, double offset, int levels) {
        Crossing found = this;
        for (int level = levels - 1; level >= 0; level--) {
            while (found.skipsAhead[level].track.position(offset) < position) {
                found = found.skipsAhead[level];
            }
        }
        while (found.next.track.position(offset) < position) {
            found = found.next;
        }
        return found;
    }

    void linkAfter(Crossing before) {
        previous = before;
        next = before.next;
        next.previous = this;
        before.next = this;
        Crossing taller = before;
        for (int level = 0; level < skipsAhead.length; level++) {
            while (taller.skipsAhead.length <= level) {
                taller = level == 0 ? taller.previous : taller.skipsBack[level - 1];
            }
            skipsBack[level] = taller;
            skipsAhead[level] = taller.skipsAhead[level];
            skipsAhead[level].skipsBack[level] = this;
            taller.skipsAhead[level] = this;
        }
    }

    void unlink() {
        previous.next = next;
        next.previous = previous;
        for (int level = 0; level < skipsAhead.length; level++) {
            skipsBack[level].skipsAhead[level] = skipsAhead[level];
            skipsAhead[level].skipsBack[level] = skipsBack[level];
        }
        due = Double.NaN;
    }
}
