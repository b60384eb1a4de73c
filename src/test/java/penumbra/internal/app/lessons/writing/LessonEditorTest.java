package penumbra.internal.app.lessons.writing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.app.Driver;
import penumbra.internal.app.WindowFixture;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Writing a lesson in the window, and losing none of it. */
class LessonEditorTest extends WindowFixture {
    private static Stream<MenuItem> all(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(LessonEditorTest::all) : Stream.of(item);
    }

    private void command(String text) {
        MenuBar bar = find(".menu-bar");
        Driver.run(() -> bar.getMenus().stream()
                .flatMap(LessonEditorTest::all)
                .filter(item -> text.equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
        driver.settle();
    }

    private void write(String id, String text) {
        TextInputControl input = find(id);
        Driver.run(() -> input.setText(text));
        driver.settle();
    }

    private List<String> steps() {
        ListView<String> list = find("#draft-steps");
        return Driver.get(() -> List.copyOf(list.getItems()));
    }

    private static Lesson read(Path file) {
        return LessonReader.read(file, Assertions::fail, Work.UNWATCHED);
    }

    @Test
    void aTableAMotionAndANumberAreWrittenInTheForm() {
        command("New lesson from this scene");
        write("#draft-words", "It is ");
        MenuButton numbers = find("Insert a number");
        Driver.run(() -> {
            numbers.requestFocus();
            ((Menu) numbers.getItems().get(0)).getItems().get(0).fire();
        });
        assertThat(Driver.get(find("#draft-words")::isFocused)).isTrue();
        Driver.run(() -> {
            robot.lookup("#draft-table").queryAs(TextArea.class).setText("a | b\n$|x|$ | {{cells}}");
            robot.lookup("#draft-play")
                    .queryAs(ChoiceBox.class)
                    .getSelectionModel()
                    .selectLast();
        });
        Path file = home.resolve("mine.json");
        driver.answers.add(file);
        click("#draft-save");
        Step step = read(file).steps().get(0);
        assertThat(step.quantities()).extracting(Quantity::word).containsExactly("probability", "cells");
        assertThat(step.table()).hasSize(2).allMatch(row -> row.size() == 2);
        assertThat(step.motion()).isEqualTo(new Motion.Refine(0.5, 0.05));
    }

    @Test
    void aLessonWithAGoalIsWrittenReorderedSavedAndTried() throws IOException {
        Scene own = scene();
        Vec q = own.q().center();
        command("New lesson from this scene");
        fill("#draft-step-title", "First");
        write("#draft-words", "So $x^{2$ it is");
        assertThat(text("#draft-remark")).isEqualTo("paragraph 1: in the formula “x^{2”: a closing brace is missing");
        Path file = home.resolve("mine.json");
        driver.answers.addAll(List.of(file, file));
        click("#draft-save");
        assertThat(text("#notice")).startsWith("Saved, but").contains("step 1, paragraph 1");
        keys(KeyCode.ESCAPE);
        click("#draft-close");
        command("Edit a lesson file…");
        assertThat(this.<TextArea>find("#draft-words").getText()).isEqualTo("So $x^{2$ it is");
        write("#draft-words", "It is {{probability}}.");
        Text number = find("#number-probability");
        assertThat(number.getText())
                .isEqualTo(Scenes.direct(own, 1e-9).digits(1e-4).value());

        click("#draft-add");
        click("#draft-goal");
        click("#goal-reach");
        write("#goal-ask", "Hide q.");
        write("#goal-bound-0", "0.01");
        assertThat(text("#draft-remark")).startsWith("The solution does not meet the goal. The probability is");
        shortcut(KeyCode.S);
        assertThat(driver.notices).anyMatch(notice -> notice.text().startsWith("Saved, but step 2 is not ready."));
        click("#draft-solution");
        Scene hidden = scene().plus(new Obstacle(new Disk(q, 5)));
        Driver.run(() -> driver.editor().document.edit("Hide", hidden));
        driver.settle();
        assertThat(text("#draft-remark")).startsWith("✓");
        click("#goal-none");
        click("#draft-up");
        click("#goal-reach");
        click("#draft-delete");
        click("#draft-restore");
        assertThat(steps()).containsExactly("1. New step", "2. First");
        assertThat(scene().obstacles()).isEqualTo(own.obstacles());

        shortcut(KeyCode.S);
        assertThat(read(file).steps().get(0).goal().solution().scene().obstacles())
                .isEqualTo(hidden.obstacles());
        click("#draft-try");
        assertThat(text("#exercise-state")).isEqualTo("Not yet");
        Files.delete(file);
        driver.answers.add(file);
        keys(shortcutKey(), KeyCode.SHIFT, KeyCode.S);
        assertThat(read(file).steps()).hasSize(2);
        click("#lesson-leave");
        assertThat(text("#draft-state")).isEqualTo("mine.json ");
        click("#draft-close");
        assertThat(scene()).isEqualTo(own);
    }

    @Test
    void aCopyOfABuiltInLessonIsGuardedLikeAScene() throws Exception {
        command("Why point sets mislead");
        assertThat(text("#draft-step-title")).isNotEmpty();
        write("#draft-title", "Fences");
        Path file = home.resolve("fences.json");
        driver.answers.add(file);
        Driver.run(driver.window::requestClose);
        driver.settle();
        assertThat(text("#question")).contains("“Fences”");
        click("Cancel");
        click("#draft-save");
        assertThat(read(file).steps())
                .hasSameSizeAs(
                        BuiltInLesson.named("point-sets").read(Work.UNWATCHED).steps());

        Files.writeString(file, Files.readString(file) + " ");
        write("#draft-words", "Half a $formula");
        Path copies = home.resolve("lessons/recovery");
        WaitForAsyncUtils.waitFor(
                30,
                TimeUnit.SECONDS,
                () -> Files.exists(copies)
                        && copies.toFile().list((folder, name) -> name.endsWith(".json")).length > 0);
        driver.settle();
        String copy = Files.readString(copies.toFile()
                .listFiles((folder, name) -> name.endsWith(".json"))[0]
                .toPath());
        write("#draft-words", "Whole");
        click("#draft-save");
        assertThat(text("#question")).contains("changed elsewhere");
        click("Cancel");
        driver.close();

        Files.writeString(copies.resolve("killed.json"), copy);
        driver = new Driver(home);
        click("Restore");
        assertThat(text("#draft-title")).isEqualTo("Fences");
        assertThat(this.<TextInputControl>find("#draft-words").getText()).isEqualTo("Half a $formula");
        assertThat(text("#draft-state")).isEqualTo("(not saved)");
    }

    @Test
    void theLessonOnShowIsExportedFromTheWindow() throws IOException {
        command("New lesson from this scene");
        write("#draft-words", "Take me home.");
        command("Export a lesson…");
        click("#takeaway-slides");
        driver.answers.add(home.resolve("mine.tex"));
        click("#takeaway-export");
        assertThat(Files.readString(home.resolve("mine.tex"))).contains("{beamer}", "Take me home.");
    }

    @Test
    void theSceneIsExportedAsAPageWithItsLocks() throws IOException {
        command("Export web page…");
        click("#page-lock-q");
        driver.answers.add(home.resolve("mine.html"));
        click("#page-export");
        assertThat(Files.readString(home.resolve("mine.html"))).contains("\"locks\": [\"Q\"]");
    }
}
