package penumbra.delivery;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import penumbra.internal.app.ClassArchive;
import penumbra.internal.app.QuickJava;

/** Puts a {@link ClassArchive} beside the jar, so that even its first start is quick. The build runs this. */
public final class JarArchive {
    private static final String SCENE = "src/test/resources/bench/desk-24.json";

    private JarArchive() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path jar = Path.of("target", "penumbra.jar").toAbsolutePath();
        Path list = jar.resolveSibling("start-classes.txt");
        String monocle = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.contains("openjfx-monocle"))
                .findFirst()
                .orElseThrow();
        List<String> command = List.of(
                QuickJava.java(),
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
                SCENE);
        if (runUntilReady(command)) {
            addThoseOfAnExport(jar, list);
            new ClassArchive(List.of(jar.toString())).make(list, jar.getParent());
        } else {
            System.out.println("The window could not be rehearsed, so its first start will be slower.");
        }
        Files.deleteIfExists(list);
    }

    private static void addThoseOfAnExport(Path jar, Path list) throws IOException, InterruptedException {
        ClassArchive.trim(list);
        List<String> ofWindow = Files.readAllLines(list);
        Set<String> known = Set.copyOf(ofWindow);
        String figure = jar.resolveSibling("start-home").resolve("figure.pdf").toString();
        Files.createDirectories(Path.of(figure).getParent());
        new ProcessBuilder(
                        QuickJava.java(),
                        ClassArchive.listingTo(list),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        jar.toString(),
                        "export",
                        SCENE,
                        "-o",
                        figure,
                        "--also",
                        "svg,tex,ipe,png")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();

        List<String> more = Files.readAllLines(list).stream()
                .filter(line -> !known.contains(line))
                .toList();
        Files.write(list, Stream.concat(ofWindow.stream(), more.stream()).toList());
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
