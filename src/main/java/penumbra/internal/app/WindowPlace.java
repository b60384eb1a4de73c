package penumbra.internal.app;

import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import penumbra.internal.app.files.Settings;
import penumbra.internal.app.ui.SizeGuard;

/** Remembers where the window and its divider were. A place that is on no screen any more is forgotten. */
final class WindowPlace {
    /** The toolbar and the side panel need this much. */
    private static final double LEAST_WIDTH = 960;

    private static final double LEAST_HEIGHT = 620;

    private WindowPlace() {}

    static Scene sized(Parent root, Settings settings) {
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

    static void show(Stage stage, Settings settings) {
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
        SizeGuard.watch(stage);
    }

    static void store(Stage stage, double divider, Settings settings) {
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
