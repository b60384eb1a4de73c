package penumbra.internal.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.edit.Edits;
import penumbra.internal.io.Example;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Goals: how they are judged, how they are refused, and how they survive the editor and the progress file. */
class GoalTest {
    private static final Path FILE = Scenes.RESOURCES.resolve("stored/2/lesson.json");
    private static final Lesson LESSON = LessonReader.read(FILE, Assertions::fail, Work.UNWATCHED);
    private static final Step REACH = LESSON.steps().get(0);

    private static String feedback(Scene scene) {
        Verdict verdict = Verdict.of(REACH, REACH.goal(), new ViewedScene(scene), new AnalysisCache(), Work.UNWATCHED);
        return verdict.reached() ? "reached" : verdict.feedback().plain(Quantity::word);
    }

    private static Scene moved(Part part, double dx, double dy) {
        return Edits.moved(REACH.viewed().scene(), Set.of(part), new Vec(dx, dy));
    }

    @Test
    void theFirstUnmetConditionGivesTheFeedback() {
        assertThat(feedback(REACH.viewed().scene())).isEqualTo("Move the door.");
        assertThat(feedback(moved(new ObstaclePart(0), 0, -1)))
                .isEqualTo("The probability is 0.5000, and must be below 0.1.");
        assertThat(feedback(moved(new ObstaclePart(0), 0.1, -2.3))).isEqualTo("reached");
    }

    @Test
    void whatIsLockedCannotWinTheGoal() {
        Scene solved = REACH.goal().solution().scene();
        assertThat(feedback(solved.withP(solved.p().movedTo(Vec.ZERO)))).startsWith("This step keeps p fixed");
        assertThat(feedback(moved(new ObstaclePart(1), 1, 1))).startsWith("This step keeps “post” fixed");
        for (Scene reshaped : List.of(
                solved.withQ(Gaussian.round(solved.q().center(), 0.1)),
                solved.plus(solved.obstacles().get(0)),
                solved.without(0),
                Edits.transformed(solved, Set.of(new ObstaclePart(0)), AffineTransformation.scaleInstance(1, 2)))) {
            assertThat(feedback(reshaped)).contains("only be moved");
        }
        assertThat(feedback(solved.withQ(solved.q().movedTo(new Vec(3.1, 0.1)))))
                .isEqualTo("reached");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "predict": "probability", "ask": " "                          | goal.ask: it is empty
            "predict": "probability"                                      | goal: the key "ask" is missing
            "ask": "?"                                                    | either "require"
            "ask": "?", "predict": "cells", "require": []                 | either "require"
            "ask": "?", "predict": "luck"                                 | goal.predict: there is no number called {{luck}}
            "ask": "?", "predict": "share"                                | takes the name of an obstacle, but is given nothing
            "ask": "?", "predict": "share Zed"                            | needs an obstacle of that name
            "ask": "?", "predict": "height 1"                             | takes the x and y of a point
            "ask": "?", "predict": "pairs"                                | needs item 1 of "points"
            "ask": "?", "predict": "cells", "within": -1                  | goal.within: a margin cannot be negative
            "ask": "?", "predict": "cells", "hint": ["a"]                 | goal.hint: this key is unknown; there are ask,
            "ask": "?", "predict": "cells", "hints": "a"                  | goal.hints: expected a list
            "ask": "?", "predict": "cells", "hints": ["$x^{2$"]           | goal.hints[0]: in the formula
            "ask": "?", "require": []                                     | goal.require: expected a list of 1 to 8
            "ask": "?", "require": "P < 0.1"                              | goal.require: expected a list in brackets
            "ask": "?", "require": [{"number": "cells"}]                  | require[0]: a condition has exactly one of
            "ask": "?", "require": [{"number": "cells", "belw": 1}]       | require[0].belw: this key is unknown
            "ask": "?", "require": [{"number": "cells", "below": "1"}]    | require[0].below: expected a number
            "ask": "?", "require": [{"number": "cells", "below": NaN}]    | require[0].below
            "ask": "?", "require": [{"number": "cells", "below": 1, "within": 1}] | goes with "equals" only
            "ask": "?", "require": [{"number": "cells", "below": 1}]      | the key "solution" is missing
            "ask": "?", "predict": "cells", "solution": {"run": "x"}      | goal.solution.run: this key is unknown
            """)
    void aMalformedGoalIsRefusedWithItsPlace(String goal, String cause) {
        assertThatThrownBy(() -> step(2, "\"goal\": {" + goal + "}", warning -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("line 2, steps[0].goal")
                .hasMessageContaining(cause);
    }

    private static Step step(int version, String keys, Consumer<String> warnings) {
        String text = "{\"format\": \"penumbra-lesson\", \"version\": " + version + ", \"title\": \"T\",\n"
                + "\"steps\": [{\"title\": \"One\", \"scene\": \"doorway\", \"text\": \"\", " + keys + "}]}";
        return LessonReader.parse(text, warnings, Work.UNWATCHED).steps().get(0);
    }

    @Test
    void version1IgnoresTheNewKeysAsItAlwaysDid() {
        List<String> warnings = new ArrayList<>();
        assertThat(step(1, "\"goal\": \"to learn\", \"lock\": 1", warnings::add).goal())
                .isNull();
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("needs \"version\": 2"));
        assertThatThrownBy(() -> step(2, "\"lock\": [\"r\"]", warnings::add))
                .hasMessageContaining("lock[0]: there is nothing called \"r\"");
    }

    @Test
    void anExerciseThatCannotWorkIsPointedOut() {
        String goal =
                "\"goal\": {\"ask\": \"?\", \"solution\": {}, \"require\": [{\"number\": \"probability\", \"%s\": 0}]}";
        assertThat(Verdict.flaw(step(2, goal.formatted("above"), Assertions::fail), Work.UNWATCHED))
                .contains("The starting scene already meets the goal.");
        assertThat(Verdict.flaw(step(2, goal.formatted("below"), Assertions::fail), Work.UNWATCHED)
                        .orElseThrow())
                .startsWith("The solution does not meet the goal.");
    }

    @Test
    void aDraftKeepsEveryLessonWholeInAnyOrder() throws IOException {
        List<String> texts = new ArrayList<>(
                BuiltInLesson.all().stream().map(BuiltInLesson::text).toList());
        texts.addAll(
                List.of(Files.readString(FILE), Files.readString(Scenes.RESOURCES.resolve("stored/1/lesson.json"))));
        for (String text : texts) {
            Draft reversed = Draft.parse(text).edited(Collections::reverse);
            List<Step> steps = new ArrayList<>(LessonReader.parse(reversed.text(), Assertions::fail, Work.UNWATCHED)
                    .steps());
            Collections.reverse(steps);
            assertThat(steps)
                    .isEqualTo(LessonReader.parse(text, Assertions::fail, Work.UNWATCHED)
                            .steps());
        }
        DraftStep plain = DraftStep.of(Example.named("doorway").viewed(), Step.Tab.NONE, "One");
        assertThat(new Draft("T", List.of(plain)).text()).doesNotContain("\"version\": 2");
        assertThat(new Draft("T", List.of(plain.with("lock", List.of("p")))).text())
                .contains("\"version\": 2");
    }

    @Test
    void twoWindowsKeepEachOthersProgress(@TempDir Path home) {
        Path file = Progress.file(home, LESSON.title());
        List<String> keys = Progress.keys(LESSON);
        Attempt first =
                Attempt.NONE.withChanged(REACH.goal().solution()).withHint().asSolved();
        Progress.NONE.with(keys.get(0), first).write(file, Progress.NONE);
        Progress.NONE
                .with(keys.get(1), Attempt.NONE.withGuess(0.25))
                .at(keys.get(1))
                .write(file, Progress.NONE);
        Progress read = Progress.read(file);
        assertThat(read.of(keys.get(0))).isEqualTo(first);
        assertThat(read.of(read.at()).guess()).isEqualTo(0.25);
    }
}
