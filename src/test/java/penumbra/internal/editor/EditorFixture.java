package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.commands.Command;
import penumbra.internal.editor.commands.EditCommands;
import penumbra.internal.editor.commands.TextClipboard;
import penumbra.internal.editor.frames.LiveProbability;
import penumbra.internal.editor.frames.Surface;
import penumbra.internal.editor.panes.Keys;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.editor.panes.PointerEvent.Button;
import penumbra.internal.editor.panes.PointerEvent.Kind;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notice;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.editor.tools.Handles;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Paint;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.testing.Scenes;

/**
 * A fresh editor for each test, with no window and on {@link VirtualThreads}. A gesture is followed by its frames, but
 * the scene comes to rest only where a test asks for that.
 */
abstract class EditorFixture {
    final VirtualThreads threads = new VirtualThreads();
    final List<Notice> notices = new ArrayList<>();
    final Screen primal = new Screen();
    final Screen dual = new Screen();
    final Memory memory = new Memory();
    Editor editor;

    /** Whether Shift is held. */
    boolean shift;

    /** Whether the key is held that suspends snapping. */
    boolean free;

    /** A place in one of the panes, in its points. */
    record Spot(Pane pane, Vec page) {
        Spot add(double x, double y) {
            return new Spot(pane, page.plus(new Vec(x, y)));
        }

        double distance(Spot other) {
            return page.distance(other.page);
        }
    }

    /** Keeps the figure that a pane shows, and paints nothing. */
    static final class Screen implements Surface {
        Figure figure;
        int shown;

        /** Called with each figure on its lane, where a real surface would paint it. */
        Consumer<Figure> painter = picture -> {};

        @Override
        public Runnable prepare(Figure picture, Paint paper, boolean moving) {
            painter.accept(picture);
            return () -> {
                figure = picture;
                shown++;
            };
        }
    }

    /** Stands in for the settings file and the clipboard. */
    static final class Memory implements Preferences, TextClipboard {
        private final Map<String, String> settings = new HashMap<>();
        private String copied = "";

        @Override
        public String text(String key, String otherwise) {
            return settings.getOrDefault(key, otherwise);
        }

        @Override
        public String text() {
            return copied;
        }

        @Override
        public void set(String key, Object value) {
            settings.put(key, value.toString());
        }

        @Override
        public void setText(String text) {
            copied = text;
        }
    }

    /** Starts an editor on a scene, with panes as large as a new window has. */
    void load(ViewedScene viewed) {
        editor = new Editor(viewed, memory, threads, memory);
        editor.notices.onNotice(notices::add);
        editor.primal.view.showOn(primal, 490, 620);
        editor.dual.view.showOn(dual, 490, 620);
        threads.frames();
    }

    void loadFirstExample() {
        load(Example.all().get(0).viewed());
    }

    /** Two Gaussians with these obstacles. */
    void loadBetweenGaussians(String... obstacles) {
        load(new ViewedScene(
                Scenes.of(Scenes.gaussian(-4, 0, 0.8), Scenes.gaussian(4, 0, 0.8), obstacles),
                View.DEFAULT.withPrimal(new Box(-7, -6, 7, 6))));
    }

    /** A square A and a wall B between two Gaussians. The grid snaps, so what is drawn is exact. */
    void loadOnGrid() {
        loadBetweenGaussians("POLYGON ((-1 1, 1 1, 1 3, -1 3, -1 1))", "LINESTRING (0 -1, 0 -5)");
        editor.toolbox.snapsTo(Snapper.Target.GRID).set(true);
    }

    @AfterEach
    void nothingFailedUnexpectedly() {
        notices.stream().map(Notice::fault).filter(Objects::nonNull).findFirst().ifPresent(fault -> {
            throw new AssertionError("the editor reported an internal error", fault);
        });
    }

    Document.State state() {
        return editor.document.state();
    }

    Scene scene() {
        return state().scene();
    }

    /** The last thing that the user was told. */
    String notice() {
        return notices.get(notices.size() - 1).text();
    }

    Spot at(Vec world) {
        return new Spot(editor.primal, editor.primal.viewport().toPage(world));
    }

    Spot at(double x, double y) {
        return at(new Vec(x, y));
    }

    Spot atDual(double x, double y) {
        return new Spot(editor.dual, editor.dual.view.panel().viewport().toPage(new Vec(x, y)));
    }

    /** The first of the select tool's handles with this role. */
    Spot handle(Handles.Role role) {
        return new Handles(state(), editor.primal.viewport())
                .all().stream()
                        .filter(handle -> handle.role() == role)
                        .map(handle -> new Spot(editor.primal, handle.at()))
                        .findFirst()
                        .orElseThrow();
    }

    /** Sends an event on a whole pixel, as a mouse does. No frame follows. */
    void send(Kind kind, Spot spot, Button button, int clicks) {
        Vec pixel = new Vec(Math.round(spot.page.x()), Math.round(spot.page.y()));
        spot.pane.handle(new PointerEvent(kind, pixel, button, shift, free, clicks));
    }

    void move(Spot to) {
        send(Kind.MOVE, to, Button.PRIMARY, 0);
        threads.frames();
    }

    void press(Spot spot) {
        move(spot);
        send(Kind.PRESS, spot, Button.PRIMARY, 1);
        threads.frames();
    }

    void release(Spot spot) {
        send(Kind.RELEASE, spot, Button.PRIMARY, 1);
        threads.frames();
    }

    void click(Spot spot) {
        press(spot);
        release(spot);
    }

    void doubleClick(Spot spot) {
        click(spot);
        send(Kind.PRESS, spot, Button.PRIMARY, 2);
        send(Kind.RELEASE, spot, Button.PRIMARY, 2);
        threads.frames();
    }

    void drag(Spot from, Spot to) {
        drag(from, to, Button.PRIMARY);
    }

    void drag(Spot from, Spot to, Button button) {
        move(from);
        send(Kind.PRESS, from, button, 1);
        move(new Spot(from.pane, from.page.towards(to.page, 0.5)));
        move(to);
        send(Kind.RELEASE, to, button, 1);
        threads.frames();
    }

    void key(Keys.Key key) {
        editor.keys.press(key, shift, free);
        editor.keys.release();
        threads.frames();
    }

    List<Command> commands() {
        EditCommands all = editor.commands;
        return Stream.of(
                        List.of(all.undo(), all.redo()),
                        all.onSelection(),
                        all.transforms(),
                        all.onObjects(),
                        all.selecting(),
                        all.tools(),
                        all.onSight(),
                        all.onScene())
                .flatMap(List::stream)
                .toList();
    }

    /** Runs the command or takes the tool of this name, which must be on offer. */
    void command(String name) {
        Command command = commands().stream()
                .filter(each -> each.text().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(command.enabled().getAsBoolean()).as(name + " is on offer").isTrue();
        perform(command.action());
    }

    void perform(Runnable action) {
        editor.notices.perform(action);
        threads.frames();
    }

    LiveProbability.Reading reading() {
        return editor.number.reading.get().orElseThrow();
    }

    /** The digits that show once the scene rests. */
    String number() {
        threads.rest();
        return reading().digits().value();
    }

    /** At rest the number is the engine's value for the scene, to six decimals. */
    void assertNumberIsTheEngines() {
        assertThat(number()).matches("[01]\\.\\d{6}");
        assertThat(reading().digits().error()).isEqualTo("1e-6");
        assertThat(Double.parseDouble(number()))
                .isCloseTo(Scenes.direct(scene(), 1e-9).value(), within(1e-6));
    }

    /** The gesture changes the scene, as exactly one undo step with this name, which can be undone and redone. */
    void assertOneStep(String name, Runnable gesture) {
        Scene before = scene();
        gesture.run();
        Scene after = scene();
        assertThat(after).isNotEqualTo(before);
        assertThat(state().history().undo().name()).isEqualTo(name);
        command("Undo");
        assertThat(scene()).isEqualTo(before);
        command("Redo");
        assertThat(scene()).isEqualTo(after);
    }
}
