package penumbra.internal.editor.tools;

import java.util.function.Consumer;
import penumbra.internal.views.page.Pen;

/** One way of using the pointer in a pane. */
public interface Tool {
    /** What the user can do now, for the status bar. */
    String hint();

    void moved(Pointer pointer);

    void pressed(Pointer pointer);

    void dragged(Pointer pointer);

    void released(Pointer pointer);

    /** The pointer left the pane. */
    void left();

    /** Escape; false if nothing was in progress. */
    boolean cancel();

    /** Enter; false if it means nothing now. */
    default boolean confirm() {
        return false;
    }

    /** Backspace; false if it means nothing now. */
    default boolean takeBack() {
        return false;
    }

    default Cursor cursor() {
        return Cursor.CROSSHAIR;
    }

    /** Draws the tool as it is now. It is run later on another thread, so it holds copies of the tool's state. */
    default Consumer<Pen> overlay() {
        return pen -> {};
    }
}
