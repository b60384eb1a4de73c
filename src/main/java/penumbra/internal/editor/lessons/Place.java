package penumbra.internal.editor.lessons;

import java.util.Optional;
import penumbra.internal.io.FileStamp;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.Step;

/**
 * Where the user is in a lesson.
 *
 * @param index of the step, from 0
 */
public record Place(Lesson lesson, int index, Provenance origin) {

    /**
     * Where a lesson came from.
     *
     * @param stamp of its file when that was read
     * @param isTrial whether it is being tried out by its author
     */
    public record Provenance(
            String text, Optional<BuiltInLesson> builtIn, Optional<FileStamp> stamp, boolean isTrial) {}

    public Step step() {
        return lesson.steps().get(index);
    }

    public boolean isLast() {
        return index == lesson.steps().size() - 1;
    }

    /** At that step, or the nearest that there is. */
    Place at(int other) {
        return new Place(lesson, Math.max(0, Math.min(lesson.steps().size() - 1, other)), origin);
    }

    public Optional<BuiltInLesson> nextLesson() {
        return origin.builtIn.flatMap(BuiltInLesson::next);
    }
}
