package penumbra.internal.app.model;

import java.util.concurrent.atomic.AtomicLong;
import penumbra.internal.work.Work;

/** Holds slow work back until the scene rests, so that it takes no time from the next frame. */
public final class Rest {
    private static final int AFTER_EDIT_MILLIS = 80;

    /** Longer than a frame of a crowded scene takes. */
    private static final int IN_DRAG_MILLIS = 200;

    private static final int TICK_MILLIS = 5;

    private final AtomicLong skips = new AtomicLong();
    private volatile boolean dragging;

    Rest(Document document) {
        document.changes().addListener((property, was, is) -> dragging = document.inGesture());
    }

    /** For a job on a lane. A newer job ends the wait and the job. */
    void await(Work work) {
        long before = skips.get();
        for (int waited = 0;
                waited < (dragging ? IN_DRAG_MILLIS : AFTER_EDIT_MILLIS) && skips.get() == before;
                waited += TICK_MILLIS) {
            Lane.pause(work, TICK_MILLIS);
        }
    }

    /** Ends the waits in progress, for a caller who knows that no edit follows. */
    public void skip() {
        skips.incrementAndGet();
    }
}
