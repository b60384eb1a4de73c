package penumbra.internal.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import penumbra.internal.app.Driver;
import penumbra.internal.app.WindowFixture;
import penumbra.internal.scene.Clock;
import penumbra.internal.scene.Vec;
import penumbra.testing.SolutionMoves;

/** Solves every exercise of the course in the window. So long a round runs only where outside readers are required, as in CI. */
@EnabledIfSystemProperty(named = "penumbra.readers", matches = "required")
class CourseWindowTest extends WindowFixture implements SolutionMoves.Hands {
    @Test
    void everyExerciseIsSolvedWithMouseAndKeys() {
        List<String> unsolved = new ArrayList<>();
        for (SolutionMoves.Task task : SolutionMoves.course().toList()) {
            Driver.run(() -> driver.window.lessons().open(task.lesson(), task.index()));
            driver.settle();
            SolutionMoves.solve(task.step(), this);
            driver.settle();
            if (!text("#exercise-state").equals("✓ Solved")) {
                unsolved.add(task + ": "
                        + Driver.get(() -> ExerciseWindowTest.words(
                                driver.window.stage().getScene().lookup("#exercise-feedback"))));
            }
        }
        assertThat(unsolved).isEmpty();
    }

    @Override
    public void drag(Vec from, Vec to) {
        Driver.run(() -> driver.editor().toolbox.snapping.set(false));
        drag(driver.at(from), driver.at(to));
    }

    @Override
    public void clickInDual(Vec at) {
        click(driver.atDual(at.x(), at.y()));
    }

    @Override
    public void takeLineTool() {
        keys(KeyCode.L);
    }

    @Override
    public void goToTime(double seconds) {
        enter("#time-moment", Clock.text(seconds));
    }

    @Override
    public void type(String guess) {
        enter("#exercise-guess", guess);
    }

    @Override
    public void choose(int number) {
        click("#choice-" + number);
        click("#exercise-answer");
    }
}
