package penumbra.internal.app.lessons;

import javafx.animation.Transition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.lessons.Tween;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ViewedScene;

/** Moves the scene from an exercise's start to its solution. */
final class SolutionPlayer extends Transition {
    private final Lessons lessons;
    private @Nullable Tween tween;

    SolutionPlayer(Workspace workspace, Lessons lessons) {
        super(60);
        this.lessons = lessons;
        setCycleDuration(Duration.seconds(1.6));
        statusProperty().addListener((property, was, is) -> workspace.playing.set(is == Status.RUNNING));
    }

    void play(Tween next) {
        stop();
        tween = next;
        interpolate(0);
        if (!Workspace.framed(next.to()).equals(next.from())) {
            playFromStart();
        }
    }

    @Override
    protected void interpolate(double t) {
        if (tween != null) {
            ViewedScene viewed = tween.at(t);
            Box frame = viewed.view().primal();
            lessons.showSolution(
                    frame != null
                            ? viewed
                            : new ViewedScene(
                                    viewed.scene(),
                                    viewed.view().withPrimal(tween.from().view().primal())));
        }
    }
}
