package penumbra.internal.probability.segments;

/** A position along the lines of a {@link Slice}, in deviations, which is linear in the lines' offset. Mutable. */
final class LinearArgument {
    /** On the slice's first and last line; NaN where the lines run along an edge. */
    double first;

    double last;

    /** Per deviation of the offset. */
    double slope;

    /** At this many deviations of the offset past the first line. */
    double at(double z) {
        return first + slope * z;
    }

    /** By how much it changes over half a range about a middle, or 0 if Φ of it is constant there. */
    double steepness(double middle, double half, double reach) {
        double change = Math.abs(slope * half);
        return Math.abs(at(middle)) - change > reach ? 0 : change;
    }

    void set(boolean onFirstLine, double value) {
        if (onFirstLine) {
            first = value;
        } else {
            last = value;
        }
    }

    static LinearArgument[] four() {
        return new LinearArgument[] {
            new LinearArgument(), new LinearArgument(), new LinearArgument(), new LinearArgument()
        };
    }

    /** Stands a constant way ahead of another. */
    void follow(LinearArgument other, double shift) {
        first = other.first + shift;
        last = other.last + shift;
    }

    /** The offset past {@code from} at which another is a distance ahead of this; infinite if there is none. */
    double meets(LinearArgument other, double distance, double from) {
        double z = (distance - (other.first - first)) / (other.slope - slope);
        return z > from ? z : Double.POSITIVE_INFINITY;
    }
}
