package penumbra.internal.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A loop shared between the calling thread and one more per further core. Bodies write to slots of their own, so
 * results do not depend on the number of threads, which the system property {@code penumbra.threads} overrides.
 */
public final class Parallel {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> daemon(task, "penumbra-core"));

    private final int count;
    private final int grain;
    private final int chunks;
    private final Work work;
    private final Supplier<IntConsumer> bodies;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch open;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Parallel(int count, int grain, Work work, Supplier<IntConsumer> bodies) {
        this.count = count;
        this.grain = grain;
        this.chunks = (count + grain - 1) / grain;
        this.work = work;
        this.bodies = bodies;
        this.open = new CountDownLatch(chunks);
    }

    /** A thread that does not keep the program alive. */
    public static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    /**
     * Runs a body for each index below {@code count}.
     *
     * @param grain how many indices a thread takes at a time, and between two checks for cancellation
     * @param bodies makes one body per thread, which may therefore hold scratch state
     */
    public static void forEach(int count, int grain, Work work, Supplier<IntConsumer> bodies) {
        new Parallel(count, grain, work, bodies).run();
    }

    private void run() {
        int threads =
                Integer.getInteger("penumbra.threads", Runtime.getRuntime().availableProcessors());
        for (int i = 1; i < Math.min(threads, chunks); i++) {
            HELPERS.execute(this::drain);
        }
        drain();
        try {
            open.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure.compareAndSet(null, new CancellationException());
        }
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException e) {
            throw e;
        }
        if (thrown instanceof Error e) {
            throw e;
        }
    }

    private void drain() {
        IntConsumer body = null;
        for (int chunk = next.getAndIncrement(); chunk < chunks; chunk = next.getAndIncrement()) {
            try {
                if (failure.get() == null) {
                    work.reached((double) chunk / chunks);
                    body = body == null ? bodies.get() : body;
                    for (int i = chunk * grain; i < Math.min(count, (chunk + 1) * grain); i++) {
                        body.accept(i);
                    }
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            } finally {
                open.countDown();
            }
        }
    }
}
