package penumbra.internal.app.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.export.FilmExporter;
import penumbra.internal.export.FilmFormat;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Film;

/** What moves in an export, if anything. */
final class MotionForm extends ExportOptions {
    final ChoiceBox<Choice<FilmFormat>> format;

    private final ViewedScene viewed;
    private final Optional<Sweep> sweep;
    private final ChoiceBox<Choice<Moving>> moving;
    private final TextField from = new TextField();
    private final TextField to = new TextField();
    private final TextField frames;
    private final TextField rate;
    private final Slider position = new Slider(0, 1, 0);

    /** What can move. */
    private enum Moving {
        NOTHING,
        SWEEP,
        LINE,
        EPSILON
    }

    MotionForm(Preferences settings, ViewedScene viewed, Optional<Sweep> sweep, Runnable changed) {
        super(settings, changed);
        this.viewed = viewed;
        this.sweep = sweep;
        List<Choice<Moving>> choices = new ArrayList<>(List.of(new Choice<>(Moving.NOTHING, "Nothing")));
        sweep.ifPresent(open -> choices.add(
                new Choice<>(Moving.SWEEP, open.variable() == null ? "q, along its path" : "The open sweep")));
        Line probe = viewed.view().probe();
        if (probe != null) {
            choices.add(new Choice<>(Moving.LINE, "The pinned line, turning"));
        }
        choices.add(new Choice<>(Moving.EPSILON, "The error ε"));
        moving = Controls.chooser("export-motion", choices, Moving.NOTHING);
        format = choice(
                "film",
                Stream.of(FilmFormat.values())
                        .map(f -> new Choice<>(f, f.displayName()))
                        .toList(),
                FilmFormat.GIF);
        frames = text("frames", "24");
        rate = text("fps", "12");
        Label unit = Controls.label("");
        for (TextField end : List.of(from, to)) {
            end.setId(end == from ? "export-from" : "export-to");
            end.setPrefColumnCount(4);
            end.textProperty().addListener((property, was, is) -> changed.run());
        }
        position.valueProperty().addListener((property, was, is) -> changed.run());
        moving.valueProperty().addListener((property, was, is) -> {
            long angle = probe == null ? 0 : Math.round(Math.toDegrees(probe.angle()));
            from.setText(
                    is.value() == Moving.LINE ? Long.toString(angle - 20) : is.value() == Moving.EPSILON ? "0.5" : "");
            to.setText(
                    is.value() == Moving.LINE ? Long.toString(angle + 20) : is.value() == Moving.EPSILON ? "0.05" : "");
            unit.setText(is.value() == Moving.LINE ? "°" : "");
            enable();
            changed.run();
        });
        format.valueProperty().addListener((property, was, is) -> enable());
        row("What moves", moving);
        row("From", from, Controls.label("to"), to, unit);
        row("Frames", frames, Controls.label("at"), rate, Controls.label("a second"));
        row("Preview", position);
        Label help = Controls.paragraph(
                (sweep.isPresent() ? "" : "To film a sweep or a walk, open it in the window first. ")
                        + (probe != null ? "" : "To film a turning line, pin one."),
                "muted");
        help.setMaxWidth(300);
        add(help, 0, getRowCount(), 2, 1);
        enable();
    }

    private void enable() {
        List.of(from, to)
                .forEach(end -> end.setDisable(!moves() || moving.getValue().value() == Moving.SWEEP));
        List.of(frames, position).forEach(control -> control.setDisable(!moves()));
        rate.setDisable(!moves() || format.getValue().value() != FilmFormat.GIF);
        Controls.show(format, moves());
    }

    void stop() {
        moving.getSelectionModel().selectFirst();
    }

    boolean moves() {
        return moving.getValue().value() != Moving.NOTHING;
    }

    /** Refuses what was typed if it makes no sense. */
    Optional<Film> film() {
        if (!moves()) {
            return Optional.empty();
        }
        double typed = Numbers.parse(frames.getText(), "the number of frames");
        int count = Film.requireFrames((int) Math.round(Math.max(-1e9, Math.min(1e9, typed))));
        if (moving.getValue().value() == Moving.SWEEP) {
            return sweep.map(open -> new Film(open.withSteps(count), count));
        }
        double first = Numbers.parse(from.getText(), "the first value");
        double last = Numbers.parse(to.getText(), "the last value");
        return Optional.of(new Film(
                moving.getValue().value() == Moving.LINE
                        ? Motion.turning(viewed.view(), first, last)
                        : new Motion.Refine(first, last),
                count));
    }

    double rate() {
        return rate.isDisabled()
                ? FilmExporter.USUAL_RATE
                : FilmExporter.requireRate(Numbers.parse(rate.getText(), "the frames per second"));
    }

    /** Which part of the way the preview shows. */
    double position() {
        return position.getValue();
    }
}
