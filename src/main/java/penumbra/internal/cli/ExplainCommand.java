package penumbra.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import penumbra.internal.analysis.Shares;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Scene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code explain} command. */
@Command(name = "explain", description = "Print the share of the pairs that each obstacle blocks first, seen from p.")
final class ExplainCommand implements Callable<Integer> {
    /** People get this many obstacles by name, and the rest as one. */
    private static final int LISTED = 20;

    @Parameters(arity = "1..*", paramLabel = "SCENE", description = "Scene files.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--tolerance", paramLabel = "T", description = "The error to reach in each share (default: 1e-6).")
    private double tolerance = 1e-6;

    @Option(
            names = "--by-layer",
            description =
                    "Sum the shares by the layer or tag that the obstacles' names carry, such as tree in \"tree 12\".")
    private boolean byLayer;

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public Integer call() {
        terminal.fromOptions(() -> Direct.requireTolerance(tolerance));
        return terminal.forEach(files, this::explain);
    }

    private void explain(Path file) {
        Scene scene = terminal.readPair(file).scene();
        // For people, half of the tolerance is kept for rounding the values to the digits shown.
        double goal = terminal.wantsJson() ? tolerance : Math.max(Double.MIN_VALUE, tolerance / 2);
        Blame blame = terminal.watch(file.toString(), work -> Blame.of(scene, goal, work));
        Estimate inSight = blame.inSight();
        List<Blame.Share> shares = blame.ranked(scene);
        Map<String, Object> json =
                JsonText.object("scene", file.toString(), "probability", inSight.value(), "error", inSight.error());
        json.put("blockers", shares.stream().map(ExplainCommand::json).toList());
        if (scene.sight().assumeFree()) {
            json.put("assumeFree", true);
        }
        if (byLayer) {
            List<Map.Entry<String, Double>> sums =
                    List.copyOf(Shares.of(blame).byLayer(scene).entrySet());
            json.put(
                    "layers",
                    sums.stream()
                            .map(sum -> JsonText.object("name", sum.getKey(), "share", sum.getValue()))
                            .toList());
            shares = sums.stream()
                    .map(sum -> new Blame.Share(Blame.Cause.OBSTACLE, 0, sum.getKey(), sum.getValue()))
                    .toList();
        }
        if (inSight.error() > tolerance) {
            json.put("toleranceReached", false);
            terminal.warn(file + ": the tolerance " + JsonText.number(tolerance) + " was not reached; the error is "
                    + inSight.errorText());
        }
        terminal.result(
                json,
                text(file + ": " + (scene.sight().assumeFree() ? scene.sight().question() : "P"), inSight, shares));
    }

    private static Map<String, Object> json(Blame.Share share) {
        Object obstacle = share.cause() == Blame.Cause.OBSTACLE ? share.obstacle() : Json.word(share.cause());
        return JsonText.object("obstacle", obstacle, "name", share.name(), "share", share.share());
    }

    private String text(String name, Estimate inSight, List<Blame.Share> shares) {
        List<String> lines = new ArrayList<>(List.of(name + " = " + inSight.digits(tolerance)));
        int listed = shares.size() > LISTED + 1 ? LISTED : shares.size();
        for (Blame.Share share : shares.subList(0, listed)) {
            lines.add(line(
                    share.share(),
                    inSight,
                    switch (share.cause()) {
                        case OBSTACLE -> "blocked by " + share.name();
                        case ROOM -> "blocked by the room";
                        case RANGE -> "out of range";
                        case VIEW -> "out of view";
                    }));
        }
        if (listed < shares.size()) {
            double rest =
                    shares.stream().skip(listed).mapToDouble(Blame.Share::share).sum();
            String others =
                    String.format(Locale.ROOT, "blocked by %,d others, which --json lists", shares.size() - listed);
            lines.add(line(rest, inSight, others));
        }
        return String.join(System.lineSeparator(), lines);
    }

    private String line(double share, Estimate inSight, String cause) {
        return "  " + new Estimate(share, inSight.error()).digits(tolerance).value() + "  " + cause;
    }
}
