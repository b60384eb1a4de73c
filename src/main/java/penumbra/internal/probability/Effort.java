package penumbra.internal.probability;

import penumbra.internal.geometry.Crowd;
import penumbra.internal.probability.lines.LineIntegral;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Pairing;

/**
 * About how many microseconds of processor time a pairing takes in either way. The factors were fitted to the benchmark
 * scenes; they only choose the way, and no result depends on them beyond its error.
 *
 * @param bySegments for the {@code SegmentIntegral}; infinite where that cannot be used
 * @param byLines for the {@link LineIntegral}
 */
record Effort(double bySegments, double byLines) {
    /** Below this the segments are used even if lines are quicker, as they give more digits and the window's cells. */
    private static final double NEGLIGIBLE = 4000;

    /** The space of maximal segments of this many corners takes up to 200 MB. */
    private static final int MOST_CORNERS = 4000;

    /** The closed form for two regions takes little memory, but its free space has a limit. */
    private static final int MOST_REGION_CORNERS = 30_000;

    static Effort of(Pairing pairing, LineIntegral lines) {
        Crowd crowd = lines.crowd();
        double corners = crowd.corners();
        // A disk's strips need more nodes than those of a vertex.
        double events = 10 + corners + 8.0 * crowd.disks();
        double slabs = events * (2 + crowd.perLine());
        double pairs = corners * corners;
        double byLines;
        double bySegments;
        if (pairing.count(Kind.EXACT) > 0) {
            byLines = 0.3 * slabs;
            bySegments = corners > MOST_CORNERS ? Double.POSITIVE_INFINITY : 4 * corners + 0.002 * pairs;
        } else if (pairing.count(Kind.NORMAL) == 0) {
            byLines = lines.directions() * 0.04 * slabs;
            bySegments = corners > MOST_REGION_CORNERS ? Double.POSITIVE_INFINITY : 0.2 * pairs;
        } else {
            boolean both = pairing.count(Kind.NORMAL) == 2;
            byLines = lines.directions() * (both ? 0.15 * events : 0.15 * slabs);
            bySegments = corners > MOST_CORNERS ? Double.POSITIVE_INFINITY : (both ? 0.7 : 1.5) * pairs;
        }
        return new Effort(crowd.disks() > 0 ? Double.POSITIVE_INFINITY : bySegments, byLines);
    }

    boolean prefersSegments() {
        return bySegments < Math.max(NEGLIGIBLE, byLines);
    }

    double least() {
        return prefersSegments() ? bySegments : byLines;
    }
}
