package penumbra.internal.probability.lines;

/** The mass of some pairs: what is in sight, and what is blamed on each owner of some outlines. Mutable. */
public final class Tally {
    /** Empty if nobody asks who is to blame. */
    public final double[] blamed;

    public double sight;

    /** The pairs that are too far apart, and those of the others that are out of view. */
    public double outOfRange;

    public double outOfView;

    /** The pairs that do not count, because both points are assumed to be in free space and one is not. */
    public double buried;

    /** All of those, with sight and blame. */
    public double total;

    /** A bound on the error of any of these. */
    public double error;

    /** For the pairs of one direction, see {@link CommonLines#disparity}. */
    double disparity;

    public Tally(int owners) {
        blamed = new double[owners];
    }

    public void see(double mass) {
        sight += mass;
        total += mass;
    }

    void leaveOut(double byRange, double byView, double byBurial) {
        outOfRange += byRange;
        outOfView += byView;
        buried += byBurial;
        total += byRange + byView + byBurial;
    }

    void blame(int owner, double mass) {
        total += mass;
        if (blamed.length > 0) {
            blamed[owner] += mass;
        }
    }

    public void add(double weight, Tally other) {
        sight += weight * other.sight;
        outOfRange += weight * other.outOfRange;
        outOfView += weight * other.outOfView;
        buried += weight * other.buried;
        total += weight * other.total;
        error += Math.abs(weight) * other.error;
        for (int owner = 0; owner < other.blamed.length; owner++) {
            blamed[owner] += weight * other.blamed[owner];
        }
    }
}
