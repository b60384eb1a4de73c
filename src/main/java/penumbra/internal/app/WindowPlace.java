package penumbra.internal.app;

import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import penumbra.internal.app.model.Settings;
import penumbra.internal.app.ui.SizeGuard;

/** Remembers where the window and its divider were. A place that is on no screen any more is forgotten. */
final class WindowPlace {
    private WindowPlace() {}

    static Scene sized(Parent root, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        root.getStyleClass().add("main");
        Scene scene = new Scene(
                root,
                Math.min(screen.getWidth(), settings.number("window.width", 600, 20_000, 1280)),
                Math.min(
                        screen.getHeight(),
                        settings.number(
                                "window.height",
                                400,
                                20_000,
                                screen.getHeight() > 850 ? 800 : screen.getHeight() - 30)));
        scene.fillProperty().bind(Skin.paper());
        return scene;
    }

    static void show(Stage stage, SplitPane panes, Settings settings) {
        double x = settings.number("window.x", -50_000, 50_000, Double.NaN);
        double y = settings.number("window.y", -50_000, 50_000, Double.NaN);
        if (!Double.isNaN(x + y)
                && !Screen.getScreensForRectangle(x + 50, y, 500, 40).isEmpty()) {
            stage.setX(x);
            stage.setY(y);
        }
        stage.setMaximized(settings.flag("window.maximized", false));
        panes.setDividerPositions(settings.number("window.divider", 0.1, 0.9, 0.5));
        stage.show();
        SizeGuard.watch(stage);
    }

    static void store(Stage stage, SplitPane panes, Settings settings) {
        settings.set("window.maximized", stage.isMaximized());
        settings.set("window.divider", panes.getDividerPositions()[0]);
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.set("window.x", stage.getX());
            settings.set("window.y", stage.getY());
            settings.set("window.width", stage.getScene().getWidth());
            settings.set("window.height", stage.getScene().getHeight());
        }
    }
}
