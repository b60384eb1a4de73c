package penumbra.internal.app.lessons.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.lessons.DraftStep;

/** The fields of a multiple choice: each answer, whether it is right, and the reply to it. */
final class ChoicesForm extends VBox {
    static final List<Object> FIRST = List.of(Map.of("answer", "", "right", true), Map.of("answer", ""));

    private final List<Object> choices;
    private final Consumer<List<Object>> apply;

    ChoicesForm(@Nullable Object given, Consumer<List<Object>> apply) {
        super(5);
        choices = new ArrayList<>(DraftStep.items(given));
        this.apply = apply;
        fill();
    }

    private void fill() {
        getChildren().clear();
        for (int i = 0; i < choices.size(); i++) {
            getChildren().add(choice(i));
        }
        getChildren()
                .add(Controls.button(
                        "Add an answer", "", "goal-add", () -> change(all -> all.add(Map.of("answer", "")))));
    }

    private void change(Consumer<List<Object>> change) {
        change.accept(choices);
        apply.accept(List.copyOf(choices));
        fill();
    }

    private void put(int index, String key, @Nullable Object value) {
        Map<String, Object> choice = DraftStep.members(choices.get(index));
        choice.compute(key, (name, old) -> value);
        choices.set(index, choice);
        apply.accept(List.copyOf(choices));
    }

    private Node choice(int i) {
        Map<String, Object> now = DraftStep.members(choices.get(i));
        CheckBox right = new CheckBox("Right");
        right.setId("goal-right-" + i);
        right.setMinWidth(USE_PREF_SIZE);
        right.setSelected(now.getOrDefault("right", false).equals(true));
        right.setOnAction(e -> put(i, "right", right.isSelected() ? true : null));
        Button remove = LessonEditor.icon(
                "close", "Remove this answer", "goal-remove-" + i, () -> change(all -> all.remove(i)));
        remove.setDisable(choices.size() <= FIRST.size());
        return Controls.row(
                right,
                Inputs.line("goal-answer-" + i, "Answer " + (i + 1), now.get("answer"), text -> put(i, "answer", text)),
                Inputs.line(
                        "goal-reply-" + i,
                        "The reply to it",
                        DraftStep.text(now.get("reply")).replace('\n', ' '),
                        text -> put(i, "reply", text.isBlank() ? null : text)),
                remove);
    }
}
