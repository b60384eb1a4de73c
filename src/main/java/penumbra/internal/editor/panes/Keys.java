package penumbra.internal.editor.panes;

import java.util.Optional;
import java.util.function.Function;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Snapper;
import penumbra.internal.edit.Vertex;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.OpenFigure;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.state.Value;
import penumbra.internal.editor.tools.Picked;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.editor.tools.Tool;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.editor.tools.Toolbox;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/** The keys of the pictures. Arrows nudge the selection, aim a drawing tool's crosshair, or else pan. */
public final class Keys {
    private final PaneParts parts;
    private final Document document;
    private final Toolbox toolbox;
    private final PrimalPane pane;
    private boolean nudging;
    private Function<Key, Optional<Boolean>> elsewhere = key -> Optional.empty();

    /** The keys that mean something to a picture. */
    public enum Key {
        LEFT,
        RIGHT,
        UP,
        DOWN,
        SPACE,
        ENTER,
        BACK_SPACE,
        DELETE,
        ESCAPE
    }

    public Keys(PaneParts parts, PrimalPane pane) {
        this.parts = parts;
        this.document = parts.document();
        this.toolbox = parts.toolbox();
        this.pane = pane;
    }

    /** While a figure is open, its pane gets the keys. */
    public void share(OpenFigure figure, FigurePane other) {
        elsewhere = key -> figure.isOpen() ? Optional.of(other.press(key)) : Optional.empty();
    }

    /**
     * Returns whether the key had a use.
     *
     * @param free whether a key is held that suspends snapping
     */
    public boolean press(Key key, boolean shift, boolean free) {
        try {
            Optional<Boolean> taken = elsewhere.apply(key);
            if (taken.isPresent()) {
                return taken.get();
            }
            boolean used = switch (key) {
                case LEFT -> arrow(new Vec(-1, 0), shift, free);
                case RIGHT -> arrow(new Vec(1, 0), shift, free);
                case UP -> arrow(new Vec(0, 1), shift, free);
                case DOWN -> arrow(new Vec(0, -1), shift, free);
                case SPACE -> place(free);
                case ENTER -> toolbox.tool().confirm();
                case BACK_SPACE ->
                    toolbox.annotator().remove() || toolbox.tool().takeBack();
                case DELETE -> toolbox.annotator().remove();
                case ESCAPE -> escape();
            };
            if (used) {
                pane.showHint();
            }
            return used;
        } catch (RuntimeException problem) {
            parts.notices().report(problem);
            return true;
        }
    }

    /** A key was released, or the keyboard went elsewhere. A key held down repeats, and all of that is one undo step. */
    public void release() {
        pane.setPrimaryPans(false);
        if (nudging) {
            nudging = false;
            document.commit();
        }
    }

    /** Gives up one thing at a time: a gesture, a tool or a picked label, the selection, the presentation, the pin. */
    private boolean escape() {
        Value<Optional<Picked>> picked = toolbox.annotator().picked;
        if (toolbox.cancel()) {
            return true;
        }
        if (toolbox.kind.get() != ToolKind.SELECT || picked.get().isPresent()) {
            picked.set(Optional.empty());
            toolbox.kind.set(ToolKind.SELECT);
        } else if (!document.selection().parts().isEmpty()) {
            document.select(Selection.NONE);
        } else if (parts.display().presenting.get()) {
            parts.display().presenting.set(false);
        } else {
            document.look(view -> view.withProbe(null));
        }
        return true;
    }

    private boolean place(boolean free) {
        pane.setPrimaryPans(toolbox.kind.get() == ToolKind.SELECT);
        if (toolbox.kind.get() != ToolKind.SELECT) {
            Pointer pointer = pane.aim(Vec.ZERO, free);
            pane.send(Tool::pressed, pointer);
            pane.send(Tool::released, pointer);
        }
        return true;
    }

    private boolean arrow(Vec direction, boolean shift, boolean free) {
        Vec onPage = new Vec(direction.x(), -direction.y()).times(shift ? 40 : 10);
        if (toolbox.kind.get() != ToolKind.SELECT) {
            pane.send(Tool::moved, pane.aim(onPage, free));
        } else if (document.selection().parts().isEmpty()) {
            pane.pan(onPage.times(-3));
        } else if (nudging || !document.inGesture()) {
            Snapper snapper = pane.pointerAt(Vec.ZERO, false, free, 1).snapper();
            double step = snapper.gridStep().doubleValue() / (snapper.targets().contains(Snapper.Target.GRID) ? 1 : 5);
            nudge(direction.times(step * (shift ? 5 : 1)));
        }
        return true;
    }

    private void nudge(Vec by) {
        Scene scene = document.scene();
        Vertex vertex = document.selection().vertex();
        nudging = true;
        document.update(
                "Nudge " + document.selection().name(scene),
                vertex == null
                        ? Edits.moved(scene, document.state().movable(), by)
                        : vertex.moved(scene, vertex.position(scene).plus(by)));
    }
}
