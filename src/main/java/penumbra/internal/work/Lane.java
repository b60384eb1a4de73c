package penumbra.internal.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** One background thread on which the newest job wins: a waiting job is dropped, and a running one is told to stop. */
public final class Lane {
    private final Threads threads;
    private final Executor thread;
    private final AtomicLong newest = new AtomicLong();
    private final Consumer<Throwable> onFailure;

    /** @param onFailure called on the UI thread */
    public Lane(Threads threads, String name, Consumer<Throwable> onFailure) {
        this.threads = threads;
        this.thread = threads.background(name);
        this.onFailure = onFailure;
    }

    /** Runs an action on the UI thread soon. */
    public void post(Runnable action) {
        threads.post(action);
    }

    /** The same, unless a newer job has taken the place of this work by then. */
    public void post(Work work, Runnable action) {
        post(() -> {
            if (!work.cancelled().getAsBoolean()) {
                action.run();
            }
        });
    }

    /** The job may ignore its {@link Work} and finish; it posts its own results. */
    public void submit(Consumer<Work> job) {
        long id = newest.incrementAndGet();
        Work work = new Work(() -> newest.get() != id, share -> {});
        enqueue(() -> {
            work.check();
            job.accept(work);
        });
    }

    /** The result reaches the UI thread unless a newer job has come since. */
    public <T> void compute(Function<Work, T> job, Consumer<T> then) {
        submit(work -> {
            T result = job.apply(work);
            post(work, () -> then.accept(result));
        });
    }

    /** A job that no later one supersedes, such as writing a file. */
    public void enqueue(Runnable job) {
        thread.execute(() -> {
            try {
                job.run();
            } catch (CancellationException superseded) {
                // A newer job takes over.
            } catch (RuntimeException | Error problem) {
                post(() -> onFailure.accept(problem));
            }
        });
    }

    public void cancel() {
        newest.incrementAndGet();
    }

    /** The work with its progress told to the UI thread, in whole percent, for as long as it is wanted. */
    public Work watched(Work work, IntConsumer percent) {
        AtomicInteger told = new AtomicInteger();
        return new Work(work.cancelled(), share -> {
            int now = (int) (100 * share);
            if (now > told.get()) {
                told.set(now);
                post(work, () -> percent.accept(now));
            }
        });
    }
}
