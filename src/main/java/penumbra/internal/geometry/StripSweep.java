package penumbra.internal.geometry;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import penumbra.internal.work.Work;

/**
 * Cuts the lines of one direction into <b>strips</b>: ranges of offsets over which two curves stay neighbours. The free
 * strips are the maximal segments. Only the strips beside a vertex or a crossing end there, so n vertices and k
 * crossings take O((n + k) log n) time and O(n) memory. This is Bentley and Ottmann's sweep, with the order kept by
 * {@link TrackOrder}. The outlines hold no regions. Scratch state for one thread.
 */
public final class StripSweep {
    private static final int BETWEEN_CHECKS = 4096;

    private final Outlines outlines;
    private final boolean blame;
    private final Work work;
    private final Visitor visitor;
    private final Pencil.Parallels pencil = new Pencil.Parallels();
    private final TrackOrder order;
    private final Meetings shifted;
    private final double[] offsets;
    private final double[] positions;
    private final @Nullable Crossing[] crossings;
    private final KeyedList events = new KeyedList();
    private final KeyedList atStart = new KeyedList();
    private final PriorityQueue<Meeting> meetings = new PriorityQueue<>(Comparator.comparingDouble(Meeting::offset));
    private final Deque<Crossing> disordered = new ArrayDeque<>();
    private Crossing first = Crossing.emptyLine();
    private Strips wanted = Strips.FREE;
    private double now;
    private int made;
    private int levels;
    private int steps;

    /** Which strips are visited. */
    public enum Strips {
        FREE,
        SOLID,
        ALL
    }

    /** What is done with each strip. */
    public interface Visitor {
        /**
         * @param behind who is blamed for stopping sight at the back; in a solid strip, who holds it
         * @param ahead the same at the front. Both are {@link Outlines#NONE} at the line's ends
         */
        void strip(CurveTrack back, CurveTrack front, double from, double to, int behind, int ahead, boolean solid);
    }

    private record Meeting(double offset, Crossing crossing) {
        boolean isStale() {
            return crossing.due != offset;
        }
    }

    /** @param blame whether to find the least owner where curves coincide */
    public StripSweep(Outlines outlines, boolean blame, Work work, Visitor visitor) {
        this.outlines = outlines;
        this.blame = blame;
        this.work = work;
        this.visitor = visitor;
        order = new TrackOrder(outlines, pencil);
        shifted = new Meetings(outlines);
        offsets = new double[outlines.curveCount()];
        positions = new double[outlines.curveCount()];
        crossings = new Crossing[outlines.curveCount()];
    }

    /** Visits strips between two offsets. */
    public void sweep(double ux, double uy, double from, double to, Strips strips) {
        pencil.aim(ux, uy);
        wanted = strips;
        now = from;
        project(ux, uy, to);
        start();
        for (int i = 0; i < events.size(); i++) {
            advance(events.key(i));
            if (outlines.isArc(events.item(i))) {
                passTangent(outlines.firstArc(outlines.diskOf(events.item(i))));
            } else {
                passVertex(events.item(i));
            }
            restoreOrder();
        }
        advance(to);
        for (Crossing crossing = first; crossing.track != CurveTrack.AHEAD; crossing = crossing.next) {
            close(crossing);
            if (crossing != first) {
                crossings[crossing.track.curve] = null;
            }
        }
    }

    /** Lists the up to two offsets at which a strip of the present sweep may have a length, and returns their number. */
    public int whereApart(CurveTrack back, CurveTrack front, double length, double[] found) {
        if (!(front.least - back.most < length && length < front.most - back.least)) {
            return 0;
        }
        int count = shifted.find(back.curve, front.curve, pencil, length);
        for (int i = 0; i < count; i++) {
            found[i] = shifted.get(i);
        }
        return count;
    }

    /** A disk's two arcs stand for its two tangents. */
    private void project(double ux, double uy, double to) {
        for (int v = 0; v < outlines.vertexCount(); v++) {
            offsets[v] = ux * outlines.y[v] - uy * outlines.x[v];
            positions[v] = ux * outlines.x[v] + uy * outlines.y[v];
        }
        for (int arc = outlines.vertexCount(); arc < offsets.length; arc++) {
            Outlines.Circle circle = outlines.circles[outlines.diskOf(arc)];
            offsets[arc] = ux * circle.y() - uy * circle.x() + outlines.sideOf(arc) * circle.radius();
            positions[arc] = ux * circle.x() + uy * circle.y();
        }
        events.clear();
        atStart.clear();
        for (int i = 0; i < offsets.length; i++) {
            if (offsets[i] >= now && offsets[i] < to) {
                events.add(offsets[i], i);
            }
            int other = outlines.isArc(i) ? i - outlines.sideOf(i) : outlines.next[i];
            if (other != Outlines.NONE && offsets[i] < now != offsets[other] < now) {
                atStart.add(track(i).position(now), i);
            }
        }
        events.sort();
        atStart.sort();
    }

    private CurveTrack track(int curve) {
        if (outlines.isArc(curve)) {
            int arc = outlines.firstArc(outlines.diskOf(curve));
            return CurveTrack.ofArc(curve, offsets[arc], offsets[arc + 1], positions[arc], outlines.sideOf(curve));
        }
        int next = outlines.next[curve];
        boolean rises = offsets[curve] < offsets[next] || offsets[curve] == offsets[next] && curve < next;
        int a = rises ? curve : next;
        int b = rises ? next : curve;
        return CurveTrack.ofEdge(curve, offsets[a], positions[a], offsets[b], positions[b]);
    }

    private void start() {
        meetings.clear();
        made = 0;
        levels = 0;
        first = Crossing.emptyLine();
        first.cover = Cover.outside(outlines);
        first.since = now;
        Crossing last = first;
        for (int i = 0; i < atStart.size(); i++) {
            last = insert(atStart.item(i), last);
        }
        for (; last != first; last = last.previous) {
            watch(last);
        }
        restoreOrder();
    }

    private void advance(double to) {
        while (!meetings.isEmpty() && meetings.element().offset <= to) {
            Meeting meeting = meetings.remove();
            if (!meeting.isStale()) {
                now = meeting.offset;
                watch(meeting.crossing);
                restoreOrder();
            }
        }
        now = to;
    }

    private void passVertex(int v) {
        int in = outlines.previous[v];
        int out = outlines.next[v] == Outlines.NONE ? Outlines.NONE : v;
        Crossing ofIn = in == Outlines.NONE ? null : crossings[in];
        Crossing ofOut = out == Outlines.NONE ? null : crossings[out];
        Crossing ending = ofIn == null ? ofOut : ofIn;
        int other = ofIn == null ? in : out;
        if (ending == null) {
            begin(positions[v], in == Outlines.NONE ? out : in, in == Outlines.NONE ? Outlines.NONE : out);
        } else if (ofIn != null && ofOut != null) {
            end(ofIn, ofOut);
        } else if (other == Outlines.NONE) {
            end(ending, ending);
        } else {
            closeAround(ending.previous, ending, positions[v]);
            crossings[ending.track.curve] = null;
            place(track(other), ending);
            watch(ending.previous);
            watch(ending);
        }
    }

    private void passTangent(int arc) {
        Crossing entering = crossings[arc];
        Crossing leaving = crossings[arc + 1];
        if (entering == null || leaving == null) {
            begin(positions[arc], arc, arc + 1);
        } else {
            end(entering, leaving);
        }
    }

    /** One curve or two start at a position. */
    private void begin(double position, int one, int other) {
        Crossing before = first.find(position, now, levels);
        closeAround(before, before, position);
        Crossing last = insert(one, before);
        if (other != Outlines.NONE) {
            last = insert(other, last);
            watch(last.previous);
        }
        watch(before);
        watch(last);
    }

    /** One curve or two end. Others lie between the two only if they pass through the same point. */
    private void end(Crossing one, Crossing other) {
        Crossing ahead = one;
        for (Crossing behind = one; ahead != other && behind != other; behind = behind.previous) {
            ahead = ahead.next;
        }
        Crossing low = ahead == other ? one : other;
        Crossing high = ahead == other ? other : one;
        Crossing before = low.previous;
        Crossing after = high.next;
        closeAround(before, high, low.track.position(now));
        remove(low);
        if (high != low) {
            remove(high);
        }
        for (Crossing between = before.next; between != after; between = between.next) {
            between.cover = Cover.beyond(between.previous.cover, outlines, between.track.curve);
            watch(between);
        }
        watch(before);
    }

    /** Every fourth crossing made is linked one level higher. */
    private Crossing insert(int curve, Crossing before) {
        int skips = Math.min(Crossing.LEVELS, Integer.numberOfTrailingZeros(++made) / 2);
        levels = Math.max(levels, skips);
        Crossing crossing = new Crossing(track(curve), skips);
        crossing.linkAfter(before);
        crossing.cover = Cover.beyond(before.cover, outlines, curve);
        crossing.since = now;
        crossings[curve] = crossing;
        return crossing;
    }

    private void remove(Crossing crossing) {
        crossing.unlink();
        crossings[crossing.track.curve] = null;
    }

    private void place(CurveTrack track, Crossing crossing) {
        crossing.track = track;
        crossings[track.curve] = crossing;
    }

    /** Notes when a curve and the next have to change places. */
    private void watch(Crossing crossing) {
        crossing.due = order.holdsUntil(crossing.track, crossing.next.track, now);
        if (crossing.due <= now) {
            disordered.push(crossing);
        } else if (crossing.due > now) {
            meetings.add(new Meeting(crossing.due, crossing));
            if (meetings.size() > 4 * crossings.length) {
                meetings.removeIf(Meeting::isStale);
            }
        }
    }

    private void restoreOrder() {
        for (Crossing crossing = disordered.poll(); crossing != null; crossing = disordered.poll()) {
            if (crossing.due <= now) {
                CurveTrack track = crossing.track;
                closeAround(crossing.previous, crossing.next, track.position(now));
                place(crossing.next.track, crossing);
                place(track, crossing.next);
                crossing.cover = Cover.beyond(crossing.previous.cover, outlines, crossing.track.curve);
                watch(crossing.previous);
                watch(crossing);
                watch(crossing.next);
            }
        }
    }

    /** Ends the strips after some crossings. Blame can change beyond the curves that coincide with them too. */
    private void closeAround(Crossing low, Crossing high, double position) {
        if (++steps % BETWEEN_CHECKS == 0) {
            work.check();
        }
        Crossing from = low;
        Crossing to = high;
        while (blame && coincides(from, position, now)) {
            from = from.previous;
        }
        while (blame && coincides(to.next, position, now)) {
            to = to.next;
        }
        for (Crossing crossing = from; crossing != to.next; crossing = crossing.next) {
            close(crossing);
        }
    }

    private boolean coincides(Crossing crossing, double position, double offset) {
        return Math.abs(crossing.track.position(offset) - position) <= outlines.coincidence();
    }

    private void close(Crossing back) {
        double from = back.since;
        back.since = now;
        boolean solid = back.cover != null;
        if (now > from && wanted != (solid ? Strips.FREE : Strips.SOLID)) {
            double middle = from + TrackOrder.OFF_CENTRE * (now - from);
            int behind = solid ? Cover.holder(back.cover) : blamed(back, -1, middle);
            int ahead = solid ? behind : blamed(back.next, 1, middle);
            visitor.strip(back.track, back.next.track, from, now, behind, ahead, solid);
        }
    }

    /** The least owner of a curve and of those beyond it that coincide with it. */
    private int blamed(Crossing crossing, int sense, double offset) {
        if (crossing.track.curve == Outlines.NONE) {
            return Outlines.NONE;
        }
        int least = outlines.owner(crossing.track.curve);
        double position = blame ? crossing.track.position(offset) : 0;
        Crossing beyond = sense > 0 ? crossing.next : crossing.previous;
        while (blame && coincides(beyond, position, offset)) {
            least = Math.min(least, outlines.owner(beyond.track.curve));
            beyond = sense > 0 ? beyond.next : beyond.previous;
        }
        return least;
    }
}
