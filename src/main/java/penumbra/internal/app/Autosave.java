package penumbra.internal.app;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.stage.Window;
import javafx.util.Duration;
import penumbra.internal.app.dialogs.Prompts;
import penumbra.internal.app.files.Recovery;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/** Keeps a {@link Recovery} copy of unsaved work, at most half a second old, and offers abandoned copies back. */
final class Autosave {
    /** A dialog is placed over its owner, which a window manager needs a moment to size and place. */
    private static final int PLACING_MILLIS = 600;

    private final Document document;
    private final Notices notices;
    private final Path home;
    private final Recovery own;
    private final Lane lane;
    private final PauseTransition delay = new PauseTransition(Duration.millis(500));
    private boolean complained;

    Autosave(Document document, Notices notices, Path home) {
        this.document = document;
        this.notices = notices;
        this.home = home;
        own = new Recovery(home);
        lane = UiThread.lane("recovery", problem -> {
            if (!complained) {
                complained = true;
                notices.report(new BadInputException(
                        "no recovery copy can be kept, so save often: " + BadInputException.explain(problem)));
            }
        });
        delay.setOnFinished(e -> write());
        document.onState((was, is) -> {
            if (was.own().scene() != is.own().scene()
                    || was.own().origin() != is.own().origin()) {
                delay.play();
            }
        });
    }

    private void write() {
        Document.State state = document.state().own();
        lane.submit(work -> {
            if (state.isUnsaved()) {
                own.keep(state.viewed(), state.origin().file());
            } else {
                own.discard();
            }
        });
    }

    /** One at a time; once one is restored, the others wait for another start. */
    void offerAbandoned(Window owner, FileActions files) {
        lane.enqueue(() -> {
            List<Recovery> found = Recovery.abandoned(home);
            if (!found.isEmpty()) {
                UiThread.pause(Work.UNWATCHED, PLACING_MILLIS);
            }
            offer(owner, files, found);
        });
    }

    private void offer(Window owner, FileActions files, List<Recovery> found) {
        if (found.isEmpty()) {
            return;
        }
        Recovery copy = found.get(0);
        List<Recovery> rest = found.subList(1, found.size());
        ViewedScene viewed;
        try {
            viewed = Document.framed(copy.viewed());
        } catch (BadInputException unreadable) {
            copy.release();
            UiThread.later(
                    () -> notices.report(unreadable.at("a recovery copy could not be opened, and was left as it is")));
            offer(owner, files, rest);
            return;
        }
        Path origin = copy.origin();
        Instant time = copy.time();
        String name = origin != null
                ? String.valueOf(origin.getFileName())
                : viewed.scene().title().isEmpty() ? "Untitled" : viewed.scene().title();
        UiThread.later(() -> Prompts.recover(
                owner,
                name,
                time,
                () -> files.afterSettling(() -> {
                    files.restore(viewed, origin, time);
                    lane.enqueue(() -> {
                        own.keep(viewed, origin);
                        copy.discard();
                        rest.forEach(Recovery::release);
                    });
                }),
                () -> lane.enqueue(() -> {
                    copy.discard();
                    offer(owner, files, rest);
                }),
                () -> lane.enqueue(() -> found.forEach(Recovery::release))));
    }

    /** The window closes with its work saved or given up. */
    void finish() {
        delay.stop();
        lane.cancel();
        lane.enqueue(own::discard);
        UiThread.drain(lane);
    }
}
