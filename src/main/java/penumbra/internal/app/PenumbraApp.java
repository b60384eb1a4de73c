package penumbra.internal.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.control.TextInputControl;
import javafx.stage.Stage;
import penumbra.internal.app.dialogs.SystemPicker;
import penumbra.internal.app.files.Settings;
import penumbra.internal.app.lessons.LinkEvent;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.io.Example;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Delay;

/** The JavaFX application. Its one argument, if any, is a file to open. */
public final class PenumbraApp extends Application {
    /** Is completed once the whole window shows. */
    static final CompletableFuture<Rehearsal.Shown> SHOWN = new CompletableFuture<>();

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
        stage.addEventHandler(LinkEvent.FOLLOW, e -> getHostServices().showDocument(e.address()));
        window.showPictures();
        scene.ifPresentOrElse(window.files()::opened, () -> file.ifPresent(window.files()::open));
        new FirstFrame(window, () -> {
                    window.furnish();
                    rehearse(window);
                })
                .start();
    }

    /** The first press would wait for the inspector's controls to load, so they are made once between two frames. */
    private static void rehearse(MainWindow window) {
        Document document = window.editor().document;
        AtomicBoolean dragging = new AtomicBoolean();
        document.watch(state -> dragging.set(document.inGesture()));
        SHOWN.complete(new Rehearsal.Shown(document.shown(), dragging::get));
        new Delay(UiThread.INSTANCE, 200, () -> {
                    if (document.selection().parts().isEmpty()
                            && !document.inGesture()
                            && !(window.stage().getScene().getFocusOwner() instanceof TextInputControl)) {
                        Parent root = window.stage().getScene().getRoot();
                        document.select(Selection.of(PointPart.P));
                        root.applyCss();
                        root.layout();
                        document.select(Selection.NONE);
                    }
                    FirstFrame.announce("rehearsed");
                })
                .start();
    }
}
