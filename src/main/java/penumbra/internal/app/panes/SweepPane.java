package penumbra.internal.app.panes;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.dialogs.ExportDialog;
import penumbra.internal.app.model.Lane;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.tools.ToolKind;
import penumbra.internal.app.tools.Toolbox;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.SweepCsv;
import penumbra.internal.probability.Sweep;
import penumbra.internal.probability.Sweep.Quantity;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.Look;
import penumbra.internal.views.Panel;
import penumbra.internal.views.SweepView;
import penumbra.internal.views.Ticks;

/** The plot of P against one quantity, under the panes. Pointing at it previews that scene, and a click keeps it. */
public final class SweepPane extends BorderPane {
    private static final double TOLERANCE = 1e-6;
    private static final List<Choice<Quantity>> QUANTITIES = List.of(
            new Choice<>(Quantity.Q_Y, "y of q"),
            new Choice<>(Quantity.Q_X, "x of q"),
            new Choice<>(Quantity.Q_SIGMA, "σ of q"),
            new Choice<>(Quantity.P_Y, "y of p"),
            new Choice<>(Quantity.P_X, "x of p"),
            new Choice<>(Quantity.P_SIGMA, "σ of p"),
            new Choice<>(Quantity.PATH, "q along a path"));

    public final BooleanProperty open = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final Lane lane;
    private final FigureCanvas canvas;
    private final ChoiceBox<Choice<Quantity>> quantity = Controls.chooser("sweep-quantity", QUANTITIES, Quantity.Q_Y);
    private final Label state = Controls.label("", "muted");
    private final Field fromField;
    private final Field toField;
    private final List<Button> outputs;
    private double from;
    private double to;
    private int steps = 81;
    private Sweep.@Nullable Result result;
    private Sweep.@Nullable Row pointed;

    public SweepPane(Workspace workspace, Toolbox toolbox, FilePicker picker) {
        this.workspace = workspace;
        lane = new Lane("sweep", this::refuse);
        canvas = new FigureCanvas(workspace, "sweep", this::job);
        fromField = Field.number("sweep-from", "the first value", value -> change(value, to, steps), this::refuse);
        toField = Field.number("sweep-to", "the last value", value -> change(from, value, steps), this::refuse);
        Field stepsField = Field.number(
                "sweep-steps", "the number of steps", value -> change(from, to, (int) value), this::refuse);
        stepsField.show(steps);
        stepsField.setPrefColumnCount(3);
        fromField.setPrefColumnCount(6);
        toField.setPrefColumnCount(6);
        Button draw = Controls.button(
                "Draw path", "Draw the path for q in the primal", "sweep-draw", () -> toolbox.kind.set(ToolKind.PATH));
        Button close = Controls.button("", "Close the sweep", "sweep-close", () -> open.set(false));
        close.setGraphic(Icons.of("close"));
        outputs = List.of(
                Controls.button(
                        "CSV…",
                        "Save the values",
                        "sweep-csv",
                        () -> result().ifPresent(done -> picker.save("Save the sweep", "sweep", "csv")
                                .ifPresent(file -> workspace
                                        .lane("csv")
                                        .enqueue(() -> AtomicFile.write(file, SweepCsv.text(done.rows())))))),
                Controls.button(
                        "Figure…",
                        "Export the plot",
                        "sweep-figure",
                        () -> result().ifPresent(
                                        done -> ExportDialog.show(getScene().getWindow(), workspace, picker, done))));
        var range = Controls.row(Controls.label("from"), fromField, Controls.label("to"), toField);
        setTop(Controls.header(
                "Sweep",
                quantity,
                range,
                draw,
                Controls.label("steps"),
                stepsField,
                state,
                Controls.spacer(),
                outputs.get(0),
                outputs.get(1),
                close));
        setCenter(canvas);
        getStyleClass().add("drawer");
        canvas.setMinHeight(165);
        canvas.setPrefHeight(165);
        canvas.setOnMouseMoved(this::point);
        canvas.setOnMouseExited(e -> preview(null));
        canvas.setOnMouseClicked(
                e -> workspace.preview.get().ifPresent(scene -> workspace.document.edit("Take from the sweep", scene)));
        Controls.show(this, false);
        Controls.show(draw, false);
        open.addListener((property, was, is) -> {
            Controls.show(this, is);
            reset();
        });
        quantity.valueProperty().addListener((property, was, is) -> {
            Controls.show(draw, is.value() == Quantity.PATH);
            Controls.show(range, is.value() != Quantity.PATH);
            reset();
            toolbox.kind.set(is.value() == Quantity.PATH ? ToolKind.PATH : ToolKind.SELECT);
        });
        workspace.path.addListener((property, was, is) -> compute());
        workspace.document.changes().addListener((property, was, is) -> {
            if (was.origin().saved() != is.origin().saved() && was.scene() != is.scene()) {
                reset();
            } else if (was.scene() != is.scene()) {
                compute();
            }
        });
    }

    /** The sweep on show, if it is that of the present scene. */
    public Optional<Sweep.Result> result() {
        return Optional.ofNullable(outputs.get(0).isDisabled() ? null : result);
    }

    /** A range about the present value that is as wide as the view. */
    private void reset() {
        Quantity varied = quantity.getValue().value();
        double now = varied.valueIn(workspace.document.scene());
        Box seen = workspace.document.view().primal();
        double size = seen == null ? 10 : seen.size();
        double step = Ticks.roundStep(varied.isSigma() && now > 0 ? now / 10 : size / 20)
                .doubleValue();
        from = varied.isSigma() ? step : step * Math.floor((now - 0.4 * size) / step);
        to = step * Math.ceil((varied.isSigma() ? 3 * now : now + 0.4 * size) / step);
        if (Double.isNaN(now)) {
            from = 1;
            to = 2;
        }
        fromField.show(from);
        toField.show(to);
        result = null;
        workspace.path.set(List.of());
        compute();
    }

    private void change(double first, double last, int count) {
        sweep(first, last, count);
        from = first;
        to = last;
        steps = count;
        compute();
    }

    private Sweep sweep(double first, double last, int count) {
        Scene scene = workspace.document.scene();
        Quantity varied = quantity.getValue().value();
        if (varied == Quantity.PATH && workspace.path.get().isEmpty()) {
            throw new BadInputException("draw a path for q in the primal");
        }
        return varied == Quantity.PATH
                ? Sweep.along(scene, workspace.path.get(), count)
                : new Sweep(scene, varied, first, last, count, List.of());
    }

    private void compute() {
        lane.cancel();
        preview(null);
        settle(false, "Computing…");
        try {
            if (open.get()) {
                Sweep sweep = sweep(from, to, steps);
                lane.compute(
                        work -> {
                            Lane.pause(work, 80);
                            return sweep.run(
                                    TOLERANCE,
                                    Lane.watched(work, percent -> state.setText("Computing, " + percent + "%")));
                        },
                        done -> {
                            result = done;
                            settle(true, "");
                        });
            }
        } catch (BadInputException refusal) {
            refuse(refusal);
        }
    }

    private void refuse(Throwable problem) {
        state.setText(Workspace.sentence(problem) + ".");
    }

    private void settle(boolean current, String text) {
        state.setText(text);
        canvas.setOpacity(current ? 1 : 0.4);
        outputs.forEach(button -> button.setDisable(!current));
        canvas.repaint();
    }

    private void point(MouseEvent e) {
        Panel panel = canvas.panel();
        workspace.hint.set("Point at the plot to preview that scene; click to keep it.");
        if (panel != null) {
            double value = panel.viewport().toWorld(Navigation.position(e)).x();
            preview(result().map(done -> done.nearest(value)).orElse(null));
        }
    }

    private void preview(Sweep.@Nullable Row row) {
        if (row != pointed) {
            pointed = row;
            workspace.preview.set(
                    row == null
                            ? Optional.empty()
                            : result().map(done -> done.sweep().sceneAt(row.value())));
            canvas.repaint();
        }
    }

    private FigureCanvas.Job job() {
        Optional<Sweep.Result> drawn = Optional.ofNullable(result);
        Sweep.Row mark = pointed;
        Box page = canvas.page();
        Look look = workspace.look().withLegendRows(0);
        return new FigureCanvas.Job(
                List.of(drawn),
                () -> drawn.map(done -> SweepView.draw(done, page, look)).orElseGet(() -> SweepView.empty(page, look)),
                pen -> {
                    if (mark != null) {
                        pen.dot(
                                new Vec(mark.value(), mark.estimate().value()),
                                5,
                                look.theme().ink());
                    }
                },
                () -> {});
    }
}
