package penumbra.internal.app.lessons.writing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.files.GuardedFile;
import penumbra.internal.app.files.Recovery;
import penumbra.internal.app.files.Settings;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.lessons.Author;
import penumbra.internal.editor.lessons.Place;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.FileStamp;
import penumbra.internal.io.TextFile;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Draft;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.Verdict;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/** Opens and saves the {@link Author}'s draft, which is guarded as a scene is. */
public final class DraftFile implements GuardedFile.Content {
    public final GuardedFile guard;

    private final Notices notices;
    private final Settings settings;
    private final Author author;

    private final FilePicker picker;

    private final Lane lane;

    private Runnable onSaved = () -> {};
    private @Nullable Draft saved;

    /** @param home the folder for settings and recovery copies */
    public DraftFile(Notices notices, Settings settings, Author author, Window owner, FilePicker picker, Path home) {
        this.notices = notices;
        this.settings = settings;
        this.author = author;

        this.picker = picker;
        guard = new GuardedFile(owner, notices, home.resolve("lessons"), this);
        lane = guard.lane();
        author.onChange(guard::changed);
    }

    void onSaved(Runnable listener) {
        onSaved = listener;
    }

    @Override
    public Optional<GuardedFile.Unsaved> unsaved() {
        return author.draft()
                .filter(draft -> !draft.equals(saved))
                .map(draft -> new GuardedFile.Unsaved(
                        draft.title(), guard.file().orElse(null), AtomicFile.Content.of(draft::text)));
    }

    /** Starts a lesson whose first step is the scene on show. */
    public void create() {
        guard.afterSettling(() -> {
            guard.opened(null);
            saved = null;
            author.startAfresh();
        });
    }

    /** Edits an open lesson: its own file, or a copy of a built-in one. */
    public void edit(Place place) {
        open(place.origin()::text, place.origin().stamp().orElse(null), place.index());
    }

    /** Edits a file, which may have mistakes in its texts and goals. */
    public void choose() {
        picker.open("Edit a lesson", FilePicker.SCENES)
                .ifPresent(file ->
                        lane.compute(work -> FileStamp.of(file), stamp -> open(() -> TextFile.read(file), stamp, 0)));
    }

    public void copy(BuiltInLesson lesson) {
        open(lesson::text, null, 0);
    }

    private void open(Supplier<String> text, @Nullable FileStamp stamp, int index) {
        guard.afterSettling(() -> lane.compute(work -> Draft.parse(text.get()), draft -> {
            guard.opened(stamp);
            saved = draft;
            author.open(draft, index);
        }));
    }

    public void close() {
        guard.afterSettling(() -> {
            guard.opened(null);
            author.close();
        });
    }

    @Override
    public void save(boolean askWhere, Runnable next) {
        Optional<Path> own = guard.file().filter(any -> !askWhere);
        author.draft()
                .ifPresent(draft -> own.or(() -> picker.save("Save the lesson", Lesson.fileName(draft.title()), "json"))
                        .map(file -> new GuardedFile.Saving(
                                file, true, () -> AtomicFile.write(file, draft.text()), () -> written(draft, file)))
                        .ifPresent(saving -> guard.write(saving, own.isPresent(), next)));
    }

    private void written(Draft draft, Path file) {
        saved = draft;
        settings.addRecentFile(file);
        onSaved.run();
        lane.enqueue(() -> {
            try {
                warnOfFlaw(draft.lesson(Work.UNWATCHED).steps());
            } catch (BadInputException mistake) {
                throw mistake.at("Saved, but students cannot open it until this is mended");
            }
        });
    }

    /** Work in progress is saved as it is. */
    private void warnOfFlaw(List<Step> steps) {
        IntStream.range(0, steps.size())
                .mapToObj(i -> Verdict.flaw(steps.get(i), Work.UNWATCHED)
                        .map(flaw -> "Saved, but step " + (i + 1) + " is not ready. " + flaw))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(warning -> UiThread.later(() -> notices.tell(warning)));
    }

    @Override
    public GuardedFile.Recovered read(Recovery copy) {
        Draft draft = Draft.parse(copy.text());
        return new GuardedFile.Recovered(draft.title(), () -> {
            saved = null;
            author.open(draft, 0);
        });
    }

    /** The window closes with the draft saved or given up. */
    public void finish() {
        author.close();
        guard.finish();
    }
}
