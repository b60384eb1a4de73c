package penumbra.internal.app;

import javafx.animation.AnimationTimer;
import penumbra.internal.app.ui.UiThread;

/** Waits for the pulse after the number and the panes have first been shown. */
final class FirstFrame extends AnimationTimer {
    /** A scene that takes longer must not keep the user from the menus. */
    private static final long PATIENCE_NANOS = 2_000_000_000L;

    private final MainWindow window;
    private final Runnable then;
    private final long start = System.nanoTime();
    private boolean shown;
    private boolean done;

    FirstFrame(MainWindow window, Runnable then) {
        this.window = window;
        this.then = then;
    }

    @Override
    public void handle(long now) {
        if (shown) {
            stop();
            announce("ready");
        }
        if (!done && (shown || System.nanoTime() - start > PATIENCE_NANOS)) {
            done = true;
            UiThread.later(then);
        }
        shown = window.editor().number.isCurrent()
                && window.editor().primal.view.panel() != null
                && window.editor().dual.view.panel() != null;
    }

    /** Tells the build or a benchmark how far the start has come, if one asked. */
    static void announce(String stage) {
        if (Boolean.getBoolean("penumbra.announce")) {
            System.out.println(stage);
        }
    }
}
