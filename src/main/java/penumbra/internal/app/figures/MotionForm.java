package penumbra.internal.app.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.panes.FigurePane;
import penumbra.internal.export.FilmExporter;
import penumbra.internal.export.FilmFormat;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.View;
import penumbra.internal.views.compose.Film;
import penumbra.internal.views.overlays.Show;

/** What moves in an export, if anything. */
final class MotionForm extends FigureRows {
    final ChoiceBox<Choice<FilmFormat>> format;

    private final FigurePane pane;
    private final Supplier<Optional<Timeline>> sweep;
    private final Supplier<View> view;
    private final ChoiceBox<Choice<Moving>> moving = new ChoiceBox<>();
    private final Field from;
    private final Field to;
    private final Field frames;
    private final Field rate;
    private final Label unit = Controls.label("");
    private final Slider position = new Slider(0, 1, 0);
    private final Label help = Controls.paragraph("", "muted");
    private double first;
    private double last;
    private int count = 24;
    private double perSecond = FilmExporter.USUAL_RATE;

    /** What can move. */
    private enum Moving {
        NOTHING,
        SWEEP,
        LINE,
        RAY,
        EPSILON
    }

    /** @param sweep that of the figure's plot, or else the window's */
    MotionForm(Editor editor, FigurePane pane, Supplier<Optional<Timeline>> sweep) {
        super(editor.figure, editor.notices);
        this.pane = pane;
        this.sweep = sweep;
        view = () -> figure.plan.get().map(plan -> plan.panels().get(0).view()).orElseGet(editor.document::view);
        format = Controls.chooser(
                "export-film",
                Stream.of(FilmFormat.values())
                        .map(each -> new Choice<>(each, each.displayName()))
                        .toList(),
                FilmFormat.GIF);
        from = Field.number("export-from", "the first value", value -> change(value, last, count), notices::report);
        to = Field.number("export-to", "the last value", value -> change(first, value, count), notices::report);
        frames = Field.whole(
                "export-frames",
                "the number of frames",
                2,
                Film.MOST_FRAMES,
                value -> change(first, last, value),
                notices::report);
        rate = Field.number(
                "export-fps",
                "the frames per second",
                value -> perSecond = FilmExporter.requireRate(value),
                notices::report);
        frames.show(count);
        rate.show(perSecond);
        moving.setId("export-motion");
        moving.setMaxWidth(Double.MAX_VALUE);
        moving.valueProperty().addListener((property, was, is) -> notices.attempt(this::start));
        format.valueProperty().addListener((property, was, is) -> enable());
        position.valueProperty().addListener((property, was, is) -> showFrame());
        editor.document.onState((was, is) -> {
            if (what() == Moving.SWEEP && was.scene() != is.scene() && figure.isOpen()) {
                notices.attempt(() -> change(first, last, count));
            }
        });
        row("Moves", moving);
        row("From", from, Controls.label("to"), to, unit);
        row("Frames", frames);
        row("Speed", rate, Controls.label("a second"));
        row("Preview", position);
        add(help, 0, getRowCount(), 2, 1);
    }

    /** Offers what can move in the figure that has just opened, and stands still. */
    void offer() {
        List<Choice<Moving>> choices = new ArrayList<>(List.of(new Choice<>(Moving.NOTHING, "Nothing")));
        sweep.get().ifPresent(open -> choices.add(new Choice<>(Moving.SWEEP, caption(open))));
        boolean pinned = view.get().probe() != null;
        if (pinned) {
            choices.add(new Choice<>(Moving.LINE, "The pinned line"));
        }
        if (Show.SWEEP.isOn(view.get())) {
            choices.add(new Choice<>(Moving.RAY, "The ray of the rotational sweep"));
        }
        choices.add(new Choice<>(Moving.EPSILON, "The error ε"));
        moving.getItems().setAll(choices);
        moving.setValue(choices.get(0));
        help.setText((sweep.get().isPresent() ? "" : "To film a sweep or a walk, open it in the window first. ")
                + (pinned ? "" : "To film a turning line, pin one."));
    }

    private static String caption(Timeline timeline) {
        if (timeline instanceof Sweep own) {
            return own.variable() == null ? "q, along its path" : "The sweep";
        }
        return "Time";
    }

    private Moving what() {
        return moving.getValue() == null ? Moving.NOTHING : moving.getValue().value();
    }

    private void start() {
        Line probe = view.get().probe();
        long angle = probe == null ? 0 : Math.round(Math.toDegrees(probe.angle()));
        switch (what()) {
            case LINE -> change(angle - 20, angle + 20, count);
            case RAY -> change(0, 360, count);
            case EPSILON -> change(0.5, 0.05, count);
            case NOTHING, SWEEP -> change(Double.NaN, Double.NaN, count);
        }
        from.show(first);
        to.show(last);
        unit.setText(what() == Moving.LINE || what() == Moving.RAY ? "°" : "");
        enable();
    }

    /** Refuses values that make no sense, and then keeps the old ones. */
    private void change(double start, double end, int steps) {
        Optional<Timeline> timeline = switch (what()) {
            case NOTHING -> Optional.empty();
            case SWEEP -> sweep.get().map(open -> open instanceof Sweep own ? own.withSteps(steps) : open);
            case LINE -> Optional.of(Motion.turning(view.get(), start, end));
            case RAY -> Optional.of(Motion.Ray.inDegrees(start, end));
            case EPSILON -> Optional.of(new Motion.Refine(start, end));
        };
        first = start;
        last = end;
        count = steps;
        pane.film.set(timeline.map(each -> new Film(each, steps)));
        showFrame();
    }

    private void showFrame() {
        pane.frame.set((int) Math.round(position.getValue() * (count - 1)));
    }

    private void enable() {
        boolean still = what() == Moving.NOTHING;
        List.of(from, to).forEach(end -> end.setDisable(Double.isNaN(first)));
        List.of(frames, position).forEach(control -> control.setDisable(still));
        rate.setDisable(still || format.getValue().value() != FilmFormat.GIF);
    }

    double rate() {
        return perSecond;
    }
}
