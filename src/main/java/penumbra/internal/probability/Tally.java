package penumbra.internal.probability;

/** The mass of some pairs: what is in sight, and what is blamed on each owner of some outlines. Mutable. */
final class Tally {
    /** Empty if nobody asks who is to blame. */
    final double[] blamed;

    double sight;

    /** Sight and all blame. */
    double total;

    /** A bound on the error of any of these. */
    double error;

    /** For the pairs of one direction, see {@link Beam#disparity}. */
    double disparity;

    Tally(int owners) {
        blamed = new double[owners];
    }

    void see(double mass) {
        sight += mass;
        total += mass;
    }

    void blame(int owner, double mass) {
        total += mass;
        if (blamed.length > 0) {
            blamed[owner] += mass;
        }
    }

    void add(double weight, Tally other) {
        sight += weight * other.sight;
        total += weight * other.total;
        error += Math.abs(weight) * other.error;
        for (int owner = 0; owner < other.blamed.length; owner++) {
            blamed[owner] += weight * other.blamed[owner];
        }
    }
}
