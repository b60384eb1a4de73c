package penumbra.internal.app.annotate;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.panes.FigureCanvas;
import penumbra.internal.edit.Annotated;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Viewport;

/** The pointer in one pane. It takes the events that are about annotations, before the pane sees them. */
final class PaneHand {
    /** In points on the screen. */
    private static final double REACH = 4;

    private final Workspace workspace;
    private final Document document;
    private final Annotator annotator;
    private final FigureCanvas canvas;
    private final Supplier<ViewKind> pane;
    private @Nullable Gestures gestures;
    private @Nullable DragTarget held;
    private boolean pressed;
    private boolean moved;

    /** A press on an automatic label of the dual, which goes on to the pane if it turns out to be a click. */
    private @Nullable MouseEvent withheld;

    /** @param parent of the canvas */
    PaneHand(Workspace workspace, Annotator annotator, Node parent, FigureCanvas canvas, Supplier<ViewKind> pane) {
        this.workspace = workspace;
        this.document = workspace.document;
        this.annotator = annotator;
        this.canvas = canvas;
        this.pane = pane;
        parent.addEventFilter(MouseEvent.ANY, e -> {
            Panel panel = canvas.panel();
            if (panel != null
                    && (e.getTarget() == canvas
                            || canvas.getChildrenUnmodifiable().contains(e.getTarget()))) {
                Point2D at = canvas.sceneToLocal(e.getSceneX(), e.getSceneY());
                workspace.attempt(() -> handle(e, panel, new Vec(at.getX(), at.getY())));
            }
        });
        canvas.setDecoration(this::frame);
        annotator.picked.addListener((property, was, is) -> canvas.repaint());
    }

    private void handle(MouseEvent e, Panel panel, Vec at) {
        EventType<?> type = e.getEventType();
        boolean primary = e.getButton() == MouseButton.PRIMARY;
        if (type == MouseEvent.MOUSE_MOVED && hover(panel, at)) {
            e.consume();
        } else if (type == MouseEvent.MOUSE_PRESSED && primary && withheld == null && press(panel, at)) {
            withheld = held != null && isInPassing(held) ? e : null;
            e.consume();
        } else if (type == MouseEvent.MOUSE_DRAGGED && pressed) {
            e.consume();
            follow(panel, at, false);
        } else if (type == MouseEvent.MOUSE_RELEASED && primary && pressed) {
            e.consume();
            pressed = false;
            release(panel, at, e.getClickCount());
            keepInView(panel.viewport(), at);
            passOnClick();
        }
    }

    /** A click in the dual pins a line, on a label as anywhere else. */
    private boolean isInPassing(DragTarget grip) {
        return !annotator.isOn()
                && pane.get() != ViewKind.PRIMAL
                && grip.subject().index().isEmpty();
    }

    private void passOnClick() {
        MouseEvent click = withheld;
        if (click != null && !moved) {
            Event.fireEvent(canvas, click.copyFor(canvas, canvas));
        }
        withheld = null;
    }

    /** Whether the Select tool would find nothing to drag here. */
    private boolean isVacant(Panel panel, Vec at) {
        return switch (pane.get()) {
            case PRIMAL ->
                document.selection().parts().isEmpty()
                        && (!panel.viewport().area().contains(at)
                                || picker(panel).object(at).isEmpty());
            case STACK -> false;
            default -> true;
        };
    }

    /** Without a tool, only what cannot be in the way of an object: the user's labels, arrows and points, and our labels in the open. */
    private Optional<DragTarget> grip(Panel panel, Vec at) {
        Artwork artwork = document.scene().artwork();
        boolean arranging = annotator.isOn() && annotator.tool.get() == AnnotationTool.ARRANGE;
        Predicate<DragTarget> own = grip -> grip.subject()
                .annotation(artwork)
                .filter(annotation -> grip.role() == DragTarget.Role.LABEL
                        || annotator.isAtHand()
                                && (grip.role() == DragTarget.Role.END
                                        ? annotation.type() == Annotation.Type.POINTS
                                                || grip.end()
                                                                < annotation
                                                                        .anchors()
                                                                        .size()
                                                        && annotation
                                                                .anchors()
                                                                .get(grip.end())
                                                                .isFree()
                                        : annotation.type().hasEnds() && grip.distanceTo(at) < REACH / 2))
                .isPresent();
        return panel.dragTargets().stream()
                .filter(grip -> grip.distanceTo(at) <= (grip.role() == DragTarget.Role.LABEL ? 0 : REACH))
                .filter(grip -> arranging
                        || (annotator.isOn() || annotator.isAtHand()) && own.test(grip)
                        || annotator.isAtHand() && grip.subject().index().isEmpty() && isVacant(panel, at))
                .min(Comparator.comparing(DragTarget::role).thenComparingDouble(grip -> grip.distanceTo(at)));
    }

    private AnchorPicker picker(Panel panel) {
        return new AnchorPicker(workspace, panel.viewport(), pane.get());
    }

    private boolean hover(Panel panel, Vec at) {
        boolean gripped = grip(panel, at).filter(grip -> !isInPassing(grip)).isPresent();
        if (!gripped && !annotator.isOn()) {
            return false;
        }
        AnnotationTool tool = annotator.tool.get();
        Focus focus = Focus.NONE;
        if (!gripped && tool != AnnotationTool.ARRANGE && tool != AnnotationTool.POINTS) {
            AnchorPicker picker = picker(panel);
            boolean lines = tool == AnnotationTool.LINE || tool == AnnotationTool.CELL;
            focus = lines && picker.isDual()
                    ? panel.pointer().apply(at)
                    : picker.focus(
                            tool == AnnotationTool.LABEL || tool == AnnotationTool.MARK
                                    ? picker.anything(at)
                                    : picker.dot(at));
        }
        workspace.focus.set(focus);
        workspace.hint.set(gripped ? "Drag to move. Click to change it on the right; Delete removes it." : tool.hint());
        canvas.setCursor(gripped ? Cursor.HAND : tool == AnnotationTool.ARRANGE ? Cursor.DEFAULT : Cursor.CROSSHAIR);
        return true;
    }

    private boolean press(Panel panel, Vec at) {
        DragTarget grip = grip(panel, at).orElse(null);
        if (grip == null && !annotator.isOn()) {
            annotator.picked.set(Optional.empty());
            return false;
        }
        // A field applies its text as it loses the keyboard, and the gesture must start from that.
        canvas.requestFocus();
        document.commit();
        workspace.focus.set(Focus.NONE);
        pressed = true;
        moved = false;
        held = grip;
        AnchorPicker picker = picker(panel);
        gestures = grip != null || panel.viewport().area().contains(at)
                ? new Gestures(document.scene().artwork(), picker, pane.get(), at)
                : null;
        if (grip != null) {
            if (!isInPassing(grip)) {
                annotator.pick(Picked.of(grip.subject(), grip.markup()));
            }
        } else if (annotator.tool.get() == AnnotationTool.ARRANGE) {
            annotator.picked.set((picker.isPrimal() ? picker.object(at) : Optional.<Anchor>empty()).map(Picked::of));
        }
        return true;
    }

    private void follow(Panel panel, Vec at, boolean last) {
        Gestures now = gestures;
        moved |= now != null && now.press().distance(at) > Gestures.SLACK;
        if (now == null || !moved && (held != null || !last)) {
            return;
        }
        if (held != null) {
            annotator.pick(Picked.of(held.subject(), held.markup()));
            show(
                    held.role() == DragTarget.Role.LABEL ? "Move label" : "Move annotation",
                    now.dragged(held, at, panel.viewport(), workspace.look()));
            return;
        }
        AnnotationTool tool = annotator.tool.get();
        Optional<Annotation> made = now.made(tool, moved ? at : now.press());
        Optional<Annotated> sets = annotator
                .label()
                .filter(label -> tool == AnnotationTool.POINTS
                        && label.annotation(now.start())
                                .filter(own -> own.type() == Annotation.Type.POINTS)
                                .isPresent());
        if (made.isPresent() && sets.isPresent()) {
            show(
                    "Add point",
                    sets.get()
                            .changed(
                                    now.start(),
                                    own -> own.plus(made.get().anchors().get(0))));
        } else {
            show(
                    "Add " + tool.title().toLowerCase(Locale.ROOT),
                    now.start().plus(made.stream().toList()));
        }
    }

    private void show(String name, Artwork artwork) {
        document.update(name, document.scene().withArtwork(artwork));
    }

    private void release(Panel panel, Vec at, int clicks) {
        Gestures now = gestures;
        try {
            follow(panel, at, true);
        } finally {
            document.commit();
            gestures = null;
        }
        int count = document.scene().artwork().annotations().size();
        boolean added = now != null && count > now.start().annotations().size();
        if (added) {
            annotator.pick(Picked.of(new Annotated.Own(pane.get(), count - 1), ""));
        }
        if (added && annotator.tool.get() == AnnotationTool.LABEL || held != null && clicks == 2) {
            Optional.ofNullable(held).ifPresent(grip -> annotator.pick(Picked.of(grip.subject(), grip.markup())));
            annotator.type();
        }
    }

    /** The pane shows more than the view's box, and a figure made by command must not lose what was put there. */
    private void keepInView(Viewport viewport, Vec at) {
        Box stored = document.view().primal();
        if (pane.get() == ViewKind.PRIMAL && stored != null && !stored.contains(viewport.toWorld(at))) {
            document.look(view -> view.withPrimal(viewport.world()));
        }
    }

    /** Gives up the drag in progress; false if there is none. */
    boolean cancel() {
        boolean any = gestures != null;
        if (any) {
            gestures = null;
            document.cancel();
        }
        return any;
    }

    /** A frame about the picked label, and rings on the ends of its annotation. */
    private BiConsumer<Panel, Pen> frame() {
        Optional<Annotated> picked = annotator.label();
        return (panel, pen) -> picked.ifPresent(label -> {
            Paint accent = pen.theme().p();
            for (DragTarget grip : panel.dragTargets()) {
                if (grip.subject().equals(label)
                        || label.index().isPresent()
                                && label.index().equals(grip.subject().index())) {
                    boolean stroke =
                            grip.role() == DragTarget.Role.STROKE && grip.path().length() > 0;
                    pen.paths(
                            List.of(
                                    stroke
                                            ? Polyline.of(grip.path().points(), false)
                                            : Polyline.rounded(
                                                    grip.box().grown(grip.role() == DragTarget.Role.STROKE ? 7 : 3),
                                                    3)),
                            stroke
                                    ? pen.look().line(accent.faded(0.25), 6)
                                    : pen.look().line(accent, 1.1));
                }
            }
        });
    }
}
