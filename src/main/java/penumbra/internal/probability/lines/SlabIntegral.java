package penumbra.internal.probability.lines;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.Pencil;
import penumbra.internal.geometry.RangeCuts;
import penumbra.internal.geometry.Slabs;
import penumbra.internal.geometry.Transversal;
import penumbra.internal.scene.Sight;
import penumbra.internal.work.Work;

/**
 * Integrates {@link LineShares} over a pencil, slab by slab. It takes every kind of component. Each slab costs as much
 * as its lines have crossings. Scratch state for one thread.
 */
final class SlabIntegral extends HalvingQuadrature {
    /** The lines through a point are cut into at least this many slabs, so that a Gaussian's offset is monotonic in each. */
    private static final int SECTORS = 16;

    /** If a distance grows by no more than this over a range, its pole is a third of the range away. */
    private static final double POLE_RATIO = 4;

    /** If set, the tally holds the sight and the buried pairs of the cell that this names for a line, in the place of blame. */
    @Nullable
    ToIntFunction<Pencil> cellOf;

    private final Slabs slabs;
    private final Transversal line;
    private final CommonLines beam;
    private final LineShares shares;
    private final boolean parallel;
    private final @Nullable RangeCuts rangeCuts;

    /** The lines through a point that run along an edge of a view, in order. */
    private final double[] viewCuts;

    private double[] arguments = new double[0];
    private Tally tally = new Tally(0);
    private double scale;

    /** @param alone see {@link LineShares} */
    SlabIntegral(Outlines outlines, Pencil pencil, CommonLines beam, boolean alone, double accuracy, Work work) {
        super(accuracy, 2);
        slabs = new Slabs(outlines, pencil, work);
        line = slabs.line();
        this.beam = beam;
        shares = new LineShares(line, beam, alone);
        parallel = pencil instanceof Pencil.Parallels;
        Sight sight = beam.sight;
        rangeCuts =
                parallel && sight.hasRange() ? new RangeCuts(outlines, line, sight.range(), sight.assumeFree()) : null;
        viewCuts = pencil instanceof Pencil.Spokes spokes
                ? sight.edges().stream().mapToDouble(spokes::along).sorted().toArray()
                : new double[0];
    }

    /**
     * Adds the lines of the beam, or all lines through the origin.
     *
     * @param factor what to multiply by, after which a usual result is about 1/π
     */
    void addTo(Tally target, double factor) {
        double from = parallel ? beam.low : -Math.PI / 2;
        double to = parallel ? beam.high : Math.PI / 2;
        tally = target;
        scale = factor;
        if (to > from) {
            slabs.sweepArranged(from, to, (start, end) -> cutAtLimits(start, end, 1 / (Math.PI * (to - from))));
        }
    }

    private void cutAtLimits(double from, double to, double usualDensity) {
        if (rangeCuts != null) {
            rangeCuts.cut(from, to, (start, end) -> addSlab(start, end, usualDensity));
            return;
        }
        double start = from;
        for (double cut : viewCuts) {
            if (cut > start && cut < to) {
                addSlab(start, cut, usualDensity);
                start = cut;
            }
        }
        addSlab(start, to, usualDensity);
    }

    private void addSlab(double from, double to, double usualDensity) {
        if (parallel && !beam.p.normal && !beam.q.normal && !slabs.crossesArc()) {
            integrateCubic(from, to);
            return;
        }
        int pieces = parallel ? 1 : 1 + (int) ((to - from) * SECTORS / Math.PI);
        for (int i = 0; i < pieces; i++) {
            double end = i + 1 == pieces ? to : from + (to - from) * (i + 1) / pieces;
            integrate(from + (to - from) * i / pieces, end, usualDensity);
        }
    }

    @Override
    int amountCount() {
        return shares.accounts();
    }

    @Override
    void addLine(double parameter, double weight, double[] sums) {
        line.moveTo(parameter);
        double factor = scale * weight * line.pencil().speed();
        double[] amounts = shares.split();
        for (int account = shares.accounts() - 1; account >= 0; account--) {
            sums[account] += factor * amounts[account];
        }
    }

    @Override
    double tangentBeyond(double parameter, int sense) {
        return slabs.tangentBeyond(parameter, sense);
    }

    @Override
    void accept(double[] amounts, double error) {
        tally.see(amounts[LineShares.SIGHT]);
        tally.leaveOut(amounts[LineShares.OUT_OF_RANGE], amounts[LineShares.OUT_OF_VIEW], amounts[LineShares.BURIED]);
        for (int account = LineShares.FIRST_OWNED; account < shares.accounts(); account++) {
            if (cellOf != null) {
                tally.total += amounts[account];
            } else if (amounts[account] != 0) {
                tally.blame(shares.owner(account), amounts[account]);
            }
        }
        boolean wanted = amounts[LineShares.SIGHT] != 0 || amounts[LineShares.BURIED] != 0;
        int cell = cellOf != null && wanted ? cellOf.applyAsInt(line.pencil()) : -1;
        if (cell >= 0) {
            tally.blamed[2 * cell] += amounts[LineShares.SIGHT];
            tally.blamed[2 * cell + 1] += amounts[LineShares.BURIED];
        }
        tally.error += error;
    }

    @Override
    double change(double from, double to) {
        if (arguments.length < 9 * shares.accounts()) {
            arguments = new double[18 * shares.accounts()];
        }
        if (!parallel && isNearPole(from, to)) {
            return Double.POSITIVE_INFINITY;
        }
        if (!beam.p.normal && !beam.q.normal) {
            return 0;
        }
        int count = listArguments(from, 0);
        listArguments((from + to) / 2, count);
        listArguments(to, 2 * count);
        double most = 0;
        for (int i = 0; i < count; i++) {
            double change = change(arguments[i], arguments[count + i], arguments[2 * count + i], beam.deviations());
            most = change > most ? change : most;
        }
        return most;
    }

    /** A line that turns towards an edge's direction meets it ever further out, and the more suddenly the nearer it is. */
    private boolean isNearPole(double from, double to) {
        int size = line.size();
        for (int k = 0; k < 3; k++) {
            line.moveTo(from + k * (to - from) / 2);
            for (int i = 0; i < size; i++) {
                arguments[k * size + i] = Math.abs(line.position(i + 1));
            }
        }
        // An exact point has no thickness. What lies within a share of the other one's holds the square of that share.
        double negligible = Math.sqrt(accuracy) / SECTORS * Math.max(beam.p.form.thickness(), beam.q.form.thickness());
        for (int i = 0; i < size; i++) {
            double nearest = Math.min(arguments[i], Math.min(arguments[size + i], arguments[2 * size + i]));
            double furthest = Math.max(arguments[i], Math.max(arguments[size + i], arguments[2 * size + i]));
            if (furthest > negligible && furthest > POLE_RATIO * nearest) {
                return true;
            }
        }
        return false;
    }

    /** Lists the Gaussians' arguments on one line, and returns their number. */
    private int listArguments(double parameter, int start) {
        line.moveTo(parameter);
        int next = listArguments(beam.q, listArguments(beam.p, start));
        if (beam.p.normal && beam.q.normal) {
            double perDeviation = 1 / Math.sqrt(beam.p.tau * beam.p.tau + beam.q.tau * beam.q.tau);
            next = list((beam.q.mean - beam.p.mean) * perDeviation, perDeviation, next);
        }
        return next - start;
    }

    private int listArguments(LineDensity section, int start) {
        int next = start;
        if (section.normal) {
            section.aim(line.pencil().ux(), line.pencil().uy());
            section.moveTo(line.pencil().offset());
            arguments[next++] = section.z;
            for (int i = 1; i <= line.size(); i++) {
                next = list((line.position(i) - section.mean) * section.perTau, section.perTau, next);
            }
        }
        return next;
    }

    /** Lists an argument, with those of the places that are a range away. */
    private int list(double argument, double perDeviation, int start) {
        arguments[start] = argument;
        if (rangeCuts == null) {
            return start + 1;
        }
        arguments[start + 1] = argument - beam.sight.range() * perDeviation;
        arguments[start + 2] = argument + beam.sight.range() * perDeviation;
        return start + 3;
    }
}
