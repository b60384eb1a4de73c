package penumbra.internal.app.side;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import penumbra.internal.app.model.LiveProbability;
import penumbra.internal.app.model.LiveShares;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.probability.pairs.Estimate;

/** The number, large, with its error, the bar of shares and one remark. It fades while it is not that of the scene shown. */
public final class Readout extends VBox {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private final Workspace workspace;
    private final LiveProbability live;
    private final LiveShares shares;
    private final Label title = Controls.label("", "heading");
    private final Label value = named("probability", "…");
    private final Label error = named("error", "");
    private final Label remark = Controls.label("", "muted");

    /** A lag of a frame or two is no staleness, and would only flicker. */
    private final PauseTransition grace = new PauseTransition(Duration.millis(120));

    public Readout(Workspace workspace, LiveProbability live, LiveShares shares) {
        this.workspace = workspace;
        this.live = live;
        this.shares = shares;
        getStyleClass().addAll("section", "readout");
        remark.setId("remark");
        remark.setWrapText(true);
        Controls.tipped(remark, "…").getTooltip().textProperty().bind(remark.textProperty());
        ChoiceBox<Choice<Double>> digits = Controls.chooser(
                "digits",
                List.of(new Choice<>(1e-4, "4 digits"), new Choice<>(1e-6, "6 digits"), new Choice<>(1e-9, "9 digits")),
                workspace.tolerance.get());
        digits.valueProperty().addListener((property, was, is) -> workspace.tolerance.set(is.value()));
        workspace.presenting.addListener((property, was, is) -> Controls.show(digits, !is));
        Label unknown = named("unknown", "?");
        Controls.show(unknown, false);
        workspace.numberHidden.addListener((property, was, is) -> Controls.show(unknown, is));
        HBox number = Controls.row(unknown, value, error);
        number.getStyleClass().add("number");
        getChildren()
                .addAll(
                        Controls.row(title, Controls.spacer(), Controls.tipped(digits, "How many digits to compute")),
                        number,
                        new ShareBar(workspace, shares),
                        remark);
        grace.setOnFinished(e -> markStale());
        live.reading().addListener((property, was, is) -> show());
        live.progress().addListener((property, was, is) -> show());
        shares.remark().addListener((property, was, is) -> showRemark());
        workspace.onChange(this::watch);
        workspace.tolerance.addListener((property, was, is) -> watch());
        show();
    }

    private static Label named(String id, String text) {
        Label label = new Label(text);
        label.setId(id);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private void watch() {
        if (!live.isCurrent()) {
            grace.play();
        }
    }

    private void markStale() {
        if (!live.isCurrent()) {
            pseudoClassStateChanged(STALE, true);
            remark.setText("Out of date; computing…");
        }
    }

    private void show() {
        grace.stop();
        pseudoClassStateChanged(STALE, false);
        title.setText(workspace.shown().scene().isConvexity() ? "Degree of convexity" : "P(p sees q)");
        live.reading().getValue().ifPresent(reading -> {
            boolean failed = reading.stage() == LiveProbability.Stage.FAILED;
            Estimate.Digits digits = reading.estimate().digits(reading.tolerance());
            value.setText(failed ? "–" : digits.value());
            value.pseudoClassStateChanged(LONG, digits.value().length() > 8);
            error.setText(failed ? "" : "± " + digits.error().replace('-', '−'));
        });
        showRemark();
        watch();
    }

    /** What qualifies the number comes before any other remark. */
    private void showRemark() {
        String status = live.reading().getValue().map(this::status).orElse("");
        remark.setText(status.isEmpty() ? shares.remark().getValue().text() : status);
        remark.pseudoClassStateChanged(
                STALE, status.isEmpty() && !shares.remark().getValue().current());
    }

    private String status(LiveProbability.Reading reading) {
        double share = live.progress().getValue();
        return switch (reading.stage()) {
            case REFINING -> "More digits are on their way" + (share > 0 ? ", " + Math.round(100 * share) + "%" : "…");
            case FAILED -> reading.remark() + ".";
            case DONE ->
                workspace.preview.get().isPresent()
                        ? "Of the scene in preview."
                        : reading.estimate().error() > reading.tolerance()
                                ? "No more digits can be had for this scene."
                                : "";
        };
    }
}
