package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.geometry.Point2D;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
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
}
