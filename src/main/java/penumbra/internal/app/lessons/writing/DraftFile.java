package penumbra.internal.app.lessons.writing;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.stage.Window;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.dialogs.Prompts;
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

/**
 * Opens and saves the {@link Author}'s draft, and guards it as a scene is guarded: it asks before unsaved work is given
 * up or a changed file is overwritten, and keeps a recovery copy.
 */
public final class DraftFile {
    /** A dialog is placed over its owner, which a window manager needs a moment to size and place. */
    private static final int PLACING_MILLIS = 900;

    private final Notices notices;
    private final Settings settings;
    private final Author author;
    private final Window owner;
    private final FilePicker picker;
    private final Path folder;
    private final Recovery recovery;
    private final Lane lane;
    private final PauseTransition delay = new PauseTransition(Duration.millis(500));
    private Runnable onSaved = () -> {};
    private @Nullable Draft saved;

    /** The draft's file as this window last read or wrote it. */
    private @Nullable FileStamp known;

    /** @param home the folder for settings and recovery copies */
    public DraftFile(Notices notices, Settings settings, Author author, Window owner, FilePicker picker, Path home) {
        this.notices = notices;
        this.settings = settings;
        this.author = author;
        this.owner = owner;
        this.picker = picker;
        folder = home.resolve("lessons");
        recovery = new Recovery(folder);
        lane = notices.lane("lesson-file");
        delay.setOnFinished(e -> keepCopy());
        author.onChange(delay::play);
    }

    void onSaved(Runnable listener) {
        onSaved = listener;
    }

    public boolean isUnsaved() {
        return author.draft().filter(draft -> !draft.equals(saved)).isPresent();
    }

    /** Empty for a lesson that was never saved. */
    Optional<Path> file() {
        return Optional.ofNullable(known).map(FileStamp::file);
    }

    /** Goes on once the draft is saved or given up; not at all if the user cancels or saving fails. */
    public void afterSettling(Runnable next) {
        if (isUnsaved()) {
            Prompts.unsaved(owner, author.draft().orElseThrow().title(), () -> save(false, next), next);
        } else {
            next.run();
        }
    }

    /** Starts a lesson whose first step is the scene on show. */
    public void create() {
        afterSettling(() -> {
            known = null;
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
        afterSettling(() -> lane.compute(work -> Draft.parse(text.get()), draft -> {
            known = stamp;
            saved = draft;
            author.open(draft, index);
        }));
    }

    public void close() {
        afterSettling(() -> {
            known = null;
            author.close();
        });
    }

    /** @param next runs only after the file is safely written */
    public void save(boolean askWhere, Runnable next) {
        author.draft().ifPresent(draft -> {
            if (known != null && !askWhere) {
                write(draft, known.file(), known, next);
            } else {
                picker.save("Save the lesson", Lesson.fileName(draft.title()), "json")
                        .ifPresent(file -> write(draft, file, null, next));
            }
        });
    }

    /** @param expected null to write over whatever is there */
    private void write(Draft draft, Path file, @Nullable FileStamp expected, Runnable next) {
        lane.enqueue(() -> {
            if (expected != null && FileStamp.of(file).differsFrom(expected)) {
                UiThread.later(() -> Prompts.overwrite(
                        owner,
                        String.valueOf(file.getFileName()),
                        () -> save(true, next),
                        () -> write(draft, file, null, next)));
                return;
            }
            AtomicFile.write(file, draft.text());
            FileStamp stamp = FileStamp.of(file);
            UiThread.later(() -> {
                known = stamp;
                saved = draft;
                settings.addRecentFile(file);
                keepCopy();
                onSaved.run();
                next.run();
            });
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

    private void keepCopy() {
        Optional<Draft> unsaved = author.draft().filter(draft -> isUnsaved());
        Path origin = file().orElse(null);
        lane.enqueue(() -> unsaved.ifPresentOrElse(draft -> recovery.keep(draft.text(), origin), recovery::discard));
    }

    /** Offers the newest draft that an earlier run left unsaved. Older ones wait for another start. */
    public void offerAbandoned() {
        lane.enqueue(() -> {
            List<Recovery> found = Recovery.abandoned(folder);
            found.stream().skip(1).forEach(Recovery::release);
            found.stream().findFirst().ifPresent(this::offer);
        });
    }

    private void offer(Recovery copy) {
        Draft draft;
        try {
            draft = Draft.parse(copy.text());
        } catch (BadInputException unreadable) {
            copy.release();
            throw unreadable.at("the recovery copy of a lesson could not be opened, and was left as it is");
        }
        Path origin = copy.origin();
        Instant time = copy.time();
        FileStamp stamp = origin == null
                ? null
                : origin.toFile().lastModified() > time.toEpochMilli()
                        ? FileStamp.unknown(origin)
                        : FileStamp.of(origin);
        UiThread.pause(Work.UNWATCHED, PLACING_MILLIS);
        Runnable restore = () -> afterSettling(() -> {
            known = stamp;
            saved = null;
            author.open(draft, 0);
            lane.enqueue(() -> {
                recovery.keep(draft.text(), origin);
                copy.discard();
            });
        });
        UiThread.later(() -> Prompts.recover(
                owner,
                draft.title(),
                time,
                restore,
                () -> lane.enqueue(copy::discard),
                () -> lane.enqueue(copy::release)));
    }

    /** The window closes with the draft saved or given up. */
    public void finish() {
        author.close();
        delay.stop();
        lane.enqueue(recovery::discard);
        UiThread.drain(lane);
    }
}
