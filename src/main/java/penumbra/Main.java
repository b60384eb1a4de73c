package penumbra;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.Launcher;
import penumbra.internal.app.QuickJava;
import penumbra.internal.cli.Cli;
import penumbra.internal.cli.ConsoleWriter;
import penumbra.internal.scene.BadInputException;

/** The program's entry point: the window, or a command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        QuickJava.command(Main.class.getName(), List.of(args)).ifPresent(System::exit);
        boolean plainlyWindow =
                args.length == 0 || args.length == 1 && args[0].contains(".") && new File(args[0]).isFile();
        System.exit(
                plainlyWindow
                        ? window(args)
                        : Cli.run(args, ConsoleWriter.standardOutput(), ConsoleWriter.standardError(), Main::launch));
    }

    /** Spares the window the start-up time of the command line's parser. */
    private static int window(String[] args) {
        try {
            launch(args.length == 0 ? null : Path.of(args[0]));
            return 0;
        } catch (BadInputException | InvalidPathException e) {
            PrintWriter err = ConsoleWriter.standardError();
            err.println("penumbra: " + BadInputException.explain(e));
            err.flush();
            return 1;
        }
    }

    private static void launch(@Nullable Path file) {
        QuickJava.window(Main.class.getName(), file).ifPresent(System::exit);
        Launcher.launch(file);
    }
}
