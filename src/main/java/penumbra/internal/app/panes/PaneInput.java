package penumbra.internal.app.panes;

import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.scene.Vec;

/** Turns JavaFX's mouse, wheel and touchpad events on a node into the plain ones of a {@link Pane}. */
final class PaneInput {
    private final Pane pane;
    private boolean swiping;

    /** What the primary button counts as, from its press to its release. */
    private PointerEvent.Button primary = PointerEvent.Button.PRIMARY;

    private PaneInput(Pane pane) {
        this.pane = pane;
    }

    static void connect(Node node, Pane pane) {
        PaneInput input = new PaneInput(pane);
        node.setOnMouseMoved(e -> input.send(PointerEvent.Kind.MOVE, e));
        node.setOnMouseDragged(e -> input.send(PointerEvent.Kind.MOVE, e));
        node.setOnMouseReleased(e -> input.send(PointerEvent.Kind.RELEASE, e));
        node.setOnMouseExited(e -> input.send(PointerEvent.Kind.EXIT, e));
        node.setOnMousePressed(e -> {
            // A field applies its text as it loses the keyboard, and the gesture must start from that.
            node.requestFocus();
            input.press(e);
        });
        node.setOnScrollStarted(e -> input.swiping = true);
        node.setOnScrollFinished(e -> input.swiping = false);
        node.setOnScroll(input::scroll);
        node.setOnZoom(e -> {
            if (!e.isInertia()) {
                pane.zoom(new Vec(e.getX(), e.getY()), e.getZoomFactor(), e.getZoomFactor());
            }
        });
        pane.cursor.watch(shape -> node.setCursor(javafx.scene.Cursor.cursor(shape.name())));
    }

    /** On a Mac, a click with Ctrl held is one of the secondary button. */
    private void press(MouseEvent e) {
        if (e.getButton() == MouseButton.PRIMARY) {
            boolean menu = e.isControlDown() && System.getProperty("os.name").startsWith("Mac");
            primary = menu ? PointerEvent.Button.SECONDARY : PointerEvent.Button.PRIMARY;
        }
        send(PointerEvent.Kind.PRESS, e);
    }

    private void send(PointerEvent.Kind kind, MouseEvent e) {
        PointerEvent.Button button = switch (e.getButton()) {
            case PRIMARY -> primary;
            case SECONDARY -> PointerEvent.Button.SECONDARY;
            default -> PointerEvent.Button.MIDDLE;
        };
        pane.handle(new PointerEvent(
                kind,
                new Vec(e.getX(), e.getY()),
                button,
                e.isShiftDown(),
                e.isAltDown() || e.isShortcutDown(),
                e.getClickCount()));
    }

    /** Only a gesture has a start, an end and inertia; a wheel has none. One finger on a screen is a drag already. */
    private void scroll(ScrollEvent e) {
        if (e.isDirect() && e.getTouchCount() < 2) {
            return;
        }
        if ((swiping || e.isInertia()) && !e.isShortcutDown() && !e.isShiftDown()) {
            pane.pan(new Vec(e.getDeltaX(), e.getDeltaY()));
        } else if (!e.isInertia()) {
            double pixels = e.getDeltaY() == 0 && e.isShiftDown() ? e.getDeltaX() : e.getDeltaY();
            pane.wheel(new Vec(e.getX(), e.getY()), pixels, e.isShiftDown(), e.isShortcutDown());
        }
    }
}
