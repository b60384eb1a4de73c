package penumbra.internal.probability;

import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.PointPair;
import penumbra.internal.probability.lines.LineIntegral;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.pairs.Rounding;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.internal.work.Work;

/**
 * The probability that both points lie in free space, by which a conditional number is divided.
 *
 * @param relativeError a bound on its error, as a share of it
 */
public record FreeChance(double value, double relativeError) {
    /** No less error is attempted than this. */
    static final double FINEST = 1e-10;

    /** Below this, a point's chance is lost in that error. */
    private static final double LEAST = 1e-8;

    /** Most points are free with more than this chance, so that the first try is good enough. */
    private static final double USUAL = 0.1;

    /**
     * 1 for a scene that assumes nothing.
     *
     * @param wanted the relative error to aim for
     * @throws BadInputException if a point is never in free space
     */
    public static FreeChance assumedIn(Scene scene, double wanted, Work work) {
        if (!scene.sight().assumeFree()) {
            return new FreeChance(1, 0);
        }
        FreeChance p = of(scene, PointPart.P, wanted / 2, work).required("p");
        FreeChance q = of(scene, PointPart.Q, wanted / 2, work).required("q");
        return new FreeChance(p.value * q.value, (1 + p.relativeError) * (1 + q.relativeError) - 1);
    }

    /** What the density of the pairs that count is multiplied by in a picture; 0 if there are none. */
    public static double gain(Scene scene, double wanted, Work work) {
        if (!scene.sight().assumeFree()) {
            return 1;
        }
        double p = of(scene, PointPart.P, wanted / 2, work).value;
        double q = of(scene, PointPart.Q, wanted / 2, work).value;
        return Math.min(p, q) < LEAST ? 0 : 1 / (p * q);
    }

    /** The chance of one point, whatever the scene assumes. */
    static FreeChance of(Scene scene, PointPart point, double wanted, Work work) {
        double tolerance = Math.max(FINEST, USUAL * Math.min(wanted, 0.01));
        double chance = within(tolerance, scene, point.distribution(scene), work);
        if (tolerance > Math.max(FINEST, wanted * chance)) {
            tolerance = Math.max(FINEST, Math.min(wanted, 0.01) * (chance - tolerance));
            chance = within(tolerance, scene, point.distribution(scene), work);
        }
        return new FreeChance(chance, tolerance / chance);
    }

    FreeChance required(String point) {
        if (value < LEAST) {
            throw new BadInputException(point + " is all but never in free space, so that cannot be assumed");
        }
        return this;
    }

    /** One point's chance; exactly 0 if it is wholly buried. */
    static double within(double tolerance, Scene scene, Distribution point, Work work) {
        double sum = 0;
        for (Weighted part : point.components()) {
            Vec center = part.component().center();
            if (Rounding.width(part.component()) > 0) {
                sum += part.weight() * LineIntegral.freeMass(scene, part.component(), tolerance, work);
            } else if (PointPair.blocker(scene, center, center, work) == Outlines.NONE) {
                sum += part.weight();
            }
        }
        return Math.max(0, Math.min(1, sum));
    }

    /** The conditional probability of something that needs both points to be free. */
    Estimate given(Estimate plain) {
        double quotient = plain.value() / value;
        return new Estimate(quotient, (plain.error() / value + quotient * relativeError) / (1 - relativeError));
    }
}
