package penumbra.internal.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.cli.Cli;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Hand-ins, their grading, and the student's copy of a lesson. */
class HomeworkTest {
    private static final Path FILE = Scenes.RESOURCES.resolve("stored/2/lesson.json");
    private static final Path HAND_IN = Scenes.RESOURCES.resolve("stored/3/hand-in.json");
    private static final Lesson LESSON = LessonReader.read(FILE, warning -> {}, Work.UNWATCHED);
    private static final ViewedScene SOLVED = LESSON.steps().get(0).goal().solution();

    @TempDir
    Path folder;

    private static String handIn(String name, ViewedScene scene, double guess) {
        List<Attempt> attempts = List.of(Attempt.NONE.withChanged(scene), Attempt.NONE.withGuess(guess));
        return HandIn.of(LESSON, name, attempts::get).text();
    }

    private GradeTable grade(Lesson lesson, String... texts) throws IOException {
        for (int i = 0; i < texts.length; i++) {
            Files.writeString(folder.resolve(i + ".json"), texts[i]);
        }
        return new Grader(lesson).grade(List.of(folder), Work.UNWATCHED);
    }

    private static Lesson parse(String text) {
        return LessonReader.parse(text, warning -> assertThat(warning).isNull(), Work.UNWATCHED);
    }

    @Test
    void everyGoalIsWorkedOutAgainAndNoClaimCounts() throws IOException {
        String claimed = handIn("B", LESSON.steps().get(0).viewed(), 0.3)
                .replace("{\"title\"", "{\"solved\": true, \"probability\": 0, \"title\"");
        String idle = HandIn.of(LESSON, "C", step -> Attempt.NONE.asSolved()).text();
        List<Grader.Row> rows =
                grade(LESSON, handIn("A", SOLVED, 0.46), claimed, idle).rows();
        assertThat(rows)
                .extracting(Grader.Row::solved)
                .containsExactly(List.of(true, true), List.of(false, false), List.of(false, false));
        assertThat(rows.get(1).remarks())
                .containsExactly("Reach: Move the door.", "Predict: The guess 0.3 is not close enough.");
        assertThat(rows.get(2).remarks()).containsExactly("Reach: No answer.", "Predict: No answer.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[-3, 0]|[-3, 0.01]|keeps p fixed",
                "(4 2, 5 2)|(4 2.5, 5 2.5)|keeps “post” fixed",
                "\"obstacles\"|\"sight\": {\"range\": 1}, \"obstacles\"|keeps the range",
                "(0 -1.5, 0 1.5)|(0 -9, 0 9)|can only be moved"
            })
    void aSceneInWhichSomethingLockedChangedDoesNotCount(String honest, String edited, String cause)
            throws IOException {
        Grader.Row row = grade(
                        LESSON,
                        handIn("A", SOLVED, 0.5)
                                .replace(honest, edited)
                                .replace("scene\", \"version\": 1", "scene\", \"version\": 3"))
                .rows()
                .get(0);
        assertThat(row.solved()).containsExactly(false, true);
        assertThat(row.remarks().get(0)).contains("Something locked was changed", cause);
    }

    @Test
    void aBrokenOrForeignFileGetsItsRowAndTheOthersAreGraded() throws IOException {
        String good = handIn("A", SOLVED, 0.5);
        GradeTable table = grade(
                LESSON,
                good.substring(0, 200),
                good.replace("Goals &", "Other"),
                Files.readString(FILE),
                good.replace("\"sigma\": 0.5", "\"sigma\": -1"),
                good.replace("\"Predict\"", "\"Reach\""),
                "",
                good,
                good);
        List<String> reasons =
                List.of("not valid JSON", "another lesson", "not a penumbra-hand-in", "line 7", "twice", "empty");
        for (int i = 0; i < reasons.size(); i++) {
            assertThat(table.cells(table.rows().get(i)).subList(2, 5)).containsOnly("");
            assertThat(table.rows().get(i).remarks().get(0))
                    .startsWith("Not graded")
                    .contains(reasons.get(i));
        }
        assertThat(table.rows().get(3).name()).isEqualTo("A");
        assertThat(table.cells(table.rows().get(7))).endsWith("1", "1", "2", "Another hand-in has the same name.");
        assertThat(table.summary()).isEqualTo("Graded 2 of 8 hand-ins");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "=1+1|'=1+1",
                "@SUM(A1)|'@SUM(A1)",
                "-x|'-x",
                "007|'007",
                "1e5|'1e5",
                "3/4|'3/4",
                "May 5|'May 5",
                "TRUE|'TRUE",
                "May|May",
                "Zoë O'Hara|Zoë O'Hara",
                "B, \"A\"|\"B, \"\"A\"\"\"",
                "a;=1|\"a;'=1\""
            })
    void aNameStaysTextInASpreadsheet(String name, String cell) {
        assertThat(new GradeTable(List.of("=E"), List.of(new Grader.Row(name, "f", List.of(true), List.of()))).csv())
                .isEqualTo("name,file,'=E,solved,remarks\n" + cell + ",f,1,1,\n");
    }

    @Test
    void theFirstGuessAndTheSolvingSceneOutlastResetsAndRestarts() {
        Progress progress = Progress.NONE
                .with(
                        "guess",
                        Attempt.NONE
                                .withGuess(0.3)
                                .reset()
                                .withGuess(0.4)
                                .afresh()
                                .withGuess(0.5))
                .with("scene", Attempt.NONE.solvedBy(SOLVED).reset());
        progress.write(folder.resolve("progress.json"), Progress.NONE);
        Progress read = Progress.read(folder.resolve("progress.json"));
        assertThat(read.of("guess").answer().guess()).isEqualTo(0.3);
        assertThat(read.of("scene").answer().scene()).isEqualTo(SOLVED);
    }

    @ParameterizedTest
    @MethodSource("penumbra.internal.lessons.BuiltInLesson#all")
    void aStudentsCopyHasTheSameStepsAndNoSolutionsAndItsHandInIsGraded(BuiltInLesson builtIn) throws IOException {
        Lesson lesson = builtIn.read(Work.UNWATCHED);
        Lesson copy = parse(lesson.studentCopy());
        assertThat(copy.text()).doesNotContain("\"explanation\"", "\"solution\": {");
        assertThat(Progress.keys(copy)).isEqualTo(Progress.keys(lesson));
        assertThat(copy.steps().stream().map(Step::hidesNumber))
                .containsExactlyElementsOf(
                        lesson.steps().stream().map(Step::hidesNumber).toList());
        HandIn solved = HandIn.of(copy, "A", index -> {
            Step step = lesson.steps().get(index);
            ViewedScene solution = step.goal().solution();
            return step.prediction() == null
                    ? Attempt.NONE.withChanged(solution)
                    : Attempt.NONE.withGuess(step.evaluator(solution, new AnalysisCache(), Work.UNWATCHED)
                            .value(step.prediction().number())
                            .exact());
        });
        assertThat(grade(lesson, solved.text()).rows().get(0).solved()).containsOnly(true);
    }

    @Test
    void aCopyThatLacksAnAnswerCannotGrade() {
        Lesson copy = parse(LESSON.text()
                .replace("\"within\"", "\"solution\": \"withheld\", \"within\"")
                .replace("\"version\": 2", "\"version\": 3"));
        assertThatThrownBy(() -> new Grader(copy)).hasMessageContaining("student’s copy");
    }

    @Test
    void theStoredHandInAndStudentsCopyOpen() throws IOException {
        Lesson copy = parse(Files.readString(Scenes.RESOURCES.resolve("stored/3/student-copy.json")));
        assertThat(copy.steps().get(0).goal().isWithheld()).isTrue();
        assertThat(copy.studentCopy()).isEqualTo(LESSON.studentCopy());
        Path csv = folder.resolve("grades.csv");
        String[] args = {"grade", FILE.toString(), HAND_IN.toString(), "gone.json", "-o", csv.toString()};
        PrintWriter out = new PrintWriter(new StringWriter());
        assertThat(Cli.run(args, out, out, file -> {})).isZero();
        assertThat(Files.readAllLines(csv))
                .containsExactly(
                        "\uFEFFname,file,Reach,Predict,solved,remarks",
                        "Student Ä," + HAND_IN + ",1,0,1,Predict: The guess 0.3 is not close enough.",
                        ",gone.json,,,,Not graded: cannot be read: no such file or folder.");
    }
}
