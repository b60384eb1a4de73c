package penumbra.internal.editor.tools;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.state.Document;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Pen;

/** Draws a shape that two points define, by one drag or by two clicks. */
final class SpanTool implements Tool {
    private static final double SHORTEST = 5;

    private final Document document;
    private final String hint;
    private final Span span;
    private @Nullable Vec start;
    private @Nullable Pointer last;

    private Snapper.@Nullable Snapped end;
    private Vec pressedAt = Vec.ZERO;

    SpanTool(Document document, String hint, Span span) {
        this.document = document;
        this.hint = hint;
        this.span = span;
    }

    @Override
    public String hint() {
        return start == null || end == null || last == null
                ? hint + " Two clicks do the same; by keyboard, arrows aim and Space places."
                : span.size(start, end, last.snapper()) + ". Escape cancels.";
    }

    private Snapper.Snapped snap(Pointer pointer) {
        Scene scene = document.scene();
        return start == null
                ? pointer.snapper().snap(scene, pointer.world(), null, vertex -> true)
                : span.end(scene, start, pointer);
    }

    @Override
    public void moved(Pointer pointer) {
        end = snap(pointer);
        last = pointer;
    }

    @Override
    public void pressed(Pointer pointer) {
        if (start == null) {
            start = snap(pointer).position();
            pressedAt = pointer.world();
        }
    }

    @Override
    public void dragged(Pointer pointer) {
        moved(pointer);
    }

    @Override
    public void released(Pointer pointer) {
        Vec from = start;
        Snapper.Snapped to = snap(pointer);
        if (from != null
                && pointer.distanceTo(pressedAt) >= SHORTEST
                && !to.position().equals(from)) {
            start = null;
            span.finish(from, to, pointer.snapper());
        }
    }

    @Override
    public void left() {
        end = null;
    }

    @Override
    public boolean cancel() {
        boolean any = start != null;
        start = null;
        return any;
    }

    @Override
    public Consumer<Pen> overlay() {
        Snapper.Snapped aim = end;
        Consumer<Pen> draft =
                start == null || aim == null || last == null ? pen -> {} : span.draft(start, aim, last.snapper());
        return pen -> {
            draft.accept(pen);
            Guides.snapped(pen, aim);
        };
    }
}
