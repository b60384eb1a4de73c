package penumbra.internal.probability;

import java.util.List;
import org.jspecify.annotations.Nullable;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.probability.lines.LineIntegral;
import penumbra.internal.probability.pairs.ComponentForm.Kind;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.probability.segments.SegmentIntegral;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;

/**
 * The {@code direct} method. For each pairing of a component of p with one of q, it takes the quicker of two ways: the
 * {@link SegmentIntegral}, for few polygons or many digits, or the {@link LineIntegral}, which takes any scene. An
 * instance keeps what a drag can use again. For one thread at a time.
 */
public final class Direct {
    /** No more is attempted than this, as rounding takes over near it. */
    private static final double FINEST = 1e-11;

    /** Beyond this, a second try by lines would take long. */
    private static final double FINEST_BY_LINES = 1e-8;

    /** No less is attempted than this, as error estimates from fewer nodes mean little. */
    private static final double COARSEST = 0.01;

    /** The processor time that fits in a frame on two cores, in microseconds. */
    private static final double QUICK = 30_000;

    private static final double BEARABLE = 6_000_000;

    /** The share of the tolerance for the chance that both points are in free space. */
    private static final double FOR_FREE_SPACE = 0.1;

    private final SegmentIntegral bySegments = new SegmentIntegral();

    public static double requireTolerance(double tolerance) {
        if (!(tolerance > 0 && tolerance < Double.POSITIVE_INFINITY)) {
            throw new BadInputException("the tolerance must be a positive number, but is " + tolerance);
        }
        return tolerance;
    }

    /** The probability that p sees q. Its error exceeds the tolerance only where rounding or a limit leaves no choice. */
    public Estimate probability(Scene scene, double tolerance, Work work) {
        scene.requirePair();
        if (scene.sight().assumeFree()) {
            double goal = Math.min(COARSEST, requireTolerance(tolerance));
            FreeChance free = FreeChance.assumedIn(scene, FOR_FREE_SPACE * goal, work);
            double rest = Math.max(FINEST, (1 - 2 * FOR_FREE_SPACE) * goal * free.value());
            return free.given(probability(unconditional(scene), rest, work));
        }
        List<Pairing> pairings = Pairing.of(scene);
        double[] goals = goals(pairings, tolerance);
        double value = 0;
        double error = 0;
        for (int i = 0; i < goals.length; i++) {
            Pairing pairing = pairings.get(i);
            Estimate part =
                    of(scene, pairing, goals[i], work.part((double) i / goals.length, (i + 1.0) / goals.length));
            value += pairing.weight() * part.value();
            error += pairing.weight() * part.error();
        }
        return new Estimate(value, error);
    }

    private static Scene unconditional(Scene scene) {
        return scene.withSight(scene.sight().assumingFree(false));
    }

    /** Whether the probability is expected within a frame or two. Finding that out takes about one sweep's time. */
    public static boolean isQuick(Scene scene, double tolerance) {
        return fits(unconditional(scene), tolerance, QUICK);
    }

    /** Whether the probability is expected within the few seconds that someone waits for a picture. */
    public static boolean isBearable(Scene scene, double tolerance) {
        return fits(scene, tolerance, BEARABLE);
    }

    private static boolean fits(Scene scene, double tolerance, double microseconds) {
        List<Pairing> pairings = Pairing.of(scene);
        double[] goals = goals(pairings, tolerance);
        double effort = 0;
        for (int i = 0; i < goals.length && effort <= microseconds; i++) {
            Pairing pairing = pairings.get(i);
            effort += pairing.count(Kind.EXACT) == 2
                    ? 0
                    : Effort.of(pairing, new LineIntegral(scene, pairing, goals[i]))
                            .least();
        }
        return effort <= microseconds;
    }

    /** A tolerance for each pairing, whose weighted sum is the whole. A light pairing gets a looser one. */
    static double[] goals(List<Pairing> pairings, double tolerance) {
        double whole = Math.max(FINEST, Math.min(COARSEST, requireTolerance(tolerance)));
        double roots = pairings.stream().mapToDouble(p -> Math.sqrt(p.weight())).sum();
        return pairings.stream()
                .mapToDouble(p -> Math.min(COARSEST, whole / (roots * Math.sqrt(p.weight()))))
                .toArray();
    }

    private Estimate of(Scene scene, Pairing pairing, double goal, Work work) {
        if (pairing.count(Kind.EXACT) == 2) {
            bySegments.forget();
            return new Estimate(Blame.between(scene, pairing, work) == Outlines.NONE ? 1 : 0, 0);
        }
        LineIntegral byLines = new LineIntegral(scene, pairing, goal);
        if (Effort.of(pairing, byLines).prefersSegments()) {
            try {
                Estimate found =
                        bySegments.probability(scene.withSight(pairing.sight()), pairing.p(), pairing.q(), goal, work);
                if (found.error() <= Math.max(goal, FINEST_BY_LINES)) {
                    return found;
                }
                // Rounding stood in the way, as for a sliver of a region. The lines round differently, and may get
                // further.
                Estimate again = new LineIntegral(scene, pairing, Math.max(goal, FINEST_BY_LINES)).probability(work);
                return again.error() < found.error() ? again : found;
            } catch (BadInputException pastItsLimits) {
                // The effort was only an estimate. The lines' limits are far higher, so they take over.
                work.check();
            }
        }
        bySegments.forget();
        return byLines.probability(work);
    }

    /** The segments that the last probability was integrated over, if it was a cubature. */
    public @Nullable SegmentSpace segments() {
        return bySegments.segments();
    }

    /** The probability that both points lie in free space, right to about 1e-10. */
    public static double bothFree(Scene scene, Work work) {
        return free(scene, scene.p(), work) * free(scene, scene.q(), work);
    }

    /** The probability that one point lies in free space, right to about 1e-10; exactly 0 if it is wholly buried. */
    public static double free(Scene scene, Distribution d, Work work) {
        return FreeChance.within(FreeChance.FINEST, scene, d, work);
    }
}
