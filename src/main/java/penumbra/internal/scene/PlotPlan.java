package penumbra.internal.scene;

/**
 * What the plot in a figure's panel varies.
 *
 * @param vary as for {@code sweep --vary}, or {@link #PATH}
 */
public record PlotPlan(String vary, double from, double to, int steps) {
    /** q walks the scene's whole path, whatever the ends say. */
    public static final String PATH = "path";

    /** Time runs between the ends, in as many steps as the curve needs. */
    public static final String TIME = "time";

    public static final int USUAL_STEPS = 81;
    public static final int MOST_STEPS = 100_000;

    public PlotPlan {
        Limits.requireNumber(from, "the first value");
        Limits.requireNumber(to, "the last value");
        if (steps < 1 || steps > MOST_STEPS) {
            throw new BadInputException("the number of steps must be from 1 to the limit of 100,000, not " + steps);
        }
    }
}
