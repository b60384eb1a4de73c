package penumbra.internal.scene;

import java.util.function.Function;

/** A normal distribution with the positive definite covariance [[xx, xy], [xy, yy]]. */
public record Gaussian(Vec center, double xx, double xy, double yy) implements Component {
    private static final double LEAST_VARIANCE = 1 / (Limits.MAGNITUDE * Limits.MAGNITUDE);

    public Gaussian {
        Limits.requireNumber(center.x(), "x");
        Limits.requireNumber(center.y(), "y");
        for (double entry : new double[] {xx, xy, yy}) {
            Limits.requireNumber(Math.sqrt(Math.abs(entry)), "the covariance");
        }
        if (xx <= 0 || yy <= 0 || determinant(xx, xy, yy) <= 0) {
            throw new BadInputException("the covariance is not positive definite: it needs xx > 0 and xx·yy > xy²");
        }
        if (Math.min(xx, yy) < LEAST_VARIANCE) {
            throw new BadInputException("sigma is below the limit of 1e-60; use an exact point");
        }
    }

    public static Gaussian round(Vec center, double sigma) {
        requireSigma(sigma);
        return new Gaussian(center, sigma * sigma, 0, sigma * sigma);
    }

    /** Deviation {@code along} in the direction at {@code angle} from the +x axis, and {@code across} at right angles. */
    public static Gaussian ellipse(Vec center, double along, double across, double angle) {
        if (along == across) {
            return round(center, along);
        }
        double a = requireSigma(along) * along;
        double b = requireSigma(across) * across;
        Vec u = Vec.polar(Limits.requireNumber(angle, "the angle"));
        double cc = u.x() * u.x();
        double ss = u.y() * u.y();
        return new Gaussian(center, a * cc + b * ss, (a - b) * u.x() * u.y(), a * ss + b * cc);
    }

    private static double requireSigma(double sigma) {
        if (Limits.requireNumber(sigma, "sigma") <= 0) {
            throw new BadInputException("sigma must be positive, but is " + (sigma < 0 ? "negative: " + sigma : "0"));
        }
        if (sigma < 1 / Limits.MAGNITUDE) {
            throw new BadInputException("sigma is below the limit of 1e-60; use an exact point");
        }
        return sigma;
    }

    /** Kahan's form, which stays accurate for needles. */
    private static double determinant(double xx, double xy, double yy) {
        double square = xy * xy;
        return Math.fma(xx, yy, -square) - Math.fma(xy, xy, -square);
    }

    public double determinant() {
        return determinant(xx, xy, yy);
    }

    public boolean isRound() {
        return xy == 0 && xx == yy;
    }

    /** The deviation along the long axis; σ if round. */
    public double major() {
        return Math.sqrt((xx + yy) / 2 + StrictMath.hypot((xx - yy) / 2, xy));
    }

    /** The deviation along the short axis; σ if round. */
    public double minor() {
        return isRound() ? major() : Math.sqrt(determinant()) / major();
    }

    /** The direction of the long axis, in (−π/2, π/2]. */
    public double angle() {
        return StrictMath.atan2(2 * xy + 0.0, xx - yy) / 2;
    }

    /** The offset from the centre that the Cholesky factor makes of a standard normal position. */
    public Vec offset(double u, double v) {
        double sx = Math.sqrt(xx);
        return new Vec(sx * u, xy / sx * u + (isRound() ? sx : Math.sqrt(determinant() / xx)) * v);
    }

    /** The inverse of {@link #offset}. */
    public Vec standardized(double dx, double dy) {
        return new Vec(dx / Math.sqrt(xx), (dy - xy / xx * dx) / Math.sqrt(determinant() / xx));
    }

    /** The same shape at another size. */
    public Gaussian withMajor(double sigma) {
        double square = requireSigma(sigma) * sigma / (major() * major());
        return isRound() ? round(center, sigma) : new Gaussian(center, xx * square, xy * square, yy * square);
    }

    @Override
    public Gaussian movedTo(Vec to) {
        return new Gaussian(to, xx, xy, yy);
    }

    @Override
    public double support(Vec d, double deviations) {
        return d.dot(center) + deviations * new Vec(d.dot(offset(1, 0)), d.dot(offset(0, 1))).length();
    }

    @Override
    public <T> T match(
            Function<Gaussian, T> gaussian,
            Function<Uniform, T> uniform,
            Function<UniformDisk, T> round,
            Function<ExactPoint, T> point) {
        return gaussian.apply(this);
    }
}
