package penumbra.internal.web.platform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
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
 * cancellation once the browser has waited for a few milliseconds. The job that has had the least time goes first, so
 * frames overtake long work. Only such a check interrupts a job, and {@code synchronized} does not hold it off.
 */
public final class BrowserThreads implements Threads {
    /** The browser gets its turn after so many milliseconds. */
    private static final double SLICE = 10;

    /** Jobs that have had less than so many milliseconds count as equally young, and finish in their order. */
    private static final double YOUNG = 40;

    private static @Nullable Coroutine running;
    private static double deadline;

    private final Queue<Runnable> posted = new ArrayDeque<>();
    private final List<Coroutine> ready = new ArrayList<>();
    private final TimerHandler requestTurn = soon(this::takeTurn);
    private boolean requested;

    /** One lane. */
    private final class Coroutine implements Executor {
        private final Queue<Runnable> jobs = new ArrayDeque<>();
        private @Nullable AsyncCallback<@Nullable Void> resumption;
        private boolean started;
        private boolean idle;
        private double spent;

        @Override
        public void execute(Runnable job) {
            jobs.add(job);
            if (!started) {
                started = true;
                Platform.startThread(this::run);
            } else if (idle) {
                idle = false;
                wake();
            }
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
                jobs.remove().run();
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
                Coroutine youngest = ready.get(0);
                for (Coroutine lane : ready) {
                    youngest = Math.max(YOUNG, lane.spent) < youngest.spent ? lane : youngest;
                }
                ready.remove(youngest);
                youngest.resume();
            }
            for (int left = posted.size(); left > 0; left--) {
                posted.remove().run();
            }
        } while (!ready.isEmpty() && Performance.now() < deadline);
    }

    /** Gives every lane that waits one more slice now, for a page that is about to close. */
    public void hurry() {
        for (Coroutine lane : List.copyOf(ready)) {
            ready.remove(lane);
            deadline = Performance.now() + SLICE;
            lane.resume();
        }
    }

    @Override
    public Executor background(String name) {
        return new Coroutine();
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
    public double now() {
        return Performance.now();
    }
}
