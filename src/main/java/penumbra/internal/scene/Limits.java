package penumbra.internal.scene;

/** What a scene or a file may hold. */
public final class Limits {
    public static final int FILE_BYTES = 64 << 20;
    public static final int VERTICES = 500_000;

    /** The most coordinates that so many vertices take: a triangle repeats one of its three. */
    public static final int COORDINATES = VERTICES / 3 * 4 + 4;

    /** How often the invalid polygons of a scene may cross themselves. */
    public static final int SELF_CROSSINGS = 10_000;

    /** About how often edges may cross within reach of p and q, unless there are more than half as many vertices. */
    public static final int CROSSINGS = 200_000;

    public static final int NESTING = 200;

    /** Lengths stay between this and its reciprocal, so that their fourth powers are ordinary doubles. */
    public static final double MAGNITUDE = 1e60;

    private Limits() {}

    public static BadInputException tooManyVertices() {
        return new BadInputException("there are more vertices than the limit of 500,000");
    }

    /** Returns the value, or refuses NaN, infinity and absurd magnitudes under the given name. */
    public static double requireNumber(double value, String name) {
        if (Double.isNaN(value)) {
            throw new BadInputException(name + " is NaN; it must be a finite number");
        }
        if (Double.isInfinite(value)) {
            throw new BadInputException(name + " is infinite; it must be a finite number");
        }
        if (Math.abs(value) > MAGNITUDE) {
            throw new BadInputException(name + " is " + value + ", beyond the limit of 1e60");
        }
        return value;
    }
}
