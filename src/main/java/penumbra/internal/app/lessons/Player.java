package penumbra.internal.app.lessons;

import javafx.animation.AnimationTimer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.scene.Motion;

/** Play, pause and a scrubber for a step's {@link Motion}. */
final class Player extends HBox {
    private static final double SECONDS = 9;

    /** After a hitch the motion goes on where it was, and skips nothing. */
    private static final double LONGEST_FRAME = 0.1;

    private final Workspace workspace;
    private final Button button = Controls.button("", "", "lesson-play", this::toggle);
    private final Slider scrubber = new Slider(0, 1, 0);
    private final Label value = Controls.label("", "muted", "player-value");
    private @Nullable Motion motion;
    private boolean syncing;
    private long lastFrame;

    private final AnimationTimer timer = new AnimationTimer() {
        @Override
        public void handle(long now) {
            double seconds = lastFrame == 0 ? 0 : Math.min(LONGEST_FRAME, (now - lastFrame) / 1e9);
            lastFrame = now;
            scrubber.setValue(Math.min(1, scrubber.getValue() + seconds / SECONDS));
            if (scrubber.getValue() >= 1) {
                play(false);
            }
        }
    };

    Player(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().addAll("row", "player");
        button.getStyleClass().remove("flat");
        scrubber.setId("lesson-scrubber");
        scrubber.setAccessibleText("Scrub through the motion");
        scrubber.setBlockIncrement(0.02);
        HBox.setHgrow(scrubber, Priority.ALWAYS);
        getChildren().addAll(button, scrubber, value);
        scrubber.addEventFilter(MouseEvent.MOUSE_PRESSED, e -> play(false));
        scrubber.addEventFilter(KeyEvent.KEY_PRESSED, e -> play(false));
        scrubber.valueProperty().addListener((property, was, is) -> move());
        workspace.document.changes().addListener((property, was, is) -> {
            if (!syncing) {
                follow();
            }
        });
    }

    /** Stops, and takes up another motion or none. */
    void start(@Nullable Motion next) {
        play(false);
        motion = next;
        follow();
    }

    private void toggle() {
        if (!workspace.playing.get() && scrubber.getValue() >= 1) {
            scrubber.setValue(0);
        }
        play(!workspace.playing.get());
    }

    private void play(boolean on) {
        workspace.playing.set(on);
        button.setText(on ? "Pause" : "Play");
        button.setGraphic(Icons.of(on ? "pause" : "play"));
        lastFrame = 0;
        if (on) {
            timer.start();
        } else {
            timer.stop();
        }
    }

    private void move() {
        Motion now = motion;
        if (now != null && !syncing) {
            whileSyncing(() -> workspace.document.look(view -> now.at(view, scrubber.getValue())));
        }
    }

    /** The user can also turn the line or set ε by other means. */
    private void follow() {
        Motion now = motion;
        if (now != null && !workspace.playing.get()) {
            whileSyncing(() -> scrubber.setValue(now.position(workspace.document.view())));
        }
    }

    private void whileSyncing(Runnable change) {
        syncing = true;
        try {
            change.run();
        } finally {
            syncing = false;
        }
        value.setText(motion == null ? "" : motion.caption(workspace.document.view()));
    }
}
