package penumbra.stress;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.Inscribed;
import penumbra.internal.probability.TwoWays;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;
import penumbra.testing.RowScenes;
import penumbra.testing.Scenes;

/** Holds the integral over lines to the one over segments on {@link RowScenes}, and saves those that fail under target/. */
public final class HostileRows {
    private static final int VERTICES = 400;
    private static final double EXACT = 1e-8;

    /** The segments take no disks. There the lines of the mirrored scene are the reference, this many times finer. */
    private static final double FINER = 30;

    private final Map<String, Double> worst = new TreeMap<>();
    private int unreached;

    /** The true value, and the true shares of the first obstacles. */
    private record Reference(Estimate inSight, double[] shares) {
        /** Since p meets the rows in their order, a row's share is what it hides of the sight that those before it leave. */
        static Reference of(Scene scene, double tolerance) {
            if (Inscribed.hasDisks(scene)) {
                Scene mirrored = Scenes.mapped(scene, AffineTransformation.reflectionInstance(1, 1));
                Blame finer = Blame.of(mirrored, tolerance / FINER, Work.UNWATCHED);
                return new Reference(finer.inSight(), finer.obstacles());
            }
            int rows = scene.obstacles().size();
            double first = past(scene, 1).value();
            Estimate second = past(scene, 2);
            return new Reference(
                    rows == 2 ? second : past(scene, rows), new double[] {1 - first, first - second.value()});
        }

        private static Estimate past(Scene scene, int rows) {
            return TwoWays.bySegments(scene.withObstacles(scene.obstacles().subList(0, rows)), EXACT, Work.UNWATCHED);
        }

        /** The true error over the stated one. */
        double ratio(Estimate found) {
            return Math.abs(found.value() - inSight.value()) / (found.error() + inSight.error());
        }

        double ratioOfShares(Blame found) {
            double[] off = shares.clone();
            Arrays.setAll(off, i -> Math.abs(shares[i] - found.obstacles()[i]));
            return Arrays.stream(off).max().orElseThrow() / (found.inSight().error() + inSight.error());
        }
    }

    /** {@code HostileRows FIRST_SEED END_SEED}. */
    public static void main(String[] args) {
        System.exit(run(Long.parseLong(args[0]), Long.parseLong(args[1])) ? 0 : 1);
    }

    /**
     * Tries the number, or the number with its shares, at one tolerance, and the rough value of a drag with its shares.
     *
     * @param finestDigits the tolerance is from 1e-2 down to this many digits; two fewer with disks
     * @return the worst ratio of the true error to the stated one
     */
    public double check(long seed, int vertices, int finestDigits) {
        Scene scene = RowScenes.of(seed, vertices);
        SplittableRandom random = new SplittableRandom(~seed);
        int digits = random.nextInt(2, Math.max(2, finestDigits - (Inscribed.hasDisks(scene) ? 2 : 0)) + 1);
        double tolerance = Math.pow(10, -digits);
        Reference truth = Reference.of(scene, tolerance);
        Blame rough = Blame.quick(scene, (int) Math.pow(10, random.nextDouble(2.5, 4)), Work.UNWATCHED);
        double ratio = Math.max(
                note("rough value", truth.ratio(rough.inSight())), note("rough shares", truth.ratioOfShares(rough)));
        Estimate number;
        if (random.nextBoolean()) {
            number = TwoWays.byLines(scene, tolerance, Work.UNWATCHED);
        } else {
            Blame blame = Blame.of(scene, tolerance, Work.UNWATCHED);
            ratio = Math.max(ratio, note("shares at 1e-" + digits, truth.ratioOfShares(blame)));
            number = blame.inSight();
        }
        unreached += number.error() > tolerance ? 1 : 0;
        return Math.max(ratio, note("number at 1e-" + digits, truth.ratio(number)));
    }

    private double note(String what, double ratio) {
        worst.merge(what, ratio, Math::max);
        return ratio;
    }

    /** Whether all were right. */
    static boolean run(long from, long to) {
        HostileRows rows = new HostileRows();
        int failures = 0;
        for (long seed = from; seed < to; seed++) {
            double ratio = rows.check(seed, VERTICES, 6);
            if (!(ratio <= 1)) {
                failures++;
                System.out.printf(Locale.ROOT, "seed %d: off by %.2f times the stated error%n", seed, ratio);
                SceneWriter.write(
                        Path.of("target", "rows-" + seed + ".json"), new ViewedScene(RowScenes.of(seed, VERTICES)));
            }
            if (seed + 1 == to || (seed + 1 - from) % 500 == 0) {
                System.out.printf(
                        Locale.ROOT,
                        "%d scenes of rows: %d failed, %d stated more than the tolerance. True over stated error, at worst:%n",
                        seed + 1 - from,
                        failures,
                        rows.unreached);
                rows.worst.forEach((what, most) -> System.out.printf(Locale.ROOT, "  %s: %.2f%n", what, most));
            }
        }
        return failures == 0;
    }
}
