package penumbra.internal.app.side;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.frames.LiveProbability;
import penumbra.internal.editor.frames.LiveShares;
import penumbra.internal.probability.pairs.Estimate;

/** The number, large, with its error, the bar of shares and one remark. It fades while it is not that of the scene shown. */
public final class Readout extends VBox {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private final Editor editor;
    private final LiveProbability live;
    private final LiveShares shares;
    private final Label title = Controls.label("", "heading");
    private final Label value = named("probability", "…");
    private final Label error = named("error", "");
    private final Label remark = Controls.label("", "muted");

    public Readout(Editor editor) {
        this.editor = editor;
        this.live = editor.number;
        this.shares = editor.shares;
        getStyleClass().addAll("section", "readout");
        remark.setId("remark");
        remark.setWrapText(true);
        Controls.tipped(remark, "…").getTooltip().textProperty().bind(remark.textProperty());
        ChoiceBox<Choice<Double>> digits = Controls.chooser(
                "digits",
                List.of(new Choice<>(1e-4, "4 digits"), new Choice<>(1e-6, "6 digits"), new Choice<>(1e-9, "9 digits")),
                editor.display.tolerance.get());
        digits.valueProperty().addListener((property, was, is) -> editor.display.tolerance.set(is.value()));
        editor.display.presenting.onChange((was, is) -> Controls.show(digits, !is));
        Label unknown = named("unknown", "?");
        Controls.show(unknown, false);
        editor.display.numberHidden.onChange((was, is) -> Controls.show(unknown, is));
        HBox number = Controls.row(unknown, value, error);
        number.getStyleClass().add("number");
        getChildren()
                .addAll(
                        Controls.row(title, Controls.spacer(), Controls.tipped(digits, "How many digits to compute")),
                        number,
                        new ShareBar(editor),
                        remark);
        List.of(live.reading, live.progress, live.stale).forEach(cause -> cause.onChange(this::show));
        shares.remark.onChange(this::showRemark);
        show();
    }

    private static Label named(String id, String text) {
        Label label = new Label(text);
        label.setId(id);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private void show() {
        pseudoClassStateChanged(STALE, live.stale.get());
        title.setText(live.reading.get().map(LiveProbability.Reading::title).orElse("P(p sees q)"));
        live.reading.get().ifPresent(reading -> {
            boolean failed = reading.stage() == LiveProbability.Stage.FAILED;
            Estimate.Digits digits = reading.digits();
            value.setText(failed ? "–" : digits.value());
            value.pseudoClassStateChanged(LONG, digits.value().length() > 8);
            error.setText(failed ? "" : "± " + digits.error().replace('-', '−'));
        });
        showRemark();
    }

    /** What qualifies the number comes before any other remark. */
    private void showRemark() {
        String status = live.reading.get().map(this::status).orElse("");
        remark.setText(status.isEmpty() ? shares.remark.get().text() : status);
        remark.pseudoClassStateChanged(
                STALE, status.isEmpty() && !shares.remark.get().current());
    }

    private String status(LiveProbability.Reading reading) {
        if (live.stale.get()) {
            return "Out of date; computing…";
        }
        int percent = live.progress.get();
        return switch (reading.stage()) {
            case REFINING -> "More digits are on their way" + (percent > 0 ? ", " + percent + "%" : "…");
            case FAILED -> reading.remark() + ".";
            case DONE ->
                editor.document.preview.get().isPresent()
                        ? "Of the scene in preview."
                        : reading.estimate().error() > reading.tolerance()
                                ? "No more digits can be had for this scene."
                                : "";
        };
    }
}
