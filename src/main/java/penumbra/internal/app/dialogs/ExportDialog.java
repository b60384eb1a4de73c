package penumbra.internal.app.dialogs;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.FilmExporter;
import penumbra.internal.export.FilmFormat;
import penumbra.internal.export.Format;
import penumbra.internal.export.Omissions;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Frames;
import penumbra.internal.figure.Length;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.compose.Film;
import penumbra.internal.views.page.Look;
import penumbra.internal.work.Lane;

/** Exports a figure or a film, with a preview that is the very figure to be written. */
public final class ExportDialog {
    private static final ButtonType PICTURE = new ButtonType("Copy picture", ButtonData.LEFT);
    private static final ButtonType TIKZ = new ButtonType("Copy TikZ", ButtonData.LEFT);
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonData.OK_DONE);

    private final Editor editor;
    private final Preferences settings;
    private final ViewedScene viewed;
    private final Optional<Sweep.Result> sweep;
    private final AnalysisCache cache;
    private final Preview preview = new Preview(620, 420);
    private final Label status = Controls.paragraph("", "muted");
    private final ProgressBar progress = new ProgressBar();
    private final HBox working;
    private final ExportForm form;
    private final MotionForm motion;
    private final PanelChips chips;
    private final NamedFigureRow shelf;
    private final Lane lane = UiThread.lane("export", this::fail);
    private final Dialog<ButtonType> dialog;
    private @Nullable Figure figure;
    private boolean scheduled;

    /** Opens the dialog. */
    public ExportDialog(
            Window owner,
            Editor editor,
            Preferences settings,
            FilePicker picker,
            String baseName,
            Optional<Sweep.Result> sweep,
            View onScreen) {
        this.editor = editor;
        this.settings = settings;
        this.sweep = sweep;
        viewed = new ViewedScene(editor.document.shown().scene(), onScreen);
        cache = editor.cache.withSameColors();
        form = new ExportForm(settings, this::changed);
        motion = new MotionForm(settings, viewed, sweep.map(Sweep.Result::sweep), this::moved);
        chips = new PanelChips(viewed, () -> Figures.look(plan()).has(Look.Extra.AXES), this::changed);
        shelf = new NamedFigureRow(editor.document, editor.display, sweep.isPresent(), this::plan, this::attempt);
        shelf.chooser.valueProperty().addListener((property, was, is) -> start());
        status.setId("export-status");
        status.setMaxWidth(640);
        working = Controls.row(
                progress, Controls.button("Cancel", "Stop, and write nothing", "export-cancel", this::changed));
        Controls.show(working, false);
        HBox news = Controls.row(status, working);
        news.setMinHeight(30);
        dialog = Prompts.dialog(
                owner,
                "Export a figure",
                new HBox(20, new VBox(6, preview, news), pages()),
                PICTURE,
                TIKZ,
                EXPORT,
                ButtonType.CLOSE);
        on(
                PICTURE,
                (drawn, output) -> lane.enqueue(() -> copy(
                        DataFormat.IMAGE,
                        Controls.image(Exporter.image(drawn, output)),
                        "The picture is on the clipboard.")));
        on(
                TIKZ,
                (drawn, output) -> lane.enqueue(() -> copy(
                        DataFormat.PLAIN_TEXT,
                        new String(Exporter.bytes(drawn, Format.TIKZ, output), StandardCharsets.UTF_8),
                        "The TikZ text is on the clipboard. " + String.join(" ", Omissions.of(drawn, Format.TIKZ)))));
        on(EXPORT, (drawn, output) -> {
            Optional<Film> film = film();
            String name = (shelf.start().saved() == null ? baseName : "")
                    + shelf.start().suffix();
            picker.save(
                            "Export the figure",
                            name,
                            film.isPresent()
                                    ? motion.format.getValue().value().extension()
                                    : form.format().extension())
                    .ifPresent(file -> film.ifPresentOrElse(
                            moving -> write(moving, output, file), () -> write(drawn, output, file)));
        });
        dialog.getDialogPane().lookupButton(EXPORT).setId("export-save");
        dialog.setOnHidden(e -> lane.cancel());
        start();
        dialog.show();
    }

    /** @param onScreen the view, with all that the primal pane shows as its box */
    /** Starts from the plot of the sweep. */
    public void choosePlot() {
        shelf.chooser.getSelectionModel().selectLast();
    }

    /** Three pages in one place, so that the dialog keeps its size. */
    private Node pages() {
        form.main.row("Figure", shelf.chooser);
        form.main.row("Panels", chips);
        form.addMainRows(motion.format);
        form.main.row("Save as", shelf.saver);
        ObjectProperty<Node> page = new SimpleObjectProperty<>(form.main);
        List<Choice<Node>> pages = List.of(
                new Choice<>(form.main, "Figure"),
                new Choice<>(form.details, "Details"),
                new Choice<>(motion, "Motion"));
        pages.forEach(each -> each.value().visibleProperty().bind(page.isEqualTo(each.value())));
        StackPane stack = new StackPane(form.main, form.details, motion);
        stack.setMinWidth(340);
        return new VBox(14, Controls.segments("export-page", pages, page, page::set), stack);
    }

    /** The plot of a sweep stands still, so a film is of the scene. */
    private void moved() {
        if (isSweep() && motion.moves()) {
            shelf.chooser.getSelectionModel().selectFirst();
        }
        changed();
    }

    private boolean isSweep() {
        return shelf.start().panels().isEmpty();
    }

    private void start() {
        Optional.ofNullable(shelf.start().saved()).ifPresent(form::show);
        if (isSweep()) {
            motion.stop();
        }
        List.of(chips, shelf.saver).forEach(node -> node.setDisable(isSweep()));
        chips.show(shelf.start().panels());
    }

    private FigurePlan plan() {
        return form.plan(isSweep() ? FigurePlan.PanelPlan.of(ViewKind.PROFILE, null) : chips.panels());
    }

    private Optional<Film> film() {
        return motion.film();
    }

    /** The dialog stays open. */
    private void on(ButtonType button, BiConsumer<Figure, Output> action) {
        ButtonBar.setButtonUniformSize(dialog.getDialogPane().lookupButton(button), false);
        dialog.getDialogPane().lookupButton(button).addEventFilter(ActionEvent.ACTION, e -> {
            e.consume();
            attempt(() -> Optional.ofNullable(figure).ifPresent(drawn -> action.accept(drawn, form.output())));
        });
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (BadInputException refusal) {
            say(Notices.sentence(refusal), true);
        }
    }

    private void write(Figure drawn, Output output, Path file) {
        lane.enqueue(() -> {
            Exporter.write(drawn, output, file);
            done((file + "\n" + String.join("\n", Omissions.of(drawn, Format.of(file)))).strip());
        });
    }

    /** Any change of an option cancels it. */
    private void write(Film film, Output output, Path file) {
        FigurePlan plan = plan();
        double rate = motion.rate();
        progress.setProgress(0);
        say("Drawing " + film.frames() + " frames", false);
        Controls.show(working, true);
        dialog.getDialogPane().lookupButton(EXPORT).setDisable(true);
        lane.submit(work -> {
            Frames frames = Figures.of(plan, viewed, film, cache.withSameColors(), work);
            List<Path> files = FilmExporter.write(
                    frames, output, rate, file, lane.watched(work, percent -> progress.setProgress(percent / 100.0)));
            done((files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more frames" : "") + "\n"
                            + String.join(
                                    "\n",
                                    Omissions.of(
                                            frames.frame().apply(0),
                                            FilmFormat.of(file).frame())))
                    .strip());
        });
    }

    private void done(String what) {
        UiThread.later(() -> {
            dialog.close();
            editor.notices.tell("Exported " + what);
        });
    }

    private void copy(DataFormat format, Object content, String news) {
        UiThread.later(() -> {
            Clipboard.getSystemClipboard().setContent(Map.of(format, content));
            say(news, false);
        });
    }

    private void say(String text, boolean complaint) {
        status.getStyleClass().removeAll("complaint");
        status.getStyleClass().addAll(complaint ? List.of("complaint") : List.of());
        status.setText(text);
    }

    private void fail(Throwable problem) {
        ready(figure);
        if (figure == null) {
            preview.refuse(problem);
        } else {
            say(Notices.sentence(problem), true);
        }
    }

    /** Many options may change at once, and are drawn once. */
    private void changed() {
        if (!scheduled) {
            scheduled = true;
            UiThread.later(this::redraw);
        }
    }

    private void redraw() {
        scheduled = false;
        ready(null);
        lane.cancel();
        preview.await();
        try {
            FigurePlan plan = plan();
            form.offer(
                    plan.panels().stream().map(FigurePlan.PanelPlan::kind).toList(),
                    plan.panels().stream()
                            .map(FigurePlan.PanelPlan::view)
                            .anyMatch(view -> view != null && view.probe() != null),
                    motion.moves());
            Output output = form.output();
            Optional<Film> film = film();
            Optional<Sweep.Result> plotted = sweep.filter(any -> isSweep());
            double position = motion.position();
            lane.compute(
                    work -> {
                        Figure drawn = plotted.map(result -> Figures.of(result, plan))
                                .or(() -> film.map(moving -> Figures.of(
                                                plan, viewed, moving, cache.withSameColors(), work)
                                        .frame()
                                        .apply((int) Math.round(position * (moving.frames() - 1)))))
                                .orElseGet(() -> Figures.of(plan, viewed, cache, work));
                        Output small = new Output(
                                Math.max(1, Length.INCH * preview.scaleFor(drawn)),
                                output.transparent(),
                                output.greyscale());
                        return Map.entry(drawn, Controls.image(Exporter.image(drawn, small)));
                    },
                    result -> {
                        preview.show(result.getValue());
                        ready(result.getKey());
                    });
        } catch (BadInputException refusal) {
            preview.refuse(refusal);
        }
    }

    private void ready(@Nullable Figure drawn) {
        figure = drawn;
        Controls.show(working, false);
        List.of(PICTURE, TIKZ, EXPORT)
                .forEach(button -> dialog.getDialogPane().lookupButton(button).setDisable(drawn == null));
        if (drawn != null && !drawn.complaints().isEmpty()) {
            say(Notices.sentence(new BadInputException(drawn.complaints().get(0))), true);
        } else {
            say(
                    drawn == null
                            ? " "
                            : String.format(
                                    Locale.ROOT,
                                    "%.1f × %.1f cm",
                                    drawn.width() / Length.CM,
                                    drawn.height() / Length.CM),
                    false);
        }
    }
}
