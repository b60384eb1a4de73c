package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.ColorPicker;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.internal.views.page.Theme;
import penumbra.testing.Scenes;

/** The inspector's fields and the object list. */
class SidePanelTest extends GridFixture {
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
    void partsOfAMixtureAreAddedDraggedWeighedAndRemoved() {
        keys(KeyCode.Q);
        click("#add-part");
        ComponentPart second = new ComponentPart(PointPart.Q, 1);
        enter("#x", "4");
        enter("#y", "4");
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

    @Test
    void aRadiusIsTypedAndALockedObstacleYieldsToNoField() {
        click("#tool-circle");
        click("#keep-tool");
        drag(driver.at(3, 3), driver.at(4, 3));
        drag(driver.at(2, -3), driver.at(2, -2));
        keys(KeyCode.ESCAPE);
        enter("#radius", "0");
        assertThat(text("#complaint")).contains("radius must be positive");
        enter("#radius", "1,5");
        assertThat(scene().obstacles().get(3).body()).isEqualTo(new Disk(new Vec(2, -3), 1.5));
        keys(KeyCode.K);
        Scene locked = scene();
        enter("#radius", "5");
        assertThat(scene()).isEqualTo(locked);
    }
}
