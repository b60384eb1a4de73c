package penumbra.internal.probability.segments;

import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.gaussian.GaussRule;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.gaussian.NormalLead;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Sight;
import penumbra.internal.work.Work;

/**
 * Two Gaussians with a range R or a view. What is {@link NormalLead#within in sight} is integrated over the trapezoids,
 * which are cut at the edges of the views.
 */
final class LimitedPair implements Cubature.Integrand {
    private final WhitenedPair pair;
    private final WhitenedTrapezoid strip;
    private final WhitenedSight sight;
    private final NormalLead lead;
    private final TurningQuadrature turning;

    private LimitedPair(SegmentSpace segments, WhitenedPair pair, Sight limits) {
        this.pair = pair;
        strip = new WhitenedTrapezoid(segments, pair.map);
        lead = new NormalLead(pair.reach);
        turning = new TurningQuadrature(() -> new Lines(limits.hasRange()));
        turning.density = pair.density();
        sight = new WhitenedSight(limits, pair.map, pair.needles, turning::add);
    }

    static Estimate probability(SegmentSpace segments, Gaussian p, Gaussian q, Sight sight, double budget, Work work) {
        WhitenedPair pair = new WhitenedPair(segments.freeSpace(), p, q, budget);
        Cubature.Sum seen =
                Cubature.sum(segments.size(), 0.9 * budget, work, () -> new LimitedPair(segments, pair, sight));
        // This covers the cut-off and the error of the lead.
        return new Estimate(seen.value(), seen.error() + budget / 20);
    }

    @Override
    public TurningQuadrature over(int trapezoid, double threshold) {
        strip.load(trapezoid);
        turning.reset();
        turning.threshold = threshold;
        sight.add(strip.startX, strip.startY, strip.endX, strip.endY);
        return turning;
    }

    private final class Lines extends PairSlice {
        /** The places that are R inside of the segment's ends, for p and for q. */
        private final LinearArgument[] inside = LinearArgument.four();

        /** For ellipses, whose means drift apart across the lines: the mean lead against R, against −R and against 0. */
        private final LinearArgument[] leads = LinearArgument.four();

        private double range;
        private double beyondP;
        private double shortOfP;

        Lines(boolean hasRange) {
            super(pair, strip);
            if (hasRange) {
                addArguments(inside);
            }
            if (!round) {
                addArguments(leads);
            }
        }

        @Override
        void locate() {
            super.locate();
            range = sight.range(ux, uy);
            if (sight.hasRange()) {
                inside[0].follow(backForP, range * perTauP);
                inside[1].follow(frontForP, -range * perTauP);
                inside[2].follow(firstForQ, range * perTauQ);
                inside[3].follow(secondForQ, -range * perTauQ);
            }
            if (!round) {
                double perDeviation = 1 / Math.sqrt(tauP * tauP + tauQ * tauQ);
                leads[0].first = apart * perDeviation;
                leads[0].last = lastApart * perDeviation;
                double shift = sight.hasRange() ? range * perDeviation : 0;
                leads[1].follow(leads[0], shift);
                leads[2].follow(leads[0], -shift);
            }
        }

        @Override
        void survey() {
            super.survey();
            if (round) {
                beyondP = Math.min(backForP.first, backForP.last);
                shortOfP = -Math.max(frontForP.first, frontForP.last);
            }
        }

        /** A pair is in sight only if the segment holds p as well as q. */
        @Override
        double squaredGapAlong(Slice other) {
            Lines lines = (Lines) other;
            return super.squaredGapAlong(other) + squared(beyondP, lines.beyondP) + squared(shortOfP, lines.shortOfP);
        }

        @Override
        double kinkAfter(double from) {
            return backForP.meets(frontForP, range * perTauP, from);
        }

        @Override
        double sum(GaussRule rule, double middle, double half) {
            lead.setDeviations(tauP, tauQ);
            double sum = 0;
            for (int i = 0; i < rule.size(); i++) {
                double z = middle + half * rule.node(i);
                double a = backForP.at(z) * tauP;
                double b = frontForP.at(z) * tauP;
                double g = lead.within(a, b, apart + apartSlope * z, range, sight.forwards, sight.backwards);
                sum += rule.weight(i) * Normal.pdf(low + z) * g;
            }
            return sum;
        }
    }
}
