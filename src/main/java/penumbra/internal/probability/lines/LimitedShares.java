package penumbra.internal.probability.lines;

import static penumbra.internal.probability.lines.LineShares.BURIED;
import static penumbra.internal.probability.lines.LineShares.OUT_OF_RANGE;
import static penumbra.internal.probability.lines.LineShares.OUT_OF_VIEW;
import static penumbra.internal.probability.lines.LineShares.SIGHT;

import penumbra.internal.gaussian.NormalLead;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.Transversal;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;

/**
 * Fills the accounts of {@link LineShares} where there is a range R or a view, or free space is assumed. A pair is put in
 * the first that applies: buried, out of range, out of view, blocked, in sight. The two senses of the line are taken
 * apart, with q ahead of p. A gap of p is cut where s + R passes a crossing. What is out of range is then a product of
 * masses and moments, and one {@link #triangle}. Scratch state for one thread.
 */
final class LimitedShares {
    /** About how many stretches the lines of one direction have. */
    private static final int STRETCHES = 400;

    private final LineShares shares;
    private final Transversal line;
    private final Sight sight;
    private final DirectedMass p;
    private final DirectedMass q;
    private final NormalLead lead;
    private double[] amounts = new double[0];

    /** The mass and the first moment of q beyond each crossing, less what is buried and does not count. */
    private double[] massBeyond = new double[0];

    private double[] momentBeyond = new double[0];

    /** The direction for which it is known whether its two senses are in view. */
    private Vec direction = Vec.ZERO;

    private boolean forwardsInView;
    private boolean backwardsInView;
    /** δ, if it is the same on all lines of that direction; else NaN. */
    private double steadyLead;

    private int sense;
    private int end;

    /** Of the present gap's pairs: those out of range, and those in range that have q beyond the next stop. */
    private double far;

    private double hidden;

    /** The gap that held s + R when it was last asked for. */
    private int reached;

    LimitedShares(LineShares shares, CommonLines beam) {
        this.shares = shares;
        line = shares.line;
        sight = beam.sight;
        p = new DirectedMass(shares.p, line);
        q = new DirectedMass(shares.q, line);
        lead = new NormalLead(beam.deviations());
    }

    void split(double[] accounts) {
        amounts = accounts;
        end = line.size() + 1;
        boolean turned = direction.x() != line.pencil().ux()
                || direction.y() != line.pencil().uy();
        if (turned) {
            direction = new Vec(line.pencil().ux(), line.pencil().uy());
            forwardsInView = sight.inView(direction);
            backwardsInView = sight.inView(direction.times(-1));
        }
        boolean fromExact = p.section.form.kind() == Kind.EXACT;
        if (fromExact || q.section.form.kind() == Kind.EXACT) {
            CumulativeMass other = fromExact ? shares.q : shares.p;
            other.load(line);
            walkFromOrigin(other, -1, fromExact);
            walkFromOrigin(other, 1, fromExact);
            return;
        }
        shares.p.load(line);
        shares.q.load(line);
        if (bothNormal() && turned) {
            aimLead();
        }
        for (sense = -1; sense <= 1; sense += 2) {
            p.turn(sense);
            q.turn(sense);
            if (!bothNormal() || !lead.isNegligible(q.mean() - p.mean(), 0)) {
                splitAhead();
            }
        }
    }

    private void aimLead() {
        lead.setDeviations(p.section.tau, q.section.tau);
        boolean steady = Math.abs(q.section.drift - p.section.drift) < 1e-14;
        steadyLead = steady ? q.section.meanAt(p.section.across) - p.section.meanAt(p.section.across) : Double.NaN;
        if (steady) {
            lead.tabulate(steadyLead, STRETCHES);
        }
    }

    private boolean bothNormal() {
        return p.section.normal && q.section.normal;
    }

    private boolean inView(int fromPToQ) {
        return fromPToQ > 0 ? forwardsInView : backwardsInView;
    }

    /** About an exact point the range is a circle among the outlines, so each gap is wholly in or out of it. */
    private void walkFromOrigin(CumulativeMass other, int outwards, boolean fromExact) {
        int first = line.gapBeside(outwards);
        double near = shares.momentToOrigin(other, first);
        int blocked = fromExact && !shares.isFree(first) ? LineShares.ofGap(first) : SIGHT;
        int missed = inView(fromExact ? outwards : -outwards) ? SIGHT : OUT_OF_VIEW;
        for (int gap = first; gap >= 0 && gap < end; gap += outwards) {
            int outer = outwards > 0 ? gap + 1 : gap;
            int account = fromExact || shares.isFree(gap) ? blocked : LineShares.ofGap(gap);
            if (sight.assumeFree() && !shares.isFree(gap)) {
                account = BURIED;
            } else if (missed != SIGHT) {
                account = missed;
            }
            amounts[account] += other.moment[outer] - near;
            near = other.moment[outer];
            if (outer == 0 || outer == end) {
                return;
            }
            if (line.role(outer).equals(Outlines.Role.RANGE)) {
                missed = OUT_OF_RANGE;
            } else if (line.blamed(outer) != Outlines.NONE && !(fromExact && blocked != SIGHT)) {
                blocked = LineShares.ofCrossing(outer);
            }
        }
    }

    /** The number on the line of a gap that is numbered in the present sense. */
    private int undirected(int gap) {
        return sense > 0 ? gap : end - 1 - gap;
    }

    private boolean counts(int gap) {
        return !sight.assumeFree() || shares.isFree(undirected(gap));
    }

    private void splitAhead() {
        sumBeyond();
        reached = 0;
        int front = 0;
        for (int gap = 0; gap < end && q.massTo(gap) < q.massTo(end); gap++) {
            double mass = p.massIn(gap);
            if (mass <= 0) {
                continue;
            }
            if (gap >= front) {
                int stop = shares.stop(undirected(gap), sense);
                front = sense > 0 ? stop : end - stop;
            }
            double moment = p.momentIn(gap);
            q.moveTo(gap, p.position(gap + 1));
            double within = triangle(gap, gap, p.position(gap), p.position(gap + 1), 0, mass, moment);
            double all = counts(gap) ? within + beyond(gap + 1, mass, moment) : 0;
            if (sight.assumeFree()) {
                amounts[BURIED] += within + withRestOfQ(mass, moment) - all;
            }
            if (counts(gap)) {
                share(gap, front, all, mass, moment);
            }
        }
    }

    private void share(int gap, int front, double all, double mass, double moment) {
        if (sight.hasRange()) {
            cutByRange(gap, front);
        } else {
            hidden = beyond(front, mass, moment);
        }
        amounts[OUT_OF_RANGE] += far;
        if (!inView(sense)) {
            amounts[OUT_OF_VIEW] += all - far;
        } else if (!shares.isFree(undirected(gap))) {
            amounts[LineShares.ofGap(undirected(gap))] += all - far;
        } else {
            amounts[SIGHT] += all - far - hidden;
            if (front < end) {
                amounts[LineShares.ofCrossing(sense > 0 ? front : end - front)] += hidden;
            }
        }
    }

    private void sumBeyond() {
        if (massBeyond.length <= end) {
            massBeyond = new double[2 * end];
            momentBeyond = new double[2 * end];
        }
        massBeyond[end] = 0;
        momentBeyond[end] = 0;
        for (int gap = end - 1; gap >= 0; gap--) {
            boolean counts = counts(gap);
            massBeyond[gap] = massBeyond[gap + 1] + (counts ? q.massIn(gap) : 0);
            momentBeyond[gap] = momentBeyond[gap + 1] + (counts ? q.momentIn(gap) : 0);
        }
    }

    /** Z for a part of p, with what counts of q beyond a crossing. */
    private double beyond(int crossing, double mass, double moment) {
        return mass * momentBeyond[crossing] - moment * massBeyond[crossing];
    }

    /** Z for a part of p, with all of q beyond where it has been moved to. */
    private double withRestOfQ(double mass, double moment) {
        return mass * (q.momentTo(end) - q.moment) - moment * (q.massTo(end) - q.mass);
    }

    private void cutByRange(int gap, int front) {
        double range = sight.range();
        double last = p.position(gap + 1);
        double massBefore = p.massTo(gap);
        double momentBefore = p.momentTo(gap);
        far = 0;
        hidden = 0;
        reached = Math.max(reached, gap);
        for (double from = p.position(gap); from < last; ) {
            while (p.position(reached + 1) - range <= from) {
                reached++;
            }
            double to = Math.min(last, p.position(reached + 1) - range);
            p.moveTo(gap, to);
            double mass = p.mass - massBefore;
            double moment = p.moment - momentBefore;
            double piece = beyond(reached + 1, mass, moment);
            if (mass > 0 && counts(reached) && q.massIn(reached) > 0) {
                q.moveTo(reached, to + range);
                piece += mass * (q.momentTo(reached + 1) - q.moment) - moment * (q.massTo(reached + 1) - q.mass);
                piece += triangle(gap, reached, from, to, range, mass, moment);
            }
            far += piece;
            hidden += reached >= front ? beyond(front, mass, moment) - piece : 0;
            massBefore = p.mass;
            momentBefore = p.moment;
            from = to;
        }
    }

    /**
     * ∫∫ (t − s) f(s) g(t) over a &lt; s &lt; t − R &lt; b, once q has been moved to b + R.
     *
     * @param mass with {@code moment}, that of p in [a, b]
     */
    private double triangle(int gapOfP, int gapOfQ, double a, double b, double range, double mass, double moment) {
        if (q.massIn(gapOfQ) <= 0) {
            return 0;
        }
        if (bothNormal()) {
            double delta = Double.isNaN(steadyLead) ? q.mean() - p.mean() : sense * steadyLead;
            double open = lead.between(a - p.mean(), b - p.mean(), delta, range);

            return p.section.weight * q.section.weight * open - withRestOfQ(mass, moment);
        }
        if (p.section.normal) {
            return q.density(gapOfQ) * p.ramp(a, b, range);
        }
        if (q.section.normal) {
            return p.density(gapOfP) * q.ramp(b + range, a + range, range);
        }
        return p.density(gapOfP) * q.density(gapOfQ) * (b - a) * (b - a) * ((b - a) / 6 + range / 2);
    }
}
