package penumbra.internal.dual;

import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;

/**
 * Coordinates for lines, in a frame with some origin and x axis. Directions θ run from −π/2 to π/2 about that axis. In
 * the slope chart (α, β) is the line y = αx − β; in the polar chart (θ, ρ), with θ in degrees, is the line at distance ρ
 * to the left of the origin. In both, the lines through one point form a curve over the first coordinate.
 */
public record Chart(Vec origin, Vec axis, boolean polar) {
    public static final double QUARTER = Math.PI / 2;

    public static Chart of(Scene scene, View.Frame frame, boolean polar) {
        if (frame == View.Frame.WORLD || !scene.hasPair()) {
            return new Chart(Vec.ZERO, new Vec(1, 0), polar);
        }
        Vec p = scene.p().center();
        Vec q = scene.q().center();
        return new Chart(p.towards(q, 0.5), q.minus(p).unit(), polar);
    }

    public Chart asPolar(boolean other) {
        return new Chart(origin, axis, other);
    }

    /** The θ of the lines along a world vector. */
    public double theta(Vec direction) {
        double along = axis.dot(direction);
        double across = axis.cross(direction);
        return along == 0 ? QUARTER : StrictMath.atan(across / along);
    }

    /** The world unit vector at θ. */
    public Vec direction(double theta) {
        Vec turn = Vec.polar(theta);
        return axis.times(turn.x()).plus(axis.left().times(turn.y()));
    }

    /** The first coordinate of the lines with direction θ. */
    public double abscissa(double theta) {
        return polar ? Math.toDegrees(theta) : StrictMath.tan(theta);
    }

    public double thetaAt(double abscissa) {
        return polar ? Math.max(-QUARTER, Math.min(QUARTER, Math.toRadians(abscissa))) : StrictMath.atan(abscissa);
    }

    /** The second coordinate of the line through a world point that has this first coordinate. */
    public double ordinate(Vec point, double abscissa) {
        double x = axis.x() * (point.x() - origin.x()) + axis.y() * (point.y() - origin.y());
        double y = axis.x() * (point.y() - origin.y()) - axis.y() * (point.x() - origin.x());
        if (!polar) {
            return abscissa * x - y;
        }
        double theta = Math.toRadians(abscissa);
        return y * StrictMath.cos(theta) - x * StrictMath.sin(theta);
    }

    /** The dual point of a line. */
    public Vec point(Line line) {
        double abscissa = abscissa(theta(line.direction()));
        return new Vec(abscissa, ordinate(line.point(), abscissa));
    }

    /** The line of a dual point. */
    public Line line(Vec dual) {
        Vec direction = direction(thetaAt(dual.x()));
        Vec offset = polar ? direction.left().times(dual.y()) : axis.left().times(-dual.y());
        return new Line(origin.plus(offset), direction.angle());
    }
}
