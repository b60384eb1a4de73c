package penumbra.internal.probability.segments;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.gaussian.GaussRule;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Two Gaussians: P = P(q is free) − P(q is free, but p lies beyond an end of q's maximal segment).
 *
 * <p>The first term is closed form. In the second, p and q never share a stretch of the line, so it needs no bivariate
 * normal function. Given the line, let s ~ N(m₁, τ₁²) and t ~ N(m₂, τ₂²), and write a₁ = (a − m₁)/τ₁ and so on for the
 * ends of the segment. With Q = Φ(b₂) − Φ(a₂), the expectation of |t − s| over a ≤ t ≤ b and s outside is
 *
 * <pre>(Φ(a₁) + Φ(b₁) − 1) · ((m₂ − m₁) Q + τ₂ (φ(a₂) − φ(b₂))) + τ₁ (φ(a₁) + φ(b₁)) Q.</pre>
 *
 * Coordinates are whitened so that q is at the origin, p on the −x axis, and the covariances add up to the identity.
 */
final class GaussianPair {
    /** A Gaussian is a needle if the sum of its variances is this many times their geometric mean: axes of 3.7 to 1. */
    private static final double NEEDLE = 4;

    private final SegmentSpace segments;
    private final Whitening map;
    private final Shape p;
    private final Shape q;
    private final double distance;
    private final boolean round;
    private final double reach;
    /**
     * Lines along a needle behave differently from all others, so its direction must be the end of a range. Scenes:
     * {@code needle-in-a-wide-gaussian}, {@code needle-within-a-wide-range}.
     */
    private final List<Vec> needles = new ArrayList<>();

    /** A whitened Gaussian as the image of the standard one under the matrix with these columns. */
    private record Shape(double ax, double ay, double bx, double by, double area) {}

    private GaussianPair(SegmentSpace segments, Gaussian first, Gaussian second, double budget) {
        this.segments = segments;
        Vec apart = second.center().minus(first.center());
        Gaussian sum = sumAt(second, first);
        map = new Whitening(segments.freeSpace(), sum, apart);
        p = shape(first, sum);
        q = shape(second, sum);
        distance = map.worldVector(apart).x();
        round = first.isRound() && second.isRound();
        reach = Math.min(Normal.LIMIT, Normal.radiusLeaving(budget / 100));
        for (Shape s : List.of(p, q)) {
            double xx = s.ax * s.ax + s.bx * s.bx;
            double yy = s.ay * s.ay + s.by * s.by;
            if (xx + yy > NEEDLE * s.area) {
                needles.add(Vec.polar(StrictMath.atan2(2 * (s.ax * s.ay + s.bx * s.by), xx - yy) / 2));
            }
        }
    }

    /** The roles are given so that q is the tighter of the two, as fewer segments then pass through it. */
    static Estimate probability(SegmentSpace segments, Gaussian one, Gaussian other, double budget, Work work) {
        boolean swap = one.determinant() < other.determinant();
        Gaussian q = swap ? one : other;
        GaussianPair pair = new GaussianPair(segments, swap ? other : one, q, budget);
        Cubature.Sum hidden = Cubature.sum(segments.size(), 0.9 * budget, work, () -> pair.new Hidden());
        double cutOff = 8 * Normal.cdf(-pair.reach);
        return new Estimate(FreeMass.of(segments.freeSpace(), q) - hidden.value(), hidden.error() + cutOff);
    }

    /** The sum is widened by a hair, so that rounding cannot leave two parallel needles without a determinant. */
    private static Gaussian sumAt(Gaussian at, Gaussian other) {
        double widen = 1 + 0x1p-50;
        return new Gaussian(
                at.center(), (at.xx() + other.xx()) * widen, at.xy() + other.xy(), (at.yy() + other.yy()) * widen);
    }

    private Shape shape(Gaussian g, Gaussian sum) {
        Vec a = map.worldVector(g.offset(1, 0));
        Vec b = map.worldVector(g.offset(0, 1));
        return new Shape(a.x(), a.y(), b.x(), b.y(), Math.sqrt(g.determinant() / sum.determinant()));
    }

    /** The second term. */
    private final class Hidden implements Cubature.Integrand {
        private final WhitenedTrapezoid strip = new WhitenedTrapezoid(segments, map);
        private final TurningQuadrature turning = new TurningQuadrature(() -> new Lines(strip));

        @Override
        public TurningQuadrature over(int trapezoid, double threshold) {
            strip.load(trapezoid);
            turning.reset();
            turning.threshold = threshold;
            // The pairs' directions have a density of at most φ(0) E|t − s|, and the covariances add up to the
            // identity.
            turning.density = Normal.PEAK * (distance + 1);
            strip.cutAt(needles, turning::add);
            return turning;
        }
    }

    /** The arguments are a₁, b₁, a₂ and b₂. */
    private final class Lines extends Slice {
        private final WhitenedTrapezoid strip;
        private double varianceP;
        private double varianceQ;
        private double driftP;
        private double driftQ;
        private double tauP;
        private double tauQ;
        private double perTauP;
        private double perTauQ;
        private double total;
        private double perTotal;
        private double spread;
        private double perSpread;

        private double apart;
        private double apartSlope;

        /** For ellipses: by how many of its own deviations each Gaussian lies below all the lines, or above them. */
        private double pBelow;

        private double pAbove;
        private double qBelow;
        private double qAbove;

        Lines(WhitenedTrapezoid strip) {
            this.strip = strip;
            reach = GaussianPair.this.reach;
            ux = 1;
            condition();
        }

        /** Each Gaussian's variance across the lines, and its drift and deviation along one. */
        private void condition() {
            double pa = ux * p.ay - uy * p.ax;
            double pb = ux * p.by - uy * p.bx;
            double qa = ux * q.ay - uy * q.ax;
            double qb = ux * q.by - uy * q.bx;
            varianceP = pa * pa + pb * pb;
            varianceQ = qa * qa + qb * qb;
            driftP = (pa * (ux * p.ax + uy * p.ay) + pb * (ux * p.bx + uy * p.by)) / varianceP;
            driftQ = (qa * (ux * q.ax + uy * q.ay) + qb * (ux * q.bx + uy * q.by)) / varianceQ;
            perTauP = Math.sqrt(varianceP) / p.area;
            perTauQ = Math.sqrt(varianceQ) / q.area;
            tauP = 1 / perTauP;
            tauQ = 1 / perTauQ;
            total = 1 / (varianceP + varianceQ);
            perTotal = Math.sqrt(total);
            spread = Math.sqrt(varianceP * varianceQ * total);
            perSpread = 1 / spread;
        }

        /** The two densities across the lines multiply to φ(turnedAway) times a normal density about {@code center}. */
        @Override
        void locate() {
            if (!round) {
                condition();
            }
            double offsetP = uy * distance;
            double center = offsetP * varianceQ * total;
            turnedAway = offsetP * perTotal;
            weight = Normal.pdf(turnedAway) * perTotal;
            low = clamp((ux * strip.lowerY - uy * strip.lowerX - center) * perSpread);
            high = clamp((ux * strip.upperY - uy * strip.upperX - center) * perSpread);
            strip.back.aim(ux, uy);
            strip.front.aim(ux, uy);
            apart = place(true, center + low * spread, offsetP);
            double lastApart = place(false, center + high * spread, offsetP);
            apartSlope = (driftQ - driftP) * spread;
            magnitude = (Math.abs(apart) > Math.abs(lastApart) ? Math.abs(apart) : Math.abs(lastApart)) + tauP + tauQ;
        }

        private double place(boolean first, double offset, double offsetP) {
            double meanP = driftP * (offset - offsetP) - ux * distance;
            double meanQ = driftQ * offset;
            double a = strip.back.at + strip.back.slope * offset;
            double b = strip.front.at + strip.front.slope * offset;
            backForP.set(first, (a - meanP) * perTauP);
            frontForP.set(first, (b - meanP) * perTauP);
            firstForQ.set(first, (a - meanQ) * perTauQ);
            secondForQ.set(first, (b - meanQ) * perTauQ);
            return meanQ - meanP;
        }

        @Override
        void survey() {
            if (round) {
                beyondQ = Math.min(firstForQ.first, firstForQ.last);
                shortOfQ = -Math.max(secondForQ.first, secondForQ.last);
                coveringP =
                        Math.min(-Math.max(backForP.first, backForP.last), Math.min(frontForP.first, frontForP.last));
            } else {
                double lower = ux * strip.lowerY - uy * strip.lowerX;
                double upper = ux * strip.upperY - uy * strip.upperX;
                double perP = 1 / Math.sqrt(varianceP);
                double perQ = 1 / Math.sqrt(varianceQ);
                pBelow = (lower - uy * distance) * perP;
                pAbove = (uy * distance - upper) * perP;
                qBelow = lower * perQ;
                qAbove = -upper * perQ;
            }
        }

        /**
         * For ellipses, {@link #low} and {@link #high} are no sinusoids, and can dip between two directions. Each
         * Gaussian's own gaps cannot. Scene: {@code gap-dips-between-two-needles}.
         */
        @Override
        double squaredGapAcross(Slice other) {
            if (round || !(other instanceof Lines lines)) {
                return super.squaredGapAcross(other);
            }
            return Math.max(
                    squaredTurn(other),
                    squared(pBelow, lines.pBelow)
                            + squared(pAbove, lines.pAbove)
                            + squared(qBelow, lines.qBelow)
                            + squared(qAbove, lines.qAbove));
        }

        @Override
        int extraNodes() {
            return round ? 0 : 1;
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
