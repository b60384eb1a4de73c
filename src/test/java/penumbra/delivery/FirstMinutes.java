package penumbra.delivery;

import java.util.List;
import javafx.scene.input.MouseEvent;
import penumbra.internal.app.Driver;
import penumbra.internal.edit.Vertex;
import penumbra.internal.editor.state.Selection;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Viewport;

/** Follows the steps of docs/first-ten-minutes.md in the window, for its pictures. */
final class FirstMinutes {
    private final Driver driver;

    FirstMinutes(Driver driver) {
        this.driver = driver;
    }

    void buildCorridors() {
        driver.load(new ViewedScene(
                new Scene(Gaussian.round(new Vec(-4, 0), 1), Gaussian.round(new Vec(4, 0), 1), List.of()),
                View.DEFAULT.withPrimal(new Box(-7.6, -4.6, 7.6, 4.6))));
        drag(ToolKind.SELECT, -4, 0, -3.5, 2);
        drag(ToolKind.SELECT, 4, 0, 3.5, -2);
        drag(ToolKind.ROOM, -7, -4, 7, 4);
        drag(ToolKind.WALL, -7, 0, 7, 0);
        drag(ToolKind.HOLE, -1.5, -1, 1.5, 1);
        for (double x : new double[] {-1.4, 1.6, 4.6}) {
            drag(ToolKind.CIRCLE, x, 1.6, x + 0.4, 1.6);
        }
        drag(ToolKind.CIRCLE, 1.4, -1.7, 1.8, -1.7);
    }

    void sweepDoor() {
        Driver.run(() -> {
            driver.editor().document.select(Selection.of(new Vertex(new ObstaclePart(0), 1, 0)));
            driver.editor().display.sweeping.set(true);
        });
    }

    private void drag(ToolKind tool, double x0, double y0, double x1, double y1) {
        Driver.run(() -> {
            Viewport viewport = driver.editor().primal.viewport();
            driver.editor().toolbox.kind.set(tool);
            driver.fire(MouseEvent.MOUSE_PRESSED, viewport.toPage(new Vec(x0, y0)));
            driver.fire(MouseEvent.MOUSE_RELEASED, viewport.toPage(new Vec(x1, y1)));
            driver.fire(MouseEvent.MOUSE_EXITED, Vec.ZERO);
        });
        driver.settle();
    }
}
