package penumbra.internal.editor.lessons;

import java.nio.file.Path;
import penumbra.internal.editor.frames.FrameClock;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Preferences;

/** All that it takes to go through a lesson: its steps, each step's motion, and its exercise. */
public record LessonPlayer(Lessons lessons, MotionPlayer motion, Exercise exercise) {
    /**
     * What a clicker's forward key does in a presentation. It plays the step's motion or solution, then ends that if it still
     * plays, and only then goes on.
     */
    public void present() {
        if (!motion.playOn() && !exercise.playOn()) {
            lessons.advance();
        }
    }

    /** @param home the folder that keeps the progress */
    public static LessonPlayer of(
            Document document,
            Display display,
            FrameClock clock,
            LessonWorkspace workspace,
            Preferences preferences,
            Path home) {
        Lessons lessons = new Lessons(clock.notices(), preferences, workspace, home);
        return new LessonPlayer(
                lessons,
                new MotionPlayer(document, display, clock, lessons),
                new Exercise(document, display, clock, lessons));
    }
}
