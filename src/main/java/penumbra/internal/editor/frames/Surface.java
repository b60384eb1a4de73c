package penumbra.internal.editor.frames;

import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Paint;

/** Where a shell shows a {@link LiveView}. */
public interface Surface {
    /**
     * Prepares a picture, on the view's lane. Most of its items are equal to those of the last one.
     *
     * @return puts it on the screen, and is run on the UI thread before the next picture is prepared
     */
    Runnable prepare(Figure picture, Paint paper);
}
