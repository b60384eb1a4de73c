package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import penumbra.internal.lessons.Draft;
import penumbra.internal.lessons.Grader;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.lessons.takeaway.Takeaway;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** A multiple choice, from the student's tick to the teacher's table. */
class MultipleChoiceTest extends LessonFixture {
    private static final Path FILE = Scenes.RESOURCES.resolve("stored/3/lesson.json");

    private final Lesson lesson =
            LessonReader.read(FILE, warning -> assertThat(warning).isNull(), Work.UNWATCHED);

    private void openAtChoice(Path file) {
        perform(() -> lessons.open(file, warnings -> assertThat(warnings).isEmpty()));
        perform(lessons::advance);
    }

    private Grader.Row graded(String handIn) throws IOException {
        return new Grader(lesson)
                .grade(List.of(Files.writeString(home.resolve("in.json"), handIn)), Work.UNWATCHED)
                .rows()
                .get(0);
    }

    @Test
    void theRightAnswerSolvesItAndPlaysTheChange() throws IOException {
        openAtChoice(FILE);
        Scene start = scene();
        perform(player.exercise()::choose);
        assertThat(notice()).startsWith("Tick an answer");
        choose(2);
        assertThat(card().state()).isEqualTo("✓ Solved");
        assertThat(feedback()).isEqualTo("Its slope stays. Duality swaps up and down.");
        assertThat(scene()).isNotEqualTo(start);
        assertThat(graded(lessons.handIn("A").text()).solved()).containsExactly(true);
        perform(lessons::conclude);
        assertThat(notice()).contains("Exercises: 1 of 1 solved");
    }

    @Test
    void everyAnswerHasItsReplyButOnlyTheFirstCounts() throws IOException {
        openAtChoice(FILE);
        choose(1);
        assertThat(feedback()).isEqualTo("Mind the minus sign.");
        choose(2);
        assertThat(card().state()).isEqualTo("Right this time");
        assertThat(card().reached() || lessons.attempt().solved()).isFalse();
        assertThat(lessons.handInContents()).containsExactly("Straight up: your first choice, answer 1");
        String handIn = lessons.handIn("A").text();
        assertThat(graded(handIn).remarks()).containsExactly("Straight up: Answer 1 is not right.");
        for (String odd : List.of("0", "2.5", "4", "1e15")) {
            assertThat(graded(handIn.replace("\"guess\": 1", "\"guess\": " + odd))
                            .solved())
                    .containsExactly(false);
        }
    }

    @Test
    void aStudentsCopyRecordsTheAnswerAndHoldsNothingThatTellsIt() throws IOException {
        String copy = lesson.studentCopy();
        assertThat(copy).contains("It turns.").doesNotContain("\"right\"", "reply", "minus sign", "swaps", "[1, 2]");
        assertThat(new String(Takeaway.STILL_PAGE.bytes(lesson, false, Work.UNWATCHED), StandardCharsets.UTF_8))
                .contains("It turns.")
                .doesNotContain("minus sign", "Right.", "swaps");
        openAtChoice(Files.writeString(home.resolve("copy.json"), copy));
        Scene start = scene();
        choose(2);
        assertThat(card().state()).isEqualTo("Answered");
        assertThat(card().asksChoice() || lessons.attempt().solved()).isFalse();
        assertThat(scene()).isEqualTo(start);
        assertThat(graded(lessons.handIn("A").text()).solved()).containsExactly(true);
        assertThatThrownBy(() -> new Grader(lessons.place().orElseThrow().lesson()))
                .hasMessageContaining("student’s copy");
    }

    @Test
    void theLessonEditorKeepsAllThatVersion3Added() {
        Draft draft = Draft.parse(lesson.text());
        assertThat(draft.text()).contains("\"version\": 3");
        assertThat(draft.lesson(Work.UNWATCHED).steps()).isEqualTo(lesson.steps());
        assertThatThrownBy(() -> Draft.parse(lesson.text().replace("\"right\": true, ", ""))
                        .lesson(Work.UNWATCHED))
                .hasMessage("step 2, answer: one must be marked as right");
    }
}
