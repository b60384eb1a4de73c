package penumbra.internal.geometry;

import penumbra.internal.scene.Vec;

/**
 * A family of lines with one parameter: the parallels to a direction, or the lines through the origin. It stands at one
 * of them, so it is scratch state for one thread. A line has a unit direction and an offset to the left of the origin.
 */
public abstract sealed class Pencil {
    double ux;
    double uy;
    double offset;

    public final double ux() {
        return ux;
    }

    public final double uy() {
        return uy;
    }

    public final double offset() {
        return offset;
    }

    public abstract void moveTo(double parameter);

    /** By how much the present line's offset or direction changes per unit of the parameter. */
    public abstract double speed();

    /** The parameter of the line through a point; NaN if all of them pass through it. */
    abstract double through(double x, double y);

    /** On which side of the sweep's first line a point lies. It changes sides where the sweep passes through it. */
    abstract boolean side(double x, double y, double first);

    /** The point where a line of the family touches a circle that it can miss; {@code which} is −1 or 1. */
    abstract Vec touching(Outlines.Circle circle, int which);

    abstract boolean alwaysMeets(Outlines.Circle circle);

    /** The lines of one direction. The parameter is the offset. */
    public static final class Parallels extends Pencil {
        public void aim(double unitX, double unitY) {
            ux = unitX;
            uy = unitY;
        }

        @Override
        public void moveTo(double parameter) {
            offset = parameter;
        }

        @Override
        public double speed() {
            return 1;
        }

        @Override
        double through(double x, double y) {
            return ux * y - uy * x;
        }

        @Override
        boolean side(double x, double y, double first) {
            return through(x, y) >= first;
        }

        @Override
        Vec touching(Outlines.Circle circle, int which) {
            return new Vec(circle.x() - which * circle.radius() * uy, circle.y() + which * circle.radius() * ux);
        }

        @Override
        boolean alwaysMeets(Outlines.Circle circle) {
            return false;
        }
    }

    /** The lines through the origin, along {@code a cos u + b sin u}. A sweep starts at u = −π/2, and ends at π/2. */
    public static final class Spokes extends Pencil {
        final Vec a;
        final Vec b;
        private double speed;

        /** @param b to the left of a */
        public Spokes(Vec a, Vec b) {
            this.a = a;
            this.b = b;
        }

        @Override
        public void moveTo(double u) {
            double cosine = Math.cos(u);
            double sine = Math.sin(u);
            double x = a.x() * cosine + b.x() * sine;
            double y = a.y() * cosine + b.y() * sine;
            double inverse = 1 / Math.sqrt(x * x + y * y);
            ux = x * inverse;
            uy = y * inverse;
            speed = a.cross(b) * inverse * inverse;
        }

        @Override
        public double speed() {
            return speed;
        }

        /** The parameter of the line along a vector. */
        public double along(Vec direction) {
            return through(direction.x(), direction.y());
        }

        @Override
        double through(double x, double y) {
            return Math.atan((a.x() * y - a.y() * x) / (x * b.y() - y * b.x() + 0.0));
        }

        @Override
        boolean side(double x, double y, double first) {
            return x * b.y() - y * b.x() >= 0;
        }

        @Override
        Vec touching(Outlines.Circle circle, int which) {
            Vec center = new Vec(circle.x(), circle.y());
            double distance = center.length();
            double tangent = Math.sqrt((distance - circle.radius()) * (distance + circle.radius()));
            return center.times(tangent)
                    .plus(center.left().times(which * circle.radius()))
                    .times(tangent / (distance * distance));
        }

        @Override
        boolean alwaysMeets(Outlines.Circle circle) {
            return circle.throughOrigin() || new Vec(circle.x(), circle.y()).length() <= circle.radius();
        }
    }
}
