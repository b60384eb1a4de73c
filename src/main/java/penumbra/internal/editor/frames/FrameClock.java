package penumbra.internal.editor.frames;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.work.Threads;
import penumbra.internal.work.Work;

/**
 * The one clock on which everything follows the pointer. A pulse takes the newest input, shows the newest finished
 * result of each {@link Follower}, and starts those that are behind. None waits for another. The clock stands still while
 * there is nothing to do.
 */
public final class FrameClock {
    /**
     * Input is taken, and the screen updated, at most once in so many milliseconds. Without a GPU an update costs more
     * than a picture does, so the results of one period share it.
     */
    static final double PERIOD = 11;

    /** So long after the last input, the scene still counts as moving. */
    private static final double AFTERGLOW = 60;

    private final Notices notices;
    private final Threads threads;
    private final List<Follower> followers = new ArrayList<>();
    private final List<RestLane> restLanes = new ArrayList<>();
    private final Queue<Runnable> inputs = new ArrayDeque<>();
    private double period = PERIOD;
    private double leisure = 1;
    private boolean ticking;
    private boolean stopped;
    private double lastShown = Double.NEGATIVE_INFINITY;
    private volatile double lastInput = Double.NEGATIVE_INFINITY;

    public FrameClock(Notices notices) {
        this.notices = notices;
        this.threads = notices.threads();
    }

    /** Runs an action at the start of the next period: the newest pointer position, or the next step of a motion. */
    public void atNextFrame(Runnable input) {
        inputs.add(input);
        wake();
    }

    /** More pixels to a point make each update dearer, and updates that queue up would only add to the lag. */
    public void setPixelsPerPoint(double scale) {
        double extra = Math.max(0, Math.min(1, scale - 1));
        period = PERIOD * (1 + 0.4 * extra);
        leisure = 1 + 0.7 * extra;
    }

    /** The factor on the periods of the followers that do not lead. */
    double leisure() {
        return leisure;
    }

    public double now() {
        return threads.now();
    }

    public Notices notices() {
        return notices;
    }

    Follower follower(String name, double period, Follower.Source source) {
        Follower follower = new Follower(this, notices.lane(name), period, source);
        followers.add(follower);
        return follower;
    }

    /** A lane for slow work, which starts only once the scene rests. */
    public RestLane restLane(String name) {
        RestLane lane = new RestLane(threads, notices.lane(name));
        restLanes.add(lane);
        return lane;
    }

    /** Whether the pointer or a motion is moving something just now. Any thread may ask. */
    private boolean isBusy() {
        return now() - lastInput < AFTERGLOW;
    }

    /** Work that slows down while something moves, and so leaves the processor to the frames. */
    Work yielding(Work work) {
        return new Work(
                () -> {
                    if (isBusy() && !work.cancelled().getAsBoolean()) {
                        threads.pause((int) AFTERGLOW);
                    }
                    return work.cancelled().getAsBoolean();
                },
                work.progress());
    }

    /** Stops for good. */
    public void stop() {
        stopped = true;
        restLanes.forEach(RestLane::cancel);
    }

    /** A follower that is behind goes on at once, and its result waits for a pulse. */
    void finished(Follower follower) {
        if (!stopped) {
            notices.attempt(() -> follower.start(now()));
            wake();
        }
    }

    void wake() {
        if (!ticking && !stopped) {
            ticking = true;
            threads.atNextPulse(this::pulse);
        }
    }

    private void pulse() {
        double now = now();
        followers.forEach(Follower::collect);
        if (!inputs.isEmpty() && now - lastInput >= period) {
            lastInput = now;
            for (int left = inputs.size(); left > 0; left--) {
                notices.attempt(inputs.remove());
            }
        }
        if (now - lastShown >= 2 * period
                || followers.stream().anyMatch(Follower::isUrgent)
                || followers.stream().noneMatch(Follower::leadsSoon)) {
            for (Follower follower : followers) {
                lastShown = follower.show() ? now : lastShown;
            }
        }
        if (!stopped) {
            followers.forEach(follower -> notices.attempt(() -> follower.start(now)));
        }
        ticking = false;
        if (!inputs.isEmpty() || followers.stream().anyMatch(Follower::needsPulse)) {
            wake();
        }
    }
}
