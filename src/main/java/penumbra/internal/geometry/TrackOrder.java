package penumbra.internal.geometry;

/**
 * Which of two curves a line meets first. The verdict depends only on the pair and the offset, and is the opposite for
 * the pair reversed. So swapping neighbours that are out of order always comes to an end, whatever the rounding, and an
 * order that rounding has upset heals at once. Scratch state for one thread.
 */
final class TrackOrder {
    /** Two curves are compared at this share of a range, where symmetry cannot make them touch. */
    static final double OFF_CENTRE = Math.sqrt(0.21);

    private final Outlines outlines;
    private final Pencil pencil;
    private final Meetings meetings;

    TrackOrder(Outlines outlines, Pencil pencil) {
        this.outlines = outlines;
        this.pencil = pencil;
        meetings = new Meetings(outlines);
    }

    /** Up to which offset a stays before b: {@code now} if it has to change places at once, and NaN if it never has to. */
    double holdsUntil(CurveTrack a, CurveTrack b, double now) {
        if (a.most <= b.least) {
            return Double.NaN;
        }
        double start = a.start > b.start ? a.start : b.start;
        double end = a.end < b.end ? a.end : b.end;
        if (a.isArc() || b.isArc()) {
            return withArc(a, b, start, end, now);
        }
        double first = lead(a, b, start);
        double last = lead(a, b, end);
        if (first >= 0 && last >= 0) {
            return Double.NaN;
        }
        if (first <= 0 && last <= 0) {
            return now;
        }
        double meeting = start + (end - start) * (first / (first - last));
        return first > 0 ? Math.max(now, meeting) : now < meeting ? now : Double.NaN;
    }

    private double withArc(CurveTrack a, CurveTrack b, double start, double end, double now) {
        double from = start;
        double to = end;
        for (int k = meetings.find(a.curve, b.curve, pencil) - 1; k >= 0; k--) {
            double meeting = meetings.get(k);
            from = meeting > from && meeting <= now ? meeting : from;
            to = meeting < to && meeting > now ? meeting : to;
        }
        return lead(a, b, from + OFF_CENTRE * (to - from)) < 0 ? now : to < end ? to : Double.NaN;
    }

    /** How far b is ahead of a; 0 if that is lost in rounding. */
    private double lead(CurveTrack a, CurveTrack b, double offset) {
        double lead = b.position(offset) - a.position(offset);
        return Math.abs(lead) > outlines.resolution() ? lead : 0;
    }
}
