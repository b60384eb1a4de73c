package penumbra.internal.app.side;

import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.util.Duration;
import penumbra.internal.app.model.LiveProbability;
import penumbra.internal.app.model.Workspace;

/** The number on one line, for when the side panel is out of sight. */
public final class BareNumber extends Label {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final LiveProbability live;
    /** A lag of a frame or two is no staleness, and would only flicker. */
    private final PauseTransition grace = new PauseTransition(Duration.millis(120));

    public BareNumber(Workspace workspace, LiveProbability live) {
        this.live = live;
        setId("bare-number");
        setMouseTransparent(true);
        grace.setOnFinished(e -> pseudoClassStateChanged(STALE, !live.isCurrent()));
        live.reading().addListener((property, was, is) -> show());
        visibleProperty().addListener((property, was, is) -> show());
        workspace.onChange(() -> {
            if (isVisible()) {
                grace.play();
            }
        });
    }

    private void show() {
        live.reading().getValue().filter(reading -> isVisible()).ifPresent(reading -> {
            pseudoClassStateChanged(STALE, false);
            grace.playFromStart();
            setText((reading.scene().isConvexity() ? "Degree of convexity" : "P(p sees q)")
                    + (reading.stage() == LiveProbability.Stage.FAILED
                            ? " is out of reach"
                            : " = "
                                    + reading.estimate()
                                            .digits(reading.tolerance())
                                            .value()));
        });
    }
}
