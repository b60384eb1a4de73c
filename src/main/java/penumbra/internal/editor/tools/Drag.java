package penumbra.internal.editor.tools;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Snapper;
import penumbra.internal.views.page.Pen;

/** What one drag of the select tool does. It always works from the scene that it began on. */
interface Drag {
    /** Follows the pointer, and returns where it snapped, if it did. */
    Snapper.@Nullable Snapped follow(Pointer pointer);

    /** Anything to draw besides the scene. */
    default Consumer<Pen> overlay() {
        return pen -> {};
    }
}
