package penumbra.internal.app.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.io.Json;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;

/** Chooses what an export starts from, and saves it in the scene under a name. */
final class NamedFigureRow {
    final ChoiceBox<Choice<Start>> chooser = new ChoiceBox<>();
    final Node saver;

    private final Document document;
    private final Display display;
    private final List<Choice<Start>> fixed = new ArrayList<>();
    private final TextField name = new TextField();
    private final Button forget;

    /**
     * Something to export.
     *
     * @param suffix of the file's name
     * @param panels none for the plot of a sweep
     */
    record Start(
            String suffix,
            List<FigurePlan.PanelPlan> panels,
            @Nullable FigurePlan saved) {}

    /** @param plan the figure as it is set now */
    NamedFigureRow(
            Document document, Display display, boolean sweep, Supplier<FigurePlan> plan, Consumer<Runnable> attempt) {
        this.document = document;
        this.display = display;
        List<FigurePlan.PanelPlan> shown = new ArrayList<>(FigurePlan.PanelPlan.of(ViewKind.PRIMAL, null));
        shown.addAll(FigurePlan.PanelPlan.of(display.dualKind.get(), null));
        shown.removeIf(
                panel -> panel.kind() == ViewKind.PRIMAL ? display.primalHidden.get() : display.dualHidden.get());
        fixed.add(new Choice<>(
                new Start(
                        shown.size() == 2
                                ? "-both"
                                : "-" + Json.word(shown.get(0).kind()),
                        shown,
                        null),
                "What is on screen"));
        Stream.of(ViewKind.values())
                .filter(kind -> kind != ViewKind.BOTH && kind != ViewKind.PLOT)
                .forEach(kind -> fixed.add(new Choice<>(
                        new Start("-" + Json.word(kind), FigurePlan.PanelPlan.of(kind, null), null),
                        PanelChips.caption(kind))));
        if (sweep) {
            fixed.add(new Choice<>(new Start("-sweep", List.of(), null), "Sweep"));
        }
        chooser.setId("export-view");
        chooser.setMaxWidth(230);
        name.setId("export-name");
        name.setPromptText("figure name");
        name.setPrefColumnCount(7);
        Runnable keep = () -> attempt.accept(() -> {
            if (name.getText().isBlank()) {
                throw new BadInputException("give the figure a name");
            }
            FigurePlan named = plan.get().named(name.getText().strip());
            edit("Save figure", artwork -> artwork.withFigure(named), named.name());
        });
        name.setOnAction(e -> {
            keep.run();
            e.consume();
        });
        Button save = Controls.button(
                "Keep in scene",
                "Keep these settings in the scene, to remake the figure later from here or by command",
                "export-keep",
                keep);
        forget = Controls.button(
                "Delete",
                "Take this figure out of the scene",
                "export-forget",
                () -> edit(
                        "Delete figure",
                        artwork -> artwork.withFigures(artwork.figures().stream()
                                .filter(each -> !each.equals(start().saved))
                                .toList()),
                        ""));
        saver = Controls.row(name, save, forget);
        chooser.valueProperty().addListener((property, was, is) -> {
            FigurePlan saved = is == null ? null : is.value().saved;
            name.setText(saved == null ? "" : saved.name());
            Controls.show(forget, saved != null);
        });
        list("");
    }

    Start start() {
        return Objects.requireNonNullElse(chooser.getValue(), fixed.get(0)).value();
    }

    private void edit(String step, UnaryOperator<Artwork> change, String then) {
        Scene scene = document.scene();
        document.edit(step, scene.withArtwork(change.apply(scene.artwork())));
        list(then);
    }

    private void list(String chosen) {
        List<Choice<Start>> saved = document.scene().artwork().figures().stream()
                .map(figure ->
                        new Choice<>(new Start(figure.name(), figure.panels(), figure), "“" + figure.name() + "”"))
                .toList();
        chooser.getItems().setAll(fixed);
        chooser.getItems().addAll(1, saved);
        chooser.setValue(saved.stream()
                .filter(each -> each.value().suffix.equals(chosen))
                .findFirst()
                .orElse(fixed.get(0)));
    }
}
