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
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.files.Settings;
import penumbra.internal.work.Parallel;

/**
 * Runs the window, or the export of a still figure, in a Java of its own that is set up for those who cannot wait. By
 * default Java first runs code slowly while it takes notes, and then spends half a minute of a core on optimizing it, all
 * during the first drag or figure. This one compiles early, quickly and once, and starts from a {@link ClassArchive}. The
 * other commands keep the default, which is faster in the long run, and a jar cannot ask for options of its own; hence the
 * second process.
 */
public final class QuickJava {
    /** Set to false, everything runs in the Java that was started. */
    private static final String SWITCH = "penumbra.relaunch";

    /** Set in the window's own process. */
    private static final String CHILD = "penumbra.child";

    private static final List<String> OPTIONS = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:CompileThresholdScaling=0.3",
            "-XX:ReservedCodeCacheSize=128m",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData");

    /** Enough for the window's start to pass without a collection. */
    private static final String YOUNG_HEAP = "-Xmn144m";

    /** What every system hands on to a process unchanged. */
    private static final Pattern PLAIN_ARGUMENT = Pattern.compile("[\\w .,:/\\\\=+~()-]+");

    /** Asks for a film, or names a stream that only this process has. */
    private static final Pattern STAYS =
            Pattern.compile("--(vary|path|turn|ray|refine|frames|fps).*|.*(\\.gif|/dev/.*|/proc/.*)");

    /** Java takes options from these, and reports them among its arguments. */
    private static final List<String> VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private QuickJava() {}

    /**
     * Opens the window on a file, and returns its exit code once it is closed. Empty if the window is to open in this
     * process: because this is the one for it, because its options were chosen by hand, or because no other starts.
     */
    public static OptionalInt window(String main, @Nullable Path file) {
        if (Boolean.getBoolean(CHILD)) {
            Parallel.daemon(QuickJava::endWithParent, "penumbra-parent").start();
            return OptionalInt.empty();
        }
        try {
            return wanted(main) ? OptionalInt.of(launch(main, file)) : OptionalInt.empty();
        } catch (IOException noJavaToStart) {
            return OptionalInt.empty();
        }
    }

    /** Runs a command that gains by it, and returns its exit code. Empty if the command is to run in this process. */
    public static OptionalInt command(String main, List<String> arguments) {
        if (!suits(arguments) || !wanted(main)) {
            return OptionalInt.empty();
        }
        List<String> options =
                new ArrayList<>(archive().map(ClassArchive::using).orElse(List.of()));
        options.addAll(given());
        options.add("-D" + SWITCH + "=false");
        try {
            Process process = builder(options, main, arguments)
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            return OptionalInt.of(process.onExit().join().exitValue());
        } catch (IOException noJavaToStart) {
            return OptionalInt.empty();
        }
    }

    static boolean suits(List<String> arguments) {
        for (String argument : arguments) {
            if (!PLAIN_ARGUMENT.matcher(argument).matches()
                    || STAYS.matcher(argument).matches()) {
                return false;
            }
        }
        return arguments.size() > 2 && arguments.get(0).equals("export");
    }

    /** Not if another program has called, nor if this Java's options were chosen by hand. */
    private static boolean wanted(String main) {
        String started = System.getProperty("sun.java.command", "");
        String classPath = System.getProperty("java.class.path", "");
        boolean ours = started.contains(main) || !classPath.isEmpty() && started.startsWith(classPath);
        return ours
                && !"false".equals(System.getProperty(SWITCH))
                && given().stream().noneMatch(QuickJava::isByHand);
    }

    private static List<String> given() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }

    private static Path cache() {
        return Settings.home().resolve("cache");
    }

    private static Optional<Path> archive() {
        List<String> jars = classPath(true);
        return jars.isEmpty()
                ? Optional.empty()
                : new ClassArchive(jars).find(Path.of(jars.get(0)).resolveSibling(""), cache());
    }

    /** A window that had no {@link ClassArchive} leaves one for the next time. */
    private static int launch(String main, @Nullable Path file) throws IOException {
        List<String> jars = classPath(true);
        Path cache = cache();
        Optional<Path> found = archive();
        Path list = cache.resolve("classes-" + ProcessHandle.current().pid() + ".txt");
        boolean listing = !jars.isEmpty() && found.isEmpty() && (cache.toFile().mkdirs() || Files.isWritable(cache));
        List<String> options = new ArrayList<>(found.map(ClassArchive::using).orElse(List.of()));
        if (listing) {
            options.add(ClassArchive.listingTo(list));
            list.toFile().deleteOnExit();
        }
        options.add(YOUNG_HEAP);
        if (System.getProperty("os.name").startsWith("Mac")) {
            options.add("-Xdock:name=Penumbra");
        }
        options.addAll(given());
        options.add("-D" + CHILD + "=true");
        List<String> arguments = file == null
                ? List.of()
                : List.of((file.toString().startsWith("-") ? file.toAbsolutePath() : file).toString());
        int exit = builder(options, main, arguments).start().onExit().join().exitValue();
        if (listing && exit == 0) {
            try {
                new ClassArchive(jars).make(list, cache);
            } catch (IOException noRoom) {
                // The next start is as slow as this one.
            }
        }
        return exit;
    }

    private static ProcessBuilder builder(List<String> options, String main, List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(commandLine(options, main, arguments))
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeAll(VARIABLES);
        return builder;
    }

    /** The program that runs this Java. */
    public static String java() {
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
    private static boolean isByHand(String option) {
        return option.startsWith("-agent")
                || option.startsWith("-javaagent")
                || option.startsWith("-Xint")
                || option.contains("Tiered")
                || option.startsWith("-XX:+Use") && option.endsWith("GC");
    }

    private static List<String> commandLine(List<String> given, String main, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(java());
        command.addAll(OPTIONS);
        Module module = QuickJava.class.getModule();
        if (Runtime.version().feature() >= 24) {
            command.add("--enable-native-access=" + (module.isNamed() ? module.getName() : "ALL-UNNAMED"));
            command.add("--sun-misc-unsafe-memory-access=allow");
        }

        given.stream().filter(option -> !option.startsWith("-Djdk.module.")).forEach(command::add);

        List<String> classPath = classPath(true);
        classPath.addAll(classPath(false));
        command.addAll(
                module.isNamed()
                        ? List.of("-m", module.getName() + "/" + main)
                        : List.of("-cp", String.join(File.pathSeparator, classPath), main));
        command.addAll(arguments);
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
