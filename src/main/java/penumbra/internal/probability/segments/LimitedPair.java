package penumbra.internal.probability.segments;

import java.util.List;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.gaussian.GaussRule;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.gaussian.NormalLead;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Two round Gaussians with a range R or a view. What is in sight is integrated over the trapezoids, which are cut at the
 * edges of the views. Let W be the {@link NormalLead}, and Z the expectation of t − s for p in a stretch and q beyond b.
 * In the sense of the line in which p looks, a maximal segment [a, b] holds
 *
 * <pre>W(a..b, 0) − W(a..c, R) − Z(c..b), where c = max(a, b − R).</pre>
 *
 * Coordinates are as in {@link GaussianPair}.
 */
final class LimitedPair {
    private final SegmentSpace segments;
    private final Sight sight;
    private final Whitening map;
    private final Vec axis;
    private final List<Vec> edges;
    private final double sigmaP;
    private final double sigmaQ;
    private final double distance;
    private final double range;
    private final double deviations;

    private LimitedPair(SegmentSpace segments, Gaussian p, Gaussian q, Sight sight, double budget) {
        this.segments = segments;
        this.sight = sight;
        Vec apart = q.center().minus(p.center());
        double both = Math.sqrt(p.xx() + q.xx());
        map = new Whitening(segments.freeSpace(), Gaussian.round(q.center(), both), apart);
        axis = apart.unit();
        edges = sight.edges().stream()
                .map(edge -> new Vec(axis.dot(edge), axis.cross(edge)))
                .toList();
        sigmaP = p.major() / both;
        sigmaQ = q.major() / both;
        distance = apart.length() / both;
        range = sight.range() / both;
        deviations = Math.min(Normal.LIMIT, Normal.radiusLeaving(budget / 100));
    }

    static Estimate probability(SegmentSpace segments, Gaussian p, Gaussian q, Sight sight, double budget, Work work) {
        LimitedPair pair = new LimitedPair(segments, p, q, sight, budget);
        Cubature.Sum seen = Cubature.sum(segments.size(), 0.9 * budget, work, () -> pair.new Seen());
        // This covers the cut-off and the error of the lead.
        return new Estimate(seen.value(), seen.error() + budget / 20);
    }

    private final class Seen implements Cubature.Integrand {
        private final WhitenedTrapezoid strip = new WhitenedTrapezoid(segments, map);
        private final NormalLead lead = new NormalLead(deviations);
        private final TurningQuadrature turning = new TurningQuadrature(() -> new Lines(this));

        /** Which senses of the present range of directions are in view. */
        private boolean forwards = true;

        private boolean backwards = true;

        @Override
        public TurningQuadrature over(int trapezoid, double threshold) {
            lead.setDeviations(sigmaP, sigmaQ);
            strip.load(trapezoid);
            turning.reset();
            turning.threshold = threshold;
            turning.density = Normal.PEAK * (distance + 1);
            strip.cutAt(edges, this::add);
            return turning;
        }

        private void add(double startX, double startY, double endX, double endY) {
            if (!edges.isEmpty()) {
                Vec start = new Vec(startX, startY).unit();
                Vec end = new Vec(endX, endY).unit();
                Vec middle =
                        start.dot(end) > 0 ? start.plus(end) : start.minus(end).left();
                Vec inWorld = axis.times(middle.x()).plus(axis.left().times(middle.y()));
                forwards = sight.inView(inWorld);
                backwards = sight.inView(inWorld.times(-1));
            }
            if (forwards || backwards) {
                turning.add(startX, startY, endX, endY);
            }
        }

        /** For a segment that is measured from p's mean, and q ahead of p. */
        double ahead(double a, double b, double delta) {
            if (lead.isNegligible(delta, 0)) {
                return 0;
            }
            double c = Math.max(a, b - range);
            double c1 = c / sigmaP;
            double b1 = b / sigmaP;
            double b2 = (delta - b) / sigmaQ;
            double mass = Normal.cdf(b1) - Normal.cdf(c1);
            double moment = sigmaP * (Normal.pdf(c1) - Normal.pdf(b1));
            double beyond = (mass * delta - moment) * Normal.cdf(b2) + mass * sigmaQ * Normal.pdf(b2);
            return lead.between(a, b, delta, 0) - (c > a ? lead.between(a, c, delta, range) : 0) - beyond;
        }
    }

    /** The arguments are the two ends for p and for q, and then the places that are R inside of them. */
    private final class Lines extends Slice {
        private final Seen seen;
        private final LinearArgument[] inside = {
            new LinearArgument(), new LinearArgument(), new LinearArgument(), new LinearArgument()
        };
        private double beyondP;
        private double shortOfP;

        Lines(Seen seen) {
            this.seen = seen;
            reach = deviations;
            if (sight.hasRange()) {
                addArguments(inside);
            }
        }

        @Override
        void locate() {
            WhitenedTrapezoid strip = seen.strip;
            double spread = sigmaP * sigmaQ;
            turnedAway = uy * distance;
            double center = turnedAway * sigmaQ * sigmaQ;
            weight = Normal.pdf(turnedAway);
            low = clamp((ux * strip.lowerY - uy * strip.lowerX - center) / spread);
            high = clamp((ux * strip.upperY - uy * strip.upperX - center) / spread);
            strip.back.aim(ux, uy);
            strip.front.aim(ux, uy);
            place(true, center + low * spread);
            place(false, center + high * spread);
            magnitude = Math.abs(ux * distance) + sigmaP + sigmaQ;
        }

        private void place(boolean first, double offset) {
            double a = seen.strip.back.at + seen.strip.back.slope * offset;
            double b = seen.strip.front.at + seen.strip.front.slope * offset;
            double delta = ux * distance;
            backForP.set(first, (a + delta) / sigmaP);
            frontForP.set(first, (b + delta) / sigmaP);
            firstForQ.set(first, a / sigmaQ);
            secondForQ.set(first, b / sigmaQ);
            if (sight.hasRange()) {
                inside[0].set(first, (a + range + delta) / sigmaP);
                inside[1].set(first, (b - range + delta) / sigmaP);
                inside[2].set(first, (a + range) / sigmaQ);
                inside[3].set(first, (b - range) / sigmaQ);
            }
        }

        @Override
        void survey() {
            beyondQ = Math.min(firstForQ.first, firstForQ.last);
            shortOfQ = -Math.max(secondForQ.first, secondForQ.last);
            beyondP = Math.min(backForP.first, backForP.last);
            shortOfP = -Math.max(frontForP.first, frontForP.last);
        }

        /** A pair is in sight only if the segment holds p as well as q. */
        @Override
        double squaredGapAlong(Slice other) {
            Lines lines = (Lines) other;
            return super.squaredGapAlong(other) + squared(beyondP, lines.beyondP) + squared(shortOfP, lines.shortOfP);
        }

        /** Where the segment is as long as the range. */
        @Override
        double kink() {
            return (range / sigmaP - (frontForP.first - backForP.first)) / (frontForP.slope - backForP.slope);
        }

        @Override
        int extraNodes() {
            return 0;
        }

        @Override
        double sum(GaussRule rule, double middle, double half) {
            double delta = ux * distance;
            double sum = 0;
            for (int i = 0; i < rule.size(); i++) {
                double z = middle + half * rule.node(i);
                double a = backForP.at(z) * sigmaP;
                double b = frontForP.at(z) * sigmaP;
                double g = (seen.forwards ? seen.ahead(a, b, delta) : 0)
                        + (seen.backwards ? seen.ahead(-b, -a, -delta) : 0);
                sum += rule.weight(i) * Normal.pdf(low + z) * g;
            }
            return sum;
        }
    }
}
