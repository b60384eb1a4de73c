package penumbra.internal.app.ui;

import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Window;

/** Under some Linux window managers, JavaFX lets a new window fall back to GTK's default size. This undoes that. */
public final class SizeGuard {
    private static final double GTK_DEFAULT = 200;
    private static final long WATCH_NANOS = 3_000_000_000L;

    private SizeGuard() {}

    /** Call right after showing the window. */
    public static void watch(Window window) {
        Scene scene = window.getScene();
        Rectangle2D wanted = new Rectangle2D(window.getX(), window.getY(), scene.getWidth(), scene.getHeight());
        long end = System.nanoTime() + WATCH_NANOS;
        ChangeListener<Number> guard = (property, was, is) -> {
            if (is.doubleValue() * window.getOutputScaleX() <= GTK_DEFAULT && System.nanoTime() < end) {
                Platform.runLater(() -> {
                    window.setWidth(wanted.getWidth() + window.getWidth() - scene.getWidth());
                    window.setHeight(wanted.getHeight() + window.getHeight() - scene.getHeight());
                    window.setX(Math.max(0, wanted.getMinX()));
                    window.setY(Math.max(0, wanted.getMinY()));
                });
            }
        };
        scene.widthProperty().addListener(guard);
    }
}
