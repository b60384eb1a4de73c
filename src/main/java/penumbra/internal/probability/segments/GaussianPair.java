package penumbra.internal.probability.segments;

import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.gaussian.GaussRule;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.work.Work;

/**
 * Two Gaussians: P = P(q is free) − P(q is free, but p lies beyond an end of q's maximal segment).
 *
 * <p>The first term is closed form. In the second, p and q never share a stretch of the line, so it needs no bivariate
 * normal function. Given the line, let s ~ N(m₁, τ₁²) and t ~ N(m₂, τ₂²), and write a₁ = (a − m₁)/τ₁ and so on for the
 * ends of the segment. With Q = Φ(b₂) − Φ(a₂), the expectation of |t − s| over a ≤ t ≤ b and s outside is
 *
 * <pre>(Φ(a₁) + Φ(b₁) − 1) · ((m₂ − m₁) Q + τ₂ (φ(a₂) − φ(b₂))) + τ₁ (φ(a₁) + φ(b₁)) Q.</pre>
 */
final class GaussianPair implements Cubature.Integrand {
    private final WhitenedPair pair;
    private final WhitenedTrapezoid strip;
    private final TurningQuadrature turning;

    private GaussianPair(SegmentSpace segments, WhitenedPair pair) {
        this.pair = pair;
        strip = new WhitenedTrapezoid(segments, pair.map);
        turning = new TurningQuadrature(Lines::new);
        turning.density = pair.density();
    }

    /** The roles are given so that q is the tighter of the two, as fewer segments then pass through it. */
    static Estimate probability(SegmentSpace segments, Gaussian one, Gaussian other, double budget, Work work) {
        boolean swap = one.determinant() < other.determinant();
        Gaussian q = swap ? one : other;
        WhitenedPair pair = new WhitenedPair(segments.freeSpace(), swap ? other : one, q, budget);
        Cubature.Sum hidden = Cubature.sum(segments.size(), 0.9 * budget, work, () -> new GaussianPair(segments, pair));
        double cutOff = 8 * Normal.cdf(-pair.reach);
        return new Estimate(FreeMass.of(segments.freeSpace(), q) - hidden.value(), hidden.error() + cutOff);
    }

    /** Integrates the second term. */
    @Override
    public TurningQuadrature over(int trapezoid, double threshold) {
        strip.load(trapezoid);
        turning.reset();
        turning.threshold = threshold;
        strip.cutAt(pair.needles, turning::add);
        return turning;
    }

    private final class Lines extends PairSlice {
        Lines() {
            super(pair, strip);
        }

        @Override
        void survey() {
            super.survey();
            if (round) {
                coveringP =
                        Math.min(-Math.max(backForP.first, backForP.last), Math.min(frontForP.first, frontForP.last));
            }
        }

        @Override
        double sum(GaussRule rule, double middle, double half) {
            double sum = 0;
            for (int i = 0; i < rule.size(); i++) {
                double z = middle + half * rule.node(i);
                double a1 = backForP.at(z);
                double b1 = frontForP.at(z);
                double a2 = firstForQ.at(z);
                double b2 = secondForQ.at(z);
                double inside = Normal.cdf(b2) - Normal.cdf(a2);
                double moment = (apart + apartSlope * z) * inside + tauQ * (Normal.pdf(a2) - Normal.pdf(b2));
                double g = (Normal.cdf(a1) + Normal.cdf(b1) - 1) * moment
                        + tauP * (Normal.pdf(a1) + Normal.pdf(b1)) * inside;
                sum += rule.weight(i) * Normal.pdf(low + z) * g;
            }
            return sum;
        }
    }
}
