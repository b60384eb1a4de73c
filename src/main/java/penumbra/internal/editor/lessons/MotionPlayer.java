package penumbra.internal.editor.lessons;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.editor.frames.FrameClock;
import penumbra.internal.editor.frames.Playback;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Value;
import penumbra.internal.scene.Motion;

/** Plays and scrubs the {@link Motion} of the step on show. */
public final class MotionPlayer {
    private static final double SECONDS = 9;

    public final Playback playback;

    /** Where the motion stands, such as "ε = 0.1". */
    public final Value<String> caption = new Value<>("");

    private final Document document;
    private @Nullable Motion motion;
    private boolean syncing;

    public MotionPlayer(Document document, Display display, FrameClock clock, Lessons lessons) {
        this.document = document;
        playback = new Playback(clock, display, SECONDS);
        playback.position.onChange((was, is) -> sync(now -> document.look(view -> now.at(view, is))));
        document.onState((was, is) -> follow());
        lessons.onStep(() -> {
            playback.playing.set(false);
            motion = lessons.place().map(place -> place.step().motion()).orElse(null);
            follow();
        });
    }

    /** The user can also turn the line or set ε by other means. */
    private void follow() {
        if (!playback.playing.get()) {
            sync(now -> playback.position.set(now.position(document.view())));
        }
    }

    private void sync(Consumer<Motion> change) {
        Motion now = motion;
        if (now == null || syncing) {
            return;
        }
        syncing = true;
        try {
            change.accept(now);
        } finally {
            syncing = false;
        }
        caption.set(now.caption(document.view()));
    }
}
