package penumbra.internal.editor.frames;

import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Paint;

/** Where a shell shows a {@link LiveView}. */
public interface Surface {
    /**
     * Prepares a picture, on the view's lane. Most of its items are equal to those of the last one.
     *
     * @param moving whether another follows soon, so that this one may be less exact
     * @return puts it on the screen, and is run on the UI thread before the picture after the next is prepared
     */
    Runnable prepare(Figure picture, Paint paper, boolean moving);
}
