package penumbra.internal.probability.lines;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import penumbra.internal.probability.lines.DirectionGrid.Leaf;
import penumbra.internal.work.Work;

/**
 * Integrates a continuous function with the period π and many small kinks: the pairs of one direction. It estimates the
 * error of a {@link DirectionGrid} from the finest details and from the probes, and halves steps until that is small enough.
 *
 * <p>Halving only where the values differ would be biased: of many narrow beams, those that a node happens to hit shrink to
 * their true mass, and those that all nodes miss stay at nothing. So it is done only if the probes are <b>complete</b>,
 * which means that they hold every direction in which a beam can peak. Otherwise the steps are chosen from the pairs'
 * density alone, whatever the obstacles do. Then hits make up for misses, and the details show by how much they may not.
 */
final class DirectionRule {
    /** No more nodes are made than about this many, which take 150 MB. No more probes may be asked for either. */
    static final int MOST_NODES = 500_000;

    /** There is at most one probe along a common direction, and one control, for this many steps. */
    static final int STEPS_PER_PROBE = 8;

    /**
     * The error is a multiple of the root of the summed squares of the finest details. While the integrand looks like
     * white noise, that root is 1.3 standard errors and falls by √2 with a halving. Once kinks are resolved it falls by 4
     * or more, and was 4 to 17 standard errors on the benchmark scenes. Either multiple leaves four standard errors.
     */
    private static final double NOISE_SAFETY = 3;

    private static final double KINK_SAFETY = 1.5;

    /** The fall with the last halving from which kinks count as resolved. */
    private static final double RESOLVED_FALL = 3.3;

    /** Without resonance, a control seldom differs from its prediction by more than this many of the details near it. */
    private static final double USUAL_CONTROL = 1.5;

    /** The controls are few, and reach over only some of the steps that resonate. */
    private static final double CONTROL_SAFETY = 3;

    /** A run of up to this many resonant steps can hide among the large details at its ends. */
    private static final double SHORT_RUN = 24;

    /** With no more steps than this, the details fall because the pairs' density is smooth, whatever the kinks do. */
    private static final int FEW_STEPS = 64;

    /** Halving the step divides a kink's error by this. */
    private static final double GAIN = 4;

    /**
     * Nodes miss k beams that are each x steps wide with the chance (1 − x)ᵏ. Where that chance is 1e-4, the beams are
     * together less than 10 steps wide, and k x² is less than 3.
     */
    private static final double UNSEEN_STEPS = 10;

    private static final double UNSEEN_BEAMS = 3;

    private final DirectionGrid grid;
    private final Probes probes;
    private final Work work;
    private List<Leaf> leaves = List.of();

    /** The error that the details, probes and controls show. */
    private double shown;

    /** The mass of the beams that may have been missed altogether. */
    private double unseen;

    /**
     * The directions to compare the nodes with.
     *
     * @param controls about one in every {@link #STEPS_PER_PROBE} steps where the scene repeats itself
     * @param complete whether the parameters hold every direction in which a beam can peak
     * @param caution a further factor on the error that the details suggest
     */
    record Probes(double[] parameters, double[] controls, boolean complete, double caution) {}

    DirectionRule(DirectionGrid grid, Probes probes, Work work) {
        this.grid = grid;
        this.probes = probes;
        this.work = work;
        grid.probe(probes.parameters, probes.controls, work.part(0, 0));
    }

    /** About how many directions it takes until {@link #unseenIn} is within a budget, if a step holds up to 2/n of the mass. */
    static double directionsToGuard(double budget, double disparity) {
        return 2 * Math.min(Math.sqrt(UNSEEN_BEAMS * disparity / 2 / budget), UNSEEN_STEPS / budget);
    }

    /** Halves steps until the error is within a budget, or doubling the nodes would give more than a number of them. */
    Tally integrate(double budget, int mostNodes) {
        double done = 0;
        while (true) {
            double next = done + (1 - done) / 8;
            assess(work.part(done, next));
            done = next;
            double inner = grid.innerError();
            double error = Math.max(Math.hypot(shown, unseen), grid.missing() - inner);
            double allowed = Math.max(budget - inner, Math.max(budget, inner) / 2);
            if (error <= allowed || 2 * grid.size() > mostNodes || !refine(allowed)) {
                Tally sum = grid.sum(work.part(1, 1));
                sum.error += error;
                return sum;
            }
        }
    }

    private void assess(Work part) {
        leaves = grid.leaves(part);
        // A beam that a probe has found and the nodes have not is as far from resolved as noise is.
        double found = probes.complete ? 0 : NOISE_SAFETY * root(leaf -> leaf.surprise);
        shown = Math.max(probes.caution * safety() * root(DirectionRule::doubt), Math.max(found, resonance()));
        unseen = leaves.stream().mapToDouble(this::unseenIn).max().orElseThrow();
    }

    private double safety() {
        double fall = root(leaf -> leaf.coarserDetail) / Math.sqrt(2) / root(leaf -> leaf.detail);
        if (!(fall > 0) || !probes.complete && grid.size() <= FEW_STEPS) {
            return NOISE_SAFETY;
        }
        return Math.max(KINK_SAFETY, Math.min(NOISE_SAFETY, KINK_SAFETY * RESOLVED_FALL / fall));
    }

    /** Where beams are one step apart, the nodes all err the same way and look smooth. Only the controls tell. */
    private double resonance() {
        double all = 0;
        double unusual = 0;
        for (Leaf leaf : leaves) {
            all += leaf.control;
            unusual += Math.max(0, leaf.control - USUAL_CONTROL * leaf.doubt);
        }
        double mean = all / Math.max(1, probes.controls.length);
        return Math.max(CONTROL_SAFETY * STEPS_PER_PROBE * unusual, Math.min(SHORT_RUN, grid.size()) * mean);
    }

    private double root(ToDoubleFunction<Leaf> size) {
        double squares = 0;
        for (Leaf leaf : leaves) {
            double value = size.applyAsDouble(leaf);
            squares += value * value;
        }
        return Math.sqrt(squares);
    }

    private static double doubt(Leaf leaf) {
        return Math.max(leaf.doubt, leaf.surprise);
    }

    /**
     * A beam through two slits is no higher than it is wide, times the {@link CommonLines#disparity} d. So one that fits in
     * a step of mass m holds at most m · min(1, m d / 2).
     */
    private double unseenIn(Leaf leaf) {
        return probes.complete ? 0 : leaf.mass * Math.min(UNSEEN_STEPS, UNSEEN_BEAMS * leaf.mass * leaf.disparity / 2);
    }

    /** The doubt that a usual kink would cause, or that the density itself does. No obstacle has a say in it. */
    private static double expectedDoubt(Leaf leaf) {
        return Math.max(leaf.doubtOfTotal, leaf.mass * Math.min(1, leaf.width * leaf.disparity / Math.PI));
    }

    /** Halves the steps that are expected to bring the error down to what is allowed; false if none can be halved. */
    private boolean refine(double allowed) {
        int before = grid.size();
        if (Math.hypot(shown, unseen) <= allowed) {
            // Some mass has not been found at all, so nothing tells where to look.
            double widest =
                    leaves.stream().mapToDouble(leaf -> leaf.width).max().orElseThrow();
            leaves.stream().filter(leaf -> leaf.width == widest).forEach(grid::halve);
            return grid.size() > before;
        }
        double forUnseen = Math.sqrt(Math.max(allowed * allowed / 4, allowed * allowed - shown * shown));
        if (unseen > forUnseen) {
            leaves.stream().filter(leaf -> unseenIn(leaf) > forUnseen).forEach(grid::halve);
        } else {
            double aim = 0.85 * Math.sqrt(allowed * allowed - unseen * unseen);
            halveLargest(probes.complete ? DirectionRule::doubt : DirectionRule::expectedDoubt, aim / shown);
        }
        return grid.size() > before;
    }

    /** Halves the steps with the largest doubts, until the root of the summed squares should fall to a share of itself. */
    private void halveLargest(ToDoubleFunction<Leaf> doubt, double share) {
        double excess = Math.pow(root(doubt), 2) * (1 - share * share);
        leaves.sort(Comparator.comparingDouble(doubt).reversed());
        double least = doubt.applyAsDouble(leaves.get(0)) / (probes.complete ? GAIN * GAIN : GAIN);
        for (Leaf leaf : leaves) {
            double size = doubt.applyAsDouble(leaf);
            if (excess <= 0 || size < least) {
                break;
            }
            excess -= size * size * (1 - 1 / (GAIN * GAIN));
            grid.halve(leaf);
        }
    }
}
