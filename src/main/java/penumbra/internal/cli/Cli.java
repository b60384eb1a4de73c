package penumbra.internal.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.Resources;
import penumbra.internal.io.TextFile;
import penumbra.internal.scene.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command, which opens the window unless a subcommand is named. */
@Command(
        name = "penumbra",
        description = "How likely are two imprecise points to see each other among obstacles?",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:success", "1:bad input", "2:bad usage"})
public final class Cli implements Callable<Integer> {
    private static final List<Class<?>> COMMANDS = List.of(
            ProbabilityCommand.class,
            ExplainCommand.class,
            ConvexityCommand.class,
            ApproximateCommand.class,
            CellsCommand.class,
            VisibilityCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            CourseCommand.class,
            SweepCommand.class,
            GradeCommand.class,
            ExamplesCommand.class);

    private final Consumer<@Nullable Path> window;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A scene to open in the window, or a file to import.")
    private @Nullable Path file;

    private Cli(Consumer<@Nullable Path> window) {
        this.window = window;
    }

    /** Runs a command line and returns its exit code. */
    public static int run(String[] args, PrintWriter out, PrintWriter err, Consumer<@Nullable Path> window) {
        CommandLine line = withCommands(new CommandLine(new Cli(window)), args)
                .registerConverter(Path.class, Cli::path)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Cli::badUsage)
                .setExecutionExceptionHandler((e, command, parsed) -> Terminal.complain(err, e));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return Terminal.complain(err, e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** With the one command that is named, if one is, as reading the options of all takes a fifth of a second. */
    private static CommandLine withCommands(CommandLine top, String[] args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getSimpleName().toLowerCase(Locale.ROOT).equals(args[0] + "command"))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(top::addSubcommand);
        return top;
    }

    /** Java resolves a relative name against its own spelling of the working folder, which must be sound as well. */
    private static Path path(String name) {
        Path path = Path.of(name);
        if (!path.isAbsolute()) {
            Path.of(System.getProperty("user.dir"));
        }
        return path;
    }

    private static int badUsage(ParameterException e, String[] args) {
        PrintWriter err = e.getCommandLine().getErr();
        boolean unknown = e instanceof UnmatchedArgumentException
                && e.getCommandLine().getParent() == null
                && !args[0].startsWith("-");
        err.println("penumbra: "
                + (unknown
                        ? "there is no command '" + args[0] + "'"
                        : e.getCause() instanceof InvalidPathException path
                                ? BadInputException.explain(path)
                                : e.getMessage()));
        if (e.getCommandLine().getParent() == null) {
            err.println("The commands are "
                    + String.join(", ", e.getCommandLine().getSubcommands().keySet()) + ".");
        } else {
            UnmatchedArgumentException.printSuggestions(e, err);
        }
        err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    @Override
    public Integer call() {
        if (file != null) {
            TextFile.requireReadable(file);
        }
        window.accept(file);
        return 0;
    }

    /** The version that the build wrote into the resources. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Penumbra " + Resources.version()};
        }
    }
}
