package penumbra.internal.edit;

import java.util.Locale;

/** One number about a part or a vertex that a sweep can vary. */
public enum Aspect {
    X("$x$"),
    Y("$y$"),
    /** For an ellipse the long axis, and the short one keeps its proportion. */
    SIGMA("$σ$"),
    RADIUS("radius"),
    /** See {@link Extent}. */
    WIDTH("width"),
    HEIGHT("height"),
    /** A factor about the middle, which is 1 as the scene stands. */
    SIZE("relative size"),
    /** Degrees counter-clockwise about the middle, which is 0 as the scene stands. */
    ANGLE("turn in degrees"),
    /** The probability of a mixture's component. */
    WEIGHT("weight"),
    /** From a wall's end straight on to the next thing: the width of a door. */
    GAP("door width"),
    RANGE("range"),
    HEADING("heading in degrees"),
    VIEW("angle of view");

    private final String markup;

    Aspect(String markup) {
        this.markup = markup;
    }

    /** As on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** For an axis, with mathematics between dollar signs. */
    public String markup() {
        return markup;
    }

    /** @param length the scene's unit, if it has one */
    public String unit(String length) {
        return switch (this) {
            case X, Y, SIGMA, RADIUS, WIDTH, HEIGHT, GAP, RANGE -> length;
            case VIEW -> "°";
            case SIZE, WEIGHT, ANGLE, HEADING -> "";
        };
    }

    public boolean isPositive() {
        return this == SIGMA
                || this == RADIUS
                || this == WIDTH
                || this == HEIGHT
                || this == SIZE
                || this == RANGE
                || this == VIEW;
    }
}
