package penumbra.internal.app.lessons;

import java.util.Optional;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.Step;

/**
 * Where the user is in a lesson.
 *
 * @param index of the step, from 0
 * @param source empty for a lesson from a file
 */
public record Place(Lesson lesson, int index, Optional<BuiltInLesson> source) {

    public Step step() {
        return lesson.steps().get(index);
    }

    boolean isLast() {
        return index == lesson.steps().size() - 1;
    }

    /** At that step, or the nearest that there is. */
    Place at(int other) {
        return new Place(lesson, Math.max(0, Math.min(lesson.steps().size() - 1, other)), source);
    }

    Optional<BuiltInLesson> nextLesson() {
        return source.flatMap(BuiltInLesson::next);
    }
}
