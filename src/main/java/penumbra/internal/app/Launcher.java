package penumbra.internal.app;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.files.Settings;
import penumbra.internal.scene.BadInputException;

/** Starts the window. This is the first class that touches JavaFX, so the commands never load it. */
public final class Launcher {
    /** JavaFX warns whenever it is on the class path, as it must be in a single jar. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Returns when the window is closed. */
    public static void launch(@Nullable Path file) {
        if (!Application.class.getModule().isNamed() || Application.class.getModule() == Launcher.class.getModule()) {
            Natives.require(System.getProperty("os.name"), System.getProperty("os.arch"));
        }
        // A folder whose name this locale cannot spell is refused here, before the toolkit wraps the refusal in traces.
        Settings.home();
        JAVAFX_LOG.setLevel(Level.SEVERE);
        preferQuickFrames();
        Rehearsal.start(PenumbraApp.SHOWN);
        try {
            Application.launch(PenumbraApp.class, file == null ? new String[0] : new String[] {file.toString()});
        } catch (UnsupportedOperationException noDisplay) {
            throw new BadInputException(
                    "the window cannot be opened: " + noDisplay.getMessage()
                            + ". The commands need no display; see --help",
                    noDisplay);
        }
    }

    /**
     * A finished picture waits for the toolkit's next pulse, so pulses should be frequent; the toolkit's remark on that
     * setting is kept off the terminal. And a drag changes many small areas, where past its default of six the toolkit
     * would repaint everything between them. Call before it starts.
     */
    public static void preferQuickFrames() {
        System.getProperties().putIfAbsent("javafx.animation.pulse", "240");
        System.getProperties().putIfAbsent("prism.dirtyregioncount", "15");
        System.setErr(new PrintStream(System.err, true) {
            @Override
            public void println(@Nullable String line) {
                if (line == null || !line.startsWith("Setting PULSE_DURATION")) {
                    super.println(line);
                }
            }
        });
    }
}
