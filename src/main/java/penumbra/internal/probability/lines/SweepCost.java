package penumbra.internal.probability.lines;

import penumbra.internal.geometry.Crowd;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Pairing;

/**
 * Tells how many sweeps across a pairing's outlines can be afforded. A sweep takes the lines of one direction, or all those
 * through an exact point. The factors were fitted to the benchmark scenes. No clock is read, so results are deterministic.
 *
 * @param microseconds about the processor time of one sweep
 * @param tangled see {@link Crowd#isTangled}
 */
public record SweepCost(double microseconds, boolean tangled) {
    /** In a frame, the code may not have met the optimising compiler, and there are probes and blame to pay for. */
    private static final double FRAME_SLOWDOWN = 1.4;

    /** The outlines, the buried mass and the first few probes take as long as this many sweeps. */
    private static final double SET_UP_SWEEPS = 6;

    /** With fewer steps the error says nothing, and more give digits that nobody reads in a drag. */
    static final int FEWEST_STEPS = 12;

    private static final int MOST_IN_A_FRAME = 512;

    static final int SPACED_LINES = 48;

    /** So many steps give a crowded scene two digits. They are worth up to {@link #OVERTIME} times a frame's time. */
    private static final int FOR_TWO_DIGITS = 64;

    private static final double OVERTIME = 30;

    /** A small file can hold a tangle that would take hours, so a tangle gets only this many microseconds. */
    private static final double FOR_A_TANGLE = 2_000_000;

    /** A sweep with a range or a view takes about so many times as long. */
    private static final double LIMITED = 1.5;

    /** Whether the quick way for two Gaussians serves. It cannot tell where q is buried. */
    static boolean takesStrips(Pairing pairing) {
        return pairing.count(Kind.NORMAL) == 2 && !pairing.sight().assumeFree();
    }

    /** For a sweep that stops only at {@link #SPACED_LINES} lines. */
    static SweepCost ofSpacedLines(Crowd crowd) {
        return new SweepCost(0.05 * events(crowd) + 0.05 * SPACED_LINES * (12 + crowd.perLine()), crowd.isTangled());
    }

    static SweepCost of(Pairing pairing, Crowd crowd) {
        double factor = pairing.sight().isLimited() ? LIMITED : 1;
        if (pairing.count(Kind.EXACT) > 0) {
            return ofSlabs(0.3, crowd);
        }
        if (takesStrips(pairing)) {
            return new SweepCost(factor * 0.15 * events(crowd), crowd.isTangled());
        }
        double each = switch (pairing.count(Kind.NORMAL)) {
            case 2 -> 2;
            case 1 -> 0.15;
            default -> 0.04;
        };
        return ofSlabs(factor * each, crowd);
    }

    /** @param each the microseconds for each crossing of each slab */
    static SweepCost ofSlabs(double each, Crowd crowd) {
        // However small a tangle is within the reach, the lines through its k crossings cross about √k curves.
        double perLine = Math.max(crowd.perLine(), crowd.isTangled() ? Math.sqrt(crowd.crossings()) : 0);
        return new SweepCost(each * events(crowd) * (2 + perLine), crowd.isTangled());
    }

    /** A disk's strips need more nodes than those of a vertex, and a tangle's crossings have to be searched for. */
    private static double events(Crowd crowd) {
        return 10 + crowd.corners() + (crowd.isTangled() ? crowd.crossings() : 0) + 8.0 * crowd.disks();
    }

    /** How many directions a refinement may take. */
    int mostSteps() {
        return (int) Math.min(DirectionRule.MOST_NODES, tangled ? FOR_A_TANGLE / microseconds : Integer.MAX_VALUE);
    }

    /** Refuses a tangle for which not even so many sweeps can be afforded. */
    void require(int sweeps) {
        if (mostSteps() < sweeps) {
            throw Crowd.tooTangled();
        }
    }

    /** Whether even the fewest directions take more than some microseconds. */
    boolean exceeds(double time) {
        return (FEWEST_STEPS + SET_UP_SWEEPS) * FRAME_SLOWDOWN * microseconds > time;
    }

    /**
     * How many directions fit in some microseconds, with their probes and the set-up. The numbers are few and far
     * between, so that nearly equal scenes get the same directions.
     */
    int stepsWithin(double time) {
        double fitting = Math.max(fitting(time), Math.min(FOR_TWO_DIGITS, fitting(OVERTIME * time)));
        int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_IN_A_FRAME, fitting));
        int unit = Math.max(4, Integer.highestOneBit(steps) / 4);
        return steps / unit * unit;
    }

    private double fitting(double time) {
        return time / (FRAME_SLOWDOWN * microseconds) - SET_UP_SWEEPS;
    }
}
