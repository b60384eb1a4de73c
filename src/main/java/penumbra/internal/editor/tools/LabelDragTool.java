package penumbra.internal.editor.tools;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import penumbra.internal.editor.state.Document;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plate;

/** Drags labels and annotations, in either pane, and leaves the pointer to another tool elsewhere. */
final class LabelDragTool implements Tool {
    /** In points on the screen. */
    private static final double REACH = 4;

    private final Document document;
    private final Annotator annotator;
    private final Supplier<ToolKind> kind;
    private final Supplier<Tool> other;
    private boolean hovering;
    private @Nullable Held held;
    private boolean moved;

    /** A target with the press that took it. */
    private record Held(DragTarget target, Pointer press, AnnotationDrags drags) {}

    LabelDragTool(Document document, Annotator annotator, Supplier<ToolKind> kind, Supplier<Tool> other) {
        this.document = document;
        this.annotator = annotator;
        this.kind = kind;
        this.other = other;
    }

    private boolean isAnnotating() {
        return kind.get() == ToolKind.ANNOTATE;
    }

    /** With the select tool, only what cannot be in the way of an object can be taken. A lesson's labels cannot. */
    private Optional<DragTarget> targetAt(Pointer pointer) {
        boolean selecting = kind.get() == ToolKind.SELECT && (!document.isLent() || annotator.isInFigure());
        if (!selecting && !isAnnotating()) {
            return Optional.empty();
        }
        Vec at = pointer.page();
        boolean arranging = isAnnotating() && annotator.tool.get() == AnnotationTool.ARRANGE;
        return pointer.dragTargets().stream()
                .filter(target -> target.distanceTo(at) <= (target.isBoxed() ? 0 : REACH))
                .filter(target -> arranging
                        || target.subject()
                                .annotation(document.scene().artwork())
                                .map(own -> target.role() == DragTarget.Role.LABEL
                                        || selecting && !isMark(target) && isLoose(target, own, at))
                                .orElseGet(() ->
                                        selecting && target.subject().index().isEmpty() && isVacant(pointer)))
                .min(Comparator.comparing(DragTarget::role).thenComparingDouble(target -> target.distanceTo(at)));
    }

    /** The select tool itself takes points, lines and segments. */
    private boolean isMark(DragTarget target) {
        return target.subject()
                .index()
                .filter(index -> new MarkPart(index).existsIn(document.scene()))
                .isPresent();
    }

    /** Whether it is an end that is tied to nothing, or the very stroke between two ends. */
    private static boolean isLoose(DragTarget target, Annotation annotation, Vec at) {
        if (target.role() != DragTarget.Role.END) {
            return annotation.type().hasEnds() && target.distanceTo(at) < REACH / 2;
        }
        return annotation.type() == Annotation.Type.POINTS
                || target.end() < annotation.anchors().size()
                        && annotation.anchors().get(target.end()).isFree();
    }

    /** Whether the other tool would find nothing to drag here. */
    private boolean isVacant(Pointer pointer) {
        if (annotator.isInFigure()) {
            return true;
        }
        if (pointer.pane() != ViewKind.PRIMAL) {
            return pointer.pane() != ViewKind.STACK;
        }
        return document.selection().parts().isEmpty()
                && (!pointer.viewport().area().contains(pointer.page())
                        || annotator.picker(pointer).object(pointer.page()).isEmpty());
    }

    /** A click in the dual pins a line, on an automatic label as anywhere else. */
    private boolean letsClickThrough(DragTarget target, Pointer pointer) {
        return !isAnnotating()
                && !annotator.isInFigure()
                && pointer.pane() != ViewKind.PRIMAL
                && target.subject().index().isEmpty();
    }

    @Override
    public String hint() {
        return hovering
                ? "Drag to move. Click to change it on the right; Delete removes it."
                : other.get().hint();
    }

    @Override
    public Cursor cursor() {
        return hovering ? Cursor.HAND : other.get().cursor();
    }

    @Override
    public void moved(Pointer pointer) {
        hovering = targetAt(pointer)
                .filter(target -> !letsClickThrough(target, pointer))
                .isPresent();
        if (hovering) {
            other.get().left();
        } else {
            other.get().moved(pointer);
        }
    }

    @Override
    public void pressed(Pointer pointer) {
        DragTarget target = targetAt(pointer).orElse(null);
        moved = false;
        if (target == null) {
            annotator.picked.set(annotator.picked.get().filter(any -> isAnnotating()));
            other.get().pressed(pointer);
            return;
        }
        document.commit();
        other.get().left();
        held = new Held(target, pointer, annotator.drags(pointer));
        if (!letsClickThrough(target, pointer)) {
            annotator.pick(Picked.of(target.subject(), target.markup()));
        }
    }

    @Override
    public void dragged(Pointer pointer) {
        Held now = held;
        if (now == null) {
            other.get().dragged(pointer);
            return;
        }
        moved |= now.press.page().distance(pointer.page()) > AnnotationDrags.SLACK;
        if (moved) {
            annotator.pick(Picked.of(now.target.subject(), now.target.markup()));
            annotator.update(
                    switch (now.target.role()) {
                        case LABEL -> "Move label";
                        case PLATE ->
                            "Move " + Plate.caption(now.target.subject()).orElseThrow();
                        case END, STROKE -> "Move annotation";
                    },
                    now.drags.dragged(now.target, pointer.page(), pointer.viewport(), annotator.look()));
        }
    }

    @Override
    public void released(Pointer pointer) {
        Held now = held;
        if (now == null) {
            other.get().released(pointer);
            return;
        }
        try {
            dragged(pointer);
        } finally {
            held = null;
            annotator.finish(pointer);
        }
        if (pointer.clicks() == 2) {
            annotator.pick(Picked.of(now.target.subject(), now.target.markup()));
            annotator.type();
        } else if (!moved && letsClickThrough(now.target, pointer)) {
            other.get().pressed(now.press);
            other.get().released(pointer);
        }
    }

    @Override
    public void left() {
        hovering = false;
        other.get().left();
    }

    @Override
    public boolean cancel() {
        if (held == null) {
            return other.get().cancel();
        }
        held = null;
        document.cancel();
        return true;
    }

    @Override
    public boolean confirm() {
        return other.get().confirm();
    }

    @Override
    public boolean takeBack() {
        return other.get().takeBack();
    }

    @Override
    public Consumer<Pen> overlay() {
        return other.get().overlay();
    }
}
