package penumbra.internal.probability;

import penumbra.internal.geometry.Crowd;
import penumbra.internal.probability.lines.LineIntegral;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.probability.segments.SegmentIntegral;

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
        return new Effort(bySegments(pairing, lines.crowd()), lines.microseconds());
    }

    private static double bySegments(Pairing pairing, Crowd crowd) {
        double corners = crowd.corners();
        boolean regions = pairing.count(Kind.FLAT) == 2;
        if (!SegmentIntegral.takesSightOf(pairing)
                || crowd.disks() > 0
                || corners > (regions ? MOST_REGION_CORNERS : MOST_CORNERS)) {
            return Double.POSITIVE_INFINITY;
        }
        double pairs = corners * corners;
        if (pairing.count(Kind.EXACT) > 0) {
            return 4 * corners + 0.002 * pairs;
        }
        return regions
                ? (pairing.sight().isLimited() ? 0.6 : 0.2) * pairs
                : (pairing.count(Kind.NORMAL) == 2 ? 0.7 : 1.5) * pairs;
    }

    boolean prefersSegments() {
        return bySegments < Math.max(NEGLIGIBLE, byLines);
    }

    double least() {
        return prefersSegments() ? bySegments : byLines;
    }
}
