package penumbra.internal.web.panes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.scene.Vec;
import penumbra.internal.web.platform.Dom;
import penumbra.internal.web.platform.Input;

/**
 * Hands a pane what fingers and pens do. One finger works the tool, and two pan and zoom. The page keeps a swipe that starts
 * on nothing, and a quick swipe up or down that starts on anything but a point or a handle.
 */
public final class TouchInput {
    /** A finger that stays within so many points has tapped. */
    private static final double SLACK = 6;

    /** A finger that has rested for so many milliseconds does not mean to scroll. */
    private static final double REST = 220;

    private final PaneCanvas canvas;
    private final Pane pane;
    private final Clicks clicks = new Clicks();
    private final Map<Integer, Vec> fingers = new LinkedHashMap<>();
    private Phase phase = Phase.NONE;
    private Pane.Grasp grasp = new Pane.Grasp(Vec.ZERO, Pane.Hold.NONE);
    private Vec start = Vec.ZERO;
    private double startTime;

    /** What the fingers that are down have turned out to do. */
    private enum Phase {
        NONE,
        UNDECIDED,
        DRAGGING,
        PINCHING
    }

    private TouchInput(PaneCanvas canvas, Pane pane) {
        this.canvas = canvas;
        this.pane = pane;
    }

    public static void connect(PaneCanvas canvas, Pane pane) {
        TouchInput input = new TouchInput(canvas, pane);
        input.pass("pointerdown", input::down);
        input.pass("pointermove", input::move);
        input.pass("pointerup", input::up);
        input.pass("pointercancel", input::cancel);
        // Only this event can keep the browser from scrolling. It follows the pointer's.
        Dom.on(canvas.element, "touchmove", event -> {
            if (input.phase != Phase.NONE && event.isCancelable()) {
                event.preventDefault();
            }
        });
    }

    private void pass(String type, Consumer<Input> handler) {
        Dom.on(canvas.element, type, event -> {
            if (!event.getPointerType().equals("mouse")) {
                handler.accept(event);
            }
        });
    }

    private void down(Input event) {
        Vec at = canvas.place(event);
        fingers.put(event.getPointerId(), at);
        if (fingers.size() > 1) {
            giveUp();
            phase = Phase.PINCHING;
            return;
        }
        start = at;
        startTime = event.getTimeStamp();
        clicks.press(at, startTime, 3 * SLACK);
        grasp = pane.grasp(at);
        phase = Phase.UNDECIDED;
    }

    private void move(Input event) {
        if (!fingers.containsKey(event.getPointerId())) {
            return;
        }
        List<Vec> before = List.copyOf(fingers.values());
        Vec at = canvas.place(event);
        fingers.put(event.getPointerId(), at);
        if (phase == Phase.PINCHING && fingers.size() > 1) {
            pinch(before, List.copyOf(fingers.values()));
        }
        if (phase == Phase.UNDECIDED && at.distance(start) > SLACK) {
            decide(at.minus(start), event.getTimeStamp() - startTime);
        }
        if (phase == Phase.DRAGGING) {
            send(PointerEvent.Kind.MOVE, at);
        }
    }

    private void decide(Vec way, double millis) {
        boolean swipe = millis < REST && Math.abs(way.y()) > 1.5 * Math.abs(way.x()) && canScroll();
        phase = grasp.hold() == Pane.Hold.NONE || grasp.hold() == Pane.Hold.LOOSE && swipe
                ? Phase.NONE
                : Phase.DRAGGING;
        if (phase == Phase.DRAGGING) {
            send(PointerEvent.Kind.PRESS, start);
        }
    }

    private void pinch(List<Vec> before, List<Vec> after) {
        Vec middle = after.get(0).towards(after.get(1), 0.5);
        double factor = after.get(0).distance(after.get(1)) / before.get(0).distance(before.get(1));
        pane.pan(middle.minus(before.get(0).towards(before.get(1), 0.5)));
        pane.zoom(middle, factor, factor);
    }

    private void up(Input event) {
        if (phase == Phase.UNDECIDED) {
            send(PointerEvent.Kind.MOVE, start);
            send(PointerEvent.Kind.PRESS, start);
            send(PointerEvent.Kind.RELEASE, start);
            // What was tapped stays lit, as there is no other way to point at it.
            phase = Phase.NONE;
            fingers.clear();
            return;
        }
        if (phase == Phase.DRAGGING) {
            send(PointerEvent.Kind.RELEASE, canvas.place(event));
        }
        lift(event);
    }

    private void cancel(Input event) {
        giveUp();
        lift(event);
    }

    private void lift(Input event) {
        fingers.remove(event.getPointerId());
        if (fingers.isEmpty()) {
            phase = Phase.NONE;
            send(PointerEvent.Kind.EXIT, start);
        }
    }

    /** Takes back what the first finger has done. */
    private void giveUp() {
        if (phase == Phase.DRAGGING) {
            pane.abandon();
        }
    }

    private void send(PointerEvent.Kind kind, Vec finger) {
        pane.handle(new PointerEvent(
                kind, finger.plus(grasp.at().minus(start)), PointerEvent.Button.PRIMARY, false, false, clicks.count()));
    }

    @JSBody(script = "return window !== window.top || document.documentElement.scrollHeight > innerHeight + 1;")
    private static native boolean canScroll();
}
