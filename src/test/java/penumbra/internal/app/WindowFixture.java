package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;
import penumbra.internal.editor.tools.Handles;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Focus;
import penumbra.testing.Scenes;

/**
 * A fresh window for each test, and gestures through TestFX's robot. Each gesture waits for the window to come to rest,
 * in place of the fixed sleeps of the robot's own shortcuts.
 */
public abstract class WindowFixture {
    protected final FxRobot robot = new FxRobot();
    protected Driver driver;

    @TempDir
    protected Path home;

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
    }

    @BeforeEach
    void openWindow() {
        driver = new Driver(home, firstScene(), needsDual());
    }

    /** The dual's light is a third of a window's work, so it shows only for the tests that look at it. */
    protected boolean needsDual() {
        return false;
    }

    protected void showDual() {
        act(() -> Driver.run(() -> driver.editor().display.dualHidden.set(false)));
    }

    ViewedScene firstScene() {
        return Example.all().get(0).viewed();
    }

    @AfterEach
    void closeWindow() throws Throwable {
        driver.close();
        WaitForAsyncUtils.checkException();
        assertThat(driver.notices).noneMatch(notice -> notice.text().contains("nternal error"));
    }

    private BaseRobot base() {
        return robot.robotContext().getBaseRobot();
    }

    private void act(Runnable input) {
        input.run();
        driver.settle();
    }

    protected void move(Point2D to) {
        act(() -> point(to));
    }

    private void point(Point2D at) {
        base().moveMouse(new Point2D(Math.round(at.getX()), Math.round(at.getY())));
    }

    protected void press(Point2D at, MouseButton button) {
        point(at);
        act(() -> base().pressMouse(button));
    }

    protected void release(MouseButton button) {
        act(() -> base().releaseMouse(button));
    }

    protected void click(Point2D at) {
        point(at);
        base().pressMouse(MouseButton.PRIMARY);
        release(MouseButton.PRIMARY);
    }

    protected void doubleClick(Point2D at) {
        move(at);
        act(() -> {
            for (int i = 0; i < 2; i++) {
                base().pressMouse(MouseButton.PRIMARY);
                base().releaseMouse(MouseButton.PRIMARY);
            }
        });
    }

    /** By id, as {@code #name}, or by its text. */
    protected <T extends Node> T find(String query) {
        return Driver.get(() -> robot.lookup(query).match(Node::isVisible).query());
    }

    protected Point2D center(String query) {
        Bounds box = bounds(query);
        return new Point2D(box.getCenterX(), box.getCenterY());
    }

    protected void click(String query) {
        click(center(query));
    }

    protected void drag(Point2D from, Point2D to) {
        drag(from, to, MouseButton.PRIMARY);
    }

    protected void drag(Point2D from, Point2D to, MouseButton button) {
        point(from);
        base().pressMouse(button);
        point(from.midpoint(to));
        point(to);
        release(button);
    }

    protected void scroll(Point2D at, int pixels) {
        move(at);
        act(() -> base().scrollMouse(pixels));
    }

    protected void holding(KeyCode key, Runnable gesture) {
        act(() -> base().pressKeyboard(key));
        try {
            gesture.run();
        } finally {
            act(() -> base().releaseKeyboard(key));
        }
    }

    /** Presses the keys in order, and releases them in reverse. */
    protected void keys(KeyCode... chord) {
        act(() -> {
            List.of(chord).forEach(base()::pressKeyboard);
            for (int i = chord.length - 1; i >= 0; i--) {
                base().releaseKeyboard(chord[i]);
            }
        });
    }

    protected void shortcut(KeyCode key) {
        keys(shortcutKey(), key);
    }

    protected static KeyCode shortcutKey() {
        return System.getProperty("os.name").startsWith("Mac") ? KeyCode.COMMAND : KeyCode.CONTROL;
    }

    /** Replaces a field's text. */
    protected void fill(String query, String text) {
        click(query);
        TextField field = find(query);
        Driver.run(field::selectAll);
        act(() -> text.chars()
                .forEach(c -> base().typeKeyboard(field.getScene(), KeyCode.UNDEFINED, Character.toString(c))));
    }

    /** Replaces a field's text, and presses Enter. */
    protected void enter(String query, String text) {
        fill(query, text);
        keys(KeyCode.ENTER);
    }

    protected String text(String query) {
        Node node = find(query);
        return Driver.get(() -> node instanceof TextField field ? field.getText() : ((Labeled) node).getText());
    }

    /** Whether a node is on the screen, with all that it lies in. */
    protected boolean shows(String query) {
        return Driver.get(() -> robot.lookup(query).queryAll().stream()
                .anyMatch(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible)));
    }

    protected Bounds bounds(String query) {
        Node node = find(query);
        return Driver.get(() -> node.localToScreen(node.getLayoutBounds()));
    }

    /** The first of the select tool's handles with this role. */
    protected Point2D handle(Handles.Role role) {
        return Driver.get(() -> new Handles(
                        driver.editor().document.state(), driver.editor().primal.viewport())
                .all().stream()
                        .filter(handle -> handle.role() == role)
                        .map(handle -> Driver.onScreen(driver.window.primal().canvas(), handle.at()))
                        .findFirst()
                        .orElseThrow());
    }

    protected Scene scene() {
        return driver.scene();
    }

    /** The window shows the engine's value for its scene, to six decimals. */
    protected void assertNumberIsTheEngines() {
        assertThat(text("#probability")).matches("[01]\\.\\d{6}");
        assertThat(text("#error")).isEqualTo("± 1e−6");
        assertThat(Math.abs(Double.parseDouble(text("#probability"))
                        - Scenes.direct(scene(), 1e-9).value()))
                .isLessThanOrEqualTo(1e-6);
    }

    /** The gesture changes the scene, as exactly one undo step with this name, which can be undone and redone. */
    protected void assertOneStep(String name, Runnable gesture) {
        Scene before = scene();
        gesture.run();
        Scene after = scene();
        assertThat(after).isNotEqualTo(before);
        assertThat(driver.state().history().undo().name()).isEqualTo(name);
        Driver.run(driver.window.primal().canvas()::requestFocus);
        shortcut(KeyCode.Z);
        assertThat(scene()).isEqualTo(before);
        keys(shortcutKey(), KeyCode.SHIFT, KeyCode.Z);
        assertThat(scene()).isEqualTo(after);
    }

    protected int[] dual() {
        return Driver.pixels(driver.window.dual().canvas());
    }

    protected int[] primal() {
        return Driver.pixels(driver.window.primal().canvas());
    }

    protected Focus focus() {
        return Driver.get(driver.editor().hover.focus::get);
    }
}
