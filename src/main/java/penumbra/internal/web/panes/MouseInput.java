package penumbra.internal.web.panes;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.scene.Vec;
import penumbra.internal.web.platform.Dom;
import penumbra.internal.web.platform.Input;

/** Hands a pane what a mouse does. The bare wheel scrolls the page, and zooms only with Ctrl, as a touchpad's pinch does. */
public final class MouseInput {
    private static final double PIXELS_PER_LINE = 33;

    private final PaneCanvas canvas;
    private final Pane pane;
    private final Clicks clicks = new Clicks();

    private MouseInput(PaneCanvas canvas, Pane pane) {
        this.canvas = canvas;
        this.pane = pane;
    }

    public static void connect(PaneCanvas canvas, Pane pane) {
        MouseInput input = new MouseInput(canvas, pane);
        input.pass("pointerdown", PointerEvent.Kind.PRESS);
        input.pass("pointermove", PointerEvent.Kind.MOVE);
        input.pass("pointerup", PointerEvent.Kind.RELEASE);
        input.pass("pointerleave", PointerEvent.Kind.EXIT);
        Dom.on(canvas.element, "contextmenu", Input::preventDefault);
        Dom.on(canvas.element, "wheel", input::wheel);
        pane.cursor.watch(shape -> canvas.element
                .getStyle()
                .setProperty(
                        "cursor",
                        switch (shape) {
                            case DEFAULT -> "default";
                            case CROSSHAIR -> "crosshair";
                            case MOVE -> "move";
                            case HAND -> "pointer";
                            case OPEN_HAND -> "grab";
                            case H_RESIZE -> "ew-resize";
                            case V_RESIZE -> "ns-resize";
                        }));
    }

    private void pass(String type, PointerEvent.Kind kind) {
        Dom.on(canvas.element, type, event -> {
            if (!event.getPointerType().equals("mouse")) {
                return;
            }
            Vec at = canvas.place(event);
            if (kind == PointerEvent.Kind.PRESS) {
                capture(canvas.element, event.getPointerId());
                clicks.press(at, event.getTimeStamp(), 5);
            }
            PointerEvent.Button button = switch (event.getButton()) {
                case 1 -> PointerEvent.Button.MIDDLE;
                case 2 -> PointerEvent.Button.SECONDARY;
                default -> PointerEvent.Button.PRIMARY;
            };
            pane.handle(new PointerEvent(
                    kind,
                    at,
                    button,
                    event.isShiftKey(),
                    event.isAltKey() || event.isCtrlKey() || event.isMetaKey(),
                    clicks.count()));
        });
    }

    private void wheel(Input event) {
        if (event.isCtrlKey() || event.isMetaKey()) {
            event.preventDefault();
            double pixels = event.getDeltaY() * (event.getDeltaMode() == 0 ? 1 : PIXELS_PER_LINE);
            // A pinch comes in many small steps, and a wheel in few large ones.
            pane.wheel(canvas.place(event), -Math.max(-50, Math.min(50, 2.5 * pixels)), false, false);
        }
    }

    @JSBody(
            params = {"element", "id"},
            script = "try { element.setPointerCapture(id); } catch (notDown) {}")
    private static native void capture(HTMLElement element, int id);
}
