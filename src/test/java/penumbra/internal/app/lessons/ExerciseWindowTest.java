package penumbra.internal.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import penumbra.internal.app.Driver;
import penumbra.internal.app.WindowFixture;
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
    void startingAfreshAsksFirst() {
        open();
        drag(driver.at(0, 1.5), driver.at(0, -0.9));
        for (String answer : List.of("Keep them", "Start afresh")) {
            assertThat(text("#exercise-state")).isEqualTo("✓ Solved");
            click("_Lessons");
            click("Start the lesson afresh…");
            click(answer);
        }
        assertThat(text("#exercise-state")).isEqualTo("Not yet");
    }

    @Test
    void theCardShowsTheVerdictTheHintsAndWhatWasSolved() {
        open();
        assertThat(words("#exercise-feedback")).isEqualTo("Move the door.");
        click("#exercise-hint");
        assertThat(words("#exercise-hints")).isEqualTo("Hint 1. It slides.");
        drag(driver.at(0, 1.5), driver.at(0, -0.9));
        assertThat(text("#exercise-state")).isEqualTo("✓ Solved");
        assertThat(words("#exercise-feedback")).startsWith("Shut, it leaves 0.00");
        click("#lesson-hand-in");
        click("#hand-in-save");
        assertThat(text("#hand-in-remark")).contains("needs a name");
        fill("#hand-in-name", "A");
        driver.answers.add(home.resolve("a.json"));
        click("#hand-in-save");
        assertThat(home.resolve("a.json")).content().contains("\"name\": \"A\"", "\"door\"");
        click("_Lessons");
        click("Grade hand-ins…");
        driver.answers.addAll(List.of(home.resolve("a.json"), home.resolve("grades.csv")));
        click("#grade-choose");
        assertThat(text("#grade-status")).startsWith("Graded 1 of 1");
        click("#grade-save");
        assertThat(home.resolve("grades.csv")).content().endsWith(",1,0,1,Predict: No answer.\n");
        click("Close");
        click("#lesson-dot-3");
        assertThat(text("#lesson-count")).isEqualTo("3 of 3");
        assertThat(find("#lesson-dot-1").getPseudoClassStates()).contains(PseudoClass.getPseudoClass("solved"));
        click("#lesson-dot-1");
        assertThat(text("#lesson-reset")).isEqualTo("Reset my changes");
        click("#lesson-reset");
        assertThat(text("#exercise-state")).isEqualTo("Not yet");
        click("#exercise-solution");
        assertThat(words("#exercise-feedback")).startsWith("Shut");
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
        assertThat(text("#exercise-complaint")).startsWith("Type a number");
        assertThat(shows("#probability")).isFalse();
        enter("#exercise-guess", "0.3");
        assertThat(words("#exercise-feedback"))
                .isEqualTo("Too low. You said 0.3, and the probability is 0.5000.By symmetry.");
        assertThat(shows("#probability")).isTrue();
        click("#lesson-reset");
        enter("#exercise-guess", "52%");
        assertThat(text("#exercise-state")).isEqualTo("Right this time");
        click("#lesson-next");
        click("#lesson-next");
        assertThat(driver.notices)
                .anyMatch(notice -> notice.text().equals("That was the last step. Your own work is back."));
    }
}
