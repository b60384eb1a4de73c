package penumbra.internal.app;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.files.Settings;
import penumbra.internal.app.ui.SizeGuard;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.work.Delay;

/** Remembers where the window and its divider were. A place that is on no screen any more is forgotten. */
final class WindowPlace {
    /** The toolbar and the side panel need this much. */
    private static final double LEAST_WIDTH = 960;

    private static final double LEAST_HEIGHT = 620;

    /** A window manager has answered by then. */
    private static final int SETTLING_MILLIS = 250;

    private final Stage stage;
    private final Settings settings;
    private final Delay restoring = new Delay(UiThread.INSTANCE, SETTLING_MILLIS, this::restore);
    private @Nullable Rectangle2D beforeFullScreen;

    WindowPlace(Stage stage, Settings settings) {
        this.stage = stage;
        this.settings = settings;
    }

    /** Some Linux window managers leave a window as large as the screen afterwards, with its frame over the edge. */
    void setFullScreen(boolean full) {
        if (full && beforeFullScreen == null && !stage.isMaximized()) {
            beforeFullScreen = new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        }
        stage.setFullScreen(full);
        if (!full) {
            restoring.restart();
        }
    }

    private void restore() {
        Rectangle2D was = beforeFullScreen;
        if (was != null && !stage.isFullScreen()) {
            beforeFullScreen = null;
            stage.setX(was.getMinX());
            stage.setY(was.getMinY());
            stage.setWidth(was.getWidth());
            stage.setHeight(was.getHeight());
        }
    }

    Scene sized(Parent root) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        root.getStyleClass().add("main");
        Scene scene = new Scene(
                root,
                Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, settings.number("window.width", 600, 20_000, 1280))),
                Math.min(
                        screen.getHeight(),
                        Math.max(
                                LEAST_HEIGHT,
                                settings.number(
                                        "window.height",
                                        400,
                                        20_000,
                                        screen.getHeight() > 850 ? 800 : screen.getHeight() - 30))));
        scene.fillProperty().bind(Skin.paper());
        return scene;
    }

    void show() {
        double x = settings.number("window.x", -50_000, 50_000, Double.NaN);
        double y = settings.number("window.y", -50_000, 50_000, Double.NaN);
        if (!Double.isNaN(x + y)
                && !Screen.getScreensForRectangle(x + 50, y, 500, 40).isEmpty()) {
            stage.setX(x);
            stage.setY(y);
        }
        stage.setMaximized(settings.flag("window.maximized", false));
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.show();
        Point2D corner = new Point2D(Math.max(0, stage.getX()), Math.max(0, stage.getY()));
        SizeGuard.watch(stage, () -> {
            stage.setX(corner.getX());
            stage.setY(corner.getY());
        });
    }

    void store(double divider) {
        settings.set("window.maximized", stage.isMaximized());
        settings.set("window.divider", divider);
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.set("window.x", stage.getX());
            settings.set("window.y", stage.getY());
            settings.set("window.width", stage.getScene().getWidth());
            settings.set("window.height", stage.getScene().getHeight());
        }
    }
}
