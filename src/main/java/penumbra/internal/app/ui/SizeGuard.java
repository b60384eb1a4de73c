package penumbra.internal.app.ui;

import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.scene.Scene;
import javafx.stage.Window;

/** Under some Linux window managers, JavaFX lets a new window fall back to GTK's default size. This undoes that. */
public final class SizeGuard {
    private static final double GTK_DEFAULT = 200;
    private static final long WATCH_NANOS = 3_000_000_000L;

    private SizeGuard() {}

    /**
     * Call right after showing the window.
     *
     * @param place puts the window where it belongs, once it has its size back
     */
    public static void watch(Window window, Runnable place) {
        Scene scene = window.getScene();
        double width = scene.getWidth();
        double height = scene.getHeight();
        long end = System.nanoTime() + WATCH_NANOS;
        ChangeListener<Number> guard = (property, was, is) -> {
            if (is.doubleValue() * window.getOutputScaleX() <= GTK_DEFAULT && System.nanoTime() < end) {
                Platform.runLater(() -> {
                    window.setWidth(width + window.getWidth() - scene.getWidth());
                    window.setHeight(height + window.getHeight() - scene.getHeight());
                    place.run();
                });
            }
        };
        scene.widthProperty().addListener(guard);
    }
}
