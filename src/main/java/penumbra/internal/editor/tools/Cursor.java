package penumbra.internal.editor.tools;

/** The shapes that a tool gives the pointer. */
public enum Cursor {
    DEFAULT,
    CROSSHAIR,
    MOVE,
    HAND,
    OPEN_HAND,
    H_RESIZE,
    V_RESIZE
}
