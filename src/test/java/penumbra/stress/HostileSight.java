package penumbra.stress;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Inscribed;
import penumbra.internal.probability.TwoWays;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.pairs.Pairing;
import penumbra.internal.probability.segments.SegmentIntegral;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;
import penumbra.testing.PlainSampling;
import penumbra.testing.RandomScenes;
import penumbra.testing.Scenes;

/** Checks {@link RandomScenes#hostile} scenes with a range, views and free space, and saves those that fail under target/. */
public final class HostileSight {
    private static final int SAMPLES = 2000;
    private static final AffineTransformation MIRROR = new AffineTransformation(0, 1, 0, 1, 0, 0);

    private final Map<String, Double> worst = new TreeMap<>();
    private int unreached;

    /** {@code HostileSight FIRST_SEED END_SEED}. */
    public static void main(String[] args) {
        System.exit(run(Long.parseLong(args[0]), Long.parseLong(args[1])) ? 0 : 1);
    }

    /** The range and the views' edges often pass through the other centre, or lie along the grid of the obstacles. */
    public static Scene scene(long seed) {
        Scene scene = HostileScenes.repaired(RandomScenes.hostile(seed));
        SplittableRandom random = new SplittableRandom(~seed);
        Vec apart = scene.q().center().minus(scene.p().center());
        double size = Math.max(scene.p().bounds(1).union(scene.q().bounds(1)).size(), 1e-12);
        double range = switch (random.nextInt(6)) {
            case 0, 1 -> Sight.NO_RANGE;
            case 2 -> apart.length() > 1e-9 * size ? apart.length() : size;
            case 3 -> Math.scalb(1.0, Math.getExponent(size) - random.nextInt(3));
            default -> size * random.nextDouble(0.02, 1.2);
        };
        double towards = Math.toDegrees(apart.angle());
        return scene.withSight(new Sight(
                range,
                random.nextInt(2) == 0 ? view(towards, random) : null,
                random.nextInt(4) == 0 ? view(towards + 180, random) : null,
                random.nextInt(4) == 0));
    }

    private static FieldOfView view(double towards, SplittableRandom random) {
        double angle = switch (random.nextInt(4)) {
            case 0 -> 90 * random.nextInt(1, 5);
            case 1 -> Math.pow(10, random.nextDouble(-3, 1.5));
            default -> random.nextDouble(10, 350);
        };
        double heading = switch (random.nextInt(4)) {
            case 0 -> 45 * random.nextInt(8);
            case 1 -> towards + angle / 2;
            default -> towards + random.nextDouble(-0.7, 0.7) * angle;
        };
        return new FieldOfView(heading, angle);
    }

    private static @Nullable FieldOfView mirrored(@Nullable FieldOfView view) {
        return view == null ? null : view.withHeading(90 - view.heading());
    }

    /**
     * Holds the number and the shares, at a coarse tolerance and in the pass of a drag, to those of the mirrored scene
     * at a fine one. The number is also held to the swapped scene's, to plain sampling, and where they take it to
     * the segments. A view and its complement
     * must add up to the number without a view, which in a small scene comes from the segments.
     */
    public void check(long seed, double fine) {
        Scene scene = scene(seed);
        Sight sight = scene.sight();
        if (sight.assumeFree() && Direct.bothFree(scene, Work.UNWATCHED) < 1e-3) {
            scene = scene.withSight(sight.assumingFree(false));
            sight = scene.sight();
        }
        Scene mirrored = Scenes.mapped(scene, MIRROR)
                .withSight(new Sight(sight.range(), mirrored(sight.p()), mirrored(sight.q()), sight.assumeFree()));
        Blame truth = Blame.of(mirrored, fine, Work.UNWATCHED);
        double coarse = Math.max(10 * fine, Math.pow(10, -2 - seed % 4));
        Estimate number = Scenes.direct(scene.swapped(), seed % 3 == 0 ? fine : coarse);
        unreached += truth.inSight().error() > fine ? 1 : 0;
        agree("number", truth.inSight(), number);
        if (!Inscribed.hasDisks(scene)
                && Pairing.of(scene).stream()
                        .allMatch(pairing -> pairing.sight().isLimited() && SegmentIntegral.takesSightOf(pairing))) {
            Estimate finest = TwoWays.bySegments(scene, 1e-10, Work.UNWATCHED);
            agree("lines against segments", finest, truth.inSight());
            agree("segments", finest, TwoWays.bySegments(scene, Math.pow(10, -2 - seed % 7), Work.UNWATCHED));
        }
        agree("shares", truth, Blame.of(scene, coarse, Work.UNWATCHED));
        agree("rough shares", truth, Blame.quick(scene, 100 << seed % 7, Work.UNWATCHED));
        if (!PlainSampling.takes(scene)) {
            return;
        }
        double free = sight.assumeFree() ? Direct.bothFree(scene, Work.UNWATCHED) : 1;
        Estimate joint =
                new Estimate(free * truth.inSight().value(), truth.inSight().error());
        double sampled = new PlainSampling(scene).probability(SAMPLES, seed);
        agree("sampled", joint, new Estimate(sampled, PlainSampling.bound(joint.value(), SAMPLES)));
        FieldOfView view = sight.p();
        if (view != null && view.angle() < FieldOfView.ALL_ROUND) {
            FieldOfView rest = new FieldOfView(view.heading() + 180, FieldOfView.ALL_ROUND - view.angle());
            Estimate other = Scenes.direct(scene.withSight(sight.withView(PointPart.P, rest)), fine);
            agree(
                    "a view and the rest",
                    Scenes.direct(scene.withSight(sight.withView(PointPart.P, null)), fine),
                    new Estimate(
                            truth.inSight().value() + other.value(),
                            truth.inSight().error() + other.error()));
        }
    }

    private void agree(String what, Blame truth, Blame found) {
        double[] expected = all(truth);
        double[] shares = all(found);
        for (int i = 0; i < shares.length; i++) {
            agree(
                    what,
                    new Estimate(expected[i], truth.inSight().error()),
                    new Estimate(shares[i], found.inSight().error()));
        }
    }

    private static double[] all(Blame blame) {
        double blocked = Arrays.stream(blame.obstacles()).sum() + blame.room();
        return new double[] {blame.inSight().value(), blame.range(), blame.view(), blocked};
    }

    private void agree(String what, Estimate truth, Estimate found) {
        double ratio = Math.abs(truth.value() - found.value()) / (truth.error() + found.error() + 1e-14);
        if (!(ratio <= 1)) {
            throw new AssertionError(what + ": " + found + " against " + truth);
        }
        worst.merge(what, ratio, Math::max);
    }

    /** Whether all were right. */
    static boolean run(long from, long to) {
        HostileSight scenes = new HostileSight();
        int failures = 0;
        for (long seed = from; seed < to; seed++) {
            try {
                scenes.check(seed, 1e-6);
            } catch (RuntimeException | AssertionError e) {
                failures++;
                System.out.printf(Locale.ROOT, "seed %d: %s%n", seed, e);
                SceneWriter.write(Path.of("target", "sight-" + seed + ".json"), new ViewedScene(scene(seed)));
            }
            if (seed + 1 == to || (seed + 1 - from) % 500 == 0) {
                System.out.printf(
                        Locale.ROOT,
                        "%d scenes with limits of sight: %d failed, %d did not reach 1e-6. True over stated error, at worst:%n",
                        seed + 1 - from,
                        failures,
                        scenes.unreached);
                scenes.worst.forEach((what, most) -> System.out.printf(Locale.ROOT, "  %s: %.2f%n", what, most));
            }
        }
        return failures == 0;
    }
}
