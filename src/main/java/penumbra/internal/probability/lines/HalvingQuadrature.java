package penumbra.internal.probability.lines;

import java.util.Arrays;
import penumbra.internal.gaussian.GaussRule;

/**
 * Integrates some amounts over a range of lines on which they are smooth. The range is halved until no Gaussian can hide
 * a step between the nodes, and then until two Gauss rules agree. Scratch state for one thread.
 */
abstract class HalvingQuadrature {
    /** Over this many deviations, the rules in use still sample a bell curve well. */
    private static final double RESOLVED = 3;

    /**
     * A step or a pole takes one halving for each bit of a double. Rounding noise cannot be halved away, so after this
     * many for each amount, errors are reported as they are.
     */
    private static final int HALVINGS = 100;

    /**
     * The error of a rule is below its difference from one with half the nodes, divided by this. Even beside a square root,
     * where the error falls as the cube of the nodes, that gain is 7.
     */
    private static final double COARSE_GAIN = 3;

    private static final int MOST_NODES = GaussRule.LARGEST / 3;

    /** The error allowed, as a share of the mass. */
    final double accuracy;

    private final int fewestNodes;
    private double[] coarse = new double[0];
    private double[] fine = new double[0];
    private double leastDensity;
    private int halvingsLeft;

    /** @param fewestNodes as many as the amounts' polynomial factor needs */
    HalvingQuadrature(double accuracy, int fewestNodes) {
        this.accuracy = accuracy;
        this.fewestNodes = fewestNodes;
    }

    abstract int amountCount();

    /** Adds the amounts on one line, per unit of the parameter and times a weight. */
    abstract void addLine(double parameter, double weight, double[] sums);

    /** The most deviations by which a Gaussian's argument changes over a range, within the cut-off. */
    abstract double change(double from, double to);

    /** The nearest parameter, at or beyond this one in the sense −1 or 1, at which an arc ends; infinite if none does. */
    abstract double tangentBeyond(double parameter, int sense);

    abstract void accept(double[] amounts, double error);

    /** @param density where the amounts are smaller than this, the error allowed is as if they were not */
    final void integrate(double from, double to, double density) {
        makeRoom();
        leastDensity = density;
        halvingsLeft = HALVINGS * amountCount();
        add(from, to);
    }

    /** For amounts that are cubics. */
    final void integrateCubic(double from, double to) {
        makeRoom();
        apply(2, from, to, Double.NaN, fine);
        accept(fine, 0);
    }

    private void makeRoom() {
        if (fine.length < amountCount()) {
            coarse = new double[2 * amountCount()];
            fine = new double[coarse.length];
        }
    }

    /** The most deviations between three values of an argument, with room for a bulge between them. */
    static double change(double first, double middle, double last, double deviations) {
        double bulge = 2 * Math.abs(middle - (first + last) / 2);
        double low = (first < last ? first : last) - bulge;
        double high = (first < last ? last : first) + bulge;
        double change = (high > deviations ? deviations : high) - (low < -deviations ? -deviations : low);
        return change > 0 ? change : 0;
    }

    private void add(double from, double to) {
        double width = to - from;
        double middle = from + width / 2;
        boolean last = !(from < middle && middle < to) || halvingsLeft == 0;
        double before = tangentBeyond(from, -1);
        double after = tangentBeyond(to, 1);
        boolean rootBefore = from - before < width / 2;
        boolean rootAfter = after - to < width / 2;
        double change = rootBefore && rootAfter ? Double.POSITIVE_INFINITY : change(from, to);
        if (change <= RESOLVED || last) {
            double root = rootBefore ? before : rootAfter ? after : Double.NaN;
            int nodes = GaussRule.forBell(Math.min(change * change, RESOLVED * RESOLVED) / 4, COARSE_GAIN * accuracy)
                    .size();
            nodes = Math.min(MOST_NODES, Math.max(nodes, Double.isNaN(root) ? fewestNodes : 2));
            apply(nodes, from, to, root, fine);
            for (int tries = 0; tries < 2 && nodes <= MOST_NODES; tries++) {
                double[] known = fine;
                fine = coarse;
                coarse = known;
                nodes *= 2;
                apply(nodes, from, to, root, fine);
                double error = 0;
                double mass = 0;
                for (int i = amountCount() - 1; i >= 0; i--) {
                    error += Math.abs(fine[i] - coarse[i]) / COARSE_GAIN;
                    mass += Math.abs(fine[i]);
                }
                if (error <= accuracy * (mass + width * leastDensity) / 2 || last) {
                    accept(fine, change <= RESOLVED ? error : error + mass);
                    return;
                }
            }
        }
        halvingsLeft--;
        add(from, middle);
        add(middle, to);
    }

    /**
     * A chord grows as the square root of the distance from a tangent. With a root given, the variable is that square
     * root, in which the amounts are smooth.
     */
    private void apply(int nodes, double from, double to, double root, double[] sums) {
        GaussRule rule = GaussRule.of(nodes);
        Arrays.fill(sums, 0, amountCount(), 0);
        boolean plain = Double.isNaN(root);
        double start = plain ? from : Math.sqrt(Math.abs(from - root));
        double half = ((plain ? to : Math.sqrt(Math.abs(to - root))) - start) / 2;
        for (int i = 0; i < nodes; i++) {
            double x = start + half * (1 + rule.node(i));
            double weight = rule.weight(i) * Math.abs(half) * (plain ? 1 : 2 * x);
            addLine(plain ? x : root + Math.copySign(x * x, half), weight, sums);
        }
    }
}
