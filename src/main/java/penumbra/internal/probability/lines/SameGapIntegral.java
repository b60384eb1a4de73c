package penumbra.internal.probability.lines;

import penumbra.internal.gaussian.GaussRule;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.Transversal;

/** The integral of |t − s| f(s) g(t) where s and t lie in the same gap [a, b] of a line. */
final class SameGapIntegral {
    /** Over less than this many deviations, the closed form for a Gaussian and a region cancels. */
    private static final double SHORT = 0.5;

    private static final GaussRule SHORT_RULE = GaussRule.of(6);

    private final CumulativeMass p;
    private final CumulativeMass q;
    private final double deviations;
    private final double negligible;

    /** @param deviations where Gaussians are cut off, which also sets the accuracy */
    SameGapIntegral(CumulativeMass p, CumulativeMass q, double deviations) {
        this.p = p;
        this.q = q;
        this.deviations = deviations;
        negligible = Normal.pdf(deviations);
    }

    double in(Transversal line, int gap) {
        double massP = p.massIn(gap);
        double massQ = q.massIn(gap);
        double a = line.position(gap);
        double b = line.position(gap + 1);
        if (massQ == 0) {
            return 0;
        }
        if (p.section.normal && q.section.normal) {
            double signed = massP * q.momentIn(gap) - p.momentIn(gap) * massQ;
            return p.section.mean < q.section.mean
                    ? 2 * reversed(p, q, gap, a, b) + signed
                    : 2 * reversed(q, p, gap, a, b) - signed;
        }
        if (p.section.normal || q.section.normal) {
            return p.section.normal
                    ? q.density[gap] * withFlat(p.section, a, b)
                    : p.density[gap] * withFlat(q.section, a, b);
        }
        return massP * massQ * (b - a) / 3;
    }

    /** ∫ ((s − a)² + (b − s)²) / 2 · f(s) ds over the gap. */
    private static double withFlat(LineDensity normal, double a, double b) {
        double half = (b - a) / 2 * normal.perTau;
        double middle = ((a + b) / 2 - normal.mean) * normal.perTau;
        double sum = 0;
        if (2 * half < SHORT) {
            for (int i = 0; i < SHORT_RULE.size(); i++) {
                double x = SHORT_RULE.node(i);
                sum += SHORT_RULE.weight(i) * (1 + x * x) * Normal.pdf(middle + half * x);
            }
            sum *= half * half * half;
        } else {
            double from = (a - normal.mean) * normal.perTau;
            double to = (b - normal.mean) * normal.perTau;
            sum = (1 + middle * middle + half * half) * (Normal.cdf(to) - Normal.cdf(from))
                    + from * Normal.pdf(to)
                    - to * Normal.pdf(from);
        }
        return normal.weight * normal.tau * normal.tau * sum;
    }

    /**
     * The part in which the Gaussian with the later mean comes first. A distance is the measure of the x between two
     * points, so it is ∫ P(a < later < x) P(x < earlier < b) dx, which is smooth on either side of the narrower one.
     */
    private double reversed(CumulativeMass earlier, CumulativeMass later, int gap, double a, double b) {
        LineDensity first = earlier.section;
        LineDensity second = later.section;
        double apart = second.mean - first.mean;
        double variance = first.tau * first.tau + second.tau * second.tau;
        double least = negligible * first.weight * second.weight;
        // The whole line's reversed part is below φ(h) / h² of the mean distance, at h deviations apart.
        if (apart * apart > (deviations * deviations - 10) * variance
                || earlier.massIn(gap) * later.massIn(gap) < least) {
            return 0;
        }
        double from = Math.max(a, second.mean - deviations * second.tau);
        double to = Math.min(b, first.mean + deviations * first.tau);
        LineDensity narrow = first.tau < second.tau ? first : second;
        double wide = Math.max(first.tau, second.tau);
        double start = Math.min(to, Math.max(from, narrow.mean - deviations * narrow.tau));
        double end = Math.max(start, Math.min(to, narrow.mean + deviations * narrow.tau));
        double upToB = earlier.mass[gap + 1];
        double upToA = later.mass[gap];
        return integral(first, upToB, second, upToA, from, start, wide)
                + integral(first, upToB, second, upToA, start, end, narrow.tau)
                + integral(first, upToB, second, upToA, end, to, wide);
    }

    private double integral(
            LineDensity first, double upToB, LineDensity second, double upToA, double from, double to, double tau) {
        if (!(to > from)) {
            return 0;
        }
        // A bell curve takes about as many nodes per deviation as a quarter of the deviations that count.
        double nodes = (to - from) / tau * (deviations - 2) / 4;
        int pieces = 1 + (int) (nodes / (GaussRule.LARGEST / 2));
        GaussRule rule = GaussRule.of((int) (nodes / pieces + deviations - 2.5));
        double half = (to - from) / (2 * pieces);
        double sum = 0;
        for (int piece = 0; piece < pieces; piece++) {
            for (int i = 0; i < rule.size(); i++) {
                double x = from + half * (2 * piece + 1 + rule.node(i));
                sum += rule.weight(i)
                        * (upToB - first.weight * Normal.cdf((x - first.mean) * first.perTau))
                        * (second.weight * Normal.cdf((x - second.mean) * second.perTau) - upToA);
            }
        }
        return half * sum;
    }
}
