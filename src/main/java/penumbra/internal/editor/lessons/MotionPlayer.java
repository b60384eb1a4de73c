package penumbra.internal.editor.lessons;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.editor.frames.FrameClock;
import penumbra.internal.editor.frames.Playback;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Value;
import penumbra.internal.lessons.Tween;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.ViewedScene;

/** Plays and scrubs the {@link Motion}, or the change of scene, of the step on show. */
public final class MotionPlayer {
    private static final double SECONDS = 9;
    private static final double CHANGE_SECONDS = 4;

    public final Playback playback;

    /** Where the motion stands, such as "ε = 0.1". */
    public final Value<String> caption = new Value<>("");

    private final Document document;
    private final Lessons lessons;
    private @Nullable Motion motion;
    private @Nullable Tween change;
    private boolean syncing;

    /** Whether the step has come to its end since it was shown. */
    private boolean ended;

    public MotionPlayer(Document document, Display display, FrameClock clock, Lessons lessons) {
        this.document = document;
        this.lessons = lessons;
        playback = new Playback(clock, display, SECONDS);
        playback.position.onChange((was, is) -> sync(now -> document.look(view -> now.at(view, is))));
        playback.position.onChange((was, is) -> showChange(is));
        playback.position.onChange((was, is) -> ended |= is >= 1);
        document.onState((was, is) -> follow());
        lessons.onStep(() -> {
            playback.playing.set(false);
            Timeline play = lessons.place().map(place -> place.step().play()).orElse(null);
            motion = null;
            change = null;
            playback.position.set(0.0);
            caption.set("");
            motion = play instanceof Motion ofView ? ofView : null;
            change = play instanceof Tween ofScene ? ofScene : null;
            playback.setDuration(change == null ? SECONDS : CHANGE_SECONDS);
            follow();
            ended = false;
        });
    }

    /** For a presenter's key: plays what has not played to its end, or ends what plays. False if it did neither. */
    boolean playOn() {
        if (playback.playing.get()) {
            playback.finish();
            return true;
        }
        playback.playing.set((motion != null || change != null) && !ended);
        return playback.playing.get();
    }

    private void showChange(double position) {
        if (change != null) {
            ViewedScene start =
                    Document.framed(lessons.place().orElseThrow().step().viewed());
            lessons.showPlayed(change.framedLike(start.view()).at(start, Playback.eased(position)));
        }
    }

    /** The user can also turn the line or set ε by other means. */
    private void follow() {
        if (!playback.playing.get()) {
            sync(now -> playback.position.set(now.position(document.view())));
        }
    }

    private void sync(Consumer<Motion> action) {
        Motion now = motion;
        if (now == null || syncing) {
            return;
        }
        syncing = true;
        try {
            action.accept(now);
        } finally {
            syncing = false;
        }
        caption.set(now.caption(document.view()));
    }
}
