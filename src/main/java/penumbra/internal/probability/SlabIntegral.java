package penumbra.internal.probability;

import java.util.Arrays;
import penumbra.internal.gaussian.GaussRule;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.Pencil;
import penumbra.internal.geometry.Slabs;
import penumbra.internal.geometry.Transversal;
import penumbra.internal.work.Work;

/**
 * Integrates {@link LineShares} over a pencil, slab by slab. A slab is halved until no Gaussian can hide a step between
 * the nodes, and then until two Gauss rules agree. Scratch state for one thread.
 */
final class SlabIntegral {
    /** Over this many deviations, the rules in use still sample a bell curve well. */
    private static final double RESOLVED = 3;

    /** Rounding noise cannot be halved away. After this many halvings of one slab, errors are reported as they are. */
    private static final int MOST_HALVINGS = 400;

    /** The lines through a point are cut into at least this many slabs, as a Gaussian's offset is monotonic in each. */
    private static final int SECTORS = 16;

    private final Slabs slabs;
    private final Transversal line;
    private final Beam beam;
    private final LineShares shares;
    private final double accuracy;
    private final int mostNodes;
    private final boolean parallel;
    private double[] coarse = new double[0];
    private double[] fine = new double[0];
    private double[] marks = new double[0];
    private Tally tally = new Tally(0);
    private double scale;
    private double evenDensity;
    private int halvings;

    /** @param accuracy the error allowed, as a share of the mass */
    SlabIntegral(Outlines outlines, Pencil pencil, Beam beam, boolean alone, double accuracy, Work work) {
        slabs = new Slabs(outlines, pencil, work);
        line = slabs.line();
        this.beam = beam;
        shares = new LineShares(line, beam, alone);
        this.accuracy = accuracy;
        // Each node of a Gauss rule gains about two digits on a resolved slab.
        mostNodes = (int) Math.max(2, Math.min(GaussRule.LARGEST / 4, -Math.log10(accuracy) / 2 + 0.5));
        parallel = pencil instanceof Pencil.Parallels;
    }

    /**
     * Adds the lines of the beam, or all lines through the origin.
     *
     * @param factor what to multiply by, after which a usual result is about 1
     */
    void addTo(Tally target, double factor) {
        double from = parallel ? beam.low : -Math.PI / 2;
        double to = parallel ? beam.high : Math.PI / 2;
        tally = target;
        scale = factor;
        evenDensity = 1 / (Math.PI * (to - from));
        if (to > from) {
            slabs.sweepArranged(from, to, this::addSlab);
        }
    }

    private void addSlab(double from, double to) {
        if (fine.length < shares.accounts()) {
            coarse = new double[2 * shares.accounts()];
            fine = new double[coarse.length];
            marks = new double[3 * coarse.length];
        }
        halvings = 0;
        if (parallel && !beam.p.normal && !beam.q.normal && !slabs.crossesArc()) {
            apply(GaussRule.of(2), from, to, Double.NaN, fine); // the integrand is a cubic
            accept(0);
            return;
        }
        int pieces = parallel ? 1 : 1 + (int) ((to - from) * SECTORS / Math.PI);
        for (int i = 0; i < pieces; i++) {
            add(from + (to - from) * i / pieces, i + 1 == pieces ? to : from + (to - from) * (i + 1) / pieces);
        }
    }

    private void add(double from, double to) {
        double width = to - from;
        double middle = from + width / 2;
        boolean divisible = from < middle && middle < to && halvings < MOST_HALVINGS + 100 * line.size();
        double before = slabs.tangentBeyond(from, -1);
        double after = slabs.tangentBeyond(to, 1);
        boolean rootBefore = from - before < width / 2;
        boolean rootAfter = after - to < width / 2;
        double change = rootBefore && rootAfter ? Double.POSITIVE_INFINITY : change(from, to);
        if (change <= RESOLVED || !divisible) {
            double root = rootBefore ? before : rootAfter ? after : Double.NaN;
            boolean slight = change * change * change * change < accuracy && !slabs.crossesArc() && parallel;
            int nodes = slight ? 1 : mostNodes;
            apply(GaussRule.of(nodes), from, to, root, coarse);
            apply(GaussRule.of(2 * nodes), from, to, root, fine);
            double error = 0;
            double mass = 0;
            for (int account = 0; account < shares.accounts(); account++) {
                error += Math.abs(fine[account] - coarse[account]);
                mass += fine[account];
            }
            if (slight && error > accuracy * (mass + width * evenDensity) / 2) {
                System.arraycopy(fine, 0, coarse, 0, shares.accounts());
                apply(GaussRule.of(4), from, to, root, fine);
                error = 0;
                for (int account = 0; account < shares.accounts(); account++) {
                    error += Math.abs(fine[account] - coarse[account]);
                }
            }
            if (error <= accuracy * (mass + width * evenDensity) / 2 || !divisible) {
                accept(change <= RESOLVED ? error : error + Math.abs(mass));
                return;
            }
        }
        halvings++;
        add(from, middle);
        add(middle, to);
    }

    private void accept(double error) {
        tally.see(fine[LineShares.SIGHT]);
        for (int account = 1; account < shares.accounts(); account++) {
            if (fine[account] != 0) {
                tally.blame(shares.owner(account), fine[account]);
            }
        }
        tally.error += error;
    }

    /**
     * A chord grows as the square root of the distance from a tangent. With a root given, the variable is that square
     * root, in which the integrand is smooth.
     */
    private void apply(GaussRule rule, double from, double to, double root, double[] sums) {
        int accounts = shares.accounts();
        Arrays.fill(sums, 0, accounts, 0);
        boolean plain = Double.isNaN(root);
        double start = plain ? from : Math.sqrt(Math.abs(from - root));
        double half = ((plain ? to : Math.sqrt(Math.abs(to - root))) - start) / 2;
        for (int i = 0; i < rule.size(); i++) {
            double x = start + half * (1 + rule.node(i));
            line.moveTo(plain ? x : root + Math.copySign(x * x, half));
            double weight = scale
                    * rule.weight(i)
                    * Math.abs(half)
                    * (plain ? 1 : 2 * x)
                    * line.pencil().speed();
            double[] amounts = shares.split();
            for (int account = 0; account < accounts; account++) {
                sums[account] += weight * amounts[account];
            }
        }
    }

    /** The most deviations by which a Gaussian's argument changes over a range, within the cut-off. */
    private double change(double from, double to) {
        if (!beam.p.normal && !beam.q.normal) {
            return 0;
        }
        int count = mark(from, 0);
        mark(to, count);
        mark((from + to) / 2, 2 * count);
        double most = 0;
        for (int i = 0; i < count; i++) {
            double first = marks[i];
            double last = marks[count + i];
            double bulge = Math.abs(marks[2 * count + i] - (first + last) / 2);
            double low = Math.max(-beam.deviations(), Math.min(first, last) - 2 * bulge);
            double high = Math.min(beam.deviations(), Math.max(first, last) + 2 * bulge);
            most = high - low > most ? high - low : most;
        }
        return most;
    }

    /** Lists the arguments on one line, and returns their number. */
    private int mark(double parameter, int start) {
        line.moveTo(parameter);
        return markOf(beam.q, markOf(beam.p, start)) - start;
    }

    private int markOf(Section section, int start) {
        int next = start;
        if (section.normal) {
            section.aim(line.pencil().ux(), line.pencil().uy());
            section.moveTo(line.pencil().offset());
            marks[next++] = section.z;
            for (int i = 1; i <= line.size(); i++) {
                marks[next++] = (line.position(i) - section.mean) * section.perTau;
            }
        }
        return next;
    }
}
