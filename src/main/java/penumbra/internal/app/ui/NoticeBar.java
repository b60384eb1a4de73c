package penumbra.internal.app.ui;

import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import penumbra.internal.app.model.Notice;
import penumbra.internal.app.model.Workspace;

/** The banner over the panes. News goes away by itself; a problem stays until it is closed or the next edit is made. */
public final class NoticeBar extends HBox {
    private final Label text = Controls.paragraph("");
    private final PauseTransition linger = new PauseTransition();

    public NoticeBar(Workspace workspace) {
        text.setId("notice");
        Button close = Controls.button("", "Close", "close-notice", () -> setVisible(false));
        close.setGraphic(Icons.of("close"));
        getChildren().addAll(text, Controls.spacer(), close);
        setMaxSize(640, USE_PREF_SIZE);
        setVisible(false);
        linger.setOnFinished(e -> setVisible(false));
        workspace.onNotice(this::show);
        workspace.document.changes().addListener((property, was, is) -> {
            if (getStyleClass().contains("problem")
                    && was.history().undo() != is.history().undo()) {
                setVisible(false);
            }
        });
    }

    private void show(Notice notice) {
        text.setText(notice.text().length() > 900 ? notice.text().substring(0, 900) + "…" : notice.text());
        getStyleClass().setAll("notice", notice.problem() ? "problem" : "news");
        setVisible(true);
        linger.stop();
        if (!notice.problem()) {
            linger.setDuration(Duration.seconds(4 + notice.text().length() / 20.0));
            linger.play();
        }
    }
}
