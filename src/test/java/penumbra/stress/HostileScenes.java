package penumbra.stress;

import java.nio.file.Path;
import java.util.Locale;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Estimate;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;
import penumbra.testing.PlainSampling;
import penumbra.testing.RandomScenes;
import penumbra.testing.Scenes;

/** Checks {@link RandomScenes#hostile} scenes from one seed to another, and saves those that fail under target/. */
public final class HostileScenes {
    private static final int SAMPLES = 4000;
    private static final AffineTransformation MIRROR = new AffineTransformation(0, 1, 0, 1, 0, 0);

    private HostileScenes() {}

    /**
     * Sampling finds gross errors. Fine ones show when coarse results, and the finest result of the mirrored and swapped
     * scene, are held to the finest result within the errors that they state.
     *
     * @return the finest result
     */
    public static Estimate check(Scene scene, long seed) {
        Estimate finest = direct(scene, 1e-10);
        agree("mirrored", finest, direct(Scenes.mapped(scene, MIRROR).swapped(), 1e-9));
        for (double tolerance : new double[] {1e-3, 1e-4, 1e-6, 1e-8}) {
            Estimate coarse = direct(scene, tolerance);
            agree("at " + tolerance, finest, coarse);
            if (coarse.error() > Math.max(tolerance, 2 * finest.error())) {
                throw new AssertionError("missed the tolerance " + tolerance + ": " + coarse);
            }
        }
        if (!(scene.p() instanceof ExactPoint && scene.q() instanceof ExactPoint)) {
            double sampled = new PlainSampling(scene).probability(SAMPLES, seed);
            agree("sampled", finest, new Estimate(sampled, PlainSampling.bound(finest.value(), SAMPLES)));
        }
        return finest;
    }

    /** A hang is cut short, and counts as a failure. */
    private static Estimate direct(Scene scene, double tolerance) {
        long deadline = System.nanoTime() + 60_000_000_000L;
        return new Direct().probability(scene, tolerance, new Work(() -> System.nanoTime() > deadline, share -> {}));
    }

    private static void agree(String what, Estimate finest, Estimate other) {
        if (!(Math.abs(finest.value() - other.value()) <= finest.error() + other.error())) {
            throw new AssertionError(what + ": " + other + " against " + finest);
        }
    }

    /** Whether all were right. */
    static boolean run(long from, long to) {
        int failures = 0;
        int limited = 0;
        double slowest = 0;
        for (long seed = from; seed < to; seed++) {
            Scene scene = RandomScenes.hostile(seed);
            long start = System.nanoTime();
            String problem = "";
            try {
                limited += check(scene, seed).error() > 1e-6 ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                failures++;
                problem = e.toString();
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            slowest = Math.max(slowest, seconds);
            if (!problem.isEmpty() || seconds > 3) {
                System.out.printf(Locale.ROOT, "seed %d, %.1f s: %s%n", seed, seconds, problem);
                SceneWriter.write(Path.of("target", "hostile-" + seed + ".json"), new ViewedScene(scene));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%d scenes, %d failed, %d limited by rounding to an error above 1e-6, slowest %.1f s%n",
                to - from,
                failures,
                limited,
                slowest);
        return failures == 0;
    }
}
