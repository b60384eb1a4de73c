package penumbra.internal.editor.lessons;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import penumbra.internal.lessons.Attempt;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.Progress;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Delay;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Threads;

/** The {@link Progress} through the open lesson, stored at most a second after each change. */
final class ProgressKeeper {
    private final Path file;
    private final List<String> keys;
    private final Lane lane;
    private final boolean stored;
    private Progress progress = Progress.NONE;
    private Progress written = Progress.NONE;
    private final Delay delay;

    /**
     * Reads a file, and so belongs on the lane. The rest is for the UI thread.
     *
     * @param stored false for a trial, which leaves no trace
     */
    ProgressKeeper(Lesson lesson, Path home, Threads threads, Lane lane, boolean stored, Consumer<String> warnings) {
        this.lane = lane;
        this.stored = stored;
        delay = new Delay(threads, 1000, this::flush);
        file = Progress.file(home, lesson.title());
        keys = Progress.keys(lesson);
        try {
            progress = stored ? Progress.read(file) : Progress.NONE;
            for (int i = 0; i < keys.size(); i++) {
                ViewedScene left = attempt(i).changed();
                if (left != null) {
                    progress = progress.with(
                            keys.get(i),
                            attempt(i).withChanged(lesson.steps().get(i).resumed(left)));
                }
            }
            written = progress;
        } catch (BadInputException damaged) {
            warnings.accept("Your progress could not be read, so the lesson starts afresh. " + damaged.getMessage());
        }
    }

    /** The step last seen. */
    int bookmark() {
        return Math.max(0, keys.indexOf(progress.at()));
    }

    void bookmark(int index) {
        set(progress.at(keys.get(index)));
    }

    Attempt attempt(int index) {
        return progress.of(keys.get(index));
    }

    void change(int index, UnaryOperator<Attempt> change) {
        set(progress.with(keys.get(index), change.apply(attempt(index))));
    }

    private void set(Progress next) {
        progress = next;
        delay.start();
    }

    void flush() {
        Progress now = progress;
        Progress before = written;
        if (stored && !now.equals(before)) {
            written = now;
            lane.enqueue(() -> now.write(file, before));
        }
    }
}
