package penumbra.internal.probability.lines;

import penumbra.internal.gaussian.GaussRule;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.Transversal;

/**
 * A {@link CumulativeMass} as met in one sense of its line: in the sense −1, positions change their sign, and crossings
 * and gaps are numbered from the other end. Scratch state for one thread.
 */
final class DirectedMass {
    /** Over less than this many deviations, the closed form of a {@link #ramp} cancels. */
    private static final double SHORT = 0.5;

    private static final GaussRule SHORT_RULE = GaussRule.of(7);

    final LineDensity section;

    /** What {@link #moveTo} has found. */
    double mass;

    double moment;

    private final CumulativeMass whole;
    private final Transversal line;
    private int sense;
    private int end;

    DirectedMass(CumulativeMass whole, Transversal line) {
        this.whole = whole;
        this.line = line;
        section = whole.section;
    }

    void turn(int newSense) {
        sense = newSense;
        end = line.size() + 1;
    }

    double position(int crossing) {
        return sense > 0 ? line.position(crossing) : -line.position(end - crossing);
    }

    double mean() {
        return sense * section.mean;
    }

    double density(int gap) {
        return whole.density[sense > 0 ? gap : end - 1 - gap];
    }

    double massTo(int crossing) {
        return sense > 0 ? whole.mass[crossing] : whole.mass[end] - whole.mass[end - crossing];
    }

    double momentTo(int crossing) {
        return sense > 0 ? whole.moment[crossing] : whole.moment[end - crossing] - whole.moment[end];
    }

    double massIn(int gap) {
        return whole.massIn(sense > 0 ? gap : end - 1 - gap);
    }

    double momentIn(int gap) {
        return sense * whole.momentIn(sense > 0 ? gap : end - 1 - gap);
    }

    /** Finds the mass and the first moment up to a place in a gap. */
    void moveTo(int gap, double place) {
        if (place >= position(gap + 1)) {
            mass = massTo(gap + 1);
            moment = momentTo(gap + 1);
        } else if (section.normal) {
            double z = (place - mean()) * section.perTau;
            mass = section.weight * Normal.cdf(z);
            moment = mean() * mass - section.weight * section.tau * Normal.pdf(z);
        } else {
            double part = density(gap) == 0 ? 0 : density(gap) * (place - position(gap));
            mass = massTo(gap) + part;
            moment = momentTo(gap) + (part == 0 ? 0 : part * (place + position(gap)) / 2);
        }
    }

    /** For a Gaussian, ∫ (d²/2 + R d) f over a stretch, where d is the distance to the end {@code apex} of that stretch. */
    double ramp(double start, double apex, double range) {
        double perTau = apex > start ? section.perTau : -section.perTau;
        double from = (start - mean()) * perTau;
        double to = (apex - mean()) * perTau;
        double length = (apex - start) * perTau;
        double first = 0;
        double second = 0;
        if (length < SHORT) {
            for (int i = 0; i < SHORT_RULE.size(); i++) {
                double distance = length * (1 + SHORT_RULE.node(i)) / 2;
                double term = length / 2 * SHORT_RULE.weight(i) * distance * Normal.pdf(to - distance);
                first += term;
                second += term * distance;
            }
        } else {
            double within = Normal.cdf(to) - Normal.cdf(from);
            first = to * within + Normal.pdf(to) - Normal.pdf(from);
            second = to * first + within - length * Normal.pdf(from);
        }
        return section.weight * section.tau * (section.tau * second / 2 + range * first);
    }
}
