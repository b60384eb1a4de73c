package penumbra.internal.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/** Solves every exercise of the course through the engine. */
class ExercisesTest {
    static Stream<Named<Step>> exercises() {
        return LessonCourseTest.steps().filter(step -> step.getPayload().goal() != null);
    }

    private static boolean passes(Step step, ViewedScene viewed) {
        return Verdict.of(step, step.goal(), viewed, new AnalysisCache(), Work.UNWATCHED)
                .reached();
    }

    private static boolean passes(Step step, double guess) {
        return Verdict.of(step, step.goal(), guess, new AnalysisCache(), Work.UNWATCHED)
                .reached();
    }

    private static double value(Step step, ViewedScene viewed) {
        return step.evaluator(viewed, new AnalysisCache(), Work.UNWATCHED)
                .value(step.prediction().number())
                .exact();
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void theSolutionPassesAndTheStartDoesNot(Step step) {
        Goal goal = step.goal();
        assertThat(passes(step, step.viewed())).isFalse();
        if (goal.prediction() == null) {
            assertThat(passes(step, goal.solution())).isTrue();
        } else {
            double answer = value(step, goal.solution());
            double margin = goal.prediction().within();
            assertThat(passes(step, answer - 0.9 * margin)).isTrue();
            assertThat(passes(step, answer + 1.1 * margin + 0.001)).isFalse();
            assertThat(!step.hidesNumber() && passes(step, value(step, step.viewed())))
                    .as("the number on show is the answer")
                    .isFalse();
        }
        assertThat(goal.hints()).hasSizeGreaterThan(1);
        assertThat(goal.explanation().isBlank()).isFalse();
        Tween way = new Tween(goal.solution());
        assertThat(way.at(step.viewed(), 1)).isEqualTo(goal.solution());
        assertThat(way.at(step.viewed(), 0.4).equals(way.at(step.viewed(), 0.6)))
                .isEqualTo(step.viewed().equals(goal.solution()));
    }
}
