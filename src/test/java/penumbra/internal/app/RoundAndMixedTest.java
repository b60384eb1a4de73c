package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import penumbra.internal.editor.tools.Handles;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.testing.Scenes;

/** Disks and mixtures in the window.  */
class RoundAndMixedTest extends GridFixture {

    private Body body(int obstacle) {
        return scene().obstacles().get(obstacle).body();
    }

    @Test
    void circlesAreDrawnMovedResizedAndCopiedAsTrueCircles() {
        click("#tool-circle");
        click("#keep-tool");
        drag(driver.at(3, 3), driver.at(4, 3));
        drag(driver.at(2, -3), driver.at(2, -2));
        keys(KeyCode.ESCAPE);
        assertThat(List.of(body(2), body(3))).containsExactly(new Disk(new Vec(3, 3), 1), new Disk(new Vec(2, -3), 1));
        drag(driver.at(2.3, -2.7), driver.at(3.3, -2.7));
        assertOneStep("Resize D", () -> drag(handle(Handles.Role.RADIUS), driver.at(5, -3)));
        assertThat(body(3)).isEqualTo(new Disk(new Vec(3, -3), 2));
        enter("#radius", "0");
        assertThat(text("#complaint")).contains("radius must be positive");
        enter("#radius", "1,5");
        keys(KeyCode.T);
        shortcut(KeyCode.C);
        assertThat(Driver.get(() -> Clipboard.getSystemClipboard().getString()))
                .isEqualTo("CURVEPOLYGON (CIRCULARSTRING (4.5 -3, 1.5 -3, 4.5 -3))");
        shortcut(KeyCode.V);
        assertThat(body(4)).isEqualTo(new Disk(new Vec(3, -3), 1.5));
        assertThat(scene().nameOf(4)).isEqualTo("E");
        shortcut(KeyCode.D);
        enter("#x", "7");
        enter("#y", "-3");
        shortcut(KeyCode.D);
        assertThat(body(6)).isEqualTo(new Disk(new Vec(11, -3), 1.5));
        assertNumberIsTheEngines();
    }

    @Test
    void partsOfAMixtureAreAddedDraggedWeighedAndRemoved() {
        keys(KeyCode.Q);
        click("#add-part");
        ComponentPart second = new ComponentPart(PointPart.Q, 1);
        assertOneStep("Move part 2 of q", () -> drag(driver.at(second.center(scene())), driver.at(4, 4)));
        click("#kind-disk");
        enter("#weight", "75");
        assertThat(scene().q().components())
                .containsExactly(
                        new Weighted(0.25, Scenes.gaussian(4, 0, 0.8)),
                        new Weighted(0.75, new UniformDisk(new Disk(new Vec(4, 4), 1.6))));
        assertNumberIsTheEngines();
        assertOneStep("Weigh part 2 of q", () -> drag(center("#weigh .thumb"), center("#weigh")));
        assertThat(second.fraction(scene())).isCloseTo(0.5, within(0.03));
        click("#remove-part");
        assertThat(scene().q()).isEqualTo(Scenes.gaussian(4, 0, 0.8));
    }
}
