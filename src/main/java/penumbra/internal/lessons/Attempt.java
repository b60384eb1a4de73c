package penumbra.internal.lessons;

import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.ViewedScene;

/**
 * What a student has done in one step.
 *
 * @param changed the scene and view as the student left them; null if they are as written
 * @param hints how many were given
 * @param guess a prediction, or the number of a chosen answer; null until it is made
 * @param kept the scene that last met the goal, or the first guess, which later play does not undo
 */
public record Attempt(
        @Nullable ViewedScene changed, int hints, @Nullable Double guess, boolean solved, Answer kept) {
    public static final Attempt NONE = new Attempt(null, 0, null, false);

    /** Whose guess, if any, is the first. */
    public Attempt(@Nullable ViewedScene changed, int hints, @Nullable Double guess, boolean solved) {
        this(changed, hints, guess, solved, new Answer(null, guess));
    }

    public Attempt withChanged(@Nullable ViewedScene other) {
        return new Attempt(other, hints, guess, solved, kept);
    }

    public Attempt withHint() {
        return new Attempt(changed, hints + 1, guess, solved, kept);
    }

    public Attempt withGuess(double other) {
        return new Attempt(changed, hints, other, solved, kept.guess() == null ? new Answer(null, other) : kept);
    }

    public Attempt asSolved() {
        return new Attempt(changed, hints, guess, true, kept);
    }

    public Attempt solvedBy(ViewedScene scene) {
        return new Attempt(changed, hints, guess, true, new Answer(scene, null));
    }

    /** A step that was solved stays so. */
    public Attempt reset() {
        return new Attempt(null, 0, null, solved, kept);
    }

    /** Only a first guess is not forgotten, as the student has seen the number since. */
    public Attempt afresh() {
        return new Attempt(null, 0, null, false, new Answer(null, kept.guess()));
    }

    /** What is handed in: the first guess, or the scene that met the goal, or else the scene as it was left. */
    public Answer answer() {
        return kept.equals(Answer.NONE) ? new Answer(changed, null) : kept;
    }
}
