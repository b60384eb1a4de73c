package penumbra.internal.lessons;

import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.ViewedScene;

/**
 * What a student has done in one step.
 *
 * @param changed the scene and view as the student left them; null if they are as written
 * @param hints how many were given
 * @param guess for a prediction; null until it is made
 */
public record Attempt(
        @Nullable ViewedScene changed, int hints, @Nullable Double guess, boolean solved) {
    public static final Attempt NONE = new Attempt(null, 0, null, false);

    public Attempt withChanged(@Nullable ViewedScene other) {
        return new Attempt(other, hints, guess, solved);
    }

    public Attempt withHint() {
        return new Attempt(changed, hints + 1, guess, solved);
    }

    public Attempt withGuess(double other) {
        return new Attempt(changed, hints, other, solved);
    }

    public Attempt asSolved() {
        return new Attempt(changed, hints, guess, true);
    }

    /** A step that was solved stays so. */
    public Attempt reset() {
        return new Attempt(null, 0, null, solved);
    }
}
