package penumbra.internal.app;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.files.Settings;
import penumbra.internal.work.Parallel;

/**
 * Runs the window in a Java of its own, set up for a hand that cannot wait. By default Java first runs code slowly while
 * it takes notes, and then spends half a minute of a core on optimizing it, all during the first drag. The window's Java
 * compiles early, quickly and once. The commands keep the default, which is faster in the long run, and a jar cannot ask
 * for options of its own; hence the second process.
 */
public final class WindowProcess {
    /** Set to false, the window opens in the Java that was started. */
    private static final String SWITCH = "penumbra.relaunch";

    /** Set in the window's own process. */
    private static final String CHILD = "penumbra.child";

    private static final List<String> OPTIONS = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:CompileThresholdScaling=0.3",
            "-XX:ReservedCodeCacheSize=128m",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            // Enough for the start to pass without a collection.
            "-Xmn144m");

    /** Java takes options from these, and reports them among its arguments. */
    private static final List<String> VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private WindowProcess() {}

    /**
     * Opens the window on a file, and returns its exit code once it is closed. Empty if the window is to open in this
     * process: because this is the one for it, because its options were chosen by hand, or because no other starts.
     */
    public static OptionalInt run(String main, @Nullable Path file) {
        if (Boolean.getBoolean(CHILD)) {
            Parallel.daemon(WindowProcess::endWithParent, "penumbra-parent").start();
            return OptionalInt.empty();
        }
        String started = System.getProperty("sun.java.command", "");
        String classPath = System.getProperty("java.class.path", "");
        boolean ours = started.contains(main) || !classPath.isEmpty() && started.startsWith(classPath);
        if (!ours || "false".equals(System.getProperty(SWITCH))) {
            return OptionalInt.empty();
        }
        List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
        if (given.stream().anyMatch(WindowProcess::isByHand)) {
            return OptionalInt.empty();
        }
        try {
            return OptionalInt.of(launch(given, main, file));
        } catch (IOException noJavaToStart) {
            return OptionalInt.empty();
        }
    }

    /** A window that had no {@link ClassArchive} leaves one for the next time. */
    private static int launch(List<String> given, String main, @Nullable Path file) throws IOException {
        List<String> jars = classPath(true);
        if (jars.isEmpty()) {
            return await(command(given, main, file));
        }
        ClassArchive archive = new ClassArchive(jars);
        Path cache = Settings.home().resolve("cache");
        Optional<Path> found = archive.find(Path.of(jars.get(0)).resolveSibling(""), cache);
        Path list = cache.resolve("classes-" + ProcessHandle.current().pid() + ".txt");
        boolean listing = found.isEmpty() && (cache.toFile().mkdirs() || Files.isWritable(cache));
        List<String> options = new ArrayList<>(found.map(ClassArchive::using).orElse(List.of()));
        if (listing) {
            options.add(ClassArchive.listingTo(list));
            list.toFile().deleteOnExit();
        }
        options.addAll(given);
        int exit = await(command(options, main, file));
        if (listing && exit == 0) {
            try {
                archive.make(list, cache);
            } catch (IOException noRoom) {
                // The next start is as slow as this one.
            }
        }
        return exit;
    }

    private static int await(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeAll(VARIABLES);
        return builder.start().onExit().join().exitValue();
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The jars or the folders of the class path. The window gets the jars first, as an archive can hold no folder. */
    private static List<String> classPath(boolean jars) {
        List<String> entries = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty() && new File(entry).isFile() == jars) {
                entries.add(new File(entry).getAbsolutePath());
            }
        }
        return entries;
    }

    /** Whether an option chooses a compiler or a collector, or attaches a tool such as a debugger to this process. */
    static boolean isByHand(String option) {
        return option.startsWith("-agent")
                || option.startsWith("-javaagent")
                || option.startsWith("-Xint")
                || option.contains("Tiered")
                || option.startsWith("-XX:+Use") && option.endsWith("GC");
    }

    static List<String> command(List<String> given, String main, @Nullable Path file) {
        List<String> command = new ArrayList<>();
        command.add(java());
        command.addAll(OPTIONS);
        Module module = WindowProcess.class.getModule();
        if (Runtime.version().feature() >= 24) {
            command.add("--enable-native-access=" + (module.isNamed() ? module.getName() : "ALL-UNNAMED"));
            command.add("--sun-misc-unsafe-memory-access=allow");
        }
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-Xdock:name=Penumbra");
        }
        given.stream().filter(option -> !option.startsWith("-Djdk.module.")).forEach(command::add);
        command.add("-D" + CHILD + "=true");
        List<String> classPath = classPath(true);
        classPath.addAll(classPath(false));
        command.addAll(
                module.isNamed()
                        ? List.of("-m", module.getName() + "/" + main)
                        : List.of("-cp", String.join(File.pathSeparator, classPath), main));
        if (file != null) {
            command.add(file.toString().startsWith("-") ? file.toAbsolutePath().toString() : file.toString());
        }
        return command;
    }

    /** The parent holds the other end of standard input, which the system closes however it ends. */
    private static void endWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException closed) {
            // That is the end too.
        }
        Runtime.getRuntime().halt(1);
    }
}
