package penumbra.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import penumbra.delivery.AppImage;
import penumbra.internal.app.QuickJava;

/**
 * Times the app image and the jar from their start to the first frame that has the number and both panes. It builds the
 * image, and needs a display.
 */
final class StartUp {
    private StartUp() {}

    static void report() throws IOException, InterruptedException {
        report("the app image", AppImage.build().toString());
        report("the jar", QuickJava.java(), "-jar", "target/penumbra.jar");
    }

    private static void report(String name, String... command) throws IOException, InterruptedException {
        double[] seconds = new double[5];
        for (int i = 0; i < seconds.length; i++) {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment()
                    .put(
                            "JAVA_TOOL_OPTIONS",
                            "-Xmx512m -Dpenumbra.announce=true -Dpenumbra.home="
                                    + Files.createTempDirectory(Path.of("target"), "home"));
            long start = System.nanoTime();
            Process process = builder.start();
            try (BufferedReader output = process.inputReader()) {
                boolean shown = output.lines().anyMatch("ready"::equals);
                seconds[i] = (System.nanoTime() - start) / 1e9;
                process.destroyForcibly().waitFor();
                if (!shown) {
                    System.out.println(
                            "start-up: not measured, as the window did not open; without a display, use xvfb-run");
                    return;
                }
            }
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT, "start-up of %s: median %.2f s, slowest of five %.2f s%n", name, seconds[2], seconds[4]);
    }
}
