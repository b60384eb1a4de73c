package penumbra;

import penumbra.internal.io.Wkt;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;

/** Where an imprecise point may be. */
public final class Position {
    final Distribution distribution;

    private Position(Distribution distribution) {
        this.distribution = distribution;
    }

    /** A round Gaussian with a positive standard deviation. */
    public static Position gaussian(double x, double y, double sigma) {
        return new Position(Gaussian.round(new Vec(x, y), sigma));
    }

    /** A Gaussian with the positive definite covariance [[xx, xy], [xy, yy]]. */
    public static Position gaussian(double x, double y, double xx, double xy, double yy) {
        return new Position(new Gaussian(new Vec(x, y), xx, xy, yy));
    }

    /** Uniform on a polygon or multipolygon, given as well-known text. */
    public static Position uniform(String wkt) {
        return new Position(new Uniform(Wkt.read(wkt)));
    }

    /** Known exactly. */
    public static Position exact(double x, double y) {
        return new Position(new ExactPoint(new Vec(x, y)));
    }
}
