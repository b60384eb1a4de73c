package penumbra.internal.app.side;

import java.util.List;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import penumbra.internal.app.model.LiveProbability;
import penumbra.internal.app.model.SlowParts;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.probability.Estimate;
import penumbra.internal.scene.View;

/** The number, large, with its error and the values that go with it. It fades while it is not that of the scene shown. */
public final class Readout extends VBox {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    /** The other values are less important, and get no more decimals than this. */
    private static final double SIDE_TOLERANCE = 1e-4;

    private final Workspace workspace;
    private final LiveProbability live;
    private final SlowParts slow;
    private final Label title = Controls.label("", "heading");
    private final Label value = named("probability", "…");
    private final Label error = named("error", "");
    private final Label method = Controls.paragraph("", "muted");
    private final Label bothFree = named("both-free", "");
    private final Label given = named("given-free", "");
    private final Label cellTitle = Controls.label("", "subheading");
    private final Label cellMass = named("cell-mass", "");
    private final Label cellVisible = named("cell-visible", "");
    private final VBox freeRows;
    private final VBox cellRows;

    /** A lag of a frame or two is no staleness, and would only flicker. */
    private final PauseTransition grace = new PauseTransition(Duration.millis(120));

    public Readout(Workspace workspace, LiveProbability live, SlowParts slow) {
        this.workspace = workspace;
        this.live = live;
        this.slow = slow;
        getStyleClass().addAll("section", "readout");
        method.setId("method");
        ChoiceBox<Choice<Double>> digits = Controls.chooser(
                "digits",
                List.of(new Choice<>(1e-4, "4 digits"), new Choice<>(1e-6, "6 digits"), new Choice<>(1e-9, "9 digits")),
                workspace.tolerance.get());
        digits.valueProperty().addListener((property, was, is) -> workspace.tolerance.set(is.value()));
        workspace.presenting.addListener((property, was, is) -> Controls.show(digits, !is));
        HBox number = Controls.row(value, error);
        number.getStyleClass().add("number");
        freeRows = new VBox(
                fact("Both in free space", "The probability that neither point is inside a solid", bothFree),
                fact("P, given that", "The probability that p sees q if both are in free space", given));
        cellRows = new VBox(
                cellTitle,
                fact("Pairs on its lines", "The share of all pairs in P₁ × P₂ whose line lies in this cell", cellMass),
                fact(
                        "… and in sight",
                        "The share of all pairs whose line lies in this cell and that see each other",
                        cellVisible));
        getChildren()
                .addAll(
                        Controls.row(title, Controls.spacer(), Controls.tipped(digits, "How many digits to compute")),
                        number,
                        method,
                        freeRows,
                        cellRows);
        grace.setOnFinished(e -> markStale());
        live.reading().addListener((property, was, is) -> show());
        live.progress().addListener((property, was, is) -> show());
        slow.cell().addListener((property, was, is) -> showCell());
        workspace.onChange(this::watch);
        workspace.tolerance.addListener((property, was, is) -> watch());
        show();
        showCell();
    }

    private static Label named(String id, String text) {
        Label label = new Label(text);
        label.setId(id);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private static HBox fact(String name, String tip, Label number) {
        return Controls.row(Controls.tipped(Controls.label(name, "muted"), tip), Controls.spacer(), number);
    }

    private void watch() {
        Controls.show(
                cellRows,
                slow.cell().getValue().isPresent() && workspace.document.view().shows(View.Show.PARTITION));
        if (!live.isCurrent()) {
            grace.play();
        }
        cellRows.pseudoClassStateChanged(
                STALE,
                slow.cell()
                        .getValue()
                        .filter(cell -> !cell.viewed().equals(workspace.shown()))
                        .isPresent());
    }

    private void markStale() {
        if (!live.isCurrent()) {
            pseudoClassStateChanged(STALE, true);
            method.setText("Out of date; computing…");
        }
    }

    private void show() {
        grace.stop();
        pseudoClassStateChanged(STALE, false);
        title.setText(workspace.shown().scene().isConvexity() ? "Degree of convexity" : "P(p sees q)");
        live.reading().getValue().ifPresent(this::show);
        watch();
    }

    private void show(LiveProbability.Reading reading) {
        boolean failed = reading.stage() == LiveProbability.Stage.FAILED;
        Estimate.Digits digits = reading.estimate().digits(reading.tolerance());
        value.setText(failed ? "–" : digits.value());
        value.pseudoClassStateChanged(LONG, digits.value().length() > 8);
        error.setText(failed ? "" : "± " + digits.error().replace('-', '−'));
        method.setText(
                workspace.preview.get().isPresent() && reading.stage() == LiveProbability.Stage.DONE
                        ? "Of the scene in preview"
                        : describe(reading));
        Controls.show(freeRows, !reading.scene().isConvexity());
        double free = reading.bothFree();
        boolean defined = free > 100 * reading.estimate().error() && free > 1e-9;
        bothFree.setText(
                Double.isNaN(free)
                        ? "–"
                        : new Estimate(free, 1e-10).digits(SIDE_TOLERANCE).value());
        given.setText(
                defined
                        ? new Estimate(
                                        reading.estimate().value() / free,
                                        (reading.estimate().error() + 1e-10) / free)
                                .digits(SIDE_TOLERANCE)
                                .value()
                        : "–");
    }

    private String describe(LiveProbability.Reading reading) {
        double share = live.progress().getValue();
        return switch (reading.stage()) {
            case REFINING -> "Sampled; refining" + (share > 0 ? ", " + Math.round(100 * share) + "%" : "…");
            case SAMPLED -> "Sampled only. " + reading.remark() + ".";
            case FAILED -> reading.remark() + ".";
            case DONE ->
                (reading.cells() > 0 ? "Integrated over maximal segments" : "In closed form")
                        + (reading.estimate().error() > reading.tolerance() ? "; rounding allows no more digits" : "");
        };
    }

    private void showCell() {

        slow.cell().getValue().ifPresent(cell -> {
            cellTitle.setText("The cell of ℓ*, with " + cell.edges() + " edges");
            cellMass.setText(cell.share().map(share -> percent(share.mass())).orElse("–"));
            cellVisible.setText(
                    cell.share().map(share -> percent(share.visible())).orElse("–"));
        });
        watch();
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.4f%%", 100 * share);
    }
}
