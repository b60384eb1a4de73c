package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Lock;
import penumbra.internal.editor.panes.Keys;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.editor.tools.Handles;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.io.Wkt;
import penumbra.internal.lessons.Allowance;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.testing.Scenes;

/** Locks, circles, mixtures, doors, the degree of convexity and the map. */
class ObjectsTest extends EditorFixture {
    @BeforeEach
    void loadScene() {
        loadOnGrid();
    }

    private Body body(int obstacle) {
        return scene().obstacles().get(obstacle).body();
    }

    @Test
    void whatIsLockedYieldsToNoGestureKeyOrField() {
        click(at(0, 2));
        command("Lock");
        Scene locked = scene();
        key(Keys.Key.RIGHT);
        command("Delete");
        assertThat(notice()).contains("“A” is locked");

        key(Keys.Key.ESCAPE);
        drag(at(0, 2), at(2, 4));
        assertThat(scene()).isEqualTo(locked);
        command("All");
        command("Delete");
        assertThat(scene().obstacles()).containsExactly(locked.obstacles().get(0));

        ViewedScene viewed = state().viewed();
        editor.document.lend(viewed, Set.of(Lock.P, Lock.OBSTACLES), Allowance.ALL);
        drag(at(-4, 0), at(-4, 2));
        editor.toolbox.kind.set(ToolKind.BOX);
        drag(at(2, -2), at(3, -3));
        assertThat(notice()).contains("does without the Box tool");
        assertThat(scene()).isEqualTo(viewed.scene());
        command("Select");
        drag(at(4, 0), at(4, 2));
        assertThat(scene().q().center()).isEqualTo(new Vec(4, 2));
    }

    @Test
    void theMapIsReadUnderThePointer() {
        editor.document.look(view -> Show.MAP.set(view, true));
        editor.primal.handle(new PointerEvent(
                PointerEvent.Kind.MOVE, at(3, -1).page(), PointerEvent.Button.PRIMARY, false, false, 0));
        threads.frames();
        String status = editor.hover.position.get();
        assertThat(Double.parseDouble(status.substring(status.lastIndexOf(' '))))
                .isBetween(0.1, 0.99)
                .isCloseTo(
                        Scenes.direct(scene().withQ(new ExactPoint(new Vec(3, -1))), 1e-9)
                                .value(),
                        within(1e-4));
    }

    @Test
    void convexityIsAModeThatLeavesTheSceneAsItWas() {
        command("Room");
        drag(at(-6, -5), at(6, 5));
        Scene before = scene();
        command("Degree of convexity");
        Geometry floor = before.room().difference(before.obstacles().get(0).outline());
        assertThat(Double.parseDouble(number()))
                .isCloseTo(Scenes.direct(Scene.convexity(floor), 1e-9).value(), within(1e-6));
        drag(at(4, 0), at(3, 2));
        assertThat(scene()).isEqualTo(before);
        drag(at(0, 2), at(0, 3));
        command("Degree of convexity");
        assertThat(scene()).isEqualTo(Edits.moved(before, Set.of(new ObstaclePart(0)), new Vec(0, 1)));
        assertNumberIsTheEngines();
    }

    @Test
    void circlesAreDrawnMovedResizedAndCopiedAsTrueCircles() {
        command("Circle");
        editor.toolbox.keeping.set(true);
        drag(at(3, 3), at(4, 3));
        drag(at(2, -3), at(2, -2));
        key(Keys.Key.ESCAPE);
        assertThat(List.of(body(2), body(3))).containsExactly(new Disk(new Vec(3, 3), 1), new Disk(new Vec(2, -3), 1));
        drag(at(2.3, -2.7), at(3.3, -2.7));
        assertOneStep("Resize D", () -> drag(handle(Handles.Role.RADIUS), at(5, -3)));
        assertThat(body(3)).isEqualTo(new Disk(new Vec(3, -3), 2));
        editor.document.edit("Set radius", new ObstaclePart(3).with(scene(), new Disk(new Vec(3, -3), 1.5)));
        command("Rotate by 15°");
        command("Copy as WKT");
        assertThat(memory.text()).isEqualTo("CURVEPOLYGON (CIRCULARSTRING (4.5 -3, 1.5 -3, 4.5 -3))");
        command("Paste");
        assertThat(body(4)).isEqualTo(new Disk(new Vec(3, -3), 1.5));
        assertThat(scene().nameOf(4)).isEqualTo("E");
        command("Duplicate");
        editor.document.edit(
                "Set x", Edits.centered(scene(), state().selection().parts(), new Vec(7, -3)));
        command("Duplicate");
        assertThat(body(6)).isEqualTo(new Disk(new Vec(11, -3), 1.5));
        assertNumberIsTheEngines();
    }

    @Test
    void aPartOfAMixtureIsAddedDraggedAndRemoved() {
        command("q");
        command("Add a mixture part");
        ComponentPart second = new ComponentPart(PointPart.Q, 1);
        assertOneStep("Move part 2 of q", () -> drag(at(second.center(scene())), at(4, 4)));
        assertThat(second.center(scene())).isEqualTo(new Vec(4, 4));
        assertNumberIsTheEngines();
        command("Delete");
        assertThat(scene().q()).isEqualTo(Scenes.gaussian(4, 0, 0.8));
    }

    @Test
    void aDragAcrossAWallCutsADoorAndSoDoesOneAlongIt() {
        command("Hole");
        drag(at(-1, -2), at(1, -3));
        assertThat(Wkt.write(scene().obstacles().get(1).outline()))
                .isEqualTo("MULTILINESTRING ((0 -1, 0 -2), (0 -3, 0 -5))");
        command("Undo");
        command("Hole");
        drag(at(0, -2), at(0, -3));
        assertThat(scene().obstacles().get(1).outline().getNumGeometries()).isEqualTo(2);
        assertThat(scene().obstacles().get(1).outline().getLength()).isCloseTo(3, within(0.1));
    }
}
