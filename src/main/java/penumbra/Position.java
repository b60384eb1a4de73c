package penumbra;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;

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

    /** Uniform on a disk with a positive radius. */
    public static Position disk(double x, double y, double radius) {
        return new Position(new UniformDisk(new Disk(new Vec(x, y), radius)));
    }

    /**
     * One of several positions, each with a probability in proportion to its positive weight. A part that is a mixture
     * itself shares its weight among its own parts.
     */
    public static Position mixture(List<Position> parts, double... weights) {
        if (parts.size() != weights.length) {
            throw new BadInputException("a mixture needs one weight for each part, but there are " + parts.size()
                    + " parts and " + weights.length + " weights");
        }
        List<Weighted> all = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            for (Weighted part : parts.get(i).distribution.components()) {
                all.add(new Weighted(weights[i] * part.weight(), part.component()));
            }
        }
        return new Position(new Mixture(all));
    }

    /** Known exactly. */
    public static Position exact(double x, double y) {
        return new Position(new ExactPoint(new Vec(x, y)));
    }
}
