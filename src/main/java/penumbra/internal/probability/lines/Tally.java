package penumbra.internal.probability.lines;

/** The mass of some pairs: what is in sight, and what is blamed on each owner of some outlines. Mutable. */
public final class Tally {
    /** Empty if nobody asks who is to blame. */
    public final double[] blamed;

    public double sight;

    /** Sight and all blame. */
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

    void blame(int owner, double mass) {
        total += mass;
        if (blamed.length > 0) {
            blamed[owner] += mass;
        }
    }

    public void add(double weight, Tally other) {
        sight += weight * other.sight;
        total += weight * other.total;
        error += Math.abs(weight) * other.error;
        for (int owner = 0; owner < other.blamed.length; owner++) {
            blamed[owner] += weight * other.blamed[owner];
        }
    }
}
