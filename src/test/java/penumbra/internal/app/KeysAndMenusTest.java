package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import penumbra.internal.app.panes.DualHeader;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.views.primal.PrimalView;

/** The keys and the context menu reach the editor's commands. */
class KeysAndMenusTest extends GridFixture {
    @Test
    void theContextMenuActsOnWhatIsUnderThePointer() {
        assertOneStep("Delete A", () -> {
            press(driver.at(0, 2), MouseButton.SECONDARY);
            release(MouseButton.SECONDARY);
            click("Delete");
        });
    }

    @Test
    void shiftF10AndAMacsControlClickOpenTheContextMenu() {
        click(driver.at(0, 2));
        keys(KeyCode.SHIFT, KeyCode.F10);
        assertOneStep("Delete A", () -> click("Delete"));
        String system = System.setProperty("os.name", "Mac OS X");
        try {
            holding(KeyCode.CONTROL, () -> click(driver.at(0, -3)));
        } finally {
            System.setProperty("os.name", system);
        }
        assertOneStep("Delete B", () -> click("Delete"));
    }

    /** As the keys arrive from X11 with the German and the French layout. */
    @Test
    void aShortcutFollowsTheCharacterThatAKeyGivesAndFiresOnce() {
        click(driver.at(0, 2));
        type(KeyCode.DIGIT9, "]", false);
        type(KeyCode.CLOSE_BRACKET, "]", false);
        assertThat(scene().obstacles().get(0).bounds().width()).isCloseTo(2 * 1.1 * 1.1, within(1e-9));
        type(KeyCode.UNDEFINED, "2", true);
        assertThat(Driver.get(driver.editor().display.dualKind::get))
                .isEqualTo(DualHeader.TABS.get(1).value());
        type(KeyCode.AMPERSAND, "&", false);
        assertThat(Driver.get(driver.editor().display.dualKind::get))
                .isEqualTo(DualHeader.TABS.get(0).value());
    }

    private void type(KeyCode code, String character, boolean shift) {
        Node canvas = driver.window.primal().canvas();
        Driver.run(() -> List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_TYPED, KeyEvent.KEY_RELEASED)
                .forEach(type ->
                        canvas.fireEvent(new KeyEvent(type, character, character, code, shift, false, false, false))));
    }

    @Test
    void aDialogKeepsKeysAndClicksFromTheWindowUntilItCloses() {
        assumeTrue(System.getProperty("os.name").startsWith("Linux"), "elsewhere the system blocks the window");
        click(driver.at(0, 2));
        keys(KeyCode.F1);
        Driver.run(() -> driver.window
                .stage()
                .fireEvent(new WindowEvent(driver.window.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)));
        type(KeyCode.DELETE, "", false);
        assertThat(Driver.get(driver.window.stage()::isShowing)).isTrue();
        assertThat(scene().obstacles()).hasSize(2);
        click("Close");
        type(KeyCode.DELETE, "", false);
        assertThat(scene().obstacles()).hasSize(1);
    }

    @Test
    void shapesTravelOnTheSystemsClipboard() {
        click(driver.at(0, 2));
        assertOneStep("Delete A", () -> shortcut(KeyCode.X));
        assertThat(Driver.get(() -> Clipboard.getSystemClipboard().getString()))
                .isEqualTo("POLYGON ((-1 1, 1 1, 1 3, -1 3, -1 1))");
        assertOneStep("Paste", () -> shortcut(KeyCode.V));
        assertOneStep("Delete A", () -> keys(KeyCode.BACK_SPACE));
    }

    @Test
    void shiftAndAltReachTheToolAndTheWheelZooms() {
        click(driver.at(0, 2));
        holding(KeyCode.SHIFT, () -> click(driver.at(0, -2)));
        assertThat(driver.state().selection().parts()).containsExactly(new ObstaclePart(0), new ObstaclePart(1));
        keys(KeyCode.ESCAPE);
        holding(KeyCode.ALT, () -> drag(driver.at(0, -1), driver.at(1, 1).add(3, 3)));
        assertThat(scene().obstacles().get(1).outline().getCoordinate().y).isLessThan(0.95);
        Point2D pointer = driver.at(5, 3);
        scroll(pointer, -120);
        assertThat(driver.state().view().primal().width()).isNotCloseTo(14, within(1.0));
        drag(pointer, pointer.add(-50, 30), MouseButton.MIDDLE);
        assertThat(driver.at(5, 3).distance(pointer.add(-50, 30))).isLessThan(2);
        click("#fit-primal");
        assertThat(driver.state().view().primal()).isEqualTo(PrimalView.fit(scene()));
    }

    @Test
    void escapeInAMenuOnlyClosesIt() {
        click(driver.at(0, 2));
        click("File");
        keys(KeyCode.ESCAPE);
        assertThat(Driver.get(() -> driver.editor().document.selection().parts()))
                .hasSize(1);
    }
}
