package penumbra.internal.app.lessons.writing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.lessons.Author;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.lessons.DraftStep;
import penumbra.internal.lessons.Goal;
import penumbra.internal.scene.Scene;

/** The fields of the selected step's goal and locks. */
final class GoalForm extends VBox {
    private static final List<String> RELATIONS =
            Stream.of(Goal.Relation.values()).map(Json::word).toList();

    /** The keys of which a goal has one. */
    private static final List<String> KINDS = List.of("require", "predict", "choices");

    private final Author author;

    GoalForm(Author author) {
        this.author = author;
        getStyleClass().add("draft-form");
        fill();
    }

    private Map<String, Object> goal() {
        return author.step().map(DraftStep::goal).orElseGet(LinkedHashMap::new);
    }

    private void put(String key, @Nullable Object value) {
        Map<String, Object> goal = goal();
        goal.compute(key, (name, old) -> value);
        author.edit(step -> step.with("goal", goal));
    }

    private void fill() {
        Map<String, Object> goal = goal();
        String kind = KINDS.stream().filter(goal::containsKey).findFirst().orElse("");
        List<Choice<String>> kinds = List.of(
                new Choice<>("", "None"),
                new Choice<>(
                        "require", "Reach", "The student changes the scene or the pinned line until conditions hold"),
                new Choice<>("predict", "Predict", "The student types a number before it is revealed"),
                new Choice<>("choices", "Choose", "The student ticks one of several answers"));
        HBox top = Controls.row(
                Controls.segments("goal", kinds, new SimpleStringProperty(kind), this::become),
                Controls.spacer(),
                StepLimits.locks(author),
                StepLimits.tools(author),
                StepLimits.overlays(author));
        getChildren().setAll(top);
        if (kind.isEmpty()) {
            getChildren().add(Controls.paragraph("A goal makes this step an exercise.", "muted"));
            return;
        }
        getChildren().add(Inputs.paragraphs("goal-ask", "The question", 2, goal.get("ask"), text -> put("ask", text)));
        if (kind.equals("choices")) {
            getChildren().add(new ChoicesForm(goal.get("choices"), all -> put("choices", all)));
        } else if (kind.equals("predict")) {
            getChildren()
                    .add(Controls.row(
                            Inputs.quantity("goal-number", goal.get("predict"), name -> put("predict", name)),
                            new Label("within"),
                            Inputs.number("goal-within", "Margin", goal.get("within"), value -> put("within", value))));
        } else {
            IntStream.range(0, conditions().size()).forEach(i -> getChildren().add(condition(i)));
            getChildren()
                    .add(Controls.button(
                            "Add a condition",
                            "",
                            "goal-add",
                            () -> changeConditions(all -> all.add(firstCondition()))));
        }
        getChildren()
                .addAll(
                        Controls.label("Hints, one to a line", "caption"),
                                Inputs.paragraphs(
                                        "goal-hints",
                                        "Hints, one to a line",
                                        2,
                                        goal.get("hints"),
                                        text -> put("hints", text)),
                        Controls.label("Explanation", "caption"),
                                Inputs.paragraphs(
                                        "goal-explanation",
                                        "The explanation that comes with the solution",
                                        2,
                                        goal.get("explanation"),
                                        text -> put("explanation", text)));
    }

    private Map<String, Object> firstCondition() {
        return JsonText.object("number", firstNumber(), "below", 0.1);
    }

    /** One that has a value in the step's scene. */
    private String firstNumber() {
        Scene scene = author.step().orElseThrow().viewed().scene();
        List<String> points = Visibility.exactPoints(scene).stream()
                .flatMap(viewer -> viewer.part().asMark().stream())
                .map(mark -> mark.name(scene))
                .filter(name -> !name.contains(" "))
                .toList();
        if (scene.hasPair()) {
            return "probability";
        }
        return points.size() < 2 ? "alpha" : "distance " + points.get(0) + " " + points.get(1);
    }

    /** What was typed for one kind of goal comes back if that kind is chosen again. */
    private void become(String kind) {
        Map<String, Object> remembered = DraftStep.members(author.step()
                .map(step -> step.keys().get(DraftStep.FORMER_GOAL))
                .orElse(null));
        remembered.putAll(goal());
        Map<String, Object> goal = new LinkedHashMap<>(remembered);
        goal.putIfAbsent("ask", "");
        goal.putIfAbsent("require", List.of(firstCondition()));
        goal.putIfAbsent("predict", firstNumber());
        goal.putIfAbsent("within", 0.05);
        goal.putIfAbsent("choices", ChoicesForm.FIRST);
        goal.keySet()
                .removeIf(key ->
                        key.equals("within") ? !kind.equals("predict") : KINDS.contains(key) && !key.equals(kind));
        author.edit(step -> step.with("goal", kind.isEmpty() ? null : goal).with(DraftStep.FORMER_GOAL, remembered));
        fill();
    }

    private List<Object> conditions() {
        return new ArrayList<>(DraftStep.items(goal().get("require")));
    }

    private void changeConditions(Consumer<List<Object>> change) {
        List<Object> all = conditions();
        change.accept(all);
        put("require", all);
        fill();
    }

    private void put(int index, String key, @Nullable Object value) {
        List<Object> all = conditions();
        Map<String, Object> condition = DraftStep.members(all.get(index));
        condition.compute(key, (name, old) -> value);
        all.set(index, condition);
        put("require", all);
    }

    private Node condition(int i) {
        Map<String, Object> now = DraftStep.members(conditions().get(i));
        String relation =
                RELATIONS.stream().filter(now::containsKey).findFirst().orElse(RELATIONS.get(0));
        ChoiceBox<Choice<String>> relations = Controls.chooser(
                "goal-relation-" + i,
                RELATIONS.stream().map(word -> new Choice<>(word, word)).toList(),
                relation);
        relations.setPrefWidth(76);
        relations.setMinWidth(USE_PREF_SIZE);
        relations.setOnAction(e -> changeConditions(all -> {
            Map<String, Object> condition = DraftStep.members(all.get(i));
            condition.remove("within");
            condition.put(relations.getValue().value(), Objects.requireNonNullElse(condition.remove(relation), ""));
            all.set(i, condition);
        }));
        HBox row = Controls.row(
                Inputs.quantity("goal-number-" + i, now.get("number"), name -> put(i, "number", name)),
                relations,
                Inputs.number(
                        "goal-bound-" + i,
                        "Value",
                        now.get(relation),
                        value -> put(i, relation, value == null ? "" : value)));
        if (relation.equals("equals")) {
            row.getChildren()
                    .addAll(
                            new Label("within"),
                            Inputs.number(
                                    "goal-within-" + i, "Margin", now.get("within"), value -> put(i, "within", value)));
        }
        Button remove = LessonEditor.icon(
                "close", "Remove this condition", "goal-remove-" + i, () -> changeConditions(all -> all.remove(i)));
        remove.setDisable(conditions().size() == 1);
        row.getChildren().add(remove);
        return new VBox(
                3,
                row,
                Inputs.line(
                        "goal-otherwise-" + i,
                        "Feedback if this condition fails",
                        DraftStep.text(now.get("otherwise")).replace('\n', ' '),
                        text -> put(i, "otherwise", text.isBlank() ? null : text)));
    }
}
