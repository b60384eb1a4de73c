package penumbra.internal.editor.tools;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.edit.Nearby;
import penumbra.internal.edit.Snapper;
import penumbra.internal.edit.Vertex;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Hover;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.state.SweepSteps;
import penumbra.internal.lessons.Allowance;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Pen;

/** Selects, moves and reshapes. A press becomes a drag only once the pointer has moved a little. */
final class SelectTool implements Tool {
    private static final double SLACK = 3;

    private final Hover hover;
    private final Notices notices;
    private final Document document;
    private Target target = Target.NOTHING;
    private @Nullable Pointer press;
    private @Nullable Drags drags;
    private @Nullable Drag drag;
    private Snapper.@Nullable Snapped snapped;

    SelectTool(Document document, Hover hover, Notices notices) {
        this.document = document;
        this.hover = hover;
        this.notices = notices;
    }

    @Override
    public String hint() {
        Handles.Handle handle = target.handle();
        if (drag != null) {
            return "Hold Ctrl (⌘ on a Mac) to suspend snapping. Escape cancels.";
        }
        Part part = target.part();
        if (part != null && part.existsIn(document.scene()) && document.state().isLocked(part)) {
            return part.is(Obstacle.Flag.LOCKED, document.scene())
                    ? "This is locked. The object list or a right-click unlocks it."
                    : "This step keeps it fixed.";
        }
        if (part != null
                && part.existsIn(document.scene())
                && part.asMark()
                        .filter(mark -> !MarkEdits.isMovable(document.scene(), mark))
                        .isPresent()) {
            return "This follows what it is made from.";
        }
        if (handle != null || target.vertex() != null) {
            return (handle == null ? Handles.Role.VERTEX : handle.role()).hint;
        }
        if (target.probe() != null) {
            return "Drag to shift the line, or drag a handle to turn it. Escape unpins it.";
        }
        if (part != null
                && part.asPoint().flatMap(document.scene().tracks()::of).isPresent()) {
            return "Drag along the track to go through time. Click to get handles on its fixes.";
        }
        if (target.part() != null) {
            return "Drag to move. Shift-click adds to the selection."
                    + (target.edge() == null ? "" : " Double-click inserts a vertex.");
        }
        if (new SweepSteps(document).isOn()) {
            return "J turns the ray to the next event, and Shift+J back. Or drag its handle.";
        }
        if (!document.state().mode().locks().isEmpty()) {
            return "This step keeps some things fixed. Scroll to zoom; right-drag to pan.";
        }
        if (!document.state().mode().allowance().equals(Allowance.ALL)) {
            return "Drag what you want to move. Scroll to zoom; right-drag to pan.";
        }
        if (!document.scene().hasPair() && document.scene().tracks().isEmpty()) {
            return "Drag anything, or draw a point (D), a line (I) or a segment (E). Scroll to zoom; right-drag to pan.";
        }
        return document.scene().isUniformOnRoom() || document.state().mode().convexity() != null
                ? "Drag the polygon’s vertices. Scroll to zoom; right-drag to pan."
                : "Drag p, q or an obstacle, or draw a new one. Scroll to zoom; right-drag to pan.";
    }

    @Override
    public Cursor cursor() {
        Part part = target.part();
        if (part != null && part.existsIn(document.scene()) && document.state().isLocked(part)) {
            return Cursor.DEFAULT;
        }
        boolean fine = target.handle() != null || target.vertex() != null;
        return fine ? Cursor.HAND : target.equals(Target.NOTHING) ? Cursor.DEFAULT : Cursor.MOVE;
    }

    @Override
    public void moved(Pointer pointer) {
        target = Target.at(document.state(), pointer);
        hover.focus.set(target.focus());
    }

    @Override
    public void left() {
        if (press == null) {
            target = Target.NOTHING;
            hover.focus.set(Focus.NONE);
        }
    }

    @Override
    public void pressed(Pointer pointer) {
        document.commit();
        moved(pointer);
        press = pointer;
        Handles.Handle handle = target.handle();
        Part part = target.part();
        Vertex vertex = target.vertex();
        Nearby.Edge edge = target.edge();
        boolean inGroup = part != null
                && document.selection().parts().size() > 1
                && document.selection().parts().contains(part);
        if (handle != null && handle.selects() != null) {
            document.select(handle.selects());
        } else if (part != null && pointer.shift()) {
            document.select(document.selection().toggled(part));
        } else if (edge != null
                && pointer.clicks() == 2
                && document.state().offers(edge.start().part())) {
            Vertex fresh = new Vertex(
                    edge.start().part(), edge.start().line(), edge.start().place() + 1);
            document.edit(
                    "Insert vertex",
                    fresh.inserted(document.scene(), edge.segment().nearest(pointer.world())),
                    Selection.of(fresh));
            moved(pointer);
        } else if (part != null && !inGroup) {
            document.select(vertex == null ? Selection.of(part) : Selection.of(vertex));
        }
    }

    private Drag begin(Drags maker) {
        Handles.Handle handle = target.handle();
        Vertex vertex = document.selection().vertex();
        Part part = target.part();
        Line probe = target.probe();
        if (handle != null) {
            return handle.drag().apply(maker);
        }
        if (probe != null) {
            return maker.probe(probe, null);
        }
        if (part == null
                || !document.selection().parts().contains(part)
                || document.state().isLocked(part)) {
            return maker.band();
        }
        return vertex != null ? maker.vertex(vertex, false) : maker.move(part);
    }

    @Override
    public void dragged(Pointer pointer) {
        if (drag == null && press != null && press.page().distance(pointer.page()) > SLACK) {
            drags = new Drags(document, press);
            drag = begin(drags);
            hover.focus.set(
                    target.focus() instanceof Focus.OnBlocker && target.handle() == null ? target.focus() : Focus.NONE);
        }
        try {
            snapped = drag == null ? null : drag.follow(pointer);
        } catch (BadInputException noShapeHere) {
            // The scene stays as it last was, until the pointer moves on.
        }
    }

    @Override
    public void released(Pointer pointer) {
        Handles.Handle handle = target.handle();
        try {
            dragged(pointer);
            if (drag == null && press != null && handle != null && handle.role() == Handles.Role.INSERT) {
                begin(new Drags(document, press)).follow(pointer);
            } else if (drag == null && press != null && handle != null && handle.role() == Handles.Role.FIX) {
                begin(new Drags(document, press)).follow(press);
            } else if (drag == null && press != null && handle == null && target.vertex() == null && !press.shift()) {
                Part part = target.part();
                document.select(part == null ? Selection.NONE : Selection.of(part));
            }
            finishEdit();
        } finally {
            cancel();
            moved(pointer);
        }
    }

    private void finishEdit() {
        if (!document.inGesture()) {
            return;
        }
        Scene repaired = document.selection().vertex() == null
                ? document.scene()
                : Edits.repaired(document.scene(), document.selection().parts());
        if (repaired != document.scene() || drags != null && drags.repairs()) {
            document.update("Repair", repaired);
            document.select(Selection.of(document.selection().parts()));
            notices.tell(Toolbox.REPAIRED);
        }
        document.commit();
    }

    @Override
    public boolean cancel() {
        boolean any = press != null;
        if (any) {
            document.cancel();
        }
        press = null;
        drags = null;
        drag = null;
        snapped = null;
        return any;
    }

    @Override
    public Consumer<Pen> overlay() {
        Document.State state = document.state();
        Snapper.Snapped aim = snapped;
        boolean dragging = drag != null;
        Consumer<Pen> own = drag == null ? pen -> {} : drag.overlay();
        return pen -> {
            new Handles(state, pen.viewport()).draw(pen, dragging);
            own.accept(pen);
            Guides.snapped(pen, aim);
        };
    }
}
