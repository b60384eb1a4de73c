package penumbra.internal.app;

import org.junit.jupiter.api.BeforeEach;
import penumbra.internal.edit.Snapper;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.testing.Scenes;

/** A window with a square A and a wall B between two Gaussians. The grid snaps, so what is drawn is exact. */
abstract class GridFixture extends WindowFixture {
    @Override
    ViewedScene firstScene() {
        var scene = Scenes.of(
                Scenes.gaussian(-4, 0, 0.8),
                Scenes.gaussian(4, 0, 0.8),
                "POLYGON ((-1 1, 1 1, 1 3, -1 3, -1 1))",
                "LINESTRING (0 -1, 0 -5)");
        return new ViewedScene(scene, View.DEFAULT.withPrimal(new Box(-7, -6, 7, 6)));
    }

    @BeforeEach
    void snapToTheGrid() {
        Driver.run(() -> driver.editor().toolbox.snapsTo(Snapper.Target.GRID).set(true));
    }
}
