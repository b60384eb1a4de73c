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

    /** In a frame, the code may not have met the optimising compiler, and there are probes and blame to pay for. */
    private static final double FRAME_SLOWDOWN = 1.4;

    /** The outlines, the buried mass and the first few probes take as long as this many sweeps. */
    private static final double SET_UP_SWEEPS = 6;

    /** With fewer steps the error says nothing, and more give digits that nobody reads in a drag. */
    private static final int FEWEST_STEPS = 12;

    private static final int MOST_STEPS = 512;

    static Effort of(Pairing pairing, LineIntegral lines) {
        Crowd crowd = lines.crowd();
        double sweeps = pairing.count(Kind.EXACT) > 0 ? 1 : lines.directions();
        return new Effort(bySegments(pairing, crowd), sweeps * ofSweep(pairing, crowd));
    }

    private static double bySegments(Pairing pairing, Crowd crowd) {
        double corners = crowd.corners();
        boolean regions = pairing.count(Kind.FLAT) == 2;
        if (crowd.disks() > 0 || corners > (regions ? MOST_REGION_CORNERS : MOST_CORNERS)) {
            return Double.POSITIVE_INFINITY;
        }
        double pairs = corners * corners;
        if (pairing.count(Kind.EXACT) > 0) {
            return 4 * corners + 0.002 * pairs;
        }
        return regions ? 0.2 * pairs : (pairing.count(Kind.NORMAL) == 2 ? 0.7 : 1.5) * pairs;
    }

    /** For the lines of one direction, or all those through an exact point. */
    static double ofSweep(Pairing pairing, Crowd crowd) {
        // A disk's strips need more nodes than those of a vertex.
        double events = 10 + crowd.corners() + 8.0 * crowd.disks();
        double slabs = events * (2 + crowd.perLine());
        if (pairing.count(Kind.EXACT) > 0) {
            return 0.3 * slabs;
        }
        return switch (pairing.count(Kind.NORMAL)) {
            case 2 -> 0.15 * events;
            case 1 -> 0.15 * slabs;
            default -> 0.04 * slabs;
        };
    }

    /**
     * How many directions fit in some microseconds, with their probes and the set-up. The numbers are few and far
     * between, so that nearly equal scenes get the same directions.
     */
    static int stepsWithin(double microseconds, Pairing pairing, Crowd crowd) {
        double fitting = microseconds / (FRAME_SLOWDOWN * ofSweep(pairing, crowd)) - SET_UP_SWEEPS;
        int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, fitting));
        int unit = Math.max(4, Integer.highestOneBit(steps) / 4);
        return steps / unit * unit;
    }

    boolean prefersSegments() {
        return bySegments < Math.max(NEGLIGIBLE, byLines);
    }

    double least() {
        return prefersSegments() ? bySegments : byLines;
    }
}
