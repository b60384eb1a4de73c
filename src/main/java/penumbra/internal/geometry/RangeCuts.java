package penumbra.internal.geometry;

import penumbra.internal.geometry.Outlines.Role;

/**
 * Cuts a slab of parallel lines where two crossings are exactly a range apart, if the pairs in range have a kink there.
 * They have one between the two ends of a maximal segment, and between any curve and one at which a density jumps.
 * Scratch state for one thread.
 */
public final class RangeCuts {
    private final Transversal line;
    private final Meetings meetings;
    private final double range;
    private final boolean solidsJump;
    private double middle;
    private double nearest;

    /** @param solidsJump whether the densities are 0 in solids */
    public RangeCuts(Outlines outlines, Transversal line, double range, boolean solidsJump) {
        this.line = line;
        this.range = range;
        this.solidsJump = solidsJump;
        meetings = new Meetings(outlines);
    }

    /** Visits the pieces of a slab for which the line is arranged. */
    public void cut(double from, double to, Slabs.Visitor visitor) {
        middle = from + TrackOrder.OFF_CENTRE * (to - from);
        nearest = Double.POSITIVE_INFINITY;
        line.moveTo(middle);
        int lastOpaque = 0;
        int before = 0;
        int after = 0;
        for (int i = 1; i <= line.size(); i++) {
            Role role = line.role(i);
            if (role.opaque()) {
                consider(lastOpaque, i, from, to);
                lastOpaque = i;
            }
            if (role.ofP() || role.ofQ() || solidsJump && role.solid()) {
                // The order changes first with the two crossings beside the place that is a range away.
                before = lastBefore(line.position(i) - range, before);
                after = lastBefore(line.position(i) + range, after);
                consider(before, i, from, to);
                consider(before + 1, i, from, to);
                consider(i, after, from, to);
                consider(i, after + 1, from, to);
            }
        }
        double cut = nearest;
        if (cut < to) {
            cut(from, cut, visitor);
            cut(cut, to, visitor);
        } else {
            visitor.slab(from, to);
        }
    }

    private int lastBefore(double position, int atLeast) {
        int crossing = atLeast;
        while (line.position(crossing + 1) < position) {
            crossing++;
        }
        return crossing;
    }

    private void consider(int first, int second, double from, double to) {
        if (first < 1 || second <= first || second > line.size()) {
            return;
        }
        for (int k = meetings.find(line.curve(first), line.curve(second), line.pencil(), range) - 1; k >= 0; k--) {
            double at = meetings.get(k);
            if (at > from && at < to && Math.abs(at - middle) < Math.abs(nearest - middle)) {
                nearest = at;
            }
        }
    }
}
