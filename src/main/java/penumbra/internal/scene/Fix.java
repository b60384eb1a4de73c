package penumbra.internal.scene;

import java.util.Optional;

/**
 * Where a track was at one time, with the covariance [[xx, xy], [xy, yy]] of the error. All three are 0 for an exact fix.
 *
 * @param time in seconds
 */
public record Fix(double time, Vec center, double xx, double xy, double yy) {
    public Fix {
        if (Math.abs(Limits.requireNumber(time, "the time")) > Clock.LATEST) {
            throw new BadInputException(
                    "the time " + time + " is beyond the limit of 2.5e11; times are in seconds, not milliseconds");
        }
    }

    /** From a Gaussian or an exact point. */
    public static Fix of(double time, Component position) {
        return position.<Optional<Fix>>match(
                        g -> Optional.of(new Fix(time, g.center(), g.xx(), g.xy(), g.yy())),
                        region -> Optional.empty(),
                        disk -> Optional.empty(),
                        point -> Optional.of(new Fix(time, point.center(), 0, 0, 0)))
                .orElseThrow(() -> new BadInputException("a fix must be a Gaussian or an exact point"));
    }

    public boolean isExact() {
        return xx == 0;
    }

    public Component position() {
        return isExact() ? new ExactPoint(center) : new Gaussian(center, xx, xy, yy);
    }

    public Fix movedTo(Vec other) {
        return of(time, position().movedTo(other));
    }

    public Fix withTime(double other) {
        return new Fix(other, center, xx, xy, yy);
    }

    /**
     * The Brownian bridge to a later fix (Horne, Garton, Krone and Lewis, Ecology 88, 2007). At the share k of the time
     * T between them, its mean is (1 − k) μₐ + k μ_b and its covariance is (1 − k)² Σₐ + k² Σ_b + T k (1 − k) D I.
     *
     * @param diffusion D, in squared units a second
     */
    public Fix towards(Fix next, double when, double diffusion) {
        double k = (when - time) / (next.time - time);
        double a = (1 - k) * (1 - k);
        double b = k * k;
        double spread = (next.time - time) * k * (1 - k) * diffusion;
        return new Fix(
                when,
                center.towards(next.center, k),
                a * xx + b * next.xx + spread,
                a * xy + b * next.xy,
                a * yy + b * next.yy + spread);
    }
}
