package penumbra.delivery;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import penumbra.internal.app.ClassArchive;

/**
 * A Java runtime with the program linked in as one module, and a class-data archive of all that a start loads. An
 * archive of a jar's classes names the jar's path and date, and is ignored once the app is moved or copied. An archive of
 * the runtime's own modules survives both.
 */
final class LinkedRuntime {
    static final String MAIN = "penumbra/penumbra.Main";

    /** The libraries' service look-ups must be declared, although they find nothing. */
    private static final String DESCRIPTOR = """
            open module penumbra {
                requires java.desktop;
                requires java.logging;
                requires java.management;
                requires java.sql;
                requires java.xml;
                requires jdk.charsets;
                requires jdk.unsupported;
                uses org.apache.commons.logging.LogFactory;
            }
            """;

    private LinkedRuntime() {}

    static Path make(Path jar, Path work) throws IOException, InterruptedException {
        Path module = Files.copy(jar, work.resolve("penumbra.jar"));
        Path descriptor = Files.writeString(work.resolve("module-info.java"), DESCRIPTOR);
        tool("javac", "--patch-module", "penumbra=" + module, "-d", work, descriptor);
        List<String> classes = new ArrayList<>();
        try (FileSystem files = FileSystems.newFileSystem(module);
                Stream<Path> all = Files.walk(files.getPath("/"))) {
            all.map(Path::toString)
                    .filter(name -> name.matches("/(penumbra|javafx|com/sun/(javafx|prism|glass|marlin))/.*\\.class"))
                    .forEach(name -> classes.add(name.substring(1, name.length() - ".class".length())));
            Files.copy(work.resolve("module-info.class"), files.getPath("module-info.class"));
        }
        Path runtime = work.resolve("runtime");
        tool(
                "jlink",
                "-p",
                module,
                "--add-modules",
                "penumbra",
                "--no-man-pages",
                "--no-header-files",
                "--output",
                runtime);
        if (System.getProperty("os.name").startsWith("Linux")) {
            unpackNatives(jar, runtime);
        }
        Path list = work.resolve("classes.txt");
        if (!rehearse(runtime, list, work)) {
            System.out.println("Without a display the start cannot be rehearsed, so the app will start more slowly.");
            classes.addAll(0, Files.readAllLines(runtime.resolve("lib/classlist")));
            Files.write(list, classes);
        }
        run(java(runtime, "-Xshare:dump", "-Xlog:disable", "-XX:SharedClassListFile=" + list));
        return runtime;
    }

    /** On Linux JavaFX looks among the runtime's libraries first, and then need not check a copy in the user's home. */
    private static void unpackNatives(Path jar, Path runtime) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(jar);
                DirectoryStream<Path> libraries = Files.newDirectoryStream(files.getPath("/"), "*.so")) {
            for (Path library : libraries) {
                Files.copy(
                        library,
                        runtime.resolve("lib").resolve(library.getFileName().toString()));
            }
        }
    }

    /** Opens the window once, to list the classes that it loads. */
    private static boolean rehearse(Path runtime, Path list, Path work) throws IOException, InterruptedException {
        boolean shown = JarArchive.runUntilReady(java(
                runtime,
                ClassArchive.listingTo(list),
                "-Dpenumbra.announce=true",
                "-Dpenumbra.home=" + work.resolve("home")));
        ClassArchive.trim(list);
        return shown;
    }

    private static List<String> java(Path runtime, String... more) {
        return Stream.of(
                        List.of(runtime.resolve("bin/java").toString()),
                        List.of("-Dpenumbra.relaunch=false"),
                        List.of(more),
                        List.of("-m", MAIN))
                .flatMap(List::stream)
                .toList();
    }

    /** Runs a program of the JDK. */
    static void tool(String name, Object... arguments) throws IOException, InterruptedException {
        run(Stream.concat(Stream.of(Path.of(System.getProperty("java.home"), "bin", name)), Stream.of(arguments))
                .map(Object::toString)
                .toList());
    }

    private static void run(List<String> command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException("this failed: " + String.join(" ", command));
        }
    }
}
