package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import penumbra.internal.edit.Lock;
import penumbra.internal.figure.Paint;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Theme;
import penumbra.testing.Scenes;

/** The object list, locks, typed sizes, doors, and what can be read and swept. */
class ObjectsTest extends GridFixture {

    @Test
    void anObstacleIsFoundRenamedSwitchedOffAndHidden() {
        doubleClick(center("#object-3").add(-60, 0));
        assertThat(find("#name").isFocused()).isTrue();
        enter("#name", "long wall");
        fill("#find", "WALL");
        assertThat(shows("#object-1")).isFalse();
        Scene without = scene().withObstacles(scene().obstacles().subList(0, 1));
        click("#object-0 .flag-off");
        assertThat(Double.parseDouble(text("#probability")))
                .isCloseTo(Scenes.direct(without, 1e-9).value(), within(1e-6));
        click("#object-0 .flag-off");
        click("#object-0 .flag-hidden");
        assertThat(scene().obstacles().get(1).flags()).containsExactly(Obstacle.Flag.HIDDEN);
        click(driver.at(0, -2.5));
        assertThat(driver.state().selection().parts()).isEmpty();
    }

    @Test
    void whatIsLockedYieldsToNoGestureKeyOrField() {
        click(driver.at(0, 2));
        keys(KeyCode.K);
        Scene locked = scene();
        keys(KeyCode.RIGHT);
        keys(KeyCode.DELETE);
        assertThat(text("#notice")).contains("“A” is locked");
        enter("#width", "5");
        keys(KeyCode.ESCAPE);
        drag(driver.at(0, 2), driver.at(2, 4));
        assertThat(scene()).isEqualTo(locked);
        shortcut(KeyCode.A);
        keys(KeyCode.DELETE);
        assertThat(scene().obstacles()).containsExactly(locked.obstacles().get(0));

        ViewedScene viewed = driver.state().viewed();
        Driver.run(() -> driver.editor().document.lend(viewed, Set.of(Lock.P, Lock.OBSTACLES)));
        drag(driver.at(-4, 0), driver.at(-4, 2));
        keys(KeyCode.B);
        drag(driver.at(2, -2), driver.at(3, -3));
        assertThat(text("#notice")).contains("keeps the obstacles fixed");
        assertThat(scene()).isEqualTo(viewed.scene());
        keys(KeyCode.V);
        drag(driver.at(4, 0), driver.at(4, 2));
        assertThat(scene().q().center()).isEqualTo(new Vec(4, 2));
    }

    @Test
    void aBoxKeepsItsTypedSizeWhenTurnedAndNoFieldShowsNoiseOrIsCutOff() {
        click(driver.at(0, 2));
        enter("#x", "0.1");
        enter("#width", "3");
        enter("#angle", "30");
        enter("#height", "0.7");
        enter("#x", "0");
        click(driver.at(5, 5));
        click(driver.at(0, 2));
        assertThat(Stream.of("#x", "#y", "#width", "#height", "#angle").map(this::text))
                .containsExactly("0", "2", "3", "0.7", "30");
        assertThat(scene().obstacles().get(0).outline().getArea()).isCloseTo(2.1, within(1e-12));
        enter("#height", "0.0001234321");
        assertThat(text("#height")).isIn("0.00012", "0.000123", "0.0001234");
        click("#height");
        assertThat(text("#height")).isEqualTo("0.0001234321");
    }

    @Test
    void aDoorIsCutAndItsWidthIsSwept() {
        keys(KeyCode.H);
        drag(driver.at(-1, -2), driver.at(1, -3));
        assertThat(Wkt.write(scene().obstacles().get(1).outline()))
                .isEqualTo("MULTILINESTRING ((0 -1, 0 -2), (0 -3, 0 -5))");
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
        assertThat(scene().obstacles().get(1).outline().getNumGeometries()).isEqualTo(2);
        assertThat(scene().obstacles().get(1).outline().getLength()).isCloseTo(3, within(0.1));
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
    void aRenamedObstacleKeepsItsColour() {
        Supplier<Paint> paint =
                () -> Driver.get(() -> Theme.LIGHT.of(driver.editor().shares.color(new ObstaclePart(1))));
        Paint before = paint.get();
        click(driver.at(0, -4.3));
        for (String name : List.of("column 1", "E")) {
            enter("#name", name);
            assertThat(scene().nameOf(1)).isEqualTo(name);
            assertThat(paint.get()).isEqualTo(before);
        }
    }

    @Test
    void theMapIsReadUnderThePointer() {
        Driver.run(() -> driver.editor().document.look(view -> Show.MAP.set(view, true)));
        Vec page = Driver.get(() -> driver.editor().primal.viewport().toPage(new Vec(3, -1)));
        Driver.run(() -> driver.fire(MouseEvent.MOUSE_MOVED, page));
        driver.settle();
        String status = Driver.get(driver.editor().hover.position::get);
        assertThat(Double.parseDouble(status.substring(status.lastIndexOf(' '))))
                .isBetween(0.1, 0.99)
                .isCloseTo(
                        Scenes.direct(scene().withQ(new ExactPoint(new Vec(3, -1))), 1e-9)
                                .value(),
                        within(1e-4));
    }
}
