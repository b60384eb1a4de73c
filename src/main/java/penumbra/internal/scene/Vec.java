package penumbra.internal.scene;

import org.locationtech.jts.geom.Coordinate;

/** A point or a vector in the plane. */
public record Vec(double x, double y) {
    public static final Vec ZERO = new Vec(0, 0);

    public static Vec of(Coordinate c) {
        return new Vec(c.x, c.y);
    }

    /** The unit vector at this angle from the +x axis, the same on every platform. */
    public static Vec polar(double angle) {
        return new Vec(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    public Coordinate coordinate() {
        return new Coordinate(x, y);
    }

    public Vec plus(Vec o) {
        return new Vec(x + o.x, y + o.y);
    }

    public Vec minus(Vec o) {
        return new Vec(x - o.x, y - o.y);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor);
    }

    public double dot(Vec o) {
        return x * o.x + y * o.y;
    }

    public double cross(Vec o) {
        return x * o.y - y * o.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Vec o) {
        return minus(o).length();
    }

    public double angle() {
        return StrictMath.atan2(y, x);
    }

    /** This direction at length one; the +x axis for the zero vector. */
    public Vec unit() {
        double length = length();
        return length == 0 ? new Vec(1, 0) : new Vec(x / length, y / length);
    }

    /** Turned a quarter turn counter-clockwise. */
    public Vec left() {
        return new Vec(-y, x);
    }

    /** The point at share {@code t} of the way to {@code o}. */
    public Vec towards(Vec o, double t) {
        return new Vec(x + t * (o.x - x), y + t * (o.y - y));
    }
}
