package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.editor.panes.Keys;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.editor.tools.Handles;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Vec;

/** Each gesture of the select tool, with its undo. */
class EditingTest extends EditorFixture {
    @BeforeEach
    void loadScene() {
        loadBetweenGaussians("POLYGON ((-1 1, 1 1, 1 3, -1 3, -1 1))", "LINESTRING (0 -1, 0.7 -4)");
    }

    private Geometry shape(int obstacle) {
        return scene().obstacles().get(obstacle).outline();
    }

    @Test
    void handlesSetSigmaAxesAndAngle() {
        assertOneStep("Resize p", () -> drag(handle(Handles.Role.SIZE), at(-2, 0)));
        assertThat(((Gaussian) scene().p()).isRound()).isTrue();
        assertThat(((Gaussian) scene().p()).major()).isCloseTo(1, within(0.03));
        assertOneStep("Reshape p", () -> drag(handle(Handles.Role.WIDTH), at(-4, -1)));
        assertOneStep("Resize p", () -> drag(handle(Handles.Role.SIZE), at(-2, 2)));
        Gaussian p = (Gaussian) scene().p();
        assertThat(p.minor()).isCloseTo(0.5, within(0.03));
        assertThat(Math.toDegrees(p.angle())).isCloseTo(45, within(1e-9));
        assertNumberIsTheEngines();
    }

    @Test
    void anObstacleIsMovedDuplicatedNudgedAndDeleted() {
        assertOneStep("Move A", () -> drag(at(0, 2), at(1, 4)));
        assertThat(shape(0).getCentroid().getY()).isCloseTo(4, within(0.06));
        assertOneStep("Duplicate A", () -> command("Duplicate"));
        double x = shape(2).getCentroid().getX();
        assertOneStep("Nudge C", () -> key(Keys.Key.RIGHT));
        assertThat(shape(2).getCentroid().getX()).isCloseTo(x + 0.1, within(1e-9));
        assertOneStep("Delete C", () -> command("Delete"));
        assertThat(scene().obstacles()).hasSize(2);
    }

    @Test
    void escapeCancelsADrag() {
        var before = scene();
        press(at(0, 2));
        move(at(2, 4));
        key(Keys.Key.ESCAPE);
        move(at(2, 5));
        release(at(2, 5));
        assertThat(scene()).isEqualTo(before);
        assertThat(state().history().undo()).isNull();
    }

    @Test
    void verticesAreMovedInsertedAndDeleted() {
        assertOneStep("Move vertex", () -> drag(at(1, 3), at(2.2, 3.7)));
        assertOneStep("Insert vertex", () -> drag(at(0, 1), at(0.2, 0.1)));
        assertOneStep("Insert vertex", () -> doubleClick(at(-1, 1.5)));
        assertThat(shape(0).getNumPoints()).isEqualTo(7);
        assertOneStep("Delete vertex", () -> command("Delete"));
        assertThat(shape(0).getNumPoints()).isEqualTo(6);
        click(at(0, -1));
        command("Delete");
        assertThat(notice()).isEqualTo("A wall needs at least two vertices");
    }

    @Test
    void aVertexDraggedAcrossItsOutlineIsRepairedAndTheUserIsTold() {
        assertOneStep("Move vertex", () -> drag(at(1, 3), at(-2.3, 1.8)));
        assertThat(shape(0).isValid()).isTrue();
        assertThat(shape(0).getNumGeometries()).isEqualTo(2);
        assertThat(notice()).contains("repaired");
    }

    @Test
    void severalObjectsAreSelectedAndTransformedTogether() {
        click(at(0, 2));
        shift = true;
        click(at(0.23, -2));
        shift = false;
        assertThat(state().selection().parts()).containsExactly(new ObstaclePart(0), new ObstaclePart(1));
        click(at(5, 5));
        assertThat(state().selection().parts()).isEmpty();
        drag(at(-1.7, 4), at(1.7, -5));
        assertOneStep("Move 2 objects", () -> drag(at(0, 2), at(0.5, 2)));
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
        drag(at(0, -1), at(1, 1).add(3, 3));
        assertThat(Vec.of(shape(1).getCoordinate())).isEqualTo(new Vec(1, 1));
        command("Undo");
        drag(at(0, -1), at(0.3, 1).add(0, 3));
        assertThat(shape(1).getCoordinate().y).isEqualTo(1);
        command("Undo");
        free = true;
        drag(at(0, -1), at(1, 1).add(3, 3));
        free = false;
        assertThat(shape(1).getCoordinate().y).isLessThan(0.95);
    }

    @Test
    void shapesTravelAsWkt() {
        click(at(0, 2));
        assertOneStep("Delete A", () -> command("Cut"));
        assertThat(memory.text()).isEqualTo("POLYGON ((-1 1, 1 1, 1 3, -1 3, -1 1))");
        memory.setText("wkt_geom\tid\nPolygon ((2 2, 3 2, 3 3, 2 2))\t1\n");
        assertOneStep("Paste", () -> command("Paste"));
        assertThat(shape(1).getArea()).isEqualTo(0.5);
        memory.setText("POLYGON ((0 0, 1");
        command("Paste");
        assertThat(notice()).contains("clipboard");
        assertThat(scene().obstacles()).hasSize(2);
    }

    @Test
    void namesStayWithTheirObstaclesAndANewOneGetsAFreeName() {
        click(at(0, 2));
        command("Delete");
        assertThat(scene().nameOf(0)).isEqualTo("B");
        click(at(0.23, -2));
        command("Duplicate");
        assertThat(List.of(scene().nameOf(0), scene().nameOf(1))).containsExactly("B", "A");
        editor.document.edit(
                "Set name", scene().with(1, scene().obstacles().get(1).withName("door")));
        command("Duplicate");
        assertThat(scene().nameOf(2)).isEqualTo("door 2");
        assertThat(scene().obstacles()).allMatch(obstacle -> obstacle.color().isEmpty());
    }

    @Test
    void theContextMenuInsideAnObstacleIsForAllOfIt() {
        loadOnGrid();
        editor.primal.setContextMenu(editor.commands::selectUnder);
        Spot corner = at(Vec.of(scene().obstacles().get(0).outline().getCoordinate()));
        click(at(0, 2));
        click(corner);
        assertThat(editor.document.selection().vertex()).isNotNull();
        send(PointerEvent.Kind.PRESS, at(0, 2), PointerEvent.Button.SECONDARY, 1);
        send(PointerEvent.Kind.RELEASE, at(0, 2), PointerEvent.Button.SECONDARY, 1);
        assertOneStep("Delete A", () -> command("Delete"));
    }
}
