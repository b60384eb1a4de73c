package penumbra.internal.app;

import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Application;
import javafx.stage.Stage;
import penumbra.internal.app.dialogs.SystemPicker;
import penumbra.internal.app.files.Settings;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.io.Example;
import penumbra.internal.scene.ViewedScene;

/** The JavaFX application. Its one argument, if any, is a file to open. */
public final class PenumbraApp extends Application {
    private Optional<Path> file = Optional.empty();
    private Optional<SceneFile> scene = Optional.empty();

    /** Off the UI thread. A scene is read now, so that the window does not show an example first. */
    @Override
    public void init() {
        file = getParameters().getRaw().stream().findFirst().map(Path::of);
        scene = file.flatMap(SceneFile::ifPlain);
    }

    @Override
    public void start(Stage stage) {
        ViewedScene first = scene.map(SceneFile::viewed)
                .orElseGet(() -> Example.all().get(0).viewed());
        MainWindow window = new MainWindow(stage, Settings.home(), new SystemPicker(stage), first);
        Thread.setDefaultUncaughtExceptionHandler((thread, problem) ->
                UiThread.later(() -> window.editor().notices.report(problem)));
        window.showPictures();
        scene.ifPresentOrElse(window.files()::opened, () -> file.ifPresent(window.files()::open));
        new FirstFrame(window, window::furnish).start();
    }
}
