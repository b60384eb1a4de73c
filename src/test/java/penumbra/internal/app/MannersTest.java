package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Viewport;

/** The window neither misleads nor resists: keys, notices, layout and modes. */
class MannersTest extends GridFixture {
    @Override
    protected boolean needsDual() {
        return true;
    }

    @Test
    void sidesAreTypedAndKeysWorkAfterAClickOnASwitch() {
        keys(KeyCode.G);
        fill("#sides", "5");
        keys(KeyCode.DIGIT3);
        assertThat(driver.editor().display.dualKind.get()).isEqualTo(ViewKind.DUAL);
        enter("#sides", "12");
        drag(driver.at(3, 3), driver.at(4, 3));
        assertThat(scene().obstacles().get(2).vertexCount()).isEqualTo(12);
        click("#snap");
        assertOneStep("Nudge C", () -> keys(KeyCode.LEFT));
        click("#snap");
        keys(KeyCode.ESCAPE);
        assertThat(driver.state().selection().parts()).isEmpty();
    }

    @Test
    void aReleaseAppliesItsOwnPositionAndNothingStaleStaysUp() {
        Driver.run(() -> {
            Viewport viewport = driver.editor().primal.viewport();
            driver.fire(MouseEvent.MOUSE_PRESSED, viewport.toPage(new Vec(4, 0)));
            driver.fire(MouseEvent.MOUSE_DRAGGED, viewport.toPage(new Vec(4, 1)));
            driver.fire(MouseEvent.MOUSE_RELEASED, viewport.toPage(new Vec(5, 3)));
        });
        assertThat(scene().q().center()).isEqualTo(new Vec(5, 3));
        click(driver.at(0, 2));
        keys(KeyCode.DELETE);
        assertThat(driver.editor().hover.focus.get()).isEqualTo(Focus.NONE);
        String hint = driver.editor().hover.hint.get();
        assertThat(hint).startsWith("Drag p, q");
        move(center("#dual"));
        move(center("#probability"));
        assertThat(driver.editor().hover.hint.get()).isEqualTo(hint);

        click(driver.at(0, -1));
        keys(KeyCode.DELETE);
        Box plot = Driver.get(driver.editor().primal::viewport).area();
        assertThat(bounds(".notice").getMinY()).isGreaterThan(bounds("#primal").getMinY() + plot.minY());
        keys(KeyCode.ESCAPE);
        assertThat(shows("#notice")).isFalse();
        keys(KeyCode.P);
        enter("#sigma", "-1");
        keys(KeyCode.ESCAPE);
        assertThat(shows("#complaint")).isFalse();
    }

    @Test
    void theLayoutHoldsStillFitsTheLeastWindowAndHidesItsPanes() {
        Stage stage = driver.window.stage();
        assertThat(stage.getMinWidth()).isBetween(800.0, 1280.0);
        Bounds list = bounds("#objects");
        for (Point2D at : List.of(driver.at(-4, 0), driver.at(0, 2), driver.at(0, -1))) {
            click(at);
            assertThat(bounds("#objects")).isEqualTo(list);
        }
        keys(KeyCode.G);
        Node tools = find(".tool-bar");
        assertThat(Driver.get(() -> tools.prefWidth(-1))).isLessThan(1280 - 120);
        keys(KeyCode.ESCAPE);
        keys(KeyCode.F7);
        keys(KeyCode.F8);
        assertThat(bounds("#primal").getWidth()).isEqualTo(stage.getScene().getWidth());
        assertThat(text("#bare-number")).matches("P\\(p sees q\\) = 0\\.\\d{6}");
        keys(KeyCode.F6);
        assertThat(shows("#primal")).isFalse();
        assertThat(bounds("#dual").getWidth()).isEqualTo(stage.getScene().getWidth());
    }

    @Test
    void aPresentedLessonLeavesThreeQuartersOfTheScreenToThePictures() {
        Driver.run(() -> driver.window.lessons().open(BuiltInLesson.named("maximal-segments"), 1));
        driver.settle();
        keys(KeyCode.F5);
        double pictures = Stream.of("#primal", "#dual")
                .map(this::bounds)
                .mapToDouble(box -> box.getWidth() * box.getHeight())
                .sum();
        var screen = driver.window.stage().getScene();
        assertThat(pictures / (screen.getWidth() * screen.getHeight())).isGreaterThanOrEqualTo(0.75);
        assertThat(shows("#bare-number")).isTrue();
    }
}
