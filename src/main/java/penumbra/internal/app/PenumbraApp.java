package penumbra.internal.app;

import java.nio.file.Path;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.stage.Stage;
import penumbra.internal.app.dialogs.SystemPicker;
import penumbra.internal.app.model.Lane;
import penumbra.internal.app.model.Settings;

/** The JavaFX application. Its one argument, if any, is a file to open. */
public final class PenumbraApp extends Application {
    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage, Settings.home(), new SystemPicker(stage));
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, problem) -> Lane.post(() -> window.workspace().report(problem)));
        window.show();
        if (Boolean.getBoolean("penumbra.announce")) {
            announceFirstFrame(window);
        }
        getParameters().getRaw().forEach(file -> window.files().open(Path.of(file)));
    }

    /** Prints a line on the pulse after the number and both panes have been shown, for timing the start. */
    private static void announceFirstFrame(MainWindow window) {
        new AnimationTimer() {
            private boolean shown;

            @Override
            public void handle(long now) {
                if (shown) {
                    System.out.println("ready");
                    stop();
                }
                shown = window.live().isCurrent()
                        && window.primal().canvas().panel() != null
                        && window.dual().canvas().panel() != null;
            }
        }.start();
    }
}
