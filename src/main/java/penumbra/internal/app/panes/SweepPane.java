package penumbra.internal.app.panes;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.Icons;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.edit.Variable;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.frames.LiveView;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.ObjectEdits;
import penumbra.internal.editor.state.Value;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.SweepCsv;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.plots.SweepView;
import penumbra.internal.work.Lane;

/** The plot of P against one quantity, under the panes. Pointing at it previews that scene, and a click keeps it. */
public final class SweepPane extends BorderPane {
    private static final double TOLERANCE = 1e-6;

    private final Value<Boolean> open;
    private final LiveView view;

    private final Editor editor;
    private final Lane lane;
    private final FigureCanvas canvas;
    private final ChoiceBox<Choice<Variable>> quantity = new ChoiceBox<>();
    private final Label state = Controls.label("", "muted");
    private final Field fromField;
    private final Field toField;
    private final List<Button> outputs;
    private Variable varied = SweepChoices.FIRST;

    /** The scene whose places the varied number refers to. */
    private Scene followed;

    private boolean offering;
    private double from;
    private double to;
    private int steps = 81;
    private Sweep.@Nullable Result result;
    private Sweep.@Nullable Row pointed;

    public SweepPane(Editor editor, FilePicker picker, Runnable export) {
        this.editor = editor;
        followed = editor.document.scene();
        lane = UiThread.lane("sweep", this::refuse);
        open = editor.display.sweeping;

        view = new LiveView(editor.clock, "sweep", this::job);
        editor.display.onLookChange(view::repaint);
        canvas = new FigureCanvas("sweep", view);
        fromField = Field.number("sweep-from", "the first value", value -> change(value, to, steps), this::refuse);
        toField = Field.number("sweep-to", "the last value", value -> change(from, value, steps), this::refuse);
        Field stepsField = Field.whole(
                "sweep-steps",
                "the number of steps",
                1,
                Sweep.STEP_LIMIT,
                count -> change(from, to, count),
                this::refuse);
        stepsField.show(steps);
        stepsField.setPrefColumnCount(3);
        fromField.setPrefColumnCount(5);
        toField.setPrefColumnCount(5);
        Button walk = Controls.button(
                "Walk the path",
                "Make the path that this scene holds the track of q",
                "sweep-walk",
                () -> editor.notices.perform(() -> {
                    ObjectEdits.walkPath(editor.document);
                    open.set(false);
                }));
        editor.document.watch(
                now -> Controls.show(walk, !now.scene().artwork().path().isEmpty()));
        Button close = Controls.button("", "Close the sweep", "sweep-close", () -> open.set(false));
        close.setGraphic(Icons.of("close"));
        outputs = List.of(
                Controls.button(
                        "CSV…",
                        "Save the values",
                        "sweep-csv",
                        () -> result().ifPresent(done -> picker.save("Save the sweep", "sweep", "csv")
                                .ifPresent(file -> editor.notices
                                        .lane("csv")
                                        .enqueue(() -> AtomicFile.write(file, SweepCsv.text(done.rows())))))),
                Controls.button("Figure…", "Export the plot, or film the sweep", "sweep-figure", export));
        var range = Controls.row(Controls.label("from"), fromField, Controls.label("to"), toField);
        setTop(Controls.header(
                "Sweep",
                quantity,
                range,
                Controls.label("steps"),
                stepsField,
                Controls.spacer(),
                walk,
                outputs.get(0),
                outputs.get(1),
                close));
        state.setId("sweep-state");
        state.setMouseTransparent(true);
        state.visibleProperty().bind(state.textProperty().isNotEmpty());
        setCenter(new StackPane(canvas, state));
        getStyleClass().add("drawer");
        setUpPlot();
        Controls.show(this, false);
        quantity.setId("sweep-quantity");
        quantity.setPrefWidth(220);
        quantity.valueProperty().addListener((property, was, is) -> {
            if (is != null && !offering) {
                vary(is.value());
            }
        });
        List.of(fromField, toField, stepsField)
                .forEach(field -> field.setOnRestored(() -> result().ifPresent(done -> state.setText(""))));
        listen();
    }

    private void setUpPlot() {
        canvas.setMinHeight(165);
        canvas.setPrefHeight(165);
        canvas.setOnMouseMoved(this::point);
        canvas.setOnMouseExited(e -> {
            preview(null);
            editor.hover.hint.set(editor.toolbox.tool().hint());
        });
        canvas.setOnMouseClicked(e -> editor.document
                .preview
                .get()
                .ifPresent(scene -> editor.notices.attempt(() -> editor.document.edit("Take from the sweep", scene))));
    }

    private void listen() {
        Document document = editor.document;
        open.onChange((was, is) -> {
            Controls.show(this, is);
            if (is) {
                document.showConvexity(null);

                offer();
                vary(SweepChoices.selected(document.state()).stream()
                        .findFirst()
                        .orElse(varied));
            } else {
                compute();
            }
        });

        document.onState((was, is) -> {
            if (is.mode().convexity() != null) {
                open.set(false);
            }
            follow(was, is);
        });
    }

    private void follow(Document.State was, Document.State is) {
        Optional<Variable> same = varied.after(followed, is.scene());
        boolean lost = same.isEmpty();
        followed = is.scene();
        varied = same.orElse(SweepChoices.FIRST);
        if (!open.get()) {
            return;
        }
        if (lost || is.isOtherWorkThan(was)) {
            vary(varied);
            return;
        }
        if (!editor.document.inGesture()
                && (was.history() != is.history() || !was.selection().equals(is.selection()))) {
            offer();
        }
        if (was.scene() != is.scene() && !was.scene().bare().equals(is.scene().bare())) {
            compute();
        }
    }

    /** Opens the sweep on what is selected. */
    public void sweepSelection() {
        open.set(true);
        vary(SweepChoices.selected(editor.document.state()).stream().findFirst().orElse(varied));
    }

    /** The sweep on show, if it is that of the present scene. */
    public Optional<Sweep.Result> result() {
        return Optional.ofNullable(outputs.get(0).isDisabled() ? null : result);
    }

    private void offer() {
        offering = true;
        quantity.getItems().setAll(SweepChoices.offered(editor.document.state(), varied));
        Controls.choose(quantity, varied);
        offering = false;
    }

    private void vary(Variable wanted) {
        Scene scene = editor.document.scene();
        Box seen = editor.document.view().primal();
        varied = wanted.existsIn(scene) ? wanted : SweepChoices.FIRST;
        SweepChoices.Range range = SweepChoices.range(varied, scene, seen == null ? 10 : seen.size());
        from = range.from();
        to = range.to();
        if (quantity.getValue() == null || !quantity.getValue().value().equals(varied)) {
            offer();
        }
        fromField.show(from);
        toField.show(to);
        result = null;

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
        return new Sweep(editor.document.scene(), varied, first, last, count, List.of());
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
                            UiThread.pause(work, 80);
                            return sweep.run(
                                    TOLERANCE,
                                    lane.watched(work, percent -> state.setText("Computing, " + percent + "%")));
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
        state.setText(Notices.sentence(problem) + ".");
    }

    private void settle(boolean current, String text) {
        state.setText(text);
        canvas.setOpacity(current ? 1 : 0.4);
        outputs.forEach(button -> button.setDisable(!current));
        view.repaint();
    }

    private void point(MouseEvent e) {
        Panel panel = view.panel();
        editor.hover.hint.set("Point at the plot to preview that scene; click to keep it.");
        if (panel != null) {
            double value = panel.viewport().toWorld(new Vec(e.getX(), e.getY())).x();
            preview(result().map(done -> done.nearest(value)).orElse(null));
        }
    }

    private void preview(Sweep.@Nullable Row row) {
        if (row != pointed) {
            pointed = row;
            editor.document.preview.set(
                    row == null
                            ? Optional.empty()
                            : result().map(done -> done.sweep().sceneAt(row.value())));
            view.repaint();
        }
    }

    private LiveView.Job job() {
        Optional<Sweep.Result> drawn = Optional.ofNullable(result);
        Sweep.Row mark = pointed;
        Box page = view.page();
        Look look = editor.display.look().withLegendRows(0);
        return new LiveView.Job(
                List.of(drawn),
                look,
                () -> new LiveView.Drawing(
                        drawn.map(done -> SweepView.draw(done, page, look))
                                .orElseGet(() -> SweepView.empty(page, look)),
                        List::of),
                (panel, pen) -> {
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
