package penumbra.internal.scene;

import java.util.Optional;

/** The line through a point, in the direction at {@code angle} from the +x axis. */
public record Line(Vec point, double angle) {
    public static Line through(Vec a, Vec b) {
        return new Line(a, b.minus(a).angle());
    }

    public Vec direction() {
        return Vec.polar(angle);
    }

    /** The point at this signed distance from {@link #point}. */
    public Vec at(double position) {
        return point.plus(direction().times(position));
    }

    public Vec nearest(Vec other) {
        return at(direction().dot(other.minus(point)));
    }

    /** Empty for parallels. */
    public Optional<Vec> crossing(Line other) {
        double sine = other.direction().cross(direction());
        return Math.abs(sine) < 1e-12 ? Optional.empty() : Optional.of(at(-other.side(point) / sine));
    }

    /** The signed distance from the line, positive on its left. */
    public double side(Vec other) {
        return direction().cross(other.minus(point));
    }
}
