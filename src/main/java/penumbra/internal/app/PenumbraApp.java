package penumbra.internal.app;

import java.nio.file.Path;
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
        window.showPictures();
        new FirstFrame(window, window::furnish).start();
        getParameters().getRaw().forEach(file -> window.files().open(Path.of(file)));
    }
}
