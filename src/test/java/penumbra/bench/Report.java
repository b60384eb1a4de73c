package penumbra.bench;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import penumbra.internal.scene.Scene;
import penumbra.testing.Scenes;

/** Runs every benchmark and prints the figures: {@code mvn -Pbench}, or with {@code -Dargs=engine} or {@code window}. */
public final class Report {
    private static final double GOAL = 1e-4;
    private static final double NORMAL = 1.96;
    private static final int SHIFTS = 40;

    private Report() {}

    public static void main(String[] args) throws Exception {
        System.out.printf(
                "Java %s, %d cores%n",
                System.getProperty("java.version"), Runtime.getRuntime().availableProcessors());
        if (args.length == 0 || args[0].equals("engine")) {
            engine();
        }
        if (args.length == 0 || args[0].equals("start")) {
            StartUp.report();
        }
        if (args.length == 0 || args[0].equals("window")) {
            WindowLatency.report();
        }
        System.exit(0);
    }

    private static void engine() throws Exception {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(EngineBenchmark.class.getSimpleName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .jvmArgs("-Xmx512m")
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
                            .findAny()
                            .orElse("");
            millis.put(name, result.getPrimaryResult().getScore());
            System.out.printf(
                    Locale.ROOT,
                    "%-22s %10.2f ms, deviation %.2f%n",
                    name,
                    millis.get(name),
                    result.getPrimaryResult().getStatistics().getStandardDeviation());
        }
        System.out.printf(
                Locale.ROOT,
                "town-10000 / plaza-100: %.1f; star-1000 / star-100: %.0f%n",
                millis.get("scratch town-10000") / millis.get("scratch plaza-100"),
                millis.get("scratch star-1000") / millis.get("scratch star-100"));
        baselines(millis);
    }

    /** Monte Carlo's need follows from its variance. Sobol's is interpolated between its measured errors at two sizes. */
    private static void baselines(Map<String, Double> millis) {
        Scene scene = Scenes.load("bench/plaza-100");
        double truth = Scenes.direct(scene, 1e-9).value();
        double plain = new PlainMonteCarlo(scene).probability(EngineBenchmark.SAMPLES, 1);
        if (Math.abs(plain - truth) > 0.002) {
            throw new AssertionError("the baseline is wrong: " + plain);
        }
        print(
                "Monte Carlo (extrapolated)",
                truth * (1 - truth) * Math.pow(NORMAL / GOAL, 2),
                millis.get("monteCarlo"),
                millis);
        IndexedSobol sobol = new IndexedSobol(scene);
        int samples = 1 << 17;
        double before = halfWidth(sobol, samples / 2, truth);
        double now = halfWidth(sobol, samples, truth);
        for (; now > GOAL; now = halfWidth(sobol, samples, truth)) {
            before = now;
            samples *= 2;
        }
        print(
                "Sobol (interpolated)",
                samples / Math.pow(2, Math.log(GOAL / now) / Math.log(before / now)),
                millis.get("sobol"),
                millis);
    }

    private static double halfWidth(IndexedSobol sobol, int samples, double truth) {
        return NORMAL
                * Math.sqrt(LongStream.range(0, SHIFTS)
                                .mapToDouble(seed -> Math.pow(sobol.probability(samples, seed) - truth, 2))
                                .sum()
                        / SHIFTS);
    }

    private static void print(String name, double needed, double timed, Map<String, Double> millis) {
        double total = timed * needed / EngineBenchmark.SAMPLES;
        System.out.printf(
                Locale.ROOT,
                "%s to 1e-4 on plaza-100: %.1f million pairs, %.0f ms, %.0f times the direct method%n",
                name,
                needed / 1e6,
                total,
                total / millis.get("scratch plaza-100"));
    }
}
