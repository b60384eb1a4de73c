package penumbra.internal.app.ui;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Threads;
import penumbra.internal.work.Work;

/** JavaFX's thread, timers and pulses, as the editor's {@link Threads}. */
public enum UiThread implements Threads {
    INSTANCE;

    /** A wait up to so many milliseconds only lets a burst of edits pass, and counts as work in progress. */
    private static final int SHORT_WAIT = 150;

    private final AtomicInteger pending = new AtomicInteger();
    private final ScheduledThreadPoolExecutor timers =
            new ScheduledThreadPoolExecutor(1, task -> Parallel.daemon(task, "penumbra-timers"));
    private final Set<Runnable> shortWaits = new HashSet<>();
    private final List<Runnable> atPulse = new ArrayList<>();
    private @Nullable AnimationTimer pulses;

    UiThread() {
        timers.setRemoveOnCancelPolicy(true);
    }

    /** Runs an action on the UI thread soon. */
    public static void later(Runnable action) {
        INSTANCE.post(action);
    }

    /** @param onFailure called on the UI thread */
    public static Lane lane(String name, Consumer<Throwable> onFailure) {
        return new Lane(INSTANCE, name, onFailure);
    }

    /** Waits in a job, to let a burst of edits pass; a newer job ends the wait and the job. */
    public static void pause(Work work, int millis) {
        for (int waited = 0; waited < millis; waited += 5) {
            work.check();
            INSTANCE.pause(5);
        }
    }

    /** Waits until a lane's jobs so far are done, but no longer than a few seconds. */
    public static void drain(Lane lane) {
        CompletableFuture.runAsync(() -> {}, lane::enqueue)
                .completeOnTimeout(null, 10, TimeUnit.SECONDS)
                .join();
    }

    /** Ends the short waits, for a caller who knows that no edit follows. Returns whether nothing is left to do. */
    public static boolean hurry() {
        INSTANCE.pulse();
        List.copyOf(INSTANCE.shortWaits).forEach(Runnable::run);
        return INSTANCE.pending.get() == 0 && INSTANCE.shortWaits.isEmpty() && INSTANCE.atPulse.isEmpty();
    }

    private Runnable counted(Runnable task) {
        pending.incrementAndGet();
        return () -> {
            try {
                task.run();
            } finally {
                pending.decrementAndGet();
            }
        };
    }

    @Override
    public Executor background(String name) {
        Executor thread = new ThreadPoolExecutor(
                0,
                1,
                20,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                task -> Parallel.daemon(task, "penumbra-" + name));
        return job -> thread.execute(counted(job));
    }

    @Override
    public void post(Runnable action) {
        Platform.runLater(counted(action));
    }

    @Override
    public Runnable after(int millis, Runnable action) {
        AtomicBoolean over = new AtomicBoolean();
        Runnable end = new Runnable() {
            @Override
            public void run() {
                shortWaits.remove(this);
                if (!over.getAndSet(true)) {
                    action.run();
                }
            }
        };
        if (millis <= SHORT_WAIT) {
            shortWaits.add(end);
        }
        Future<?> timer = timers.schedule(() -> post(end), millis, TimeUnit.MILLISECONDS);
        return () -> {
            over.set(true);
            shortWaits.remove(end);
            timer.cancel(false);
        };
    }

    @Override
    public void atNextPulse(Runnable action) {
        if (pulses == null) {
            pulses = new AnimationTimer() {
                @Override
                public void handle(long now) {
                    pulse();
                    if (atPulse.isEmpty()) {
                        stop();
                    }
                }
            };
        }
        atPulse.add(action);
        pulses.start();
    }

    private void pulse() {
        List<Runnable> due = List.copyOf(atPulse);
        atPulse.clear();
        due.forEach(Runnable::run);
    }

    @Override
    public void pause(int millis) {
        LockSupport.parkNanos(millis * 1_000_000L);
    }

    @Override
    public double now() {
        return System.nanoTime() / 1e6;
    }
}
