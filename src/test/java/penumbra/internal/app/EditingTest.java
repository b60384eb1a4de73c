package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Scenes.gaussian;

import java.util.List;
import java.util.Map;
import javafx.event.ActionEvent;
import javafx.scene.control.ColorPicker;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.editor.tools.Handles;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.testing.Scenes;

/** Each gesture of the select tool and the inspector, with its undo. */
class EditingTest extends WindowFixture {
    @BeforeEach
    void loadScene() {
        var scene = Scenes.of(
                gaussian(-4, 0, 0.8),
                gaussian(4, 0, 0.8),
                "POLYGON ((-1 1, 1 1, 1 3, -1 3, -1 1))",
                "LINESTRING (0 -1, 0.7 -4)");
        driver.load(new ViewedScene(scene, View.DEFAULT.withPrimal(new Box(-7, -6, 7, 6))));
    }

    private Geometry shape(int obstacle) {
        return scene().obstacles().get(obstacle).outline();
    }

    @Test
    void handlesSetSigmaAxesAndAngle() {
        assertOneStep("Resize p", () -> drag(handle(Handles.Role.SIZE), driver.at(-2, 0)));
        assertThat(((Gaussian) scene().p()).isRound()).isTrue();
        assertThat(((Gaussian) scene().p()).major()).isCloseTo(1, within(0.03));
        assertOneStep("Reshape p", () -> drag(handle(Handles.Role.WIDTH), driver.at(-4, -1)));
        assertOneStep("Resize p", () -> drag(handle(Handles.Role.SIZE), driver.at(-2, 2)));
        Gaussian p = (Gaussian) scene().p();
        assertThat(p.minor()).isCloseTo(0.5, within(0.03));
        assertThat(Math.toDegrees(p.angle())).isCloseTo(45, within(1e-9));
        assertNumberIsTheEngines();
    }

    @Test
    void anObstacleIsMovedDuplicatedNudgedAndDeleted() {
        assertOneStep("Move A", () -> drag(driver.at(0, 2), driver.at(1, 4)));
        assertThat(shape(0).getCentroid().getY()).isCloseTo(4, within(0.06));
        assertOneStep("Duplicate A", () -> shortcut(KeyCode.D));
        double x = shape(2).getCentroid().getX();
        assertOneStep("Nudge C", () -> keys(KeyCode.RIGHT));
        assertThat(shape(2).getCentroid().getX()).isCloseTo(x + 0.1, within(1e-9));
        assertOneStep("Delete C", () -> keys(KeyCode.DELETE));
        assertThat(scene().obstacles()).hasSize(2);
    }

    @Test
    void escapeCancelsADrag() {
        var before = scene();
        press(driver.at(0, 2), MouseButton.PRIMARY);
        move(driver.at(2, 4));
        keys(KeyCode.ESCAPE);
        move(driver.at(2, 5));
        release(MouseButton.PRIMARY);
        assertThat(scene()).isEqualTo(before);
        assertThat(driver.state().history().undo()).isNull();
    }

    @Test
    void verticesAreMovedInsertedAndDeleted() {
        assertOneStep("Move vertex", () -> drag(driver.at(1, 3), driver.at(2.2, 3.7)));
        assertOneStep("Insert vertex", () -> drag(driver.at(0, 1), driver.at(0.2, 0.1)));
        assertOneStep("Insert vertex", () -> doubleClick(driver.at(-1, 1.5)));
        assertThat(shape(0).getNumPoints()).isEqualTo(7);
        assertOneStep("Delete vertex", () -> keys(KeyCode.BACK_SPACE));
        assertThat(shape(0).getNumPoints()).isEqualTo(6);
        click(driver.at(0, -1));
        keys(KeyCode.DELETE);
        assertThat(text("#notice")).isEqualTo("A wall needs at least two vertices");
    }

    @Test
    void aVertexDraggedAcrossItsOutlineIsRepairedAndTheUserIsTold() {
        assertOneStep("Move vertex", () -> drag(driver.at(1, 3), driver.at(-2.3, 1.8)));
        assertThat(shape(0).isValid()).isTrue();
        assertThat(shape(0).getNumGeometries()).isEqualTo(2);
        assertThat(text("#notice")).contains("repaired");
    }

    @Test
    void severalObjectsAreSelectedAndTransformedTogether() {
        click(driver.at(0, 2));
        holding(KeyCode.SHIFT, () -> click(driver.at(0.23, -2)));
        assertThat(driver.state().selection().parts()).containsExactly(new ObstaclePart(0), new ObstaclePart(1));
        click(driver.at(5, 5));
        assertThat(driver.state().selection().parts()).isEmpty();
        drag(driver.at(-1.7, 4), driver.at(1.7, -5));
        assertOneStep("Move 2 objects", () -> drag(driver.at(0, 2), driver.at(0.5, 2)));
        assertOneStep(
                "Scale 2 objects",
                () -> drag(
                        handle(Handles.Role.SCALE), handle(Handles.Role.SCALE).add(17, -58)));
        assertThat(shape(0).getArea()).isBetween(1.5, 3.0);
        double area = shape(0).getArea();
        assertOneStep(
                "Rotate 2 objects",
                () -> drag(
                        handle(Handles.Role.ROTATE), handle(Handles.Role.ROTATE).add(70, 20)));
        assertThat(shape(0).getArea()).isCloseTo(area, within(1e-12));
        assertThat(shape(0).isRectangle()).isFalse();
    }

    @Test
    void aDraggedVertexSnapsUnlessTheKeyIsHeld() {
        drag(driver.at(0, -1), driver.at(1, 1).add(3, 3));
        assertThat(Vec.of(shape(1).getCoordinate())).isEqualTo(new Vec(1, 1));
        shortcut(KeyCode.Z);
        drag(driver.at(0, -1), driver.at(0.3, 1).add(0, 3));
        assertThat(shape(1).getCoordinate().y).isEqualTo(1);
        shortcut(KeyCode.Z);
        holding(KeyCode.ALT, () -> drag(driver.at(0, -1), driver.at(1, 1).add(3, 3)));
        assertThat(shape(1).getCoordinate().y).isLessThan(0.95);
    }

    @Test
    void theInspectorTakesExactValuesAndRefusesBadOnesByName() {
        click("#object-0");
        assertOneStep("Set x", () -> enter("#x", "−3,125"));
        assertOneStep("Set σ", () -> enter("#sigma", "1.5"));
        click("#covariance");
        assertOneStep("Set cov xy", () -> enter("#xy", "0,75"));
        assertThat(scene().p()).isEqualTo(new Gaussian(new Vec(-3.125, 0), 2.25, 0.75, 2.25));
        var before = scene();
        Map.of("#xx", "0.01", "#yy", "-1", "#y", "NaN").forEach((field, typed) -> {
            enter(field, typed);
            assertThat(text("#complaint")).containsAnyOf("not positive definite", "negative", "finite number");
            keys(KeyCode.ESCAPE);
        });
        assertThat(scene()).isEqualTo(before);
    }

    @Test
    void aPointSwitchesBetweenItsThreeKinds() {
        click("#object-1");
        assertOneStep("Change q", () -> click("#kind-region"));
        assertThat(scene().q()).isInstanceOf(Uniform.class);
        assertNumberIsTheEngines();
        assertOneStep("Change q", () -> click("#kind-point"));
        assertThat(scene().q()).isInstanceOf(ExactPoint.class);
        assertNumberIsTheEngines();
        assertOneStep("Change q", () -> click("#kind-gaussian"));
    }

    @Test
    void anObstacleIsNamedAndColoured() {
        click(driver.at(0, 2));
        assertOneStep("Set name", () -> enter("#name", "50% <b> & #1_{"));
        ColorPicker picker = find("#color");
        assertOneStep(
                "Set colour",
                () -> Driver.run(() -> {
                    picker.setValue(Color.web("#123456"));
                    picker.fireEvent(new ActionEvent());
                }));
        assertThat(scene().obstacles().get(0).name()).isEqualTo("50% <b> & #1_{");
        assertThat(scene().obstacles().get(0).color()).isEqualTo("#123456");
        click("#automatic-color");
        assertThat(scene().obstacles().get(0).color()).isEmpty();
    }

    @Test
    void shapesTravelAsWkt() {
        click(driver.at(0, 2));
        assertOneStep("Delete A", () -> shortcut(KeyCode.X));
        assertThat(Driver.get(() -> Clipboard.getSystemClipboard().getString()))
                .isEqualTo("POLYGON ((-1 1, 1 1, 1 3, -1 3, -1 1))");
        Driver.run(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "wkt_geom\tid\nPolygon ((2 2, 3 2, 3 3, 2 2))\t1\n")));
        assertOneStep("Paste", () -> shortcut(KeyCode.V));
        assertThat(shape(1).getArea()).isEqualTo(0.5);
        Driver.run(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "POLYGON ((0 0, 1")));
        shortcut(KeyCode.V);
        assertThat(text("#notice")).contains("clipboard");
        assertThat(scene().obstacles()).hasSize(2);
    }

    @Test
    void theContextMenuActsOnWhatIsUnderThePointer() {
        assertOneStep("Delete A", () -> {
            press(driver.at(0, 2), MouseButton.SECONDARY);
            release(MouseButton.SECONDARY);
            click("Delete");
        });
    }

    @Test
    void namesStayWithTheirObstaclesAndANewOneGetsAFreeName() {
        click(driver.at(0, 2));
        keys(KeyCode.DELETE);
        assertThat(scene().nameOf(0)).isEqualTo("B");
        click(driver.at(0.23, -2));
        shortcut(KeyCode.D);
        assertThat(List.of(scene().nameOf(0), scene().nameOf(1))).containsExactly("B", "A");
        enter("#name", "door");
        shortcut(KeyCode.D);
        assertThat(scene().nameOf(2)).isEqualTo("door 2");
        assertThat(scene().obstacles()).allMatch(obstacle -> obstacle.color().isEmpty());
    }
}
