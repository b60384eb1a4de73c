package penumbra.internal.probability.lines;

import penumbra.internal.gaussian.GaussRule;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.CurveTrack;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.StripSweep;
import penumbra.internal.work.Work;

/**
 * Two Gaussians, strip by strip. It integrates what is hidden: p in a maximal segment [a, b], and q beyond an end. On a
 * line let s ~ N(m₁, τ₁²) and t ~ N(m₂, τ₂²), with δ = m₂ − m₁, a₁ = (a − m₁)/τ₁ and so on. With p's mass M = Φ(b₁) − Φ(a₁)
 * and moment T = τ₁ (φ(a₁) − φ(b₁)) in the segment, the expectations of |t − s| are
 *
 * <pre>
 * ahead:  (M δ − T) Φ(−b₂) + M τ₂ φ(b₂)
 * behind: (T − M δ) Φ(a₂)  + M τ₂ φ(a₂)</pre>
 *
 * Scratch state for one thread.
 */
sealed class StripIntegral extends HalvingQuadrature implements StripSweep.Visitor permits LimitedStripIntegral {
    static final int BEHIND = 0;
    static final int AHEAD = 1;

    /** Savings are spread over about this many strips, so that the first costly one does not use them all. */
    private static final int SAVINGS_SPREAD = 32;

    final StripSweep sweep;
    final CommonLines beam;
    final LineDensity p;
    final LineDensity q;

    /** With a range, the amounts also depend on the places that are this far from a strip's ends; else 0. */
    private final double shift;

    final double expected;
    private final double[] amounts = new double[2];
    private Tally tally = new Tally(0);

    /** Whether p's mass in the solid strips is being integrated instead. */
    private boolean buried;

    /** The weight of the line at an offset is {@code scale · φ((offset − center) · perSpread)}. */
    private double scale;

    private double center;
    private double perSpread;

    /** Each strip may err by its own part of the budget, and by some of what the strips before it have saved. */
    private double part;

    private double granted;
    private double allowance;
    private int strips;

    CurveTrack back = CurveTrack.BEHIND;
    CurveTrack front = CurveTrack.AHEAD;
    private int behind;
    private int ahead;

    /** @param expected about how many strips a direction has */
    StripIntegral(Outlines outlines, double expected, CommonLines beam, boolean blame, double accuracy, Work work) {
        super(accuracy, 1);
        sweep = new StripSweep(outlines, blame, work, this);
        this.beam = beam;
        p = beam.p;
        q = beam.q;
        this.expected = expected;
        shift = beam.sight.hasRange() ? beam.sight.range() : 0;
    }

    /** Adds the pairs of a direction, with those whose p is buried counted as in sight. */
    void addHidden(double ux, double uy, Tally target, double factor) {
        beam.aim(ux, uy);
        double weight = factor * Normal.pdf(beam.miss) / beam.bothSpreads();
        double deviation = beam.deviationOfLead();
        double apart = (q.meanAt(beam.center) - p.meanAt(beam.center)) / deviation;
        double all = weight * deviation * (apart * (2 * Normal.cdf(apart) - 1) + 2 * Normal.pdf(apart));
        if (beam.high > beam.low) {
            begin(target, false, weight, beam.center, beam.spread, accuracy * (all + 1 / Math.PI) / 2);
            sweep.sweep(ux, uy, beam.low, beam.high, StripSweep.Strips.FREE);
        }
        target.see(all - target.total);
    }

    /** Takes the pairs whose p is buried out of sight. Any one direction serves for that. */
    void addBuried(double ux, double uy, Tally target) {
        beam.aim(ux, uy);
        double before = target.total;
        begin(target, true, 1, p.across, p.spread, accuracy);
        sweep.sweep(ux, uy, p.limit(-1, beam.deviations()), p.limit(1, beam.deviations()), StripSweep.Strips.SOLID);
        target.see(before - target.total);
    }

    final void begin(Tally target, boolean inSolids, double weight, double mean, double spread, double budget) {
        tally = target;
        buried = inSolids;
        center = mean;
        perSpread = 1 / spread;
        scale = weight * perSpread;
        part = budget / expected;
        granted = target.error;
        strips = 0;
    }

    @Override
    public void strip(
            CurveTrack backTrack,
            CurveTrack frontTrack,
            double from,
            double to,
            int blamedBehind,
            int blamedAhead,
            boolean solid) {
        back = backTrack;
        front = frontTrack;
        behind = blamedBehind;
        ahead = blamedAhead;
        if (behind == Outlines.NONE && ahead == Outlines.NONE) {
            return;
        }
        // Should there be more strips than expected, their parts shrink so that they add up to as much again at most.
        double own = ++strips <= expected ? part : part * (expected / strips) * (expected / strips);
        allowance = own + Math.max(0, granted - tally.error) / SAVINGS_SPREAD;
        granted += own;
        if (back.isArc() || front.isArc() || !integrateStraight(from, to)) {
            integrate(from, to, allowance / (accuracy * (to - from)));
        }
    }

    /** Between two edges all arguments are linear, so a rule can be chosen from a bound on its error, unless they are steep. */
    private boolean integrateStraight(double from, double to) {
        double half = (to - from) / 2;
        double middle = from + half;
        double meanP = p.meanAt(middle);
        double meanQ = q.meanAt(middle);
        double a = back.position(middle);
        double b = front.position(middle);
        double a1 = (a - meanP) * p.perTau;
        double b1 = (b - meanP) * p.perTau;
        double changeA1 = Math.abs(back.slope() - p.drift) * half * p.perTau;
        double changeB1 = Math.abs(front.slope() - p.drift) * half * p.perTau;
        double magnitude = buried ? 1 : Math.abs(meanQ - meanP) + Math.abs(q.drift - p.drift) * half + p.tau + q.tau;
        double across = half * perSpread;
        double nearest = Math.abs(middle - center) * perSpread - across;
        double size = scale * half * magnitude;

        // At c deviations from the strip, p's mass in it is below 1.26 φ(c), and its moment below τ₁ φ(c).
        double clear = a1 > 0 ? a1 - changeA1 : -b1 - changeB1;
        double mass = 2 * size * Normal.pdfBeyond(nearest) * (clear > 0 ? 1.26 * Normal.pdfBeyond(clear) : 1);
        if (mass < allowance) {
            tally.error += mass;
            return true;
        }
        double ofLead = changeOfLead(half);
        double square = across * across + ofLead * ofLead + steepness(a1, changeA1, p) + steepness(b1, changeB1, p);
        if (!buried) {
            square += steepness((a - meanQ) * q.perTau, Math.abs(back.slope() - q.drift) * half * q.perTau, q)
                    + steepness((b - meanQ) * q.perTau, Math.abs(front.slope() - q.drift) * half * q.perTau, q);
        }
        if (square > GaussRule.WIDEST_SQUARE) {
            return false;
        }
        double height = size * GaussRule.bellHeight(nearest);
        GaussRule rule = GaussRule.forBell(square, allowance / height);
        double error = height * rule.bellError(square);
        // δ is a linear factor, unless both Gaussians have the same shape.
        rule = buried || Math.abs(q.drift - p.drift) < 1e-12 ? rule : GaussRule.of(rule.size() + 1);
        amounts[BEHIND] = 0;
        amounts[AHEAD] = 0;
        for (int i = 0; i < rule.size(); i++) {
            addLine(middle + half * rule.node(i), half * rule.weight(i), amounts);
        }
        accept(amounts, error);
        return true;
    }

    /** The square of an argument's change, or 0 if Φ of it is constant. */
    private double steepness(double argument, double change, LineDensity section) {
        double size = Math.abs(argument);
        double limit = Normal.LIMIT + change;
        return size > limit && Math.abs(size - shift * section.perTau) > limit ? 0 : change * change;
    }

    /** By how many deviations the mean of t − s changes over a width of lines, where that is more than a factor. */
    double changeOfLead(double width) {
        return 0;
    }

    /** That of a line, times a node's weight. */
    final double weightAt(double offset, double weight) {
        return weight * scale * Normal.pdf((offset - center) * perSpread);
    }

    @Override
    int amountCount() {
        return amounts.length;
    }

    @Override
    void addLine(double offset, double weight, double[] sums) {
        double meanP = p.meanAt(offset);
        double a = back.position(offset);
        double b = front.position(offset);
        double a1 = (a - meanP) * p.perTau;
        double b1 = (b - meanP) * p.perTau;
        double factor = weightAt(offset, weight);
        double mass = factor * (Normal.cdf(b1) - Normal.cdf(a1));
        if (buried) {
            sums[AHEAD] += mass;
            return;
        }
        double meanQ = q.meanAt(offset);
        double a2 = (a - meanQ) * q.perTau;
        double b2 = (meanQ - b) * q.perTau;
        double lead = mass * (meanQ - meanP) - factor * p.tau * (Normal.pdf(a1) - Normal.pdf(b1));
        sums[AHEAD] += lead * Normal.cdf(b2) + mass * q.tau * Normal.pdf(b2);
        sums[BEHIND] += mass * q.tau * Normal.pdf(a2) - lead * Normal.cdf(a2);
    }

    @Override
    double change(double from, double to) {
        double across = Math.max((to - from) * perSpread, changeOfLead(to - from));
        double most = Math.max(across, Math.max(change(back, p, from, to), change(front, p, from, to)));
        return buried ? most : Math.max(most, Math.max(change(back, q, from, to), change(front, q, from, to)));
    }

    private double change(CurveTrack track, LineDensity section, double from, double to) {
        double middle = (from + to) / 2;
        double first = (track.position(from) - section.meanAt(from)) * section.perTau;
        double between = (track.position(middle) - section.meanAt(middle)) * section.perTau;
        double last = (track.position(to) - section.meanAt(to)) * section.perTau;
        double most = change(first, between, last, beam.deviations() + 1);
        for (int sense = -1; shift > 0 && sense <= 1; sense += 2) {
            double moved = sense * shift * section.perTau;
            most = Math.max(most, change(first + moved, between + moved, last + moved, beam.deviations() + 1));
        }
        return most;
    }

    @Override
    double tangentBeyond(double offset, int sense) {
        return sense * Math.min(sense * back.tangent(sense), sense * front.tangent(sense));
    }

    @Override
    void accept(double[] sums, double error) {
        if (behind != Outlines.NONE) {
            tally.blame(behind, sums[BEHIND]);
        }
        if (ahead != Outlines.NONE) {
            tally.blame(ahead, sums[AHEAD]);
        }
        tally.error += error;
    }
}
