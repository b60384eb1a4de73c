package penumbra.internal.app.tools;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.edit.Snapper;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.Pen;

/** Draws a shape that two points define, by one drag or by two clicks. */
final class SpanTool implements Tool {
    private static final double SHORTEST = 5;

    private final Workspace workspace;
    private final String hint;
    private final boolean angled;
    private final BiFunction<Vec, Vec, List<Vec>> shape;
    private final Consumer<List<Vec>> finished;
    private @Nullable Vec start;
    private Snapper.@Nullable Snapped end;
    private Vec pressedAt = Vec.ZERO;

    /** @param angled whether the direction from the first point snaps to round angles */
    SpanTool(
            Workspace workspace,
            String hint,
            boolean angled,
            BiFunction<Vec, Vec, List<Vec>> shape,
            Consumer<List<Vec>> finished) {
        this.workspace = workspace;
        this.hint = hint;
        this.angled = angled;
        this.shape = shape;
        this.finished = finished;
    }

    @Override
    public String hint() {
        return hint
                + (start == null
                        ? " Two clicks do the same; by keyboard, arrows aim and Space places."
                        : " Escape cancels.");
    }

    private Snapper.Snapped snap(Pointer pointer) {
        return pointer.snapper()
                .snap(workspace.document.scene(), pointer.world(), angled ? start : null, vertex -> true);
    }

    @Override
    public void moved(Pointer pointer) {
        end = snap(pointer);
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
        Vec to = snap(pointer).position();
        if (from != null && pointer.distanceTo(pressedAt) >= SHORTEST && !to.equals(from)) {
            start = null;
            finished.accept(shape.apply(from, to));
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
        List<Vec> points = start == null || aim == null ? List.of() : shape.apply(start, aim.position());
        return pen -> {
            if (!points.isEmpty()) {
                Guides.draft(pen, points, true);
                Guides.draft(pen, List.of(points.get(points.size() - 1), points.get(0)), false);
            }
            Guides.snapped(pen, aim);
        };
    }
}
