package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ViewedScene;

/** A door's width is typed and swept. */
class DoorControlsTest extends GridFixture {
    @Test
    void aDoorIsCutAndItsWidthIsSwept() {
        keys(KeyCode.H);
        drag(driver.at(-1, -2), driver.at(1, -3));

        click(driver.at(0, -3));
        enter("#gap", "1.25");
        assertThat(text("#y")).isEqualTo("-3.25");
        shortcut(KeyCode.L);
        enter("#sweep-steps", "3");
        enter("#sweep-to", "2");
        ChoiceBox<?> varied = find("#sweep-quantity");
        assertThat(varied.getValue()).hasToString("door width at vertex 3 of B");
        click(center("#sweep").add(400, -20));
        assertThat(Wkt.write(scene().obstacles().get(1).outline())).endsWith("(0 -4, 0 -5))");
        click(driver.at(0, -4.5));
        keys(KeyCode.DELETE);
        assertThat(varied.getValue()).hasToString("y of q");
    }

    @Test
    void aDragAlongAWallCutsADoorThatTheWallsSweepOffersFirst() {
        keys(KeyCode.H);
        drag(driver.at(0, -2), driver.at(0, -3));

        click(driver.at(0, -4.3));
        shortcut(KeyCode.L);
        ChoiceBox<?> varied = find("#sweep-quantity");
        assertThat(varied.getValue()).hasToString("door width at vertex 2 of B");
    }

    @Test
    void aDoorInAThickWallHasAWidthToTypeAndToSweep() {
        driver.load(new ViewedScene(scene().withObstacles(List.of(new Obstacle(
                Wkt.read("MULTIPOLYGON (((0 -4, 0.5 -4, 0.5 -1, 0 -1, 0 -4)), ((0 1, 0.5 1, 0.5 4, 0 4, 0 1)))"))))));
        click(driver.at(0.25, 2.5));
        assertThat(text("#gap")).isEqualTo("2");
        enter("#gap", "1.5");
        assertThat(Wkt.write(scene().obstacles().get(0).outline())).contains("0.5 -0.5, 0 -0.5", "0 1, 0.5 1");
        shortcut(KeyCode.L);
        assertThat(this.<ChoiceBox<?>>find("#sweep-quantity").getValue()).hasToString("door width at vertex 3 of A");
    }

    @Test
    void aSweepStaysWithItsObstacleWhenAnotherIsDeleted() {
        click(driver.at(0, -2.3));
        shortcut(KeyCode.L);
        enter("#sweep-steps", "3");
        ChoiceBox<?> varied = find("#sweep-quantity");
        assertThat(varied.getValue()).hasToString("y of B");
        click(driver.at(0, 2));
        keys(KeyCode.DELETE);
        assertThat(scene().obstacles()).hasSize(1);
        assertThat(varied.getValue()).hasToString("y of B");
    }
}
