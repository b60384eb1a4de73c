package penumbra.stress;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.testfx.api.FxRobot;
import org.testfx.robot.BaseRobot;
import penumbra.internal.app.Driver;
import penumbra.internal.app.panes.FigureCanvas;
import penumbra.internal.app.ui.Field;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.ObjectEdits;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.tools.Handles;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;

/** A seeded user who drags, draws, types keys and flips switches at random, mostly without waiting for the window. */
public final class RandomGestures {
    private static final List<KeyCode> KEYS = List.of(
            KeyCode.P,
            KeyCode.Q,
            KeyCode.N,
            KeyCode.T,
            KeyCode.O,
            KeyCode.K,
            KeyCode.N,
            KeyCode.F,
            KeyCode.LEFT,
            KeyCode.UP,
            KeyCode.DELETE,
            KeyCode.DELETE,
            KeyCode.BACK_SPACE,
            KeyCode.ESCAPE,
            KeyCode.ENTER,
            KeyCode.OPEN_BRACKET,
            KeyCode.CLOSE_BRACKET,
            KeyCode.DIGIT1,
            KeyCode.DIGIT1,
            KeyCode.DIGIT2,
            KeyCode.DIGIT3,
            KeyCode.DIGIT4,
            KeyCode.DIGIT5);
    private static final List<KeyCode> SHORTCUTS = List.of(
            KeyCode.Z, KeyCode.Z, KeyCode.Y, KeyCode.D, KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.G,
            KeyCode.K);
    private static final List<KeyCode> OUTLINES =
            List.of(KeyCode.S, KeyCode.S, KeyCode.W, KeyCode.W, KeyCode.H, KeyCode.R, KeyCode.M);
    private static final List<String> BUTTONS = List.of(
            "#kind-gaussian",
            "#kind-gaussian",
            "#kind-region",
            "#kind-point",
            "#kind-disk",
            "#add-part",
            "#add-part",
            "#remove-part",
            "#covariance",
            "#keep-tool",
            "#automatic-color",
            ".flag-off",
            ".flag-hidden",
            ".flag-locked");

    private final Driver driver;
    private final SplittableRandom random;
    private final FxRobot robot = new FxRobot();
    private final BaseRobot input = robot.robotContext().getBaseRobot();
    private final List<String> failures = new CopyOnWriteArrayList<>();
    private final Scene first;

    public RandomGestures(Driver driver, long seed) {
        this.driver = driver;
        this.random = new SplittableRandom(seed);
        this.first = driver.scene();
        Driver.run(() -> driver.editor().notices.onNotice(notice -> {
            if (notice.text().contains("nternal error")) {
                failures.add(notice.text());
                SceneWriter.write(
                        Path.of("target", "gesture-" + failures.size() + ".json"),
                        driver.editor().document.shown());
            }
        }));
        Driver.run(() -> Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (thread, problem) -> driver.editor().notices.report(problem)));
    }

    public List<String> failures() {
        return failures;
    }

    public void perform(int count) {
        for (int i = 0; i < count; i++) {
            gesture();
            if (i % 10 == 9) {
                driver.settle();
                driver.notices.clear();
            }
        }
        driver.settle();
    }

    /** Returns the number of steps. */
    public int undoAll() {
        int steps = 0;
        Driver.run(driver.window.primal().canvas()::requestFocus);
        keys(KeyCode.ESCAPE);
        for (; driver.state().history().undo() != null && steps < 1_000_000; steps++) {
            keys(KeyCode.CONTROL, KeyCode.Z);
        }
        driver.settle();
        return steps;
    }

    boolean report(int count) {
        StringBuilder heap = new StringBuilder();
        for (int part = 0; part < 5; part++) {
            perform(count / 5);
            heap.append(String.format(Locale.ROOT, " %.1f", liveMegabytes()));
        }
        int steps = undoAll();
        boolean back = driver.scene().equals(first);
        driver.load(new ViewedScene(first));
        System.out.printf(
                Locale.ROOT,
                "%d gestures, %d exceptions; undoing %d steps gives the first scene: %b%n",
                count,
                failures.size(),
                steps,
                back);
        System.out.printf(
                Locale.ROOT,
                "live heap in MB after each fifth:%s; with the history dropped: %.1f%n",
                heap,
                liveMegabytes());
        return back && failures.isEmpty();
    }

    private static double liveMegabytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private void gesture() {
        Driver.run(driver.window.primal().canvas()::requestFocus);
        int kind = random.nextInt(24);
        if (driver.scene().vertexCount() > 70
                || PositionPart.singles(driver.scene()).size() > 6) {
            keys(KeyCode.ESCAPE);
            Driver.run(this::thinOut);

        } else if (kind < 7) {
            keys(KeyCode.V);
            drag(interesting(), somewhere(driver.window.primal().canvas()), MouseButton.PRIMARY);
        } else if (kind < 9) {
            keys(any(OUTLINES));
            for (int i = random.nextInt(2, 6); i > 0; i--) {
                Point2D at = interesting();
                drag(at, at, MouseButton.PRIMARY);
            }
            keys(KeyCode.ENTER);
        } else if (kind < 11) {
            keys(any(List.of(KeyCode.B, KeyCode.C, KeyCode.C, KeyCode.G, KeyCode.L, KeyCode.H)));
            drag(interesting(), interesting(), MouseButton.PRIMARY);
        } else if (kind < 13) {
            FigureCanvas canvas = random.nextBoolean()
                    ? driver.window.dual().canvas()
                    : driver.window.primal().canvas();
            drag(somewhere(canvas), somewhere(canvas), random.nextBoolean() ? MouseButton.PRIMARY : MouseButton.MIDDLE);
            input.scrollMouse(random.nextInt(-150, 150));
        } else if (kind < 17) {
            keys(any(KEYS));
        } else if (kind < 19) {
            keys(KeyCode.CONTROL, any(SHORTCUTS));
        } else if (kind < 20) {
            Show show = any(List.of(Show.values()));
            Driver.run(() -> driver.editor().document.look(view -> show.set(view, !show.isOn(view))));
        } else if (kind < 22) {
            if (random.nextBoolean()) {
                Part part = any(Part.all(driver.scene()));
                Driver.run(() -> driver.editor().document.select(Selection.of(part)));
            }
            String query = any(BUTTONS);
            Driver.run(() -> anyOf(query, ButtonBase.class).ifPresent(ButtonBase::fire));
        } else if (kind < 23) {
            Driver.run(() -> anyOf(".inspector .text-field", Field.class).ifPresent(field -> {
                field.requestFocus();
                field.setText(any(List.of("0", "-1", "0.5", "2", "3,25", "45", "A", "")));
            }));
            keys(KeyCode.ENTER);
        } else {
            keys(KeyCode.CONTROL, KeyCode.L);
            Driver.run(() -> anyOf("#sweep-quantity", ChoiceBox.class)
                    .ifPresent(box -> box.getSelectionModel()
                            .select(random.nextInt(box.getItems().size()))));
            keys(any(KEYS));
            keys(KeyCode.CONTROL, KeyCode.L);
        }
    }

    private <T extends Node> Optional<T> anyOf(String query, Class<T> type) {
        List<T> found = robot.lookup(query).queryAll().stream()
                .filter(Node::isVisible)
                .sorted(Comparator.comparingDouble(
                        node -> node.localToScene(0, 0).getY() * 10_000
                                + node.localToScene(0, 0).getX()))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
        double choice = random.nextDouble();
        return found.stream().skip((long) (choice * found.size())).findFirst();
    }

    /** A crowded scene would make the run slow, and find no more. */
    private void thinOut() {
        Document document = driver.editor().document;
        ObjectEdits.flag(document, Set.copyOf(Part.all(document.scene())), Obstacle.Flag.LOCKED, false);
        document.edit("Thin out", first);
    }

    private Point2D somewhere(FigureCanvas canvas) {
        Vec share = new Vec(random.nextDouble(0.02, 0.98), random.nextDouble(0.2, 0.98));
        return Driver.get(
                () -> Driver.onScreen(canvas, new Vec(share.x() * canvas.getWidth(), share.y() * canvas.getHeight())));
    }

    /** A handle, a vertex or a centre if one is in view; the top of the pane is left to the notices. */
    private Point2D interesting() {
        Document.State state = driver.state();
        FigureCanvas canvas = driver.window.primal().canvas();
        var viewport = Driver.get(driver.editor().primal::viewport);
        List<Handles.Handle> handles = new Handles(state, viewport).all();
        Part part = any(Part.all(state.scene()));
        var shape = part.shape(state.scene());
        Vec world = shape == null || random.nextBoolean()
                ? part.bounds(state.scene()).center()
                : Vec.of(any(List.of(shape.getCoordinates())));
        Vec page = handles.isEmpty() || random.nextBoolean()
                ? viewport.toPage(world)
                : any(handles).at();
        return viewport.area().contains(page) && random.nextInt(4) > 0
                ? Driver.get(() -> Driver.onScreen(canvas, page))
                : somewhere(canvas);
    }

    private void drag(Point2D from, Point2D to, MouseButton button) {
        boolean shift = random.nextInt(8) == 0;
        input.moveMouse(from);
        if (shift) {
            input.pressKeyboard(KeyCode.SHIFT);
        }
        input.pressMouse(button);
        input.moveMouse(from.midpoint(to));
        if (random.nextInt(12) == 0) {
            keys(any(KEYS));
        }
        input.moveMouse(to);
        input.releaseMouse(button);
        if (shift) {
            input.releaseKeyboard(KeyCode.SHIFT);
        }
    }

    private void keys(KeyCode... chord) {
        List.of(chord).forEach(input::pressKeyboard);
        List.of(chord).forEach(input::releaseKeyboard);
        Driver.run(() -> {});
    }
}
