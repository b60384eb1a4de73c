package penumbra.internal.app.dialogs;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.state.Preferences;

/** Rows of an export's options. They are remembered from one export to the next. */
class ExportOptions extends GridPane {
    final Preferences settings;
    private final Runnable changed;

    ExportOptions(Preferences settings, Runnable changed) {
        this.settings = settings;
        this.changed = changed;
        getStyleClass().add("options");
    }

    final void row(String caption, Node... controls) {
        Label label = Controls.label(caption, "muted");
        label.setMinWidth(78);
        addRow(getRowCount(), label, controls.length == 1 ? controls[0] : Controls.row(controls));
    }

    private void store(String key, Object value) {
        settings.set("export." + key, value);
        changed.run();
    }

    final TextField text(String key, String otherwise) {
        TextField field = new TextField(settings.text("export." + key, otherwise));
        field.setId("export-" + key);
        field.setPrefColumnCount(4);
        field.setPromptText(otherwise.isEmpty() ? "auto" : "");
        field.textProperty().addListener((property, was, is) -> store(key, is));
        return field;
    }

    final CheckBox flag(String key, String caption, boolean otherwise) {
        CheckBox box = new CheckBox(caption);
        box.setId("export-" + key);
        box.setSelected(settings.flag("export." + key, otherwise));
        box.selectedProperty().addListener((property, was, is) -> store(key, is));
        return box;
    }

    final <T> ChoiceBox<Choice<T>> choice(String key, List<Choice<T>> choices, T otherwise) {
        String stored = settings.text("export." + key, "");
        T first = choices.stream()
                .map(Choice::value)
                .filter(value -> String.valueOf(value).equals(stored))
                .findFirst()
                .orElse(otherwise);
        ChoiceBox<Choice<T>> box = Controls.chooser("export-" + key, choices, first);
        box.valueProperty().addListener((property, was, is) -> store(key, String.valueOf(is.value())));
        return box;
    }
}
