package penumbra.internal.editor.panes;

import penumbra.internal.scene.Vec;

/**
 * What a mouse, a pen or a finger did in a pane.
 *
 * @param at in the pane's own points
 * @param button the one that was pressed or released
 * @param free whether a key is held that suspends snapping
 */
public record PointerEvent(Kind kind, Vec at, Button button, boolean shift, boolean free, int clicks) {
    /** A drag is a move between a press and a release. */
    public enum Kind {
        MOVE,
        PRESS,
        RELEASE,
        EXIT
    }

    /** The primary button works the tool. The others pan, and a click of the secondary one asks for a menu. */
    public enum Button {
        PRIMARY,
        MIDDLE,
        SECONDARY
    }
}
