package penumbra.internal.app.figures;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.panes.FigurePane;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.scene.FigureFiles;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.FilmPlan;
import penumbra.internal.scene.PlotPlan;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.compose.Film;

/** What moves in the open figure, if anything. */
final class MotionForm extends FigureRows {
    private final Editor editor;
    private final NewFigures drafts;
    private final ChoiceBox<Choice<String>> moving = new ChoiceBox<>();

    MotionForm(Editor editor, FigurePane pane, NewFigures drafts) {
        super(editor.figure, editor.notices);
        this.editor = editor;
        this.drafts = drafts;
        Field from = end(
                "from",
                "the first value",
                PlotPlan::from,
                (film, value) -> film.between(value, film.span().to()));
        Field to = end(
                "to",
                "the last value",
                PlotPlan::to,
                (film, value) -> film.between(film.span().from(), value));
        Field rate = Field.number(
                "export-fps",
                "the frames per second",
                value -> change(film -> film.paced(film.span().steps(), value)),
                notices::report);
        Field frames = Field.whole(
                "export-frames",
                "the number of frames",
                2,
                FilmPlan.MOST_FRAMES,
                count -> change(film -> film.paced(count, film.rate())),
                notices::report);

        Label help = Controls.paragraph("", "muted");
        Slider position = new Slider(0, 1, 0);
        position.setId("export-frame");
        Runnable showFrame = () -> pane.frame.set((int) Math.round(position.getValue()
                * figure.plan
                        .get()
                        .map(FigurePlan::film)
                        .map(film -> film.span().steps() - 1)
                        .orElse(0)));
        position.valueProperty().addListener((property, was, is) -> showFrame.run());
        moving.setId("export-motion");
        moving.setMaxWidth(Double.MAX_VALUE);
        moving.valueProperty().addListener((property, was, is) -> {
            if (!isShowing() && is != null) {
                notices.attempt(() -> figure.edit("Set motion", plan -> moved(plan, is.value())));
            }
        });

        watch(plan -> {
            FilmPlan film = plan.film();
            offer(plan);
            frames.show(film == null ? FilmPlan.USUAL_FRAMES : film.span().steps());
            rate.show(film == null ? FilmPlan.USUAL_RATE : film.rate());
            List.of(from, to).forEach(end -> end.setDisable(film == null || isPath(film)));
            List.of(frames, position).forEach(control -> control.setDisable(film == null));
            rate.setDisable(!plan.files().formats().contains(FigureFiles.GIF));
            help.setText(help(plan));
            showFrame.run();
        });

        row("Moves", moving);
        // A date needs the whole width.
        List.of(from, to).forEach(end -> end.setMaxWidth(Double.MAX_VALUE));
        row("From", from);
        row("To", to);
        row("Frames", frames);
        row("Speed", rate, Controls.label("a second"));
        row("Preview", position);
        add(help, 0, getRowCount(), 2, 1);
    }

    private static boolean isPath(FilmPlan film) {
        return film.span().vary().equals(PlotPlan.PATH);
    }

    private static boolean isTime(FilmPlan film) {
        return film.span().vary().equals(PlotPlan.TIME);
    }

    /** A field for one end of the motion, which may be a moment. */
    private Field end(
            String id, String name, ToDoubleFunction<PlotPlan> get, BiFunction<FilmPlan, Double, FilmPlan> set) {
        return text(
                id,
                name,
                plan -> Optional.ofNullable(plan.film())
                        .filter(film -> !isPath(film))
                        .map(film -> {
                            double value = get.applyAsDouble(film.span());
                            return isTime(film)
                                    ? editor.document.scene().tracks().text(value)
                                    : Numbers.format(value) + (film.isAngle() ? "°" : "");
                        })
                        .orElse(""),
                typed -> change(film -> set.apply(
                        film,
                        isTime(film)
                                ? editor.document.scene().tracks().parse(typed)
                                : Numbers.parse(typed.replace("°", ""), name))));
    }

    /** Refuses values that make no sense, and then keeps the old ones. */
    private void change(UnaryOperator<FilmPlan> change) {
        figure.edit("Change motion", plan -> {
            FigurePlan next =
                    plan.withFilm(Optional.ofNullable(plan.film()).map(change).orElse(null));
            Film.of(next, editor.document.shown());
            return next;
        });
    }

    /** With the motion of this name, at the pace that it had. */
    private FigurePlan moved(FigurePlan plan, String vary) {
        FilmPlan was = plan.film();
        return plan.withFilm(drafts.motions(plan).stream()
                .filter(film -> film.span().vary().equals(vary))
                .findFirst()
                .map(film -> was == null ? film : film.paced(was.span().steps(), was.rate()))
                .orElse(null));
    }

    private Stream<String> offered(FigurePlan plan) {
        return Stream.concat(drafts.motions(plan).stream(), Stream.ofNullable(plan.film()))
                .map(film -> film.span().vary())
                .distinct();
    }

    private void offer(FigurePlan plan) {
        List<String> words = Stream.concat(Stream.of(""), offered(plan)).toList();
        if (!words.equals(moving.getItems().stream().map(Choice::value).toList())) {
            moving.getItems()
                    .setAll(words.stream()
                            .map(word -> new Choice<>(word, caption(word)))
                            .toList());
        }
        Controls.choose(moving, plan.film() == null ? "" : plan.film().span().vary());
    }

    private String help(FigurePlan plan) {
        return (drafts.canPlot() || plan.kinds().contains(ViewKind.PLOT)
                        ? ""
                        : "To film a sweep or a walk, open it in the window first. ")
                + (offered(plan).anyMatch(FilmPlan.TURN::equals) ? "" : "To film a turning line, pin one.");
    }

    private static String caption(String vary) {
        return switch (vary) {
            case "" -> "Nothing";
            case PlotPlan.TIME -> "Time";
            case PlotPlan.PATH -> "q, along its path";
            case FilmPlan.TURN -> "The pinned line";
            case FilmPlan.RAY -> "The ray of the rotational sweep";
            case FilmPlan.REFINE -> "The error ε";
            default -> "The sweep of " + vary;
        };
    }
}
