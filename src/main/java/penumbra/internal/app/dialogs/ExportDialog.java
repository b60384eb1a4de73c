package penumbra.internal.app.dialogs;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.app.model.Lane;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.FilePicker;
import penumbra.internal.export.Bitmaps;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Format;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Length;
import penumbra.internal.io.Json;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.Figures;
import penumbra.internal.views.Look;
import penumbra.internal.work.Work;

/** Exports a figure, with a preview that is the very figure to be written. */
public final class ExportDialog {
    private static final ButtonType PICTURE = new ButtonType("Copy picture", ButtonData.LEFT);
    private static final ButtonType TIKZ = new ButtonType("Copy TikZ", ButtonData.LEFT);
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonData.OK_DONE);

    private final Preview preview = new Preview(620, 420);
    private final Label status = Controls.paragraph("", "muted");
    private final ChoiceBox<Choice<Source>> source;
    private final ExportForm form;
    private final Lane lane;
    private final Dialog<ButtonType> dialog;
    private @Nullable Figure figure;

    /** Something to draw. */
    private record Source(String name, Set<Look.Extra> parts, Maker maker) {}

    /** Draws it. */
    private interface Maker {
        Figure draw(double width, Look look, Work work);
    }

    private ExportDialog(
            Window owner,
            Workspace workspace,
            FilePicker picker,
            String baseName,
            List<Choice<Source>> sources,
            int first) {
        lane = new Lane("export", this::fail);
        source = Controls.chooser("export-view", sources, sources.get(first).value());
        form = new ExportForm(workspace.settings, source, this::redraw);
        source.valueProperty().addListener((property, was, is) -> redraw());
        status.setId("export-status");
        status.setMaxWidth(640);
        dialog = Prompts.dialog(
                owner,
                "Export a figure",
                new HBox(20, new VBox(6, preview, status), form),
                PICTURE,
                TIKZ,
                EXPORT,
                ButtonType.CLOSE);
        on(
                PICTURE,
                (drawn, output) -> () -> copy(
                        DataFormat.IMAGE,
                        Controls.image(Exporter.image(drawn, output)),
                        "The picture is on the clipboard."));
        on(
                TIKZ,
                (drawn, output) -> () -> copy(
                        DataFormat.PLAIN_TEXT,
                        new String(Exporter.bytes(drawn, Format.TIKZ, output), StandardCharsets.UTF_8),
                        "The TikZ text is on the clipboard."
                                + Bitmaps.leftOut(drawn, Format.TIKZ)
                                        .map(" "::concat)
                                        .orElse("")));
        on(
                EXPORT,
                (drawn, output) -> picker.save(
                                "Export the figure",
                                baseName + source.getValue().value().name,
                                form.format().extension())
                        .<Runnable>map(file -> () -> {
                            Exporter.write(drawn, output, file);
                            Lane.post(() -> {
                                dialog.close();
                                workspace.tell("Exported " + file
                                        + Bitmaps.leftOut(drawn, Format.of(file))
                                                .map("\n"::concat)
                                                .orElse(""));
                            });
                        })
                        .orElse(() -> {}));
        dialog.getDialogPane().lookupButton(EXPORT).setId("export-save");
        dialog.setOnHidden(e -> lane.cancel());
        redraw();
        dialog.show();
    }

    public static void show(
            Window owner, Workspace workspace, FilePicker picker, String baseName, Optional<Sweep.Result> sweep) {
        ViewedScene viewed = workspace.shown();
        AnalysisCache cache = new AnalysisCache();
        List<String> captions = List.of(
                "Primal", "Dual", "Both, side by side", "Layers", "Stack", "Graph", "Profile", "Relief", "Bounds");
        List<Choice<Source>> sources = new ArrayList<>();
        for (ViewKind kind : ViewKind.values()) {
            Maker maker = (width, look, work) -> Figures.of(kind, viewed, width, look, cache, work);
            sources.add(new Choice<>(
                    new Source("-" + Json.word(kind), parts(kind, viewed), maker), captions.get(kind.ordinal())));
        }
        sweep.ifPresent(result -> sources.add(source(result, "-sweep")));
        ViewKind first = workspace.dualKind.get() == ViewKind.DUAL ? ViewKind.BOTH : workspace.dualKind.get();
        new ExportDialog(owner, workspace, picker, baseName, sources, first.ordinal());
    }

    public static void show(Window owner, Workspace workspace, FilePicker picker, Sweep.Result sweep) {
        new ExportDialog(owner, workspace, picker, "sweep", List.of(source(sweep, "")), 0);
    }

    private static Choice<Source> source(Sweep.Result sweep, String name) {
        return new Choice<>(
                new Source(
                        name,
                        EnumSet.of(Look.Extra.AXES, Look.Extra.LABELS),
                        (width, look, work) -> Figures.of(sweep, FigurePlan.of(ViewKind.PROFILE, width))),
                "Sweep");
    }

    private static Set<Look.Extra> parts(ViewKind kind, ViewedScene viewed) {
        Set<Look.Extra> parts = EnumSet.allOf(Look.Extra.class);
        parts.removeIf(part -> switch (part) {
            case AXES -> kind == ViewKind.STACK || kind == ViewKind.GRAPH;
            case PROBABILITY -> kind.compareTo(ViewKind.BOTH) > 0;
            case PROBE -> viewed.view().probe() == null || kind == ViewKind.GRAPH || kind == ViewKind.PROFILE;
            default -> false;
        });
        return parts;
    }

    /** The button prepares a job on the UI thread, which then runs on the lane. The dialog stays open. */
    private void on(ButtonType button, BiFunction<Figure, Output, Runnable> job) {
        ButtonBar.setButtonUniformSize(dialog.getDialogPane().lookupButton(button), false);
        dialog.getDialogPane().lookupButton(button).addEventFilter(ActionEvent.ACTION, e -> {
            e.consume();
            if (figure != null) {
                lane.enqueue(job.apply(figure, form.output()));
            }
        });
    }

    private void copy(DataFormat format, Object content, String news) {
        Lane.post(() -> {
            Clipboard.getSystemClipboard().setContent(Map.of(format, content));
            status.getStyleClass().remove("complaint");
            status.setText(news);
        });
    }

    private void fail(Throwable problem) {
        if (figure == null) {
            preview.refuse(problem);
        } else {
            status.getStyleClass().add("complaint");
            status.setText(Workspace.sentence(problem));
        }
    }

    private void redraw() {
        ready(null);
        lane.cancel();
        preview.await();
        form.offer(source.getValue().value().parts);
        try {
            Maker maker = source.getValue().value().maker;
            double width = form.width();
            Look look = form.look();
            Output output = form.output();
            lane.compute(
                    work -> {
                        Figure drawn = maker.draw(width, look, work);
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
        List.of(PICTURE, TIKZ, EXPORT)
                .forEach(button -> dialog.getDialogPane().lookupButton(button).setDisable(drawn == null));
        status.getStyleClass().removeAll("complaint");
        status.setText(
                drawn == null
                        ? " "
                        : String.format(
                                Locale.ROOT, "%.1f × %.1f cm", drawn.width() / Length.CM, drawn.height() / Length.CM));
    }
}
