package penumbra.internal.visibility;

import penumbra.internal.scene.Vec;

/**
 * An exact point that looks.
 *
 * @param heading the middle of its field of view, in radians
 * @param angle the width of that field; 2π if it sees all round
 */
public record Eye(Vec at, double range, double heading, double angle) {
    /** One that sees all round, and without end. */
    public static Eye at(Vec place) {
        return new Eye(place, Double.POSITIVE_INFINITY, 0, 2 * Math.PI);
    }

    /** Whether a place lies on one of the two edges of its field of view. */
    boolean endsViewAt(Vec place) {
        double off = Math.abs(Math.IEEEremainder(place.minus(at).angle() - heading, 2 * Math.PI));
        return angle < 2 * Math.PI && Math.abs(off - angle / 2) < 1e-7;
    }
}
