package penumbra.internal.app.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Lets the results of one event reach the screen in one frame. The toolkit renders and uploads the window for every
 * batch of changes, which without a GPU costs more than computing them; and the panes should not run ahead of each
 * other. So changes wait until all work that they belong with is done, but never for long.
 */
public final class Presenter {
    private static final int LONGEST_WAIT_MILLIS = 24;

    private final List<Runnable> waiting = new ArrayList<>();
    private int expected;
    private long batch;
    private long shown;

    /** Announces work whose changes others should wait for. The result ends the wait, and may be run more than once. */
    public synchronized Runnable expect() {
        expected++;
        boolean[] ended = {false};
        return () -> {
            synchronized (this) {
                expected -= ended[0] ? 0 : 1;
                ended[0] = true;
                if (expected == 0) {
                    flush(batch);
                }
            }
        };
    }

    /** Runs a change on the UI thread, with the next batch. Any thread may call it. */
    public synchronized void present(Runnable change) {
        waiting.add(change);
        long own = batch;
        if (expected == 0) {
            flush(own);
        } else if (waiting.size() == 1) {
            CompletableFuture.delayedExecutor(LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> flush(own));
        }
    }

    /** For the UI thread: whether all that the last event waits for is on show. Finer digits may still follow. */
    public synchronized boolean isSettled() {
        return expected == 0 && waiting.isEmpty() && shown == batch;
    }

    private synchronized void flush(long which) {
        if (which == batch && !waiting.isEmpty()) {
            List<Runnable> changes = List.copyOf(waiting);
            waiting.clear();
            batch++;
            Lane.post(() -> {
                synchronized (this) {
                    shown++;
                }
                changes.forEach(Runnable::run);
            });
        }
    }
}
