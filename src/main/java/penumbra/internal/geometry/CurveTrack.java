package penumbra.internal.geometry;

/** Where the lines of one direction cross a curve, as a function of their offset. Immutable. */
public final class CurveTrack {
    /** The ends of every line. */
    public static final CurveTrack BEHIND = atInfinity(Double.NEGATIVE_INFINITY);

    public static final CurveTrack AHEAD = atInfinity(Double.POSITIVE_INFINITY);

    final int curve;

    /** The range of the offsets, and of the positions. */
    final double start;

    final double end;
    final double least;
    final double most;

    /** For an edge, its position at the start and the slope. For an arc, its centre's position and its side. */
    private final double base;

    private final double factor;
    private final boolean arc;

    private CurveTrack(int curve, double start, double end, double base, double factor, double furthest, boolean arc) {
        this.curve = curve;
        this.start = start;
        this.end = end;
        this.base = base;
        this.factor = factor;
        this.arc = arc;
        least = base < furthest ? base : furthest;
        most = base < furthest ? furthest : base;
    }

    private static CurveTrack atInfinity(double position) {
        return new CurveTrack(Outlines.NONE, -Double.MAX_VALUE / 4, Double.MAX_VALUE / 4, position, 0, position, false);
    }

    /** An edge that lies along a line is at its last position from the start. */
    static CurveTrack ofEdge(int curve, double start, double first, double end, double last) {
        double slope = (last - first) / (end - start);
        boolean along = !(Math.abs(slope) < Double.POSITIVE_INFINITY);
        return new CurveTrack(curve, start, end, along ? last : first, along ? 0 : slope, last, false);
    }

    static CurveTrack ofArc(int curve, double start, double end, double center, int side) {
        return new CurveTrack(curve, start, end, center, side, center + side * (end - start) / 2, true);
    }

    public double position(double offset) {
        if (!arc) {
            return base + factor * (offset - start);
        }
        double square = (offset - start) * (end - offset);
        return square > 0 ? base + factor * Math.sqrt(square) : base;
    }

    public boolean isArc() {
        return arc;
    }

    /** For an edge, how its position changes with the offset. */
    public double slope() {
        return factor;
    }

    /** For an arc, the offset of its last line in the sense −1 or 1; else infinite. */
    public double tangent(int sense) {
        return !arc ? sense * Double.POSITIVE_INFINITY : sense < 0 ? start : end;
    }
}
