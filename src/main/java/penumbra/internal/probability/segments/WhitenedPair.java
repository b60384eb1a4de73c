package penumbra.internal.probability.segments;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Vec;

/** Two Gaussians in coordinates where q is at the origin, p on the −x axis, and the covariances add up to the identity. */
final class WhitenedPair {
    /** A Gaussian is a needle if the sum of its variances is this many times their geometric mean: axes of 3.7 to 1. */
    private static final double NEEDLE = 4;

    final Whitening map;
    final Shape p;
    final Shape q;
    final double distance;
    final boolean round;

    /** Beyond this many deviations, nothing matters. */
    final double reach;

    /**
     * Lines along a needle behave differently from all others, so its direction must be the end of a range. Scenes:
     * {@code needle-in-a-wide-gaussian}, {@code needle-within-a-wide-range}.
     */
    final List<Vec> needles = new ArrayList<>();

    /** A whitened Gaussian as the image of the standard one under the matrix with these columns. */
    record Shape(double ax, double ay, double bx, double by, double area) {}

    WhitenedPair(FreeSpace space, Gaussian first, Gaussian second, double budget) {
        Vec apart = second.center().minus(first.center());
        Gaussian sum = sumAt(second, first);
        map = new Whitening(space, sum, apart);
        p = shape(first, sum);
        q = shape(second, sum);
        distance = map.worldVector(apart).x();
        round = first.isRound() && second.isRound();
        reach = Math.min(Normal.LIMIT, Normal.radiusLeaving(budget / 100));
        for (Shape s : List.of(p, q)) {
            double xx = s.ax * s.ax + s.bx * s.bx;
            double yy = s.ay * s.ay + s.by * s.by;
            if (xx + yy > NEEDLE * s.area) {
                needles.add(Vec.polar(StrictMath.atan2(2 * (s.ax * s.ay + s.bx * s.by), xx - yy) / 2));
            }
        }
    }

    /** A bound on the density of the pairs' directions, which is at most φ(0) E|t − s|. */
    double density() {
        return Normal.PEAK * (distance + 1);
    }

    /** The sum is widened by a hair, so that rounding cannot leave two parallel needles without a determinant. */
    private static Gaussian sumAt(Gaussian at, Gaussian other) {
        double widen = 1 + 0x1p-50;
        return new Gaussian(
                at.center(), (at.xx() + other.xx()) * widen, at.xy() + other.xy(), (at.yy() + other.yy()) * widen);
    }

    private Shape shape(Gaussian g, Gaussian sum) {
        Vec a = map.worldVector(g.offset(1, 0));
        Vec b = map.worldVector(g.offset(0, 1));
        return new Shape(a.x(), a.y(), b.x(), b.y(), Math.sqrt(g.determinant() / sum.determinant()));
    }
}
