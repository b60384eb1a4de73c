package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Focus;

/** Dragging and drawing, with the number and the dual following; and the links between the panes. */
class MainJobTest extends WindowFixture {
    @Override
    protected boolean needsDual() {
        return true;
    }

    @Test
    void theNumberAndTheDualFollowADragWhileItLasts() {
        assertNumberIsTheEngines();
        String first = text("#probability");
        int[] before = dual();
        press(driver.at(0, -1), MouseButton.PRIMARY);
        move(driver.at(0.5, 1));
        assertThat(scene().p().center().distance(new Vec(0.5, 1))).isLessThan(0.06);
        assertNumberIsTheEngines();
        assertThat(text("#probability")).isNotEqualTo(first);
        assertThat(dual()).isNotEqualTo(before);
        release(MouseButton.PRIMARY);
        assertNumberIsTheEngines();
    }

    @Test
    void aDrawnObstacleLowersTheNumberAndChangesTheDual() {
        double first = Double.parseDouble(text("#probability"));
        int[] before = dual();
        assertOneStep("Draw solid", () -> {
            click("#tool-solid");
            List.of(new Vec(2.5, -1), new Vec(3.5, -1), new Vec(3, 0)).forEach(v -> click(driver.at(v)));
            keys(KeyCode.ENTER);
        });
        assertNumberIsTheEngines();
        assertThat(Double.parseDouble(text("#probability"))).isLessThan(first - 0.05);
        assertThat(dual()).isNotEqualTo(before);
    }

    @Test
    void theMainJobCanBeDoneByKeyboardAlone() {
        assertOneStep("Nudge p", () -> {
            keys(KeyCode.P);
            keys(KeyCode.SHIFT, KeyCode.UP);
        });
        assertOneStep("Scale p", () -> keys(KeyCode.CLOSE_BRACKET));
        assertOneStep("Draw wall", () -> {
            keys(KeyCode.W);
            keys(KeyCode.SPACE);
            keys(KeyCode.SHIFT, KeyCode.DOWN);
            keys(KeyCode.SPACE);
            keys(KeyCode.ENTER);
        });
        assertNumberIsTheEngines();
    }

    @Test
    void pointingInOnePaneLightsTheOther() {
        int[] plainPrimal = primal();
        int[] plainDual = dual();
        move(driver.atDual(0, 0));
        assertThat(((Focus.OnLine) focus()).line().side(scene().p().center())).isCloseTo(0, within(0.05));
        assertThat(primal()).isNotEqualTo(plainPrimal);
        for (var target : List.of(new Vec(3.5, 2.4), new Vec(3.7, 1.65), new Vec(3, 1.4))) {
            move(driver.at(target));
            assertThat(dual()).isNotEqualTo(plainDual);
        }
        assertThat(focus()).isEqualTo(new Focus.OnBlocker(new ObstaclePart(0)));
        move(driver.at(3.5, 2.4));
        assertThat(focus()).isEqualTo(new Focus.OnPoint(new Vec(3.5, 2.4)));
        move(driver.at(3.7, 1.65));
        assertThat(focus()).isInstanceOf(Focus.OnEdge.class);
    }

    @Test
    void everySwitchChangesItsPane() {
        click("#show-in-dual");
        for (String part : List.of("partition", "hourglasses", "layers", "light", "shares")) {
            int[] before = dual();
            click("#show-" + part);
            assertThat(dual()).as(part).isNotEqualTo(before);
        }
        keys(KeyCode.ESCAPE);
        click("#show-in-primal");
        for (String part : List.of(
                "grid",
                "sight-lines",
                "frame",
                "density",
                "rings",
                "disks",
                "annuli",
                "polygons",
                "picked",
                "map",
                "contours")) {
            int[] before = primal();
            click("#show-" + part);
            assertThat(primal()).as(part).isNotEqualTo(before);
        }
    }
}
