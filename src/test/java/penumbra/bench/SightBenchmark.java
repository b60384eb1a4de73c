package penumbra.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import penumbra.internal.probability.Blame;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/**
 * What a range, a view and the assumption of free space cost, as multiples of the same scene without them. Each limit is
 * set where it costs most: the range and one edge of the view pass through the centre of q.
 */
public final class SightBenchmark {
    private static final int ROUNDS = 5;
    private static final long NANOS_A_ROUND = 60_000_000;

    private SightBenchmark() {}

    public static void main(String[] args) {
        for (String name :
                List.of("desk-24", "plaza-100", "overlap-100", "town-10000", "dense-1000", "dense-100-disks")) {
            Scene scene = EngineBenchmark.named(name);
            double tolerance = name.startsWith("dense") ? 1e-4 : 1e-6;
            report(name + ", number", scene, each -> Scenes.direct(each, tolerance));
            report(name + ", shares", scene, each -> Blame.of(each, 3e-4, Work.UNWATCHED));
            report(name + ", drag", scene, each -> Blame.quick(each, 3000, Work.UNWATCHED));
        }
        for (String name : List.of("desk-24", "plaza-100")) {
            Scene scene = EngineBenchmark.named(name);
            Vec p = scene.p().center();
            Vec q = scene.q().center();
            Consumer<Scene> number = each -> Scenes.direct(each, 1e-6);
            report(
                    name + ", ellipses",
                    scene.withP(Gaussian.ellipse(p, 0.8, 0.4, 0.5)).withQ(Gaussian.ellipse(q, 0.9, 0.3, 2)),
                    number);
            report(name + ", a region", scene.withQ(square(q)), number);
            report(name + ", two regions", scene.withP(square(p)).withQ(square(q)), number);
            report(name + ", exact p", scene.withP(new ExactPoint(p)), number);
        }
    }

    private static Uniform square(Vec center) {
        return new Uniform(new GeometryFactory()
                .toGeometry(new Envelope(center.x() - 1, center.x() + 1, center.y() - 1, center.y() + 1)));
    }

    private static void report(String name, Scene scene, Consumer<Scene> job) {
        if (!name.matches(System.getProperty("only", ".*"))) {
            return;
        }
        Vec apart = scene.q().center().minus(scene.p().center());
        FieldOfView view = new FieldOfView(Math.toDegrees(apart.angle()) + 30, 60);
        List<Sight> sights = List.of(
                Sight.PLAIN,
                Sight.PLAIN.withRange(apart.length()),
                new Sight(Sight.NO_RANGE, view, null, false),
                Sight.PLAIN.assumingFree(true));
        double[] least = new double[sights.size()];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < least.length; i++) {
                double millis = millis(scene.withSight(sights.get(i)), job);
                least[i] = round == 0 ? millis : Math.min(least[i], millis);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%-26s %8.2f ms; range %.1f times, view %.1f, free space %.1f%n",
                name,
                least[0],
                least[1] / least[0],
                least[2] / least[0],
                least[3] / least[0]);
    }

    /** The processor time of all threads. */
    private static double millis(Scene scene, Consumer<Scene> job) {
        long start = processorTime();
        int runs = 0;
        do {
            job.accept(scene);
            runs++;
        } while (processorTime() - start < NANOS_A_ROUND);
        return (processorTime() - start) / 1e6 / runs;
    }

    static long processorTime() {
        var threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds())
                .map(id -> Math.max(0, threads.getThreadCpuTime(id)))
                .sum();
    }
}
