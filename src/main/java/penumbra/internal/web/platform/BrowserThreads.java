package penumbra.internal.web.platform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Async;
import org.teavm.interop.AsyncCallback;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.TimerHandler;
import org.teavm.jso.browser.Window;
import org.teavm.platform.Platform;
import penumbra.internal.work.Threads;

/**
 * Runs the editor's lanes as coroutines on the page's one thread. A job is interrupted at its next check for
 * cancellation once the browser has waited for a few milliseconds. Young jobs go first, so
 * frames overtake long work. Only such a check interrupts a job, and {@code synchronized} does not hold it off.
 */
public final class BrowserThreads implements Threads {
    /** The browser gets its turn after so many milliseconds. */
    private static final double SLICE = 10;

    /** A job that has had more than so many milliseconds is old. */
    private static final double YOUNG = 40;

    /** These lanes give numbers, which the eye cannot follow as fast as pictures. After each job they rest for a while. */
    private static final Set<String> UNHURRIED = Set.of("probability", "lesson-numbers", "exercise");

    private static final double LONGEST_REST = 120;

    /** Each job takes a turn of its own, and the last save may queue behind others. */
    private static final int LAST_ROUNDS = 4;

    private static @Nullable Coroutine running;
    private static double deadline;

    private final Queue<Runnable> posted = new ArrayDeque<>();
    private final List<Coroutine> ready = new ArrayList<>();
    private final TimerHandler requestTurn = soon(this::takeTurn);
    private boolean requested;

    /** The milliseconds that old jobs are due. */
    private double owed;

    /** One lane. */
    private final class Coroutine implements Executor {
        private final Queue<Runnable> jobs = new ArrayDeque<>();
        private @Nullable AsyncCallback<@Nullable Void> resumption;
        private boolean idle;
        private double spent;
        private final boolean rests;

        Coroutine(boolean rests) {
            this.rests = rests;
            // A start takes a turn of the browser, which a job that comes as the page closes would not get.
            Platform.startThread(this::run);
        }

        @Override
        public void execute(Runnable job) {
            jobs.add(job);
            if (idle) {
                idle = false;
                wake();
            }
        }

        boolean isOld() {
            return spent > YOUNG;
        }

        void wake() {
            ready.add(this);
            request();
        }

        private void run() {
            while (true) {
                idle = jobs.isEmpty();
                if (!idle) {
                    wake();
                }
                suspend(this);
                spent = 0;
                double start = Performance.now();
                jobs.remove().run();
                double taken = Performance.now() - start;
                if (rests && taken > 1) {
                    pause((int) Math.min(LONGEST_REST, 10 * taken));
                }
            }
        }

        void resume() {
            AsyncCallback<@Nullable Void> next = resumption;
            resumption = null;
            double start = Performance.now();
            running = this;
            try {
                if (next != null) {
                    next.complete(null);
                }
            } finally {
                running = null;
                spent = idle ? 0 : spent + Performance.now() - start;
            }
        }
    }

    @Async
    private static native void suspend(Coroutine lane);

    /** TeaVM calls this for the method above, with the way to go on. */
    private static void suspend(Coroutine lane, AsyncCallback<@Nullable Void> callback) {
        lane.resumption = callback;
    }

    /** A message comes at once, where a chain of timers would be held back by 4 ms each. */
    @JSBody(
            params = "action",
            script = "var channel = new MessageChannel(); channel.port1.onmessage = function() { action(); };"
                    + "return function() { channel.port2.postMessage(0); };")
    private static native TimerHandler soon(TimerHandler action);

    /** Interrupts the job that calls it, if the slice is used up. */
    public static void giveWay() {
        Coroutine lane = running;
        if (lane != null && Performance.now() > deadline) {
            lane.wake();
            suspend(lane);
        }
    }

    private void request() {
        if (!requested) {
            requested = true;
            requestTurn.onTimer();
        }
    }

    private void takeTurn() {
        requested = false;
        try {
            work();
        } finally {
            if (!ready.isEmpty() || !posted.isEmpty()) {
                request();
            }
        }
    }

    private void work() {
        deadline = Performance.now() + SLICE;
        do {
            if (!ready.isEmpty()) {
                runNext();
            }
            for (int left = posted.size(); left > 0; left--) {
                posted.remove().run();
            }
        } while (!ready.isEmpty() && Performance.now() < deadline);
    }

    /** Young jobs go first, but old ones that wait get a third of the time. */
    private void runNext() {
        boolean oldWaits = ready.stream().anyMatch(Coroutine::isOld);
        Coroutine next = ready.stream()
                .filter(lane -> lane.isOld() == owed > 0)
                .findFirst()
                .orElse(ready.get(0));
        boolean old = next.isOld();
        double start = Performance.now();
        ready.remove(next);
        next.resume();
        double taken = Performance.now() - start;
        owed = oldWaits ? Math.max(-SLICE, owed + (old ? -taken : taken / 2)) : 0;
    }

    /** Runs the lanes that wait now, in turns, for a page that is about to close. Long jobs stay unfinished. */
    public void hurry() {
        for (int round = 0; round < LAST_ROUNDS; round++) {
            for (Coroutine lane : List.copyOf(ready)) {
                ready.remove(lane);
                deadline = Performance.now() + SLICE;
                lane.resume();
            }
        }
    }

    @Override
    public Executor background(String name) {
        return new Coroutine(UNHURRIED.contains(name));
    }

    @Override
    public void post(Runnable action) {
        posted.add(action);
        request();
    }

    @Override
    public Runnable after(int millis, Runnable action) {
        int timer = Window.setTimeout(action::run, millis);
        return () -> Window.clearTimeout(timer);
    }

    @Override
    public void atNextPulse(Runnable action) {
        Window.requestAnimationFrame(time -> action.run());
    }

    @Override
    public void pause(int millis) {
        Coroutine lane = running;
        if (lane != null) {
            Window.setTimeout(lane::wake, millis);
            suspend(lane);
        }
    }

    @Override
    public boolean takesTurns() {
        return true;
    }

    @Override
    public double now() {
        return Performance.now();
    }
}
