package penumbra.internal.probability.lines;

import java.util.Arrays;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.gaussian.NormalLead;
import penumbra.internal.geometry.CurveTrack;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.StripSweep;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Two Gaussians with a range R or a view. What is out of range or out of view has a closed form for each direction. Of
 * the other pairs, it integrates what is hidden. Let W(x, R) be the {@link NormalLead}, and take the sense of the line in
 * which p looks. Then
 *
 * <pre>
 * a solid [a, b] holds    W(b, 0) − W(a, 0) − W(b, R) + W(a, R)
 * the end of [a, b] hides what it does of [c, b] without a range, less W(b, R) − W(c, R), where c = max(a, b − R)</pre>
 *
 * If nobody asks who is to blame, it integrates what is in sight instead, which needs no solid strips. Scratch state for one thread.
 */
final class LimitedStripIntegral extends StripIntegral {
    /** A sense of the lines whose pairs in range weigh less than this share of the budget is not swept for. */
    private static final double NOT_WORTH_IT = 0.01;

    private static final int LINES_PER_STRIP = 2;

    private final Sight sight;
    private final NormalLead lead;
    private final boolean[] swept = new boolean[2];
    private final double[] kinks = new double[2];
    private final boolean blame;
    private boolean solid;

    /** δ, if it is the same on all lines of the present direction, as for Gaussians of one shape; else NaN. */
    private double steadyLead;

    LimitedStripIntegral(
            Outlines outlines, double expected, CommonLines beam, boolean blame, double accuracy, Work work) {
        super(outlines, blame ? 2 * expected : expected, beam, blame, accuracy, work);
        this.blame = blame;
        sight = beam.sight;
        lead = new NormalLead(beam.deviations());
    }

    /** Adds all pairs of a direction, also those whose p is buried. */
    @Override
    void addHidden(double ux, double uy, Tally target, double factor) {
        beam.aim(ux, uy);
        double weight = factor * Normal.pdf(beam.miss) / beam.bothSpreads();
        double deviation = beam.deviationOfLead();
        double wanted = 0;
        double skipped = 0;
        for (int side = BEHIND; side <= AHEAD; side++) {
            int sense = 2 * side - 1;
            double delta = sense * (q.meanAt(beam.center) - p.meanAt(beam.center));
            double far = weight * NormalLead.beyond(delta, deviation, sight.range());
            double near = weight * NormalLead.beyond(delta, deviation, 0) - far;
            boolean inView = sight.inView(new Vec(sense * ux, sense * uy));
            target.leaveOut(far, inView ? 0 : near, 0);
            swept[side] = inView && near > NOT_WORTH_IT * accuracy;
            wanted += inView ? near : 0;
            skipped += inView && !swept[side] ? Math.abs(near) : 0;
        }
        Tally inStrips = blame ? target : new Tally(0);
        double before = inStrips.total;
        if (beam.high > beam.low && (swept[BEHIND] || swept[AHEAD])) {
            lead.setDeviations(p.tau, q.tau);
            boolean steady = changeOfLead(beam.high - beam.low) < 1e-12;
            steadyLead = steady ? q.meanAt(beam.center) - p.meanAt(beam.center) : Double.NaN;
            if (steady) {
                lead.tabulate(steadyLead, LINES_PER_STRIP * expected);
            }
            begin(inStrips, false, weight, beam.center, beam.spread, accuracy * (wanted + 1 / Math.PI) / 2);
            sweep.sweep(ux, uy, beam.low, beam.high, blame ? StripSweep.Strips.ALL : StripSweep.Strips.FREE);
        }
        double found = inStrips.total - before;
        if (blame) {
            target.see(wanted - found);
        } else {
            target.see(found);
            target.total += wanted - found;
            target.error += inStrips.error;
        }
        target.error += skipped;
    }

    /** The amounts of a free strip have a kink where it is as long as the range. */
    @Override
    public void strip(
            CurveTrack back, CurveTrack front, double from, double to, int behind, int ahead, boolean inSolid) {
        solid = inSolid;
        int owner = blame ? ahead : 0;
        int count = solid || !sight.hasRange() ? 0 : sweep.whereApart(back, front, sight.range(), kinks);
        Arrays.sort(kinks, 0, count);
        double start = from;
        for (int i = 0; i < count; i++) {
            if (kinks[i] > start && kinks[i] < to) {
                super.strip(back, front, start, kinks[i], behind, owner, solid);
                start = kinks[i];
            }
        }
        super.strip(back, front, start, to, behind, owner, solid);
    }

    @Override
    void addLine(double offset, double weight, double[] sums) {
        double meanP = p.meanAt(offset);
        double delta = Double.isNaN(steadyLead) ? q.meanAt(offset) - meanP : steadyLead;
        double a = back.position(offset) - meanP;
        double b = front.position(offset) - meanP;
        double factor = weightAt(offset, weight);
        if (!blame) {
            sums[AHEAD] += factor * lead.within(a, b, delta, sight.range(), swept[AHEAD], swept[BEHIND]);
            return;
        }
        if (swept[AHEAD]) {
            sums[AHEAD] += factor * lost(a, b, delta);
        }
        if (swept[BEHIND]) {
            sums[BEHIND] += factor * lost(-b, -a, -delta);
        }
    }

    /** For p in [a, b], measured from its mean, and q ahead of it within the range. */
    private double lost(double a, double b, double delta) {
        double range = sight.range();
        if (solid) {
            return lead.between(a, b, delta, 0) - lead.between(a, b, delta, range);
        }
        if (b == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double from = Math.max(a, b - range);
        return lead.past(from, b, delta) - lead.between(from, b, delta, range);
    }

    @Override
    double changeOfLead(double width) {
        return Math.abs(q.drift - p.drift) * width / Math.sqrt(p.tau * p.tau + q.tau * q.tau);
    }
}
