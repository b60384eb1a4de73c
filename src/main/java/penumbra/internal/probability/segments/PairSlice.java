package penumbra.internal.probability.segments;

import penumbra.internal.gaussian.Normal;
import penumbra.internal.probability.segments.WhitenedPair.Shape;

/**
 * A slice for two Gaussians. Given the line, s ~ N(m₁, τ₁²) and t ~ N(m₂, τ₂²). The arguments are a₁ = (a − m₁)/τ₁, b₁, a₂
 * and b₂, for the ends a and b of the segment.
 */
abstract class PairSlice extends Slice {
    final boolean round;
    double tauP;
    double tauQ;
    double perTauP;
    double perTauQ;

    /** m₂ − m₁ on the first line and on the last, and its change per deviation of the offset. */
    double apart;

    double lastApart;
    double apartSlope;

    private final WhitenedTrapezoid strip;
    private final Shape p;
    private final Shape q;
    private final double distance;
    private double varianceP;
    private double varianceQ;
    private double driftP;
    private double driftQ;
    private double total;
    private double perTotal;
    private double spread;
    private double perSpread;

    /** For ellipses: by how many of its own deviations each Gaussian lies below all the lines, or above them. */
    private double pBelow;

    private double pAbove;
    private double qBelow;
    private double qAbove;

    PairSlice(WhitenedPair pair, WhitenedTrapezoid strip) {
        this.strip = strip;
        p = pair.p;
        q = pair.q;
        distance = pair.distance;
        round = pair.round;
        reach = pair.reach;
        ux = 1;
        condition();
    }

    /** Each Gaussian's variance across the lines, and its drift and deviation along one. */
    private void condition() {
        double pa = ux * p.ay() - uy * p.ax();
        double pb = ux * p.by() - uy * p.bx();
        double qa = ux * q.ay() - uy * q.ax();
        double qb = ux * q.by() - uy * q.bx();
        varianceP = pa * pa + pb * pb;
        varianceQ = qa * qa + qb * qb;
        driftP = (pa * (ux * p.ax() + uy * p.ay()) + pb * (ux * p.bx() + uy * p.by())) / varianceP;
        driftQ = (qa * (ux * q.ax() + uy * q.ay()) + qb * (ux * q.bx() + uy * q.by())) / varianceQ;
        perTauP = Math.sqrt(varianceP) / p.area();
        perTauQ = Math.sqrt(varianceQ) / q.area();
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
        lastApart = place(false, center + high * spread, offsetP);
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
        if (round || !(other instanceof PairSlice lines)) {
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
}
