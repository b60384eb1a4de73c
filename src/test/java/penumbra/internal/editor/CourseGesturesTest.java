package penumbra.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penumbra.internal.lessons.Allowance;
import penumbra.internal.scene.Vec;
import penumbra.testing.SolutionMoves;

/** Solves every exercise of the course with the gestures that its step allows, and with a hand that is up to a pixel off. */
class CourseGesturesTest extends LessonFixture implements SolutionMoves.Hands {
    private final SplittableRandom random = new SplittableRandom(Long.getLong("seed", 1));

    @ParameterizedTest
    @MethodSource("penumbra.testing.SolutionMoves#course")
    void theStoredSolutionCanBeActedOut(SolutionMoves.Task task) {
        open(task.lesson().name(), task.index());
        assertThat(card().reached()).isFalse();
        assertThat(task.step().allowance()).as("an exercise states its limits").isNotEqualTo(Allowance.ALL);
        SolutionMoves.solve(task.step(), this);
        threads.frames();
        assertThat(card().state()).as(feedback()).isEqualTo("✓ Solved");
        assertThat(lessons.attempt().solved()).isTrue();
    }

    private Spot shaken(Spot spot) {
        return spot.add(random.nextDouble(-0.5, 0.5), random.nextDouble(-0.5, 0.5));
    }

    @Override
    public void drag(Vec from, Vec to) {
        free = true;
        drag(at(from), shaken(at(to)));
    }

    @Override
    public void clickInDual(Vec at) {
        click(shaken(atDual(at.x(), at.y())));
    }

    @Override
    public void goToTime(double seconds) {
        perform(() -> editor.time.goTo(seconds));
    }

    @Override
    public void takeLineTool() {
        command("Line");
    }

    /** The answer's change is not waited for. */
    @Override
    public void type(String guess) {
        player.exercise().answer(guess);
        if (editor.display.playing.get()) {
            player.present();
        }
    }

    @Override
    public void choose(int number) {
        super.choose(number);
    }
}
