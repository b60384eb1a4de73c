package penumbra.delivery;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import penumbra.internal.app.ClassArchive;

/** Puts a {@link ClassArchive} beside the jar, so that even its first start is quick. The build runs this. */
public final class JarArchive {
    private JarArchive() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path jar = Path.of("target", "penumbra.jar").toAbsolutePath();
        Path list = jar.resolveSibling("start-classes.txt");
        String monocle = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.contains("openjfx-monocle"))
                .findFirst()
                .orElseThrow();
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                ClassArchive.listingTo(list),
                "-XX:TieredStopAtLevel=1",
                "-Dglass.platform=Monocle",
                "-Dmonocle.platform=Headless",
                "-Dheadless.geometry=1920x1200-32",
                "-Dprism.order=sw",
                "-Dpenumbra.announce=true",
                "-Dpenumbra.home=" + jar.resolveSibling("start-home"),
                "-cp",
                jar + File.pathSeparator + monocle,
                "penumbra.Main",
                "src/test/resources/bench/desk-24.json");
        if (runUntilReady(command)) {
            new ClassArchive(List.of(jar.toString())).make(list, jar.getParent());
        } else {
            System.out.println("The window could not be rehearsed, so its first start will be slower.");
        }
        Files.deleteIfExists(list);
    }

    /** Runs the window until it has shown and rehearsed everything; false if it does not get there. */
    static boolean runUntilReady(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES).execute(process.toHandle()::destroyForcibly);
        try (BufferedReader output = process.inputReader()) {
            return output.lines().anyMatch("rehearsed"::equals);
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
