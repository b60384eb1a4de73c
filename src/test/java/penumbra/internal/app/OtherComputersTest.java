package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import penumbra.internal.app.dialogs.HelpDialogs;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Vec;

/** What a Mac, a trackpad and another processor would bring, as far as it can be staged here. */
class OtherComputersTest extends WindowFixture {
    private static Stream<MenuItem> all(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(OtherComputersTest::all) : Stream.of(item);
    }

    @Test
    void theSystemsMenusTakeNoKeysFromTheWindow() {
        Driver.run(() -> {
            MenuBar bar = (MenuBar) driver.window.stage().getScene().lookup(".menu-bar");
            Pane parent = (Pane) bar.getParent();
            parent.getChildren().remove(bar);
            bar.setSkin(null);
            parent.getChildren().add(0, SystemMenuBar.withCopy(bar));
        });
        driver.settle();
        MenuBar copy = find("#system-menu-bar");
        var items = Driver.get(
                () -> copy.getMenus().stream().flatMap(OtherComputersTest::all).toList());
        assertThat(items).hasSizeGreaterThan(50).allMatch(item -> item.getAccelerator() == null);
        int obstacles = scene().obstacles().size();
        Driver.run(() -> {
            driver.editor()
                    .document
                    .select(Selection.of(Part.all(driver.editor().document.scene())));
            driver.window.primal().canvas().requestFocus();
        });
        keys(KeyCode.BACK_SPACE);
        assertThat(scene().obstacles()).isEmpty();
        MenuItem undo = items.stream()
                .filter(item -> String.valueOf(item.getText()).startsWith("Undo "))
                .findFirst()
                .orElseThrow();
        assertThat(undo.getText()).endsWith("Z)");
        Driver.run(undo::fire);
        assertThat(scene().obstacles()).hasSize(obstacles);

        TextField field = new TextField("words");
        Driver.run(() -> {
            ((Pane) copy.getParent()).getChildren().add(field);
            field.applyCss();
            field.requestFocus();
            field.end();
        });
        keys(KeyCode.BACK_SPACE);
        assertThat(field.getText()).isEqualTo("word");
        shortcut(KeyCode.A);
        shortcut(KeyCode.X);
        assertThat(field.getText()).isEmpty();
        assertThat(scene().obstacles()).hasSize(obstacles);
    }

    private Box shown() {
        return Driver.get(() -> driver.editor().primal.viewport().world());
    }

    private Point2D pointer() {
        return Driver.get(() -> driver.window.primal().canvas().localToScene(200, 200));
    }

    private void send(Event event) {
        Node canvas = driver.window.primal().canvas();
        Driver.run(() -> canvas.fireEvent(event));
        driver.settle();
    }

    private void scroll(EventType<ScrollEvent> type, double dx, double dy, boolean inertia) {
        Point2D at = pointer();
        send(new ScrollEvent(
                type,
                at.getX(),
                at.getY(),
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                inertia,
                dx,
                dy,
                dx,
                dy,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null));
    }

    private void pinch(double factor) {
        Point2D at = pointer();
        send(new ZoomEvent(
                ZoomEvent.ZOOM,
                at.getX(),
                at.getY(),
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                false,
                factor,
                factor,
                null));
    }

    @Test
    void twoFingersPanAPinchZoomsAndSoDoesAWheel() {
        Box before = shown();
        Point2D origin = driver.at(Vec.ZERO);
        scroll(ScrollEvent.SCROLL_STARTED, 0, 0, false);
        scroll(ScrollEvent.SCROLL, 30, -20, false);
        scroll(ScrollEvent.SCROLL_FINISHED, 0, 0, false);
        scroll(ScrollEvent.SCROLL, 6, -4, true);
        assertThat(driver.at(Vec.ZERO).distance(origin.add(36, -24))).isLessThan(0.01);
        assertThat(shown().width()).isCloseTo(before.width(), within(1e-9));
        Stream.of(2.0, -1.0, 0.0, Double.NaN).forEach(this::pinch);
        assertThat(shown().width()).isCloseTo(before.width() / 2, within(1e-9));
        scroll(ScrollEvent.SCROLL, 0, -40, false);
        assertThat(shown().width()).isGreaterThan(0.55 * before.width());
    }

    @Test
    void anotherProcessorGetsOneSentence() {
        Natives.require(System.getProperty("os.name"), System.getProperty("os.arch"));
        Natives.require("Windows 11", "amd64");
        assertThatThrownBy(() -> Natives.require("Windows 11", "aarch64")).hasMessageContaining("a Java for x86-64");
        assertThatThrownBy(() -> Natives.require("FreeBSD", "amd64")).hasMessageContaining("not published");
        for (String system : new String[] {"Mac OS X", "Linux"}) {
            assertThatThrownBy(() -> Stream.of("x86_64", "aarch64").forEach(each -> Natives.require(system, each)))
                    .hasMessageContainingAll(system, "build one on this computer", "the commands work");
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "penumbra.notices", matches = "required")
    void helpShowsTheNotices() {
        Driver.run(() -> HelpDialogs.notices(driver.window.stage()));
        driver.settle();
        ListView<String> lines = find("#third-party");
        assertThat(lines.getItems()).anyMatch(line -> line.contains("As a special exception"));
    }
}
