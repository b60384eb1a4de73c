package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Scenes.gaussian;

import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.edit.Snapper;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.stress.RandomGestures;
import penumbra.testing.Scenes;

/** Each drawing tool, with its undo. The grid snaps, so the shapes are exact. */
class DrawingTest extends WindowFixture {
    @BeforeEach
    void loadScene() {
        driver.load(new ViewedScene(
                Scenes.of(gaussian(-4, 0, 0.8), gaussian(4, 0, 0.8)), View.DEFAULT.withPrimal(new Box(-7, -6, 7, 6))));
        Driver.run(() -> driver.editor().toolbox.snapsTo(Snapper.Target.GRID).set(true));
    }

    private void clicks(double... xy) {
        for (int i = 0; i < xy.length; i += 2) {
            click(driver.at(xy[i], xy[i + 1]));
        }
    }

    private Geometry last() {
        return scene().obstacles().get(scene().obstacles().size() - 1).outline();
    }

    @Test
    void backspaceTakesBackAVertexAndADoubleClickEnds() {
        assertOneStep("Draw solid", () -> {
            keys(KeyCode.S);
            clicks(0, 0, 2, 0, 5, 5);
            keys(KeyCode.BACK_SPACE);
            doubleClick(driver.at(1, 2));
        });
        assertThat(Wkt.write(last())).isEqualTo("POLYGON ((0 0, 2 0, 1 2, 0 0))");
    }

    @Test
    void escapeCancelsAndTooFewCornersAreRefused() {
        keys(KeyCode.S);
        clicks(0, 0, 2, 0);
        keys(KeyCode.ENTER);
        assertThat(text("#notice")).contains("three corners");
        keys(KeyCode.ESCAPE);
        clicks(1, 1);
        keys(KeyCode.ENTER);
        assertThat(scene().obstacles()).isEmpty();
    }

    @Test
    void aSelfCrossingOutlineIsRepairedAndTheUserIsTold() {
        keys(KeyCode.S);
        clicks(0, 0, 2, 2, 2, 0, 0, 2, 0, 0);
        assertThat(last().getArea()).isEqualTo(2);
        assertThat(text("#notice")).contains("repaired");
    }

    @Test
    void boxesWallsRegularPolygonsAndHoles() {
        assertOneStep("Draw wall", () -> {
            click("#tool-wall");
            drag(driver.at(0, -4), driver.at(0, -1));
        });
        assertThat(Wkt.write(last())).isEqualTo("LINESTRING (0 -4, 0 -1)");
        assertOneStep("Draw regular polygon", () -> {
            click("#more-tools");
            click("#tool-regular");
            clicks(3, 3, 4, 3);
        });
        assertThat(last().getArea()).isCloseTo(1.5 * Math.sqrt(3), within(1e-12));
        assertOneStep("Draw box", () -> {
            click("#tool-box");
            drag(driver.at(-2, 1), driver.at(1, 4));
        });
        assertOneStep("Cut hole", () -> {
            keys(KeyCode.H);
            clicks(-1, 2, 0, 2, 0, 3, -1, 2);
        });
        assertThat(((Polygon) last()).getNumInteriorRing()).isEqualTo(1);
        assertThat(last().getArea()).isEqualTo(8.5);
        assertNumberIsTheEngines();
    }

    @Test
    void aWallSnapsToRoundAnglesWithoutTheGrid() {
        Driver.run(() -> driver.editor().toolbox.snapsTo(Snapper.Target.GRID).set(false));
        keys(KeyCode.W);
        drag(driver.at(0, 1), driver.at(3, 4).add(2, 1));
        Vec wall = Vec.of(last().getCoordinates()[1]).minus(Vec.of(last().getCoordinate()));
        assertThat(Math.toDegrees(wall.angle())).isCloseTo(45, within(1e-9));
    }

    @Test
    void aRegionAndARoomAreDrawn() {
        assertOneStep("Draw region", () -> {
            keys(KeyCode.Q);
            keys(KeyCode.R);
            clicks(2, -1, 5, -1, 4, 2, 2, -1);
        });
        assertThat(((Uniform) scene().q()).region().getArea()).isEqualTo(4.5);
        assertOneStep("Draw room", () -> {
            keys(KeyCode.M);
            clicks(-6, -3, 6, -3, 6, 3, 0, 0, -6, 3, -6, -3);
        });
        assertNumberIsTheEngines();
    }

    @Test
    void theDegreeOfConvexityFollowsADraggedVertex() {
        shortcut(KeyCode.K);
        clicks(-3, -3, 3, -3, 3, 0, 0, 0, 0, 3, -3, 3, -3, -3);
        assertThat(text("#probability")).isEqualTo("0.888889");
        press(driver.at(0, 0), MouseButton.PRIMARY);
        move(driver.at(2, 2));
        assertThat(text("#probability")).isEqualTo("1.000000");
        release(MouseButton.PRIMARY);
        shortcut(KeyCode.K);
        assertThat(scene().p()).isEqualTo(gaussian(-4, 0, 0.8));
    }

    @Test
    void randomGesturesRaiseNoExceptionAndAreAllUndone() {
        var first = scene();
        // Waiting for six digits of each tangled scene would take most of the time.
        Driver.run(() -> driver.editor().display.tolerance.set(1e-4));
        RandomGestures gestures = new RandomGestures(driver, 1);
        gestures.perform(200);
        assertThat(gestures.undoAll()).isGreaterThan(20);
        assertThat(gestures.failures()).isEmpty();
        assertThat(scene()).isEqualTo(first);
    }
}
