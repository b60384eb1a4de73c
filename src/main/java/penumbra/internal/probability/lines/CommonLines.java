package penumbra.internal.probability.lines;

import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.scene.Sight;

/** The lines of one direction that meet both components of a pairing. Scratch state for one thread. */
public final class CommonLines {
    public final LineDensity p;
    public final LineDensity q;

    /** The range of the offsets, which is empty unless low is below high or one component is exact. */
    public double low;

    public double high;

    /** Positive if there are such lines, and continuous in the direction. */
    public double slack;

    /** For two Gaussians, the product of their weights is normal, with this mean offset and this deviation. */
    public double center;

    public double spread;

    /** For two Gaussians, how many deviations the direction is from that of their centres. */
    double miss;

    final Sight sight;
    private final double deviations;

    /** @param deviations where Gaussians are cut off */
    public CommonLines(Pairing pairing, double deviations) {
        p = new LineDensity(pairing.formP());
        q = new LineDensity(pairing.formQ());
        sight = pairing.sight();
        this.deviations = deviations;
    }

    double deviations() {
        return deviations;
    }

    public void aim(double ux, double uy) {
        p.aim(ux, uy);
        q.aim(ux, uy);
        if (p.normal && q.normal) {
            double both = bothSpreads();
            miss = (q.across - p.across) / both;
            spread = p.spread * q.spread / both;
            center = p.spread < q.spread
                    ? p.across + miss * p.spread * p.spread / both
                    : q.across - miss * q.spread * q.spread / both;
            slack = deviations - Math.abs(miss);
            double half = slack > 0 ? spread * Math.sqrt(deviations * deviations - miss * miss) : 0;
            low = center - half;
            high = center + half;
        } else {
            double lowP = p.limit(-1, deviations);
            double highP = p.limit(1, deviations);
            double lowQ = q.limit(-1, deviations);
            double highQ = q.limit(1, deviations);
            low = Math.max(lowP, lowQ);
            high = Math.min(highP, highQ);
            slack = Math.min(highP - lowQ, highQ - lowP);
            spread = Math.min(p.spread, q.spread);
        }
    }

    /** For two Gaussians, the deviation of t − s over all the lines. */
    double deviationOfLead() {
        double drift = (q.drift - p.drift) * spread;
        return Math.sqrt(p.tau * p.tau + q.tau * q.tau + drift * drift);
    }

    double bothSpreads() {
        return Math.sqrt(p.spread * p.spread + q.spread * q.spread);
    }

    /** How many times wider the pairs are spread across the lines than the thinner component. */
    double disparity() {
        return bothSpreads() / Math.min(p.thickness(), q.thickness());
    }
}
