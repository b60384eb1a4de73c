package penumbra.internal.scene;

/**
 * The directions in which a point looks: those within half the angle of the heading, with the two edges.
 *
 * @param heading in degrees, counter-clockwise from the +x axis
 * @param angle in degrees: more than 0, and at most 360
 */
public record FieldOfView(double heading, double angle) {
    public static final double ALL_ROUND = 360;

    /** A direction that was typed to lie on an edge misses it by no more than this many degrees. */
    private static final double ROUNDING = 1e-12;

    public FieldOfView {
        Limits.requireNumber(heading, "the heading");
        if (!(Limits.requireNumber(angle, "the angle of view") > 0 && angle <= ALL_ROUND)) {
            throw new BadInputException("the angle of view must be more than 0 and at most 360 degrees");
        }
    }

    /** Whether it takes in a direction. A point always has its own place in view. */
    public boolean holds(Vec direction) {
        double turn = Math.toDegrees(Math.atan2(direction.y(), direction.x())) - heading % ALL_ROUND;
        double off = Math.abs(turn - ALL_ROUND * Math.rint(turn / ALL_ROUND));
        return off <= angle / 2 + ROUNDING || direction.x() == 0 && direction.y() == 0;
    }

    /** The unit vector along the right edge for −1, the heading for 0, and the left edge for 1. */
    public Vec direction(double side) {
        return Vec.polar(Math.toRadians(heading % ALL_ROUND + side * angle / 2));
    }

    public FieldOfView withHeading(double other) {
        return new FieldOfView(other, angle);
    }

    public FieldOfView withAngle(double other) {
        return new FieldOfView(heading, other);
    }
}
