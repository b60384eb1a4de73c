package penumbra.internal.app;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import penumbra.internal.app.ui.SystemClipboard;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.figure.ScreenRaster;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Threads;

/**
 * Goes through the start and a few gestures in an editor that nobody sees, so that Java has loaded and compiled their code
 * before the user's first drag. It all runs on the calling thread, with time that passes only as it is needed.
 */
final class Rehearsal implements Threads, Preferences {
    private static final int MOVES = 12;
    private static final double FRAME_MILLIS = 20;

    /** Small, as only the code's path counts. */
    private static final double SCALE = 0.5;

    private final Queue<Runnable> due = new ArrayDeque<>();

    private final Editor editor;
    private double now;

    /** Starts at once with the first frames, and goes on to the gestures when the window is there and tells whether the user drags. */
    static void start(CompletableFuture<AtomicBoolean> shown) {
        Parallel.daemon(
                        () -> {
                            Rehearsal rehearsal = new Rehearsal();
                            AtomicBoolean dragging = shown.join();
                            rehearsal.gesture(dragging::get);
                        },
                        "penumbra-rehearsal")
                .start();
    }

    private Rehearsal() {
        editor = new Editor(Example.all().get(0).viewed(), this, this, new SystemClipboard());
        for (Pane pane : List.of(editor.primal, editor.dual)) {
            ScreenRaster raster = new ScreenRaster(SCALE);
            pane.view.showOn(
                    (picture, paper, moving) -> {
                        raster.paint(picture, paper, moving);
                        return () -> {};
                    },
                    500,
                    600);
        }
        runDue();
    }

    /** Drags p and an obstacle, and points into the dual. It hurries while the user is at work. */
    private void gesture(BooleanSupplier begun) {
        Scene scene = editor.document.scene();
        Viewport viewport = editor.primal.viewport();
        for (Vec grabbed :
                List.of(scene.p().center(), scene.obstacles().get(0).bounds().center())) {
            Vec start = viewport.toPage(grabbed);
            send(editor.primal, PointerEvent.Kind.MOVE, start);
            send(editor.primal, PointerEvent.Kind.PRESS, start);
            for (int i = 1; i <= MOVES && !begun.getAsBoolean(); i++) {
                send(editor.primal, PointerEvent.Kind.MOVE, start.plus(new Vec(i, 2 * i)));
            }
            send(editor.primal, PointerEvent.Kind.RELEASE, start);
        }
        if (!begun.getAsBoolean()) {
            send(editor.dual, PointerEvent.Kind.MOVE, editor.dual.view.page().center());
        }
    }

    private void send(Pane pane, PointerEvent.Kind kind, Vec at) {
        pane.handle(new PointerEvent(kind, at, PointerEvent.Button.PRIMARY, false, false, 1));
        runDue();
    }

    private void runDue() {
        while (!due.isEmpty()) {
            now += FRAME_MILLIS;
            due.remove().run();
        }
    }

    @Override
    public Executor background(String name) {
        return due::add;
    }

    @Override
    public void post(Runnable action) {
        due.add(action);
    }

    /** The rehearsal never rests. */
    @Override
    public Runnable after(int millis, Runnable action) {
        return () -> {};
    }

    @Override
    public void atNextPulse(Runnable action) {
        due.add(action);
    }

    @Override
    public void pause(int millis) {
        now += millis;
    }

    @Override
    public double now() {
        return now;
    }

    @Override
    public String text(String key, String otherwise) {
        return otherwise;
    }

    @Override
    public void set(String key, Object value) {
        // Nothing of a rehearsal is kept.
    }
}
