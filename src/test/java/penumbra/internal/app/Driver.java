package penumbra.internal.app;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notice;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;

/** A real window for tests and benchmarks to drive, from any thread but the UI's. The toolkit must be running. */
public final class Driver implements FilePicker {
    /** What the next file dialogs answer; once it is empty, they are cancelled. */
    public final Deque<Path> answers = new ArrayDeque<>();

    public final List<Notice> notices = new CopyOnWriteArrayList<>();
    public final MainWindow window;

    public Driver(Path home) {
        this(home, Example.all().get(0).viewed(), true);
    }

    Driver(Path home, ViewedScene first, boolean withDual) {
        window = get(() -> {
            Stage stage = new Stage();
            MainWindow made = new MainWindow(stage, home, this, first);
            made.editor().notices.onNotice(notices::add);
            made.editor().display.dualHidden.set(!withDual);
            made.show();
            stage.setX(0);
            stage.setY(0);
            return made;
        });
        settle();
    }

    @Override
    public Optional<Path> open(String title, List<String> extensions) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public List<Path> openSeveral(String title, List<String> extensions) {
        return open(title, extensions).stream().toList();
    }

    @Override
    public Optional<Path> save(String title, String baseName, String extension) {
        return Optional.ofNullable(answers.poll());
    }

    /** Computes on the UI thread. */
    public static <T> T get(Callable<T> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                result.complete(task.call());
            } catch (Exception | Error e) {
                result.completeExceptionally(e);
            }
        });
        return result.join();
    }

    public static void run(Runnable task) {
        get(() -> {
            task.run();
            return true;
        });
    }

    /** Waits until the windows are laid out and all background work has reached them. */
    public void settle() {
        long deadline = System.nanoTime() + 120_000_000_000L;
        for (int calm = 0; calm < 2; ) {
            boolean idle = get(() -> {
                if (!UiThread.hurry()) {
                    return false;
                }
                for (Window each : List.copyOf(Window.getWindows())) {
                    each.getScene().getRoot().applyCss();
                    each.getScene().getRoot().layout();
                }
                return UiThread.hurry();
            });
            calm = idle ? calm + 1 : 0;
            LockSupport.parkNanos(idle ? 500_000 : 3_000_000);
            if (System.nanoTime() > deadline) {
                throw new AssertionError("the window never came to rest");
            }
        }
    }

    public Editor editor() {
        return window.editor();
    }

    public Document.State state() {
        return get(() -> editor().document.state());
    }

    public Scene scene() {
        return state().scene();
    }

    /** As a saved document. */
    public void load(ViewedScene viewed) {
        run(() -> editor().document.open(Document.framed(viewed), null, true));
        settle();
    }

    /** The place on the screen of a world position in the primal pane. */
    public Point2D at(Vec world) {
        return get(() -> onScreen(
                window.primal().canvas(), window.editor().primal.viewport().toPage(world)));
    }

    public Point2D at(double x, double y) {
        return at(new Vec(x, y));
    }

    /** The place on the screen of a dual point. */
    public Point2D atDual(double x, double y) {
        return get(() -> onScreen(
                window.dual().canvas(),
                window.editor().dual.view.panel().viewport().toPage(new Vec(x, y))));
    }

    public static Point2D onScreen(Node node, Vec local) {
        return node.localToScreen(local.x(), local.y());
    }

    /** Sends the primal pane an event of the left button, past any robot. On the UI thread only. */
    public void fire(EventType<MouseEvent> type, Vec page) {
        Node canvas = window.primal().canvas();
        Point2D p = canvas.localToScene(page.x(), page.y());
        canvas.fireEvent(new MouseEvent(
                type,
                p.getX(),
                p.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                null));
    }

    /** What a node shows now. */
    public static int[] pixels(Node node) {
        WritableImage image = get(() -> node.snapshot(null, null));
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return pixels;
    }

    public void close() {
        run(() -> {
            List.copyOf(Window.getWindows()).stream()
                    .filter(each -> each != window.stage())
                    .forEach(Window::hide);
            window.close();
        });
        settle();
    }
}
