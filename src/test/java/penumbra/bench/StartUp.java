package penumbra.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Times the jar from its start to the first frame that has the number and both panes. It needs a display. */
final class StartUp {
    private StartUp() {}

    static void report() throws IOException, InterruptedException {
        double[] seconds = new double[5];
        for (int i = 0; i < seconds.length; i++) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            long start = System.nanoTime();
            Process process = new ProcessBuilder(
                            java,
                            "-Xmx512m",
                            "-Dpenumbra.announce=true",
                            "-Dpenumbra.home=" + Files.createTempDirectory("penumbra"),
                            "-jar",
                            "target/penumbra.jar")
                    .redirectErrorStream(true)
                    .start();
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
        System.out.printf(Locale.ROOT, "start-up: median %.2f s, slowest of five %.2f s%n", seconds[2], seconds[4]);
    }
}
