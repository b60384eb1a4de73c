package penumbra.internal.app.model;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/** One background thread on which the newest job wins: a waiting job is dropped, and a running one is told to stop. */
public final class Lane {
    private static final AtomicInteger PENDING = new AtomicInteger();

    private final ExecutorService thread;
    private final AtomicLong newest = new AtomicLong();
    private final Consumer<Throwable> onFailure;

    /** @param onFailure called on the UI thread */
    public Lane(String name, Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
        thread = new ThreadPoolExecutor(
                0,
                1,
                20,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                task -> Parallel.daemon(task, "penumbra-" + name));
    }

    /** Whether no lane has anything left to do or to hand to the UI thread. */
    public static boolean allIdle() {
        return PENDING.get() == 0;
    }

    /** Runs on the UI thread soon. */
    public static void post(Runnable action) {
        PENDING.incrementAndGet();
        Platform.runLater(() -> {
            try {
                action.run();
            } finally {
                PENDING.decrementAndGet();
            }
        });
    }

    /** The job may ignore its {@link Work} and finish; it posts its own results. */
    public void submit(Consumer<Work> job) {
        submit(job, () -> {});
    }

    /** @param afterwards runs on the lane whether the job was done, failed or was dropped */
    public void submit(Consumer<Work> job, Runnable afterwards) {
        long id = newest.incrementAndGet();
        Work work = new Work(() -> newest.get() != id, share -> {});
        enqueue(() -> {
            try {
                work.check();
                job.accept(work);
            } finally {
                afterwards.run();
            }
        });
    }

    /** The result reaches the UI thread unless a newer job has come since. */
    public <T> void compute(Function<Work, T> job, Consumer<T> then) {
        submit(work -> {
            T result = job.apply(work);
            post(() -> {
                if (!work.cancelled().getAsBoolean()) {
                    then.accept(result);
                }
            });
        });
    }

    /** A job that no later one supersedes, such as writing a file. */
    public void enqueue(Runnable job) {
        PENDING.incrementAndGet();
        thread.execute(() -> {
            try {
                job.run();
            } catch (CancellationException superseded) {
                // A newer job takes over.
            } catch (RuntimeException | Error problem) {
                post(() -> onFailure.accept(problem));
            } finally {
                PENDING.decrementAndGet();
            }
        });
    }

    public void cancel() {
        newest.incrementAndGet();
    }

    /** The work with its progress told to the UI thread, in whole percent, for as long as it is wanted. */
    public static Work watched(Work work, IntConsumer percent) {
        AtomicInteger told = new AtomicInteger();
        return new Work(work.cancelled(), share -> {
            int now = (int) (100 * share);
            if (told.getAndAccumulate(now, Math::max) < now) {
                post(() -> {
                    if (!work.cancelled().getAsBoolean()) {
                        percent.accept(now);
                    }
                });
            }
        });
    }

    /** Waits in a job, to let a burst of edits pass; a newer job ends the wait and the job. */
    public static void pause(Work work, int millis) {
        for (int waited = 0; waited < millis; waited += 5) {
            work.check();
            LockSupport.parkNanos(5_000_000);
        }
    }

    /** Waits until the jobs so far are done, but no longer than a few seconds. */
    public void drain() {
        CompletableFuture.runAsync(() -> {}, thread)
                .completeOnTimeout(null, 10, TimeUnit.SECONDS)
                .join();
    }
}
