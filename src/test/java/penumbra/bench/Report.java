package penumbra.bench;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Runs every benchmark and prints the figures: {@code mvn -Pbench}, or with {@code -Dargs=engine} or {@code window}. */
public final class Report {
    private static final double GOAL = 1e-4;
    private static final double NORMAL = 1.96;
    private static final int SHIFTS = 32;
    private static final long WARM_UP_NANOS = 25_000_000_000L;
    private static final List<String> DENSE = List.of("dense-1000", "dense-64-gons", "dense-100-disks", "dense-10000");

    /** At best, the error of a Sobol sequence on a step function in four dimensions falls as this power of its length. */
    private static final double SOBOL_RATE = 5.0 / 8;

    private Report() {}

    public static void main(String[] args) throws Exception {
        System.out.printf(
                "Java %s, %d cores%n",
                System.getProperty("java.version"), Runtime.getRuntime().availableProcessors());
        if (args.length == 0 || args[0].equals("engine")) {
            engine();
        }
        if (args.length == 0 || args[0].equals("sight")) {
            SightBenchmark.main(args);
        }
        if (args.length == 0 || args[0].equals("tracks")) {
            TrackBenchmark.main(args);
        }
        if (args.length == 0 || args[0].equals("page")) {
            PageBenchmark.main(args);
        }
        if (args.length == 0 || args[0].equals("start")) {
            StartUp.report();
        }
        if (args.length == 0 || args[0].equals("window")) {
            FirstDrag.report();
        }

        System.exit(0);
    }

    private static void engine() throws Exception {
        warmUp();
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(EngineBenchmark.class.getSimpleName())
                        .include(VisibilityBenchmark.class.getSimpleName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(0)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run();
        Map<String, Double> millis = new LinkedHashMap<>();
        for (RunResult result : results) {
            var params = result.getParams();
            String name = params.getBenchmark().replaceAll(".*\\.", "")
                    + params.getParamsKeys().stream()
                            .map(key -> " " + params.getParam(key))
                            .collect(Collectors.joining());
            millis.put(name, result.getPrimaryResult().getScore());
            System.out.printf(
                    Locale.ROOT,
                    "%-30s %10.2f ms, deviation %.2f%n",
                    name,
                    millis.get(name),
                    result.getPrimaryResult().getStatistics().getStandardDeviation());
        }
        System.out.printf(
                Locale.ROOT,
                "town-10000 / plaza-100: %.1f; star-1000 / star-100: %.0f%n",
                millis.get("scratch town-10000") / millis.get("scratch plaza-100"),
                millis.get("scratch star-1000") / millis.get("scratch star-100"));
        System.out.printf(
                Locale.ROOT,
                "dense-10000 / dense-1000 at 1e-3: %.1f%n",
                millis.get("crowded dense-10000 1e-3") / millis.get("crowded dense-1000 1e-3"));
        long start = System.nanoTime();
        Estimate fine = Scenes.direct(EngineBenchmark.named("dense-10000"), 1e-6);
        System.out.printf(Locale.ROOT, "dense-10000 to 1e-6, once: %.1f s%n", (System.nanoTime() - start) / 1e9);
        baselines(millis, fine.value());
    }

    /** Runs every kind of work until the compiler is done with it. */
    private static void warmUp() {
        List<Scene> small = Stream.of("desk-24", "plaza-100", "overlap-100", "town-10000", "star-100")
                .map(EngineBenchmark::named)
                .toList();
        List<Scene> crowded =
                DENSE.subList(0, 3).stream().map(EngineBenchmark::named).toList();
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            small.forEach(scene -> Scenes.direct(scene, 1e-6));
            crowded.forEach(scene -> Scenes.direct(scene, 1e-3));
            EngineBenchmark.light(small.get(1));
            Blame.of(small.get(1), 2e-3, Work.UNWATCHED);
        }
    }

    /** Monte Carlo's need follows from its variance. Sobol's is extrapolated from its measured error at one length. */
    private static void baselines(Map<String, Double> millis, double ofDense10000) {
        Scene plaza = EngineBenchmark.named("plaza-100");
        double truth = Scenes.direct(plaza, 1e-9).value();
        double plain = new PlainMonteCarlo(plaza).probability(EngineBenchmark.SAMPLES, 1);
        if (Math.abs(plain - truth) > 0.002) {
            throw new AssertionError("the baseline is wrong: " + plain);
        }
        double direct = millis.get("scratch plaza-100");
        double pairs = truth * (1 - truth) * Math.pow(NORMAL / GOAL, 2);
        print("Monte Carlo", "plaza-100", pairs, millis.get("monteCarlo"), direct);
        print("Sobol", "plaza-100", sobolPairs(plaza, truth), millis.get("sobol plaza-100"), direct);
        for (String name : DENSE) {
            Scene scene = EngineBenchmark.named(name);
            double value = name.equals("dense-10000")
                    ? ofDense10000
                    : Scenes.direct(scene, 1e-5).value();
            print(
                    "Sobol",
                    name,
                    sobolPairs(scene, value),
                    millis.get("sobol " + name),
                    millis.get("crowded " + name + " 1e-4"));
        }
    }

    private static double sobolPairs(Scene scene, double truth) {
        IndexedSobol sobol = new IndexedSobol(scene);
        double squares = LongStream.range(0, SHIFTS)
                .mapToDouble(seed -> Math.pow(sobol.probability(EngineBenchmark.SAMPLES, seed) - truth, 2))
                .sum();
        return EngineBenchmark.SAMPLES * Math.pow(NORMAL * Math.sqrt(squares / SHIFTS) / GOAL, 1 / SOBOL_RATE);
    }

    private static void print(String method, String scene, double needed, double timed, double direct) {
        double total = timed * needed / EngineBenchmark.SAMPLES;
        System.out.printf(
                Locale.ROOT,
                "%s to 1e-4 on %s (extrapolated): %.1f million pairs, %.0f ms, %.1f times the direct method%n",
                method,
                scene,
                needed / 1e6,
                total,
                total / direct);
    }
}
