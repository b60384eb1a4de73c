package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Scenes.gaussian;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.panes.Keys;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;

/** Each drawing tool, with its undo. The grid snaps, so the shapes are exact. */
class DrawingTest extends EditorFixture {
    @BeforeEach
    void loadScene() {
        loadBetweenGaussians();
        editor.toolbox.snapsTo(Snapper.Target.GRID).set(true);
    }

    private void clicks(double... xy) {
        for (int i = 0; i < xy.length; i += 2) {
            click(at(xy[i], xy[i + 1]));
        }
    }

    private Geometry last() {
        return scene().obstacles().get(scene().obstacles().size() - 1).outline();
    }

    @Test
    void backspaceTakesBackAVertexAndADoubleClickEnds() {
        assertOneStep("Draw solid", () -> {
            command("Solid");
            clicks(0, 0, 2, 0, 5, 5);
            key(Keys.Key.BACK_SPACE);
            doubleClick(at(1, 2));
        });
        assertThat(Wkt.write(last())).isEqualTo("POLYGON ((0 0, 2 0, 1 2, 0 0))");
    }

    @Test
    void escapeCancelsAndTooFewCornersAreRefused() {
        command("Solid");
        clicks(0, 0, 2, 0);
        key(Keys.Key.ENTER);
        assertThat(notice()).contains("three corners");
        key(Keys.Key.ESCAPE);
        clicks(1, 1);
        key(Keys.Key.ENTER);
        assertThat(scene().obstacles()).isEmpty();
    }

    @Test
    void aSelfCrossingOutlineIsRepairedAndTheUserIsTold() {
        command("Solid");
        clicks(0, 0, 2, 2, 2, 0, 0, 2, 0, 0);
        assertThat(last().getArea()).isEqualTo(2);
        assertThat(notice()).contains("repaired");
    }

    @Test
    void boxesWallsRegularPolygonsAndHoles() {
        assertOneStep("Draw wall", () -> {
            command("Wall");
            drag(at(0, -4), at(0, -1));
        });
        assertThat(Wkt.write(last())).isEqualTo("LINESTRING (0 -4, 0 -1)");
        assertOneStep("Draw regular polygon", () -> {
            command("Regular");
            clicks(3, 3, 4, 3);
        });
        assertThat(last().getArea()).isCloseTo(1.5 * Math.sqrt(3), within(1e-12));
        assertOneStep("Draw box", () -> {
            command("Box");
            drag(at(-2, 1), at(1, 4));
        });
        assertOneStep("Cut hole", () -> {
            command("Hole");
            clicks(-1, 2, 0, 2, 0, 3, -1, 2);
        });
        assertThat(((Polygon) last()).getNumInteriorRing()).isEqualTo(1);
        assertThat(last().getArea()).isEqualTo(8.5);
        assertNumberIsTheEngines();
    }

    @Test
    void aWallSnapsToRoundAnglesWithoutTheGrid() {
        editor.toolbox.snapsTo(Snapper.Target.GRID).set(false);
        command("Wall");
        drag(at(0, 1), at(3, 4).add(2, 1));
        Vec wall = Vec.of(last().getCoordinates()[1]).minus(Vec.of(last().getCoordinate()));
        assertThat(Math.toDegrees(wall.angle())).isCloseTo(45, within(1e-9));
    }

    @Test
    void aRegionAndARoomAreDrawn() {
        assertOneStep("Draw region", () -> {
            command("q");
            command("Region");
            clicks(2, -1, 5, -1, 4, 2, 2, -1);
        });
        assertThat(((Uniform) scene().q()).region().getArea()).isEqualTo(4.5);
        assertOneStep("Draw room", () -> {
            command("Room");
            clicks(-6, -3, 6, -3, 6, 3, 0, 0, -6, 3, -6, -3);
        });
        assertNumberIsTheEngines();
    }

    @Test
    void theDegreeOfConvexityFollowsADraggedVertex() {
        command("Degree of convexity");
        clicks(-3, -3, 3, -3, 3, 0, 0, 0, 0, 3, -3, 3, -3, -3);
        assertThat(number()).isEqualTo("0.888889");
        press(at(0, 0));
        move(at(2, 2));
        assertThat(number()).isEqualTo("1.000000");
        release(at(2, 2));
        command("Degree of convexity");
        assertThat(scene().p()).isEqualTo(gaussian(-4, 0, 0.8));
    }
}
