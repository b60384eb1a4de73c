package penumbra.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import penumbra.internal.gaussian.DiskStack;
import penumbra.internal.gaussian.PolygonStack;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Vec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code approximate} command. */
@Command(name = "approximate", description = "Approximate a Gaussian by weighted disks, and by weighted polygons.")
final class ApproximateCommand implements Runnable {
    @Option(names = "--sigma", paramLabel = "S", description = "The standard deviation (default: 1).")
    private double sigma = 1;

    @Option(names = "--epsilon", paramLabel = "E", description = "The L1 error allowed, from 0.001 (default: 0.1).")
    private double epsilon = 0.1;

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public void run() {
        Gaussian gaussian = terminal.fromOptions(() -> Gaussian.round(Vec.ZERO, sigma));
        PolygonStack stack = terminal.fromOptions(() -> PolygonStack.forError(epsilon));
        if (terminal.wantsJson()) {
            terminal.result(json(stack, gaussian), "");
        } else {
            print(stack, terminal.out());
        }
    }

    private Map<String, Object> json(PolygonStack stack, Gaussian gaussian) {
        DiskStack disks = stack.disks();
        Map<String, Object> json = JsonText.object("sigma", sigma, "epsilon", epsilon, "k", disks.k());
        json.put(
                "disks",
                IntStream.rangeClosed(1, disks.k())
                        .mapToObj(i -> JsonText.object(
                                "radius", sigma * disks.radius(i), "weight", disks.weight(i) / gaussian.xx()))
                        .toList());
        json.put(
                "polygons",
                IntStream.range(0, stack.size())
                        .mapToObj(m -> JsonText.object(
                                "vertices",
                                stack.polygon(m, gaussian).stream()
                                        .map(v -> List.of(v.x(), v.y()))
                                        .toList(),
                                "weight",
                                stack.weight(m) / gaussian.xx()))
                        .toList());
        json.put("diskError", disks.measuredError());
        json.put("polygonError", stack.measuredError());
        return json;
    }

    private void print(PolygonStack stack, PrintWriter out) {
        DiskStack disks = stack.disks();
        out.printf(Locale.ROOT, "k = %d disks, L1 error %.6f%n", disks.k(), disks.measuredError());
        out.printf(
                Locale.ROOT,
                "%d polygons with %d vertices in all, L1 error %.6f%n%n",
                stack.size(),
                stack.totalCorners(),
                stack.measuredError());
        out.printf(Locale.ROOT, "%5s %13s %13s   %s%n", "disk", "radius", "weight", "vertices of its two polygons");
        for (int i = 1; i <= disks.k(); i++) {
            out.printf(
                    Locale.ROOT,
                    "%5d %13.6g %13.6g   %d, %d%n",
                    i,
                    sigma * disks.radius(i),
                    disks.weight(i) / (sigma * sigma),
                    stack.corners(2 * i - 2),
                    stack.corners(2 * i - 1));
        }
    }
}
