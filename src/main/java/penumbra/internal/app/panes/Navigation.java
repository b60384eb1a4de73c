package penumbra.internal.app.panes;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Viewport;

/** Panning by the right or middle button or by two fingers, and zooming about the pointer by wheel or pinch. */
final class Navigation {
    private static final double ZOOM_PER_PIXEL = 0.004;

    private final Supplier<@Nullable Viewport> viewport;
    private final Consumer<Box> show;
    private @Nullable Viewport grabbed;
    private Vec grabbedAt = Vec.ZERO;
    private boolean panned;
    private boolean swiping;

    /**
     * @param viewport null while there is nothing to navigate
     * @param anyButtonPans whether the left button pans too, for the moment
     * @param stretches whether Shift and Ctrl zoom one axis alone
     */
    Navigation(
            Node node,
            Supplier<@Nullable Viewport> viewport,
            Consumer<Box> show,
            BooleanSupplier anyButtonPans,
            boolean stretches) {
        this.viewport = viewport;
        this.show = show;
        node.addEventFilter(MouseEvent.MOUSE_PRESSED, e -> {
            panned = false;
            if (e.getButton() != MouseButton.PRIMARY || anyButtonPans.getAsBoolean()) {
                grabbed = viewport.get();
                grabbedAt = position(e);
                e.consume();
            }
        });
        node.addEventFilter(MouseEvent.MOUSE_DRAGGED, e -> {
            if (grabbed != null) {
                panned |= position(e).distance(grabbedAt) > 3;
                if (panned) {
                    show.accept(grabbed.panned(position(e).minus(grabbedAt)));
                }
                e.consume();
            }
        });
        node.addEventFilter(MouseEvent.MOUSE_RELEASED, e -> grabbed = null);
        node.addEventHandler(ScrollEvent.SCROLL_STARTED, e -> swiping = true);
        node.addEventHandler(ScrollEvent.SCROLL_FINISHED, e -> swiping = false);
        node.addEventHandler(ScrollEvent.SCROLL, e -> scroll(e, stretches));
        node.addEventHandler(ZoomEvent.ZOOM, e -> {
            if (!e.isInertia()) {
                zoom(new Vec(e.getX(), e.getY()), e.getZoomFactor(), e.getZoomFactor());
            }
        });
    }

    /** Only a gesture has a start, an end and inertia; a wheel has none. One finger on a screen is a drag already. */
    private void scroll(ScrollEvent e, boolean stretches) {
        if (e.isDirect() && e.getTouchCount() < 2) {
            return;
        }
        Viewport now = viewport.get();
        if (now != null && (swiping || e.isInertia()) && !e.isShortcutDown() && !e.isShiftDown()) {
            show.accept(now.panned(new Vec(e.getDeltaX(), e.getDeltaY())));
        } else if (!e.isInertia()) {
            double pixels = e.getDeltaY() == 0 && e.isShiftDown() ? e.getDeltaX() : e.getDeltaY();
            double factor = Math.exp(ZOOM_PER_PIXEL * Math.max(-200, Math.min(200, pixels)));
            zoom(
                    new Vec(e.getX(), e.getY()),
                    stretches && e.isShortcutDown() ? 1 : factor,
                    stretches && e.isShiftDown() ? 1 : factor);
        }
    }

    static Vec position(MouseEvent e) {
        return new Vec(e.getX(), e.getY());
    }

    /** Whether the last press became a pan, and so is no click. */
    boolean panned() {
        return panned;
    }

    private void zoom(Vec about, double factorX, double factorY) {
        Viewport now = viewport.get();
        if (now != null && factorX > 0 && factorX * factorY != 1 && Double.isFinite(factorX * factorY)) {
            show.accept(now.zoomed(about, factorX, factorY));
        }
    }
}
