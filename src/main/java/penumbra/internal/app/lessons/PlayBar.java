package penumbra.internal.app.lessons;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.editor.lessons.MotionPlayer;
import penumbra.internal.editor.state.Value;

/** Play, pause and a scrubber for a step's motion. */
final class PlayBar extends HBox {
    PlayBar(MotionPlayer motion) {
        Value<Boolean> playing = motion.playback.playing;
        Button button = Controls.button("", "", "lesson-play", () -> playing.set(!playing.get()));
        Slider scrubber = new Slider(0, 1, 0);
        Label value = Controls.label("", "muted", "player-value");
        getStyleClass().addAll("row", "player");
        button.getStyleClass().remove("flat");
        scrubber.setId("lesson-scrubber");
        scrubber.setAccessibleText("Scrub through the motion");
        scrubber.setBlockIncrement(0.02);
        HBox.setHgrow(scrubber, Priority.ALWAYS);
        getChildren().addAll(button, scrubber, value);
        scrubber.addEventFilter(MouseEvent.MOUSE_PRESSED, e -> playing.set(false));
        scrubber.addEventFilter(KeyEvent.KEY_PRESSED, e -> playing.set(false));
        motion.playback.position.watch(scrubber::setValue);
        scrubber.valueProperty().addListener((property, was, is) -> motion.playback.position.set(is.doubleValue()));
        motion.caption.watch(value::setText);
        playing.watch(on -> {
            button.setText(on ? "Pause" : "Play");
            button.setGraphic(Icons.of(on ? "pause" : "play"));
        });
    }
}
