package penumbra.internal.app.ui;

import javafx.animation.PauseTransition;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notice;
import penumbra.internal.editor.state.Notices;

/**
 * The banner inside the first picture. News goes away by itself, and any notice goes
 * with the next edit, the next scene, or Escape.
 */
public final class NoticeBar extends HBox {
    private final Label text = Controls.paragraph("");
    private final PauseTransition linger = new PauseTransition();
    /** Whether it came with the event that is being handled, and so is about the edit that this makes. */
    private boolean fresh;

    public NoticeBar(Document document, Notices notices) {
        text.setId("notice");

        Button close = Controls.button("", "Close", "close-notice", () -> setVisible(false));
        close.setGraphic(Icons.of("close"));
        getChildren().addAll(text, close);
        setVisible(false);
        linger.setOnFinished(e -> setVisible(false));
        notices.onNotice(this::show);
        document.onState((was, is) -> {
            if (!fresh
                    && (was.history().undo() != is.history().undo()
                            || was.origin() != is.origin()
                            || !was.mode().equals(is.mode()))) {
                setVisible(false);
            }
        });
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private void show(Notice notice) {
        text.setText(notice.text().length() > 900 ? notice.text().substring(0, 900) + "…" : notice.text());
        getStyleClass().setAll("notice", notice.problem() ? "problem" : "news");
        setVisible(true);
        fresh = true;
        UiThread.later(() -> fresh = false);
        linger.stop();
        if (!notice.problem()) {
            linger.setDuration(Duration.seconds(4 + notice.text().length() / 20.0));
            linger.play();
        }
    }
}
