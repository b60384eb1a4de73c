package penumbra.internal.figure;

/** The points (x, y) + cos t · (ax, ay) + sin t · (bx, by). */
public record Ellipse(double x, double y, double ax, double ay, double bx, double by) {
    public static Ellipse circle(double x, double y, double radius) {
        return new Ellipse(x, y, radius, 0, 0, radius);
    }

    public Ellipse scaled(double factor) {
        return new Ellipse(x, y, ax * factor, ay * factor, bx * factor, by * factor);
    }

    public double halfWidth() {
        return Math.sqrt(ax * ax + bx * bx);
    }

    public double halfHeight() {
        return Math.sqrt(ay * ay + by * by);
    }

    public double xAt(double t) {
        return x + StrictMath.cos(t) * ax + StrictMath.sin(t) * bx;
    }

    public double yAt(double t) {
        return y + StrictMath.cos(t) * ay + StrictMath.sin(t) * by;
    }
}
