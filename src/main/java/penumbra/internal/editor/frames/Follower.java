package penumbra.internal.editor.frames;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import penumbra.internal.work.Lane;

/**
 * One result that follows the document on the {@link FrameClock}. It is computed on a lane of its own, one job at a
 * time. A job that has begun is left to finish, so that a drag sees results, and the next starts from the newest state.
 */
final class Follower {
    /** A job that does not lead and takes more milliseconds than this is followed by a rest as long as its excess. */
    private static final double BRISK = 25;

    private static final double LONGEST_REST = 60;

    private final FrameClock clock;
    private final Lane lane;
    private final Source source;
    private double period;
    private boolean behind;
    private boolean running;
    private boolean leading;
    private double started = Double.NEGATIVE_INFINITY;
    private double lastTook;
    private double restsUntil = Double.NEGATIVE_INFINITY;
    private final Queue<Runnable> finished = new ArrayDeque<>();

    /** The running job's result, from when its lane has it until the UI thread collects it. */
    private volatile @Nullable Done arrived;

    /** @param took in milliseconds */
    private record Done(Runnable show, double took) {}

    /** Is asked for the next job. */
    interface Source {
        /** A job for the lane, which returns how to show its result on the UI thread; null if there is nothing to do. */
        @Nullable
        Supplier<Runnable> next();
    }

    /** @param period the least time between the starts of two jobs, in milliseconds */
    Follower(FrameClock clock, Lane lane, double period, Source source) {
        this.clock = clock;
        this.lane = lane;
        this.period = period;
        this.source = source;
    }

    /** The result is out of date. */
    void invalidate() {
        behind = true;
        clock.wake();
    }

    /** A result that leads is the one that the user watches. It is shown the moment that it is there, and the others join it. */
    void setLeading(boolean leads) {
        leading = leads;
    }

    void setPeriod(double millis) {
        period = millis;
    }

    boolean isUrgent() {
        return leading && !finished.isEmpty();
    }

    boolean leadsSoon() {
        return leading && (running || behind);
    }

    boolean needsPulse() {
        return !finished.isEmpty() || behind && !running;
    }

    /** Shows what is finished; false if nothing is. */
    boolean show() {
        boolean any = !finished.isEmpty();
        while (!finished.isEmpty()) {
            clock.notices().attempt(finished.remove());
        }
        return any;
    }

    void start(double now) {
        if (!behind
                || running
                || finished.size() > 1
                || !leading && now < Math.max(started + period * clock.leisure(), restsUntil)) {
            return;
        }
        behind = false;
        Supplier<Runnable> job = source.next();
        if (job != null) {
            running = true;
            started = now;
            lane.enqueue(() -> run(job));
        }
    }

    private void run(Supplier<Runnable> job) {
        double start = clock.now();
        Runnable result = () -> {};
        try {
            result = job.get();
        } finally {
            arrived = new Done(result, clock.now() - start);
            lane.post(() -> {
                collect();
                clock.finished(this);
            });
        }
    }

    /**
     * Takes a result that has arrived. A rest after a slow job leaves the processor to the view under the pointer; a single
     * slow one, such as the first, earns none. Where jobs take turns, that view gets its own without a rest.
     */
    void collect() {
        Done done = arrived;
        if (done != null) {
            arrived = null;
            running = false;
            finished.add(done.show);
            restsUntil = clock.now() + Math.min(LONGEST_REST, Math.min(lastTook, done.took) - BRISK);
            lastTook = clock.notices().threads().takesTurns() ? 0 : done.took;
        }
    }
}
