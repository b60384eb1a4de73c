package penumbra.internal.app;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BooleanSupplier;
import penumbra.internal.app.ui.SystemClipboard;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.figure.ScreenRaster;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Threads;

/**
 * Goes through the start and a few gestures in an editor that nobody sees, so that Java has loaded and compiled their code
 * before the user's first drag. It all runs on the calling thread, with time that passes only as it is needed.
 */
final class Rehearsal implements Threads, Preferences {
    private static final int MOVES = 12;

    /** Java compiles a method after about so many calls, and most are called once a frame. */
    private static final int UNTIL_COMPILED = 64;

    /** The long drag ends early once it has taken this long, and a scene of more vertices than this gets none. */
    private static final long MOST_NANOS = 1_200_000_000L;

    private static final int MOST_VERTICES = 3000;

    private static final double FRAME_MILLIS = 20;

    /** Small, as only the code's path counts. */
    private static final double SCALE = 0.5;

    private final Queue<Runnable> due = new ConcurrentLinkedQueue<>();

    private final Editor editor;
    private final DoubleAdder now = new DoubleAdder();

    /** The window once it shows: its scene, and whether the user has a gesture in progress there. */
    record Shown(ViewedScene scene, BooleanSupplier dragging) {}

    /** Starts at once with the first frames, and goes on to the gestures when the window is there. */
    static void start(CompletableFuture<Shown> shown) {
        Parallel.daemon(() -> new Rehearsal().perform(shown.join()), "penumbra-rehearsal")
                .start();
    }

    private Rehearsal() {
        editor = new Editor(Example.all().get(0).viewed(), this, this, new SystemClipboard());
        for (Pane pane : List.of(editor.primal, editor.dual, editor.time)) {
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

    /** Drags an obstacle, points into the dual, and scrubs and drags p in the user's scene. It gives way to the user's own drag. */
    private void perform(Shown shown) {
        Vec obstacle = editor.document.scene().obstacles().get(0).bounds().center();
        drag(editor.primal, editor.primal.viewport().toPage(obstacle), MOVES, shown.dragging);
        send(editor.dual, PointerEvent.Kind.MOVE, editor.dual.view.page().center());
        send(editor.dual, PointerEvent.Kind.EXIT, editor.dual.view.page().center());
        if (shown.scene.scene().obstacleVertexCount() <= MOST_VERTICES) {
            editor.document.open(shown.scene, null, true);
            runDue();
        }
        long start = System.nanoTime();
        BooleanSupplier enough = () -> shown.dragging.getAsBoolean() || System.nanoTime() - start > MOST_NANOS;
        if (!editor.document.scene().tracks().isEmpty()) {
            drag(editor.time, editor.time.view.page().center(), UNTIL_COMPILED, enough);
        }
        drag(
                editor.primal,
                editor.primal.viewport().toPage(editor.document.scene().p().center()),
                UNTIL_COMPILED,
                enough);
    }

    private void drag(Pane pane, Vec start, int moves, BooleanSupplier enough) {
        send(pane, PointerEvent.Kind.MOVE, start);
        send(pane, PointerEvent.Kind.PRESS, start);
        for (int i = 1; i <= moves && !enough.getAsBoolean(); i++) {
            send(pane, PointerEvent.Kind.MOVE, start.plus(pane == editor.time ? new Vec(i, 0) : new Vec(4, 4 + i)));
        }
        send(pane, PointerEvent.Kind.RELEASE, start);
    }

    private void send(Pane pane, PointerEvent.Kind kind, Vec at) {
        pane.handle(new PointerEvent(kind, at, PointerEvent.Button.PRIMARY, false, false, 1));
        runDue();
    }

    private void runDue() {
        while (!due.isEmpty()) {
            now.add(FRAME_MILLIS);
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
        now.add(millis);
    }

    @Override
    public double now() {
        return now.sum();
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
