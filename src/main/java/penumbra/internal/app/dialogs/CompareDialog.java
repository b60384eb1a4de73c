package penumbra.internal.app.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.probability.Method;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/** A table of each method's value, error and time on the current scene. */
public final class CompareDialog {
    private static final List<String> NAMES = List.of("Direct", "Paper", "Sobol", "Monte Carlo", "Point sets");
    private static final List<String> OPTIONS = List.of("tolerance", "ε", "pairs", "pairs", "points each");
    private static final List<String> DEFAULTS = List.of("1e-9", "0.1", "1000000", "1000000", "16");
    private static final List<String> ERRORS = List.of("estimate", "guarantee", "95%", "95%", "95%");

    private final Scene scene;
    private final List<TextField> options = new ArrayList<>();
    private final List<List<Label>> results = new ArrayList<>();
    private final Label status = Controls.paragraph("", "muted");
    private final ProgressBar progress = new ProgressBar(0);
    private final Button run = new Button("Run");
    private final Lane lane = UiThread.lane("compare", problem -> finish(Notices.sentence(problem)));
    private long seed;

    private CompareDialog(Window owner, Scene scene) {
        this.scene = scene;
        GridPane table = new GridPane();
        table.getStyleClass().add("options");
        for (double width : new double[] {90, 180, 110, 130, 90, 70}) {
            table.getColumnConstraints().add(new ColumnConstraints(width));
        }
        table.addRow(
                0,
                List.of("Method", "Setting", "Value", "Error", "Off by", "Time").stream()
                        .map(text -> Controls.label(text, "heading"))
                        .toArray(Label[]::new));
        for (int i = 0; i < NAMES.size(); i++) {
            TextField option = new TextField(DEFAULTS.get(i));
            option.setId("compare-option-" + i);
            option.setPrefColumnCount(6);
            options.add(option);
            results.add(List.of(new Label(), new Label(), new Label(), new Label()));
            results.get(i).get(0).setId("compare-value-" + i);
            table.addRow(i + 1, new Label(NAMES.get(i)), Controls.row(option, Controls.label(OPTIONS.get(i), "muted")));
            table.addRow(i + 1, results.get(i).toArray(Label[]::new));
        }
        run.setId("compare-run");
        run.setDefaultButton(true);
        run.setPrefWidth(90);
        run.setOnAction(e -> toggle());
        status.setId("compare-status");
        status.setPrefWidth(500);
        Dialog<ButtonType> dialog = Prompts.dialog(
                owner, "Compare methods", new VBox(16, table, Controls.row(run, progress, status)), ButtonType.CLOSE);
        dialog.setOnHidden(e -> lane.cancel());
        dialog.show();
        toggle();
    }

    public static void show(Window owner, Document document) {
        new CompareDialog(owner, document.shown().scene());
    }

    private double option(int i) {
        return Numbers.parse(options.get(i).getText(), "the " + NAMES.get(i) + " setting");
    }

    private void toggle() {
        if (run.getText().equals("Stop")) {
            lane.cancel();
            finish("Stopped.");
            return;
        }
        try {
            seed++;
            List<Method> methods = List.of(
                    new Method.Exact(option(0)),
                    new Method.Paper(option(1)),
                    new Method.Sobol((long) option(2), seed),
                    new Method.MonteCarlo((long) option(3), seed),
                    new Method.Points((long) option(4), seed));
            results.forEach(row -> row.forEach(label -> label.setText("")));
            run.setText("Stop");
            progress.setVisible(true);
            status.setText("");
            lane.compute(work -> compute(methods, work), this::finish);
        } catch (BadInputException refusal) {
            finish(Notices.sentence(refusal) + ".");
        }
    }

    private String compute(List<Method> methods, Work work) {
        Work watched = lane.watched(work, percent -> progress.setProgress(percent / 100.0));
        String remark = "“Off by” is measured from the direct value. Seed " + seed + "; each run takes the next.";
        double direct = Double.NaN;
        for (int i = 0; i < methods.size(); i++) {
            List<String> cells;
            try {
                long start = System.nanoTime();
                Estimate estimate = methods.get(i).estimate(scene, watched.part(i / 5.0, (i + 1) / 5.0));
                double millis = (System.nanoTime() - start) / 1e6;
                direct = i == 0 ? estimate.value() : direct;
                cells = List.of(
                        i == 0 ? estimate.digits(1e-10).value() : String.format(Locale.ROOT, "%.6f", estimate.value()),
                        estimate.errorText() + " (" + ERRORS.get(i) + ")",
                        i == 0 || Double.isNaN(direct)
                                ? ""
                                : String.format(Locale.ROOT, "%+.6f", estimate.value() - direct)
                                        .replace('-', '−'),
                        String.format(Locale.ROOT, millis < 10 ? "%.1f ms" : "%,.0f ms", millis));
            } catch (BadInputException refusal) {
                cells = List.of("refused", "", "", "");
                remark = Notices.sentence(refusal) + ".";
            }
            show(results.get(i), cells, work);
        }
        return remark;
    }

    private static void show(List<Label> row, List<String> cells, Work work) {
        UiThread.later(() -> {
            for (int i = 0; i < row.size() && !work.cancelled().getAsBoolean(); i++) {
                row.get(i).setText(cells.get(i));
            }
        });
    }

    private void finish(String remark) {
        run.setText("Run");
        progress.setVisible(false);
        status.setText(remark);
    }
}
