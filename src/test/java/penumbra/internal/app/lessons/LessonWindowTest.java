package penumbra.internal.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import penumbra.internal.app.Driver;
import penumbra.internal.app.WindowFixture;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.io.Example;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Panel;
import penumbra.testing.Scenes;

/** Taking a lesson in the window. */
class LessonWindowTest extends WindowFixture {
    @Override
    protected boolean needsDual() {
        return true;
    }

    private void open(String name, int index) {
        Driver.run(() -> driver.window.lessons().open(BuiltInLesson.named(name), index));
        driver.settle();
    }

    private boolean isOpen() {
        return Driver.get(() -> driver.window.lessons().place().isPresent());
    }

    private String number(String name) {
        Text text = find("#number-" + name);
        return Driver.get(text::getText);
    }

    private double angle() {
        return driver.state().view().probe().angle();
    }

    @Test
    void theMenuOpensALessonAndKeysAndButtonsStepOnIntoTheNext() {
        click("_Lessons");
        click("2. Why point sets mislead");
        keys(KeyCode.LEFT);
        assertThat(text("#lesson-count")).isEqualTo("1 of 7");
        keys(KeyCode.RIGHT);
        assertThat(number("clear-pairs")).isEqualTo("16");
        keys(KeyCode.PAGE_DOWN);
        assertThat(number("clear-pairs")).isEqualTo("0");
        keys(KeyCode.PAGE_UP);
        click("#lesson-back");
        assertThat(text("#lesson-count")).isEqualTo("1 of 7");
        open("point-sets", 6);
        assertThat(text("#lesson-next")).isEqualTo("Next lesson");
        click("#lesson-next");
        assertThat(text("#lesson-step")).isEqualTo("A stack of disks");
        assertThat(Driver.get(driver.editor().display.dualKind::get)).isEqualTo(ViewKind.PROFILE);
    }

    @Test
    void theSceneIsLiveAndArrowsKeepTheirOtherUses() {
        open("imprecise-points", 3);
        Scene written = scene();
        String before = number("probability");
        drag(driver.at(4, 0.2), driver.at(4, 1.5));
        assertThat(number("probability"))
                .isNotEqualTo(before)
                .isEqualTo(Scenes.direct(scene(), 1e-9).digits(1e-4).value());
        double x = scene().q().center().x();
        keys(KeyCode.RIGHT);
        assertThat(scene().q().center().x()).isGreaterThan(x);
        assertThat(text("#lesson-nudging")).contains("nudge");
        click("#x");
        keys(KeyCode.LEFT);
        Driver.run(() -> driver.editor().toolbox.kind.set(ToolKind.WALL));
        click(driver.at(0, 0));
        keys(KeyCode.RIGHT);
        assertThat(text("#lesson-count")).isEqualTo("4 of 8");
        click("#lesson-reset");
        assertThat(scene()).isEqualTo(written);
        keys(KeyCode.RIGHT);
        assertThat(text("#lesson-count")).isEqualTo("5 of 8");
    }

    @Test
    void theLinePlaysUntilItSplitsAndCanBePausedAndScrubbed() throws TimeoutException {
        open("maximal-segments", 1);
        Slider scrubber = find("#lesson-scrubber");
        Driver.run(() -> scrubber.setValue(0.2));
        move(center("#lesson-play"));
        assertThat(number("segments")).isEqualTo("1");
        double start = angle();
        Panel before = Driver.get(driver.editor().primal.view::panel);
        // A playing window does not come to rest, so these clicks must not wait for that.
        robot.clickOn(MouseButton.PRIMARY);
        WaitForAsyncUtils.waitFor(
                60, TimeUnit.SECONDS, () -> !number("segments").equals("1"));
        assertThat(Driver.get(driver.editor().primal.view::panel)).isNotSameAs(before);
        robot.clickOn(MouseButton.PRIMARY);
        driver.settle();
        assertThat(text("#lesson-play")).isEqualTo("Play");
        double paused = angle();
        assertThat(paused).isGreaterThan(start);
        click("#lesson-count");
        assertThat(angle()).isEqualTo(paused);
        click(center("#lesson-scrubber").add(10, 0));
        assertThat(number("segments")).isEqualTo("3");
        Driver.run(scrubber::requestFocus);
        double scrubbed = angle();
        keys(KeyCode.LEFT);
        assertThat(angle()).isLessThan(scrubbed);
        assertThat(text("#lesson-count")).isEqualTo("2 of 8");
    }

    @Test
    void aStepMayHideTheDualUntilTheLessonIsLeft() {
        open("imprecise-points", 0);
        assertThat(Driver.get(driver.window.dual()::getScene)).isNull();
        click("#lesson-leave");
        assertThat(isOpen()).isFalse();
        assertThat(Driver.get(driver.window.dual()::getScene)).isNotNull();
    }

    @Test
    void aLessonFileOpensABadOneChangesNothingAndASceneEndsTheLesson() throws IOException {
        String good = """
                {"format": "penumbra-lesson", "version": 1, "title": "Mine",
                 "steps": [{"title": "Only", "scene": "doorway", "tab": "stack", "text": "$x^2$"}]}""";
        driver.answers.add(Files.writeString(home.resolve("good.json"), good));
        shortcut(KeyCode.O);
        assertThat(text("#lesson-step")).isEqualTo("Only");
        assertThat(text("#lesson-next")).isEqualTo("Finish");
        Document.State shown = driver.state();

        Path bad = Files.writeString(home.resolve("bad.json"), good.replace("x^2", "x^{2"));
        driver.answers.add(bad);
        click("_Lessons");
        click("Open a lesson file…");
        assertThat(text("#notice"))
                .isEqualTo(bad + ": line 2, steps[0].text: in the formula “x^{2”: a closing brace is missing");
        assertThat(driver.state()).isEqualTo(shown);

        driver.answers.add(Files.writeString(
                home.resolve("scene.json"), Example.named("forest").text()));
        shortcut(KeyCode.O);
        assertThat(isOpen()).isFalse();
        assertThat(Driver.get(driver.editor().display.dualKind::get)).isEqualTo(ViewKind.DUAL);
    }
}
