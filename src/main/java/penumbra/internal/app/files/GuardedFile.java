package penumbra.internal.app.files;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.dialogs.Prompts;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.FileStamp;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Delay;
import penumbra.internal.work.Lane;

/**
 * Guards one piece of work, a scene or a lesson, against loss. It asks before unsaved work is given up or a file that
 * changed elsewhere is overwritten, keeps a {@link Recovery} copy that is at most half a second old, and offers back the
 * copies that earlier runs abandoned.
 */
public final class GuardedFile {
    private static final int COPY_MILLIS = 500;

    /** A dialog is placed over its owner, which a window manager needs a moment to size and place. */
    private static final int PLACING_MILLIS = 600;

    private final Window owner;
    private final Notices notices;
    private final Path folder;
    private final Content content;
    private final Recovery own;
    private final Lane files;
    private final Lane copies;
    private final Delay copying;
    private boolean complained;

    /** The user's file as this window last read or wrote it. */
    private volatile @Nullable FileStamp known;

    /** The other version of it that the user was last asked about. */
    private volatile @Nullable FileStamp mentioned;

    /** What differs between a scene and a lesson. */
    public interface Content {
        /** Empty while there is nothing to lose. */
        Optional<Unsaved> unsaved();

        /** Brings the unsaved work into view, as the user is about to be asked about it. */
        default void reveal() {}

        /** @param next runs only after the file is safely written */
        void save(boolean askWhere, Runnable next);

        /**
         * Reads a copy, off the UI thread.
         *
         * @throws BadInputException if it is damaged
         */
        Recovered read(Recovery copy);
    }

    /** @param text of its recovery copy, which is asked for off the UI thread */
    public record Unsaved(String name, @Nullable Path file, AtomicFile.Content text) {}

    /** @param open puts it in the window, as unsaved work */
    public record Recovered(String name, Runnable open) {}

    /** @param folder holds the folder of recovery copies */
    public GuardedFile(Window owner, Notices notices, Path folder, Content content) {
        this.owner = owner;
        this.notices = notices;
        this.folder = folder;
        this.content = content;
        own = new Recovery(folder);
        files = notices.lane("files");
        copies = UiThread.lane("recovery", this::complain);
        copying = new Delay(notices.threads(), COPY_MILLIS, this::keepCopy);
    }

    /** The lane that writes the file. Whatever is read on it comes after the writes so far. */
    public Lane lane() {
        return files;
    }

    /** The work was read from this file, or with null from none. */
    public void opened(@Nullable FileStamp stamp) {
        known = stamp;
    }

    /** The file that the work was last read from or written to. */
    public Optional<Path> file() {
        return Optional.ofNullable(known).map(FileStamp::file);
    }

    /** The work has changed, so its recovery copy is due. */
    public void changed() {
        copying.start();
    }

    /** Goes on once unsaved work is saved or given up; not at all if the user cancels or saving fails. */
    public void afterSettling(Runnable next) {
        notices.commitTyping();
        content.unsaved()
                .ifPresentOrElse(
                        work -> {
                            content.reveal();
                            Prompts.unsaved(owner, work.name, () -> content.save(false, next), next);
                        },
                        next);
    }

    /**
     * One version of the work, on its way to a file.
     *
     * @param own false for a scene that only stands in for the user's work, whose file stays the one that is guarded
     * @param write runs off the UI thread
     * @param written runs on the UI thread, if the writing has succeeded
     */
    public record Saving(Path file, boolean own, Runnable write, Runnable written) {}

    /** @param careful whether to ask before writing over what something else has put there */
    public void write(Saving saving, boolean careful, Runnable next) {
        files.enqueue(() -> {
            FileStamp now = careful ? FileStamp.of(saving.file) : null;
            if (now != null && now.differsFrom(known)) {
                mentioned = now;
                files.post(() -> Prompts.overwrite(
                        owner,
                        String.valueOf(saving.file.getFileName()),
                        () -> content.save(true, next),
                        () -> write(saving, false, next)));
                return;
            }
            saving.write.run();
            if (saving.own) {
                known = FileStamp.of(saving.file);
            }
            files.post(() -> {
                saving.written.run();
                keepCopy();
                next.run();
            });
        });
    }

    /** Calls back if something else has changed the file; once for each change. */
    public void ifChangedElsewhere(Path file, Runnable then) {
        files.enqueue(() -> {
            FileStamp now = FileStamp.of(file);
            if (now.differsFrom(known) && !now.equals(mentioned)) {
                mentioned = now;
                files.post(then);
            }
        });
    }

    private void keepCopy() {
        copying.stop();
        Optional<Unsaved> unsaved = content.unsaved();
        copies.submit(any -> unsaved.ifPresentOrElse(work -> own.keep(work.text, work.file), own::discard));
    }

    private void complain(Throwable problem) {
        if (!complained) {
            complained = true;
            notices.report(new BadInputException(
                    "no recovery copy can be kept, so save often: " + BadInputException.explain(problem)));
        }
    }

    /** Offers one copy at a time, the newest first. Once one is restored, the others wait for another start. */
    public void offerAbandoned() {
        copies.enqueue(() -> {
            List<Recovery> found = Recovery.abandoned(folder);
            if (!found.isEmpty()) {
                notices.threads().pause(PLACING_MILLIS);
            }
            offer(found);
        });
    }

    private void offer(List<Recovery> found) {
        if (found.isEmpty()) {
            return;
        }
        Recovery copy = found.get(0);
        List<Recovery> rest = found.subList(1, found.size());
        try {
            Recovered work = content.read(copy);
            Instant time = copy.time();
            FileStamp stamp = stampOfOrigin(copy);
            copies.post(() -> Prompts.recover(
                    owner,
                    work.name,
                    time,
                    () -> afterSettling(() -> restore(work, stamp, found)),
                    () -> copies.enqueue(() -> {
                        copy.discard();
                        offer(rest);
                    }),
                    () -> copies.enqueue(() -> found.forEach(Recovery::release))));
        } catch (BadInputException unreadable) {
            copy.release();
            copies.post(
                    () -> notices.report(unreadable.at("a recovery copy could not be opened, and was left as it is")));
            offer(rest);
        }
    }

    /** A file that is newer than its copy counts as changed elsewhere. */
    private static @Nullable FileStamp stampOfOrigin(Recovery copy) {
        Path origin = copy.origin();
        if (origin == null) {
            return null;
        }
        return origin.toFile().lastModified() > copy.time().toEpochMilli()
                ? FileStamp.unknown(origin)
                : FileStamp.of(origin);
    }

    /** The first of the copies goes only once this window has its own. */
    private void restore(Recovered work, @Nullable FileStamp stamp, List<Recovery> found) {
        known = stamp;
        work.open.run();
        content.unsaved()
                .ifPresent(restored -> copies.enqueue(() -> {
                    own.keep(restored.text, restored.file);
                    found.get(0).discard();
                    found.forEach(Recovery::release);
                }));
    }

    /** The window closes with its work saved or given up. Waits for the writes in progress. */
    public void finish() {
        copying.stop();
        copies.cancel();
        copies.enqueue(own::discard);
        UiThread.drain(files);
        UiThread.drain(copies);
    }
}
