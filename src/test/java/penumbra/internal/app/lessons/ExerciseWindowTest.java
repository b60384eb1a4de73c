package penumbra.internal.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import penumbra.internal.app.Driver;
import penumbra.internal.app.WindowFixture;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.scene.Scene;
import penumbra.testing.Scenes;

/** Exercises in the window, and what is remembered of them. */
class ExerciseWindowTest extends WindowFixture {
    private void open() {
        Driver.run(() -> driver.window.files().open(Scenes.RESOURCES.resolve("stored/2/lesson.json")));
        driver.settle();
    }

    private String words(String id) {
        Node box = find(id);
        return Driver.get(() -> words(box));
    }

    static String words(Node node) {
        return node instanceof Text text
                ? text.getText()
                : node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream()
                                .map(ExerciseWindowTest::words)
                                .collect(Collectors.joining())
                        : "";
    }

    @Test
    void aGoalAnswersBackAndItsSolvingIsRememberedByTheNextWindow() {
        open();
        assertThat(words("#exercise-feedback")).isEqualTo("Move the door.");
        Scene start = scene();
        drag(driver.at(-3, 0), driver.at(-3, -1));
        assertThat(scene()).isEqualTo(start);
        click("#exercise-hint");
        assertThat(words("#exercise-hints")).isEqualTo("Hint 1. It slides.");
        drag(driver.at(0, 1.5), driver.at(0, 0.8));
        assertThat(words("#exercise-feedback")).contains("must be below 0.1");
        click(driver.at(-4, -2));
        drag(driver.at(0, 1.2), driver.at(0, -0.5));
        assertThat(text("#exercise-state")).isEqualTo("✓ Solved");
        assertThat(words("#exercise-feedback")).startsWith("Shut, it leaves 0.00");
        Scene mine = scene();
        click("#lesson-next");
        click("#lesson-back");
        assertThat(scene()).isEqualTo(mine);
        click("#lesson-dot-3");

        driver.close();
        driver = new Driver(home);
        open();
        assertThat(text("#lesson-count")).isEqualTo("3 of 3");
        assertThat(find("#lesson-dot-1").getPseudoClassStates()).contains(PseudoClass.getPseudoClass("solved"));
        click("#lesson-dot-1");
        assertThat(scene()).isEqualTo(mine);
        assertThat(text("#lesson-reset")).isEqualTo("Reset my changes");
        click("#lesson-reset");
        assertThat(scene()).isEqualTo(start);
        assertThat(text("#exercise-state")).isEqualTo("Not yet");
    }

    @Test
    void aPlayedSolutionNeitherCountsNorCostsTheAttempt() throws TimeoutException {
        open();
        drag(driver.at(0, 1.5), driver.at(0, 2));
        Scene mine = scene();
        click("#exercise-solution");
        WaitForAsyncUtils.waitFor(
                30, TimeUnit.SECONDS, () -> scene().obstacles().get(0).bounds().minY() == -1.5);
        driver.settle();
        assertThat(words("#exercise-feedback")).startsWith("Shut");
        assertThat(Driver.get(() -> driver.window.lessons().attempt().solved())).isFalse();
        click("#exercise-solution");
        assertThat(scene()).isEqualTo(mine);
    }

    @Test
    void aLargeCountMayBeTypedWithItsComma() {
        Driver.run(() -> driver.window.lessons().open(BuiltInLesson.named("disks-and-polygons"), 6));
        driver.settle();
        enter("#exercise-guess", "1,688");
        assertThat(text("#exercise-state")).isEqualTo("✓ Solved");
    }

    @Test
    void aScenesSaveDoesNotReplaceALesson() throws IOException {
        Path file = Files.copy(Scenes.RESOURCES.resolve("stored/2/lesson.json"), home.resolve("lesson.json"));
        driver.answers.add(file);
        shortcut(KeyCode.S);
        assertThat(text("#notice")).contains("is a lesson");
        assertThat(file).hasSameTextualContentAs(Scenes.RESOURCES.resolve("stored/2/lesson.json"));
    }

    @Test
    void aPredictionHidesTheNumberUntilItIsMade() {
        open();
        click("#lesson-next");
        assertThat(List.of("#probability", "#error", ".shares", "#remark")).noneMatch(this::shows);
        assertThat(shows("#unknown")).isTrue();
        assertThat(words(".lesson-body")).contains("is ?.").doesNotContain("0.5000");
        enter("#exercise-guess", "much");
        assertThat(text("#exercise-complaint")).isEqualTo("Type a number.");
        assertThat(shows("#probability")).isFalse();
        enter("#exercise-guess", "0.3");
        assertThat(words("#exercise-feedback"))
                .isEqualTo("Too low. You said 0.3, and the probability is 0.5000.By symmetry.");
        assertThat(shows("#probability")).isTrue();
        click("#lesson-reset");
        enter("#exercise-guess", "52%");
        assertThat(text("#exercise-state")).isEqualTo("✓ Solved");
        click("#lesson-next");
        click("#lesson-next");
        assertThat(driver.notices).anyMatch(notice -> notice.text().matches(".*Exercises: 1 of \\d solved.*"));
    }
}
