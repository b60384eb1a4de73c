package penumbra.internal.work;

import java.util.concurrent.Executor;

/**
 * What the editor needs of its platform in order to wait and to work in the background. The editor's state belongs to
 * one thread, the UI thread, and every action given here runs on that.
 */
public interface Threads {
    /** Runs jobs one after the other, away from the UI thread. */
    Executor background(String name);

    /** Runs an action soon. Any thread may call it. */
    void post(Runnable action);

    /** Runs an action later, unless the result is run before that. */
    Runnable after(int millis, Runnable action);

    /** Runs an action just before the screen is next updated. */
    void atNextPulse(Runnable action);

    /** Lets a job in the background leave the processor to others for a moment. Any thread may call it. */
    void pause(int millis);

    /** Whether jobs take turns on the UI thread, so that the time which one takes includes the turns of all others. */
    default boolean takesTurns() {
        return false;
    }

    /** Milliseconds from some fixed moment. Any thread may call it. */
    double now();
}
