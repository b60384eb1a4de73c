package penumbra.internal.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.JsonText;
import penumbra.internal.probability.Inscribed;
import penumbra.internal.probability.Method;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import picocli.CommandLine.Option;

/** The options that choose a method, and the report of its result. */
final class MethodOptions {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "direct (the default), paper, monte-carlo, sobol or points.")
    private String name = "direct";

    @Option(names = "--tolerance", paramLabel = "T", description = "For direct: the error to reach (default: 1e-6).")
    private double tolerance = 1e-6;

    @Option(names = "--epsilon", paramLabel = "E", description = "For paper: the error to guarantee (default: 0.1).")
    private double epsilon = 0.1;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description =
                    "For monte-carlo and sobol: pairs (default: 1048576). For points: points in each set (default: 16).")
    private @Nullable Long samples;

    @Option(names = "--seed", paramLabel = "S", description = "For the sampling methods (default: 1).")
    private long seed = 1;

    Method method() {
        Method.Exact direct = new Method.Exact(tolerance);
        Method.Paper paper = new Method.Paper(epsilon);
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "direct" -> direct;
            case "paper" -> paper;
            case "monte-carlo" -> new Method.MonteCarlo(samples == null ? Method.DEFAULT_SAMPLES : samples, seed);
            case "sobol" -> new Method.Sobol(samples == null ? Method.DEFAULT_SAMPLES : samples, seed);
            case "points" -> new Method.Points(samples == null ? Method.DEFAULT_POINTS : samples, seed);
            default ->
                throw new BadInputException(
                        "the method must be direct, paper, monte-carlo, sobol or points, not '" + name + "'");
        };
    }

    /** Computes and prints one result; {@code quantity} is what people call it. */
    void report(Terminal terminal, Path file, Scene scene, String quantity) {
        // For people, half of the tolerance is kept for rounding the value to the digits shown.
        Method method =
                method() instanceof Method.Exact && !terminal.wantsJson() ? new Method.Exact(tolerance / 2) : method();
        long start = System.nanoTime();
        Estimate estimate = terminal.watch(file.toString(), work -> method.estimate(scene, work));
        double millis = Math.round((System.nanoTime() - start) / 1e3) / 1e3;
        Map<String, Object> json = JsonText.object("scene", file.toString(), "method", method.name());
        json.putAll(JsonText.object("probability", estimate.value(), "error", estimate.error(), "millis", millis));
        if (scene.sight().assumeFree()) {
            json.put("assumeFree", true);
        }
        boolean direct = method instanceof Method.Exact;
        if (direct && estimate.error() > tolerance) {
            json.put("toleranceReached", false);
            terminal.warn(file + ": the tolerance " + JsonText.number(tolerance) + " was not reached; the error is "
                    + estimate.errorText());
        }
        String value = direct ? estimate.digits(tolerance).toString() : estimate.withTwoDigitError();
        String kind = direct ? "" : method instanceof Method.Paper ? ", guaranteed" : ", 95% interval";
        if (method instanceof Method.Paper && Inscribed.hasDisks(scene)) {
            json.put("disksAsPolygons", true);
            kind += ", with inscribed polygons for the disks";
        }
        terminal.result(
                json,
                String.format(
                        Locale.ROOT,
                        "%s: %s = %s (%s%s, %.0f ms)",
                        file,
                        scene.sight().assumeFree() ? scene.sight().question() : quantity,
                        value,
                        method.name(),
                        kind,
                        millis));
    }
}
