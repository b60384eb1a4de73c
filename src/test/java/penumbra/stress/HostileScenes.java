package penumbra.stress;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Inscribed;
import penumbra.internal.probability.TwoWays;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;
import penumbra.testing.PlainSampling;
import penumbra.testing.RandomScenes;
import penumbra.testing.Scenes;

/** Checks {@link RandomScenes#hostile} scenes from one seed to another, and saves those that fail under target/. */
public final class HostileScenes {
    private static final double FINE = 1e-6;
    private static final int SAMPLES = 1000;
    private static final int SIDES = 16;
    private static final AffineTransformation MIRROR = new AffineTransformation(0, 1, 0, 1, 0, 0);

    private HostileScenes() {}

    /** {@code HostileScenes FIRST_SEED END_SEED}. */
    public static void main(String[] args) {
        System.exit(run(Long.parseLong(args[0]), Long.parseLong(args[1])) ? 0 : 1);
    }

    /**
     * Holds the lines at 1e-6 to the segments of the mirrored and swapped scene at 1e-9, within the errors that they
     * state. The segments take no disks, so there the lines are held to those of the mirrored and swapped scene, and
     * between the segments' values for polygons inside and around the disks. Both ways are also tried at a coarse
     * tolerance, the lines in the one pass of a drag, and all against sampling, which shares no code with either.
     *
     * @return the sum of the two errors compared
     */
    public static double check(Scene scene, long seed) {
        try {
            return check(scene, seed, true);
        } catch (BadInputException edgesTooClose) {
            // Noding gives up on a rare scene. The direct method then takes the lines.
            return check(scene, seed, false);
        }
    }

    private static double check(Scene scene, long seed, boolean noded) {
        Scene mirrored = Scenes.mapped(repaired(scene), MIRROR).swapped();
        boolean round = Inscribed.hasDisks(scene);
        Estimate finest = round || !noded
                ? TwoWays.byLines(mirrored, FINE, timed())
                : TwoWays.bySegments(mirrored, 1e-9, timed());
        Estimate lines = TwoWays.byLines(scene, FINE, timed());
        agree("lines", finest, lines);
        double coarse = Math.pow(10, -2 - seed % 4);
        agree("lines at " + coarse, finest, reached(TwoWays.byLines(scene, coarse, timed()), coarse, lines));
        agree("quick", finest, Blame.quick(scene, 100 << seed % 7, timed()).inSight());
        if (round && noded) {
            checkBetweenPolygons(scene, finest);
        } else if (noded) {
            double tolerance = Math.pow(10, -3 - seed % 5);
            Estimate segments = TwoWays.bySegments(scene, tolerance, timed());
            agree("segments at " + tolerance, finest, segments);
            if (segments.error() > tolerance) {
                // Where rounding stops the segments, the direct method goes on by lines.
                agree(
                        "direct at " + tolerance,
                        finest,
                        reached(new Direct().probability(scene, tolerance, timed()), tolerance, finest));
            }
        }
        if (PlainSampling.takes(scene)) {
            double sampled = new PlainSampling(scene).probability(SAMPLES, seed);
            agree("sampled", finest, new Estimate(sampled, PlainSampling.bound(finest.value(), SAMPLES)));
        }
        return finest.error() + lines.error();
    }

    /** A repair rounds the crossings of an outline, and may round those of its mirror image another way. */
    static Scene repaired(Scene scene) {
        return scene.withObstacles(scene.obstacles().stream()
                .map(o -> o.body()
                        .match(
                                solid -> Shapes.repaired(solid.outline()).isEmpty()
                                        ? o
                                        : o.withShape(Shapes.repaired(solid.outline())),
                                wall -> o,
                                disk -> o))
                .toList());
    }

    /** Larger obstacles hide more. A region's polygon differs from its disk by the share of the area that it lacks. */
    private static void checkBetweenPolygons(Scene scene, Estimate finest) {
        Estimate most = TwoWays.bySegments(Inscribed.of(grown(scene, 0.999), SIDES), 1e-4, timed());
        Scene around = grown(scene, 1.001 / Math.cos(Math.PI / SIDES));
        Estimate least = TwoWays.bySegments(Inscribed.of(around, SIDES), 1e-4, timed());
        double lacking = 1 - SIDES * Math.sin(2 * Math.PI / SIDES) / (2 * Math.PI);
        double slack = finest.error() + lacking * (roundShare(scene.p()) + roundShare(scene.q()));
        if (finest.value() > most.value() + most.error() + slack
                || finest.value() < least.value() - least.error() - slack) {
            throw new AssertionError(finest + " is not between " + least + " and " + most);
        }
    }

    private static Scene grown(Scene scene, double factor) {
        List<Obstacle> obstacles = scene.obstacles().stream()
                .map(o -> o.body()
                        .match(
                                solid -> o,
                                wall -> o,
                                disk -> o.withBody(new Disk(disk.center(), factor * disk.radius()))))
                .toList();
        return scene.withObstacles(obstacles);
    }

    private static double roundShare(Distribution d) {
        return d.components().stream()
                .mapToDouble(part -> part.component().match(g -> 0.0, u -> 0.0, round -> part.weight(), point -> 0.0))
                .sum();
    }

    /** A hang is cut short, and counts as a failure. */
    private static Work timed() {
        long deadline = System.nanoTime() + 300_000_000_000L;
        return new Work(() -> System.nanoTime() > deadline, share -> {});
    }

    private static Estimate reached(Estimate coarse, double tolerance, Estimate fine) {
        if (coarse.error() > Math.max(tolerance, 3 * fine.error())) {
            throw new AssertionError("missed the tolerance " + tolerance + ": " + coarse);
        }
        return coarse;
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
        int round = 0;
        int mixed = 0;
        for (long seed = from; seed < to; seed++) {
            Scene scene = RandomScenes.hostile(seed);
            round += Inscribed.hasDisks(scene) ? 1 : 0;
            mixed += scene.p().components().size() * scene.q().components().size() > 1 ? 1 : 0;
            try {
                limited += check(scene, seed) > 2 * FINE ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                failures++;
                System.out.printf(Locale.ROOT, "seed %d: %s%n", seed, e);
                SceneWriter.write(Path.of("target", "hostile-" + seed + ".json"), new ViewedScene(scene));
            }
            if (seed + 1 == to || (seed + 1 - from) % 2000 == 0) {
                System.out.printf(
                        Locale.ROOT,
                        "%d scenes (%d with disks, %d with mixtures): %d failed, %d compared to less than 1e-6%n",
                        seed + 1 - from,
                        round,
                        mixed,
                        failures,
                        limited);
            }
        }
        return failures == 0;
    }
}
