package penumbra.internal.app.lessons;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.editor.lessons.Exercise;
import penumbra.internal.lessons.Goal;

/** The answers of a multiple choice, of which one can be ticked. */
final class ChoiceList extends VBox {
    private final Exercise exercise;
    private final List<RadioButton> buttons = new ArrayList<>();

    ChoiceList(Exercise exercise) {
        this.exercise = exercise;
        getStyleClass().add("choices");
        exercise.ticked.onChange(this::refresh);
        exercise.card.onChange(this::refresh);
    }

    void fill(List<Goal.Choice> choices, ProseNodes nodes) {
        buttons.clear();
        getChildren().clear();
        ToggleGroup group = new ToggleGroup();
        for (Goal.Choice choice : choices) {
            int number = buttons.size() + 1;
            RadioButton button = new RadioButton();
            button.setId("choice-" + number);
            button.setAccessibleText(number + ". " + choice.answer().plain(Quantity::caption));
            button.setToggleGroup(group);
            button.setMinWidth(USE_PREF_SIZE);
            button.selectedProperty()
                    .addListener((property, was, is) -> exercise.ticked.set(is ? number : exercise.ticked.get()));
            VBox words = nodes.titled(number + ".", choice.answer());
            words.setOnMouseClicked(e -> exercise.ticked.set(number));
            HBox.setHgrow(words, Priority.ALWAYS);
            buttons.add(button);
            getChildren().add(new HBox(button, words));
        }
        refresh();
    }

    private void refresh() {
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).setSelected(exercise.ticked.get() == i + 1);
        }
        setDisable(exercise.card.get().filter(Exercise.Card::asksChoice).isEmpty());
    }
}
