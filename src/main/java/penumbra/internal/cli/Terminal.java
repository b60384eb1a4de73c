package penumbra.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.SceneReader;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command shares: results on standard output, and warnings, errors and progress on standard error. */
final class Terminal {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(names = "--json", order = 90, description = "Print one JSON object per line.")
    private boolean json;

    @Option(
            names = "--progress",
            order = 91,
            negatable = true,
            description = "Show the progress of long work on standard error (default: on a terminal). Ctrl+C cancels.")
    private @Nullable Boolean progress;

    boolean wantsJson() {
        return json;
    }

    PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    private PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    /** Prints the one that was asked for. */
    void result(Map<String, Object> object, String forPeople) {
        out().println(json ? ConsoleWriter.json(out(), JsonText.write(object)) : forPeople);
        out().flush();
    }

    void warn(String message) {
        err().println("penumbra: warning: " + message);
        err().flush();
    }

    /** A sentence for people, beside results that a program may be reading. */
    void note(String sentence) {
        err().println(sentence);
        err().flush();
    }

    ViewedScene read(Path file) {
        return SceneReader.read(file, this::warn);
    }

    /** A scene that has both p and q. */
    ViewedScene readPair(Path file) {
        ViewedScene viewed = read(file);
        try {
            viewed.scene().requirePair();
            return viewed;
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    /** Builds something from the options; a refusal is bad usage. */
    <T> T fromOptions(Supplier<T> maker) {
        try {
            return maker.get();
        } catch (BadInputException e) {
            throw new ParameterException(Objects.requireNonNull(spec).commandLine(), e.getMessage());
        }
    }

    /** Runs long work under a progress line. A refusal gets the label, usually a file's name, as its place. */
    <T> T watch(String label, Function<Work, T> task) {
        try {
            return withProgress(label, task);
        } catch (BadInputException e) {
            throw e.at(label);
        }
    }

    /** For a task whose errors already say where they are. */
    <T> T withProgress(String label, Function<Work, T> task) {
        ProgressLine line = new ProgressLine(err(), label);
        try {
            return task.apply(
                    (progress == null ? ConsoleWriter.onTerminal() : progress)
                            ? new Work(() -> false, line)
                            : Work.UNWATCHED);
        } finally {
            line.erase();
        }
    }

    /** Does every file, even after a bad one, and returns the exit code. */
    int forEach(List<Path> files, Consumer<Path> action) {
        int code = 0;
        for (Path file : files) {
            try {
                action.accept(file);
            } catch (BadInputException e) {
                code = complain(err(), e);
            } catch (RuntimeException | OutOfMemoryError e) {
                code = complain(err(), new BadInputException(BadInputException.explain(e)).at(file.toString()));
            }
        }
        return code;
    }

    static int complain(PrintWriter err, Throwable problem) {
        err.println("penumbra: " + BadInputException.explain(problem));
        err.flush();
        return 1;
    }
}
