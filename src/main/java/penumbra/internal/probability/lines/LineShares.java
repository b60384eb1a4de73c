package penumbra.internal.probability.lines;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.Transversal;
import penumbra.internal.probability.pairs.ComponentForm.Kind;

/**
 * Splits the density ∫∫ |t − s| f(s) g(t) ds dt of the pairs on one line into what is in sight and what each obstacle is
 * blamed for. Where p is in one gap and q in another, the integral is Z = M_p T_q − T_p M_q, from their masses M and first
 * moments T there. The amounts go to <b>accounts</b>: one for sight, three for a {@link LimitedShares limited} sight,
 * one for each crossing and one for each gap. Scratch
 * state for one thread.
 */
public final class LineShares {
    public static final int SIGHT = 0;
    public static final int OUT_OF_RANGE = 1;
    public static final int OUT_OF_VIEW = 2;
    public static final int BURIED = 3;

    /** The accounts from this one on have an {@link #owner}. */
    public static final int FIRST_OWNED = 4;

    public final Transversal line;
    public final CumulativeMass p;
    public final CumulativeMass q;

    private final SameGapIntegral overlap;
    private final boolean alone;
    private final @Nullable LimitedShares limited;
    private double[] amounts = new double[0];

    /** @param alone whether to split p's own density instead, into what is free ("in sight") and what each solid holds */
    public LineShares(Transversal line, CommonLines beam, boolean alone) {
        this.line = line;
        this.alone = alone;
        p = new CumulativeMass(beam.p, true);
        q = new CumulativeMass(beam.q, false);
        overlap = new SameGapIntegral(p, q, beam.deviations());
        limited = beam.sight.isPlain() ? null : new LimitedShares(this, beam);
    }

    public int accounts() {
        return FIRST_OWNED + 2 * line.size() + 1;
    }

    static int ofGap(int gap) {
        return FIRST_OWNED + 2 * gap;
    }

    static int ofCrossing(int crossing) {
        return FIRST_OWNED + 2 * crossing - 1;
    }

    /** Who is blamed for an account that has an amount. */
    public int owner(int account) {
        int place = account - FIRST_OWNED;
        return place % 2 == 0 ? line.holder(place / 2) : line.blamed(place / 2 + 1);
    }

    /** The amounts on the line as it stands, per unit of offset and of angle. They last until the next call. */
    public double[] split() {
        if (amounts.length < accounts()) {
            amounts = new double[2 * accounts()];
        }
        Arrays.fill(amounts, 0, accounts(), 0);
        if (alone) {
            splitAlone();
        } else if (limited != null) {
            limited.split(amounts);
        } else if (p.section.form.kind() == Kind.EXACT) {
            splitFromExact();
        } else if (q.section.form.kind() == Kind.EXACT) {
            splitTowardsExact();
        } else {
            splitSpread();
        }
        return amounts;
    }

    boolean isFree(int gap) {
        return line.holder(gap) == Outlines.NONE;
    }

    /** The first crossing after a gap, or before it, that stops sight; or the line's end. */
    int stop(int gap, int sense) {
        int crossing = sense > 0 ? gap + 1 : gap;
        while (crossing > 0 && crossing <= line.size() && line.blamed(crossing) == Outlines.NONE) {
            crossing += sense;
        }
        return crossing;
    }

    private void blame(int crossing, double amount) {
        if (crossing > 0 && crossing <= line.size()) {
            amounts[ofCrossing(crossing)] += amount;
        }
    }

    private void splitAlone() {
        p.load(line);
        for (int gap = 0; gap <= line.size(); gap++) {
            amounts[isFree(gap) ? SIGHT : ofGap(gap)] += p.massIn(gap);
        }
    }

    private void splitSpread() {
        p.load(line);
        q.load(line);
        int end = line.size() + 1;
        int back = 0;
        int front = 0;
        for (int gap = 0; gap < end; gap++) {
            if (gap == front) {
                back = gap;
                front = stop(gap, 1);
            }
            double mass = p.massIn(gap);
            if (mass == 0) {
                continue;
            }
            double moment = p.momentIn(gap);
            double all = between(mass, moment, gap + 1, end) - between(mass, moment, 0, gap) + overlap.in(line, gap);
            if (isFree(gap)) {
                double ahead = between(mass, moment, front, end);
                double behind = -between(mass, moment, 0, back);
                blame(front, ahead);
                blame(back, behind);
                amounts[SIGHT] += all - ahead - behind;
            } else {
                amounts[ofGap(gap)] = all;
            }
        }
    }

    /** Z for a part of p, with q between two crossings. */
    private double between(double mass, double moment, int from, int to) {
        return mass * (q.moment[to] - q.moment[from]) - moment * (q.mass[to] - q.mass[from]);
    }

    /** The first moment of a component up to the origin, which lies in or at the end of this gap. */
    double momentToOrigin(CumulativeMass other, int gap) {
        LineDensity section = other.section;
        if (section.normal) {
            double z = -section.mean * section.perTau;
            return section.weight * (section.mean * Normal.cdf(z) - section.tau * Normal.pdf(z));
        }
        double from = line.position(gap);
        return other.moment[gap] - (other.density[gap] == 0 ? 0 : other.density[gap] * from * from / 2);
    }

    private void splitFromExact() {
        q.load(line);
        for (int sense = -1; sense <= 1; sense += 2) {
            int gap = line.gapBeside(sense);
            double far = sense > 0 ? q.moment[line.size() + 1] : 0;
            double here = momentToOrigin(q, gap);
            if (isFree(gap)) {
                int stop = stop(gap, sense);
                amounts[SIGHT] += q.moment[stop] - here;
                blame(stop, far - q.moment[stop]);
            } else {
                amounts[ofGap(gap)] += far - here;
            }
        }
    }

    private void splitTowardsExact() {
        p.load(line);
        for (int sense = -1; sense <= 1; sense += 2) {
            int gap = line.gapBeside(sense);
            double near = momentToOrigin(p, gap);
            int account = SIGHT;
            for (; gap >= 0 && gap <= line.size(); gap += sense) {
                int outer = sense > 0 ? gap + 1 : gap;
                amounts[isFree(gap) ? account : ofGap(gap)] += p.moment[outer] - near;
                near = p.moment[outer];
                if (outer > 0 && outer <= line.size() && line.blamed(outer) != Outlines.NONE) {
                    account = ofCrossing(outer);
                }
            }
        }
    }
}
