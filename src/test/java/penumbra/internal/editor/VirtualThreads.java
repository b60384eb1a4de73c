package penumbra.internal.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import penumbra.internal.work.Threads;

/**
 * Runs jobs, timers and pulses on the test's own thread, when the test says so. Only that thread makes time pass. The
 * threads with which a job shares a loop may post, pause and ask the time.
 */
final class VirtualThreads implements Threads {
    static final int PULSE_MILLIS = 16;

    /** An editor that wants more pulses than this in a row will never stop. */
    private static final int MOST_PULSES = 5000;

    /** The lane of each job that has run, in order. */
    final List<String> ran = new ArrayList<>();

    boolean takesTurns;

    private final Thread owner = Thread.currentThread();
    private final List<Job> jobs = new ArrayList<>();
    private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
    private final List<Timer> timers = new ArrayList<>();
    private final List<Runnable> atPulse = new ArrayList<>();
    private Predicate<String> held = lane -> false;
    private volatile double now;

    private record Job(String lane, Runnable action) {}

    private record Timer(double due, Runnable action) {}

    @Override
    public Executor background(String name) {
        return action -> jobs.add(new Job(name, action));
    }

    @Override
    public void post(Runnable action) {
        posted.add(action);
    }

    @Override
    public Runnable after(int millis, Runnable action) {
        Timer timer = new Timer(now + millis, action);
        timers.add(timer);
        return () -> timers.removeIf(each -> each == timer);
    }

    @Override
    public void atNextPulse(Runnable action) {
        atPulse.add(action);
    }

    @Override
    public void pause(int millis) {
        if (Thread.currentThread() == owner) {
            now += millis;
        }
    }

    @Override
    public boolean takesTurns() {
        return takesTurns;
    }

    @Override
    public double now() {
        return now;
    }

    /** The jobs of these lanes wait from now on, as if they took for ever. */
    void hold(Predicate<String> lanes) {
        held = lanes;
    }

    /** Whether no job, timer or pulse is asked for. */
    boolean isIdle() {
        return jobs.isEmpty() && posted.isEmpty() && timers.isEmpty() && atPulse.isEmpty();
    }

    /** One pulse, and the jobs that it starts. */
    void pulse() {
        now += PULSE_MILLIS;
        List<Runnable> due = List.copyOf(atPulse);
        atPulse.clear();
        due.forEach(Runnable::run);
        work();
    }

    /** Pulses for as long as any are asked for. No timer goes off, so the scene does not come to rest. */
    void frames() {
        work();
        for (int pulses = 0; !atPulse.isEmpty(); pulses++) {
            if (pulses > MOST_PULSES) {
                throw new AssertionError("the frames never end");
            }
            pulse();
        }
    }

    /** Lets so much time pass, with its pulses and timers. */
    void pass(int millis) {
        for (double end = now + millis; now < end; ) {
            pulse();
            while (nextTimer().filter(timer -> timer.due <= now).isPresent()) {
                ring();
            }
        }
    }

    /** Lets time pass until the last timer has gone off, and all work is on the screen. */
    void rest() {
        frames();
        for (int rung = 0; !timers.isEmpty(); rung++) {
            if (rung > MOST_PULSES) {
                throw new AssertionError("the timers never end");
            }
            ring();
            frames();
        }
    }

    private Optional<Timer> nextTimer() {
        return timers.stream().min(Comparator.comparingDouble(Timer::due));
    }

    private void ring() {
        Timer timer = nextTimer().orElseThrow();
        timers.removeIf(each -> each == timer);
        now = Math.max(now, timer.due);
        timer.action.run();
        work();
    }

    private void work() {
        while (true) {
            while (!posted.isEmpty()) {
                posted.remove().run();
            }
            Optional<Job> next =
                    jobs.stream().filter(job -> !held.test(job.lane)).findFirst();
            if (next.isEmpty()) {
                return;
            }
            jobs.remove(next.get());
            ran.add(next.get().lane);
            next.get().action.run();
        }
    }
}
