package penumbra.internal.editor.tools;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Annotated;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Hover;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Focus;

/** Makes the kind of annotation that is in hand, by a click or a drag in either pane. */
final class AnnotateTool implements Tool {
    private final Document document;
    private final Annotator annotator;
    private final Hover hover;
    private @Nullable AnnotationDrags drags;
    private boolean moved;

    AnnotateTool(Document document, Annotator annotator, Hover hover) {
        this.document = document;
        this.annotator = annotator;
        this.hover = hover;
    }

    @Override
    public String hint() {
        return annotator.tool.get().hint();
    }

    @Override
    public Cursor cursor() {
        return annotator.tool.get() == AnnotationTool.ARRANGE ? Cursor.DEFAULT : Cursor.CROSSHAIR;
    }

    /** Lights up what a click would tie the annotation to. */
    @Override
    public void moved(Pointer pointer) {
        AnchorPicker picker = annotator.picker(pointer);
        Vec at = pointer.page();
        hover.focus.set(
                switch (annotator.tool.get()) {
                    case ARRANGE, POINTS -> Focus.NONE;
                    case LABEL, MARK -> picker.focus(picker.anything(at));
                    case ARROW, MEASURE -> picker.focus(picker.dot(at));
                    case CELL -> picker.isDual() ? picker.lineAt(at) : picker.focus(picker.dot(at));
                });
    }

    @Override
    public void pressed(Pointer pointer) {
        document.commit();
        left();
        moved = false;
        drags = pointer.viewport().area().contains(pointer.page()) ? annotator.drags(pointer) : null;
        if (annotator.tool.get() == AnnotationTool.ARRANGE) {
            annotator.picked.set(Optional.of(annotator.picker(pointer))
                    .filter(AnchorPicker::isPrimal)
                    .flatMap(picker -> picker.object(pointer.page()))
                    .map(Picked::of));
        }
    }

    @Override
    public void dragged(Pointer pointer) {
        moved |= drags != null && drags.press().distance(pointer.page()) > AnnotationDrags.SLACK;
        if (drags != null && moved) {
            make(drags, pointer.page());
        }
    }

    /** A new point joins the set that is picked, if one is. */
    private void make(AnnotationDrags from, Vec to) {
        AnnotationTool tool = annotator.tool.get();
        Optional<Annotation> made = from.made(tool, to);
        Optional<Annotated> sets = annotator
                .label()
                .filter(label -> tool == AnnotationTool.POINTS
                        && label.annotation(from.start())
                                .filter(own -> own.type() == Annotation.Type.POINTS)
                                .isPresent());
        if (made.isPresent() && sets.isPresent()) {
            annotator.update(
                    "Add point",
                    sets.get()
                            .changed(
                                    from.start(),
                                    own -> own.plus(made.get().anchors().get(0))));
        } else {
            annotator.update(
                    "Add " + tool.title().toLowerCase(Locale.ROOT),
                    from.start().plus(made.stream().toList()));
        }
    }

    @Override
    public void released(Pointer pointer) {
        AnnotationDrags from = drags;
        if (from == null) {
            return;
        }
        try {
            dragged(pointer);
            if (!moved) {
                make(from, from.press());
            }
        } finally {
            drags = null;
            annotator.finish(pointer);
        }
        int count = document.scene().artwork().annotations().size();
        if (count > from.start().annotations().size()) {
            annotator.pick(Picked.of(new Annotated.Own(pointer.pane(), count - 1), ""));
            if (annotator.tool.get() == AnnotationTool.LABEL) {
                annotator.type();
            }
        }
    }

    @Override
    public void left() {
        hover.focus.set(Focus.NONE);
    }

    @Override
    public boolean cancel() {
        boolean any = drags != null;
        if (any) {
            drags = null;
            document.cancel();
        }
        return any;
    }
}
