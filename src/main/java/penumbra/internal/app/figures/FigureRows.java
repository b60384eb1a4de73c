package penumbra.internal.app.figures;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Field;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.OpenFigure;
import penumbra.internal.scene.FigurePlan;

/** Rows of controls that each show one setting of the open figure, and change it as one undo step. */
class FigureRows extends GridPane {
    final OpenFigure figure;
    final Notices notices;
    private boolean showing;

    FigureRows(OpenFigure figure, Notices notices) {
        this.figure = figure;
        this.notices = notices;
        getStyleClass().add("options");
    }

    /** @return its caption */
    final Label row(String caption, Node... controls) {
        Label label = Controls.label(caption, "muted");
        label.setMinWidth(USE_PREF_SIZE);
        Node all = controls.length == 1 ? controls[0] : Controls.row(controls);
        setHgrow(all, Priority.ALWAYS);
        if (all instanceof VBox || all instanceof FlowPane) {
            setValignment(label, VPos.TOP);
        }
        addRow(getRowCount(), label, all);
        return label;
    }

    /** Calls back with the open figure whenever it changes. What a control does meanwhile is no edit. */
    final void watch(Consumer<FigurePlan> viewer) {
        figure.plan.watch(plan -> {
            boolean was = showing;
            showing = true;
            plan.ifPresent(viewer);
            showing = was;
        });
    }

    /** Whether a control is being set from the figure, and not by the user. */
    final boolean isShowing() {
        return showing;
    }

    /** @param set may refuse what was typed */
    final Field text(String id, String name, Function<FigurePlan, String> get, Consumer<String> set) {
        Field field = new Field("export-" + id, typed -> set.accept(typed.strip()), notices::report);
        field.setAccessibleText(name);
        watch(plan -> field.show(get.apply(plan)));
        return field;
    }

    /** @param applies where it does not, the box is disabled and empty */
    final CheckBox flag(
            String id,
            String caption,
            Predicate<FigurePlan> applies,
            Predicate<FigurePlan> get,
            BiFunction<FigurePlan, Boolean, FigurePlan> set) {
        CheckBox box = new CheckBox(caption);
        box.setId("export-" + id);
        box.setMinWidth(USE_PREF_SIZE);
        Consumer<FigurePlan> show = plan -> {
            box.setDisable(!applies.test(plan));
            box.setSelected(applies.test(plan) && get.test(plan));
        };
        box.setOnAction(e -> {
            boolean on = box.isSelected();
            notices.perform(() -> figure.edit("Change figure", plan -> set.apply(plan, on)));
            figure.plan.get().ifPresent(show);
        });
        watch(show);
        return box;
    }

    final <T> ChoiceBox<Choice<T>> choice(
            String id, List<Choice<T>> choices, Function<FigurePlan, T> get, Consumer<T> set) {
        ChoiceBox<Choice<T>> box =
                Controls.chooser("export-" + id, choices, choices.get(0).value());
        box.setMaxWidth(Double.MAX_VALUE);
        box.valueProperty().addListener((property, was, is) -> {
            if (!showing) {
                notices.attempt(() -> set.accept(is.value()));
            }
        });
        watch(plan -> Controls.choose(box, get.apply(plan)));
        return box;
    }
}
