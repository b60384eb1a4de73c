package penumbra.internal.geometry;

import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Sweeps a pencil over some outlines. A <b>slab</b> is a range of its lines that cross the same curves. Each vertex has
 * one parameter, so a line crosses every ring an even number of times whatever the rounding. Scratch state for one thread.
 */
public final class Slabs {
    private static final int BETWEEN_CHECKS = 256;

    private final Outlines outlines;
    private final Pencil pencil;
    private final Work work;
    private final Transversal line;
    private final Meetings meetings;
    private final KeyedList events = new KeyedList();
    private final boolean[] sides;

    /** For each arc, one of the two parameters at which a line touches its circle; NaN if none does. */
    private final double[] tangents;

    private int visits;

    /** What is done with each slab. */
    public interface Visitor {
        void slab(double from, double to);
    }

    public Slabs(Outlines outlines, Pencil pencil, Work work) {
        this.outlines = outlines;
        this.pencil = pencil;
        this.work = work;
        line = new Transversal(outlines, pencil);
        meetings = new Meetings(outlines);
        sides = new boolean[outlines.vertexCount()];
        tangents = new double[2 * outlines.diskCount()];
    }

    /** The line that a visitor moves through its slab. */
    public Transversal line() {
        return line;
    }

    /** The line at one parameter, arranged. */
    public Transversal lineAt(double parameter) {
        sweep(parameter, parameter, (from, to) -> {});
        line.arrange(parameter);
        return line;
    }

    /** Visits the slabs in order. Curves may cross each other within one, so each line has to be arranged. */
    public void sweep(double from, double to, Visitor visitor) {
        line.clear();
        events.clear();
        enterEdges(from, to);
        enterDisks(from, to);
        events.sort();
        double start = from;
        for (int i = 0; i < events.size(); i++) {
            if (events.key(i) > start) {
                visit(start, events.key(i), visitor);
                start = events.key(i);
            }
            if (events.item(i) != Outlines.NONE) {
                pass(events.item(i));
            }
        }
        if (to > start) {
            visit(start, to, visitor);
        }
    }

    /** Visits slabs that are cut where curves cross, in no set order, each with the line arranged near its middle. */
    public void sweepArranged(double from, double to, Visitor visitor) {
        sweep(from, to, (start, end) -> cutAtMeetings(start, end, visitor));
    }

    private void visit(double from, double to, Visitor visitor) {
        if (++visits % BETWEEN_CHECKS == 0) {
            work.check();
        }
        visitor.slab(from, to);
    }

    /** The order changes first between neighbours. The range is cut at the nearest meeting until it holds none. */
    private void cutAtMeetings(double from, double to, Visitor visitor) {
        double middle = from + TrackOrder.OFF_CENTRE * (to - from);
        if (!(from < middle && middle < to)) {
            return;
        }
        line.arrange(middle);
        double before = from;
        double after = to;
        for (int i = 1; i < line.size(); i++) {
            for (int k = meetings.find(line.curve(i), line.curve(i + 1), pencil) - 1; k >= 0; k--) {
                double at = meetings.get(k);
                before = at > before && at <= middle ? at : before;
                after = at < after && at > middle ? at : after;
            }
        }
        // An order found right beside a meeting may be that of its other side.
        if (before > from || after < to) {
            double cut = before > from && (after == to || middle - before < after - middle) ? before : after;
            cutAtMeetings(from, cut, visitor);
            cutAtMeetings(cut, to, visitor);
        } else {
            visit(from, to, visitor);
        }
    }

    private void enterEdges(double from, double to) {
        for (int v = 0; v < sides.length; v++) {
            sides[v] = pencil.side(outlines.x[v], outlines.y[v], from);
            double at = pencil.through(outlines.x[v], outlines.y[v]);
            if (at >= from && at < to) {
                events.add(at, v);
            }
        }
        for (int v = 0; v < sides.length; v++) {
            if (outlines.next[v] != Outlines.NONE && sides[v] != sides[outlines.next[v]]) {
                line.toggle(v);
            }
        }
    }

    private void enterDisks(double from, double to) {
        for (int disk = 0; disk < outlines.diskCount(); disk++) {
            Outlines.Circle circle = outlines.circles[disk];
            boolean always = pencil.alwaysMeets(circle);
            boolean met = always;
            for (int k = 0; k < 2; k++) {
                double at = Double.NaN;
                if (!always) {
                    Vec touch = pencil.touching(circle, 2 * k - 1);
                    at = pencil.through(touch.x(), touch.y());
                    met ^= pencil.side(touch.x(), touch.y(), from);
                }
                tangents[2 * disk + k] = at;
                if (at >= from && at < to) {
                    events.add(at, outlines.firstArc(disk));
                }
            }
            double turn = circle.throughOrigin() ? pencil.through(-circle.y(), circle.x()) : Double.NaN;
            if (always && turn >= from && turn < to) {
                events.add(turn, Outlines.NONE); // here the chord goes over to the origin's other side
            }
            if (met) {
                pass(outlines.firstArc(disk));
            }
        }
    }

    /** Passes a vertex, or the tangent of the disk with this first arc. */
    private void pass(int event) {
        if (outlines.isArc(event)) {
            line.toggle(event);
            line.toggle(event + 1);
            return;
        }
        if (outlines.next[event] != Outlines.NONE) {
            line.toggle(event);
        }
        if (outlines.previous[event] != Outlines.NONE) {
            line.toggle(outlines.previous[event]);
        }
    }

    /** The nearest parameter, at or beyond this one in the sense −1 or 1, at which a circle on the line is touched. */
    public double tangentBeyond(double parameter, int sense) {
        double nearest = sense * Double.POSITIVE_INFINITY;
        for (int i = 1; outlines.diskCount() > 0 && i <= line.size(); i++) {
            if (outlines.isArc(line.curve(i))) {
                double at = tangents[line.curve(i) - outlines.vertexCount()];
                nearest = sense * (at - parameter) >= 0 && sense * (nearest - at) > 0 ? at : nearest;
            }
        }
        return nearest;
    }

    public boolean crossesArc() {
        for (int i = 1; outlines.diskCount() > 0 && i <= line.size(); i++) {
            if (outlines.isArc(line.curve(i))) {
                return true;
            }
        }
        return false;
    }
}
