package penumbra.internal.editor.frames;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import penumbra.internal.work.Delay;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Threads;
import penumbra.internal.work.Work;

/** A lane for slow work, which is held back until the scene has rested, and dropped when that changes. */
public final class RestLane {
    /** Longer than the gaps between the events of a slow drag or a turning wheel. */
    private static final int REST_MILLIS = 110;

    private final Lane lane;
    private final Delay rest;
    private boolean resting = true;
    private @Nullable Consumer<Work> waiting;

    RestLane(Threads threads, Lane lane) {
        this.lane = lane;
        rest = new Delay(threads, REST_MILLIS, () -> {
            resting = true;
            Optional.ofNullable(waiting).ifPresent(this::submit);
        });
    }

    /** The scene has changed: drops the job, and starts the wait afresh. */
    public void stir() {
        cancel();
        resting = false;
        rest.restart();
    }

    boolean isResting() {
        return resting;
    }

    /** Takes the place of any earlier job. */
    public void submit(Consumer<Work> job) {
        waiting = resting ? null : job;
        if (resting) {
            lane.submit(job);
        }
    }

    /** The result reaches the UI thread unless the scene has changed since. */
    public <T> void compute(Function<Work, T> job, Consumer<T> then) {
        submit(work -> {
            T result = job.apply(work);
            lane.post(work, () -> then.accept(result));
        });
    }

    public void cancel() {
        waiting = null;
        lane.cancel();
    }

    /** For a job to post its results with. */
    public Lane lane() {
        return lane;
    }
}
