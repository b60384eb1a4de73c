package penumbra.internal.work;

import org.jspecify.annotations.Nullable;

/** Runs an action on the UI thread a fixed time after it is started. */
public final class Delay {
    private final Threads threads;
    private final int millis;
    private final Runnable action;
    private @Nullable Runnable cancel;

    public Delay(Threads threads, int millis, Runnable action) {
        this.threads = threads;
        this.millis = millis;
        this.action = action;
    }

    /** Starts the wait, unless it is running. */
    public void start() {
        if (cancel == null) {
            cancel = threads.after(millis, () -> {
                cancel = null;
                action.run();
            });
        }
    }

    /** Starts the wait from its beginning. */
    public void restart() {
        stop();
        start();
    }

    public void stop() {
        if (cancel != null) {
            cancel.run();
            cancel = null;
        }
    }
}
