package penumbra;

import java.io.File;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import penumbra.internal.app.Launcher;
import penumbra.internal.cli.Cli;
import penumbra.internal.scene.BadInputException;

/** The program's entry point: the window, or a command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        boolean plainlyWindow =
                args.length == 0 || args.length == 1 && args[0].contains(".") && new File(args[0]).isFile();
        System.exit(plainlyWindow ? window(args, err) : Cli.run(args, out, err, file -> Launcher.launch(file)));
    }

    /** Spares the window the start-up time of the command line's parser. */
    private static int window(String[] args, PrintWriter err) {
        try {
            Launcher.launch(args.length == 0 ? null : Path.of(args[0]));
            return 0;
        } catch (BadInputException e) {
            err.println("penumbra: " + e.getMessage());
            return 1;
        }
    }
}
