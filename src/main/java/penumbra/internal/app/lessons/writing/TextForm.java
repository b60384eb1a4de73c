package penumbra.internal.app.lessons.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.lessons.Author;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.lessons.DraftStep;
import penumbra.internal.scene.Line;

/** The fields of the selected step's words, its table and its motion. */
final class TextForm extends VBox {
    private static final String BETWEEN_CELLS = " | ";

    private final Author author;
    private final HBox motion = Controls.row();

    TextForm(Author author, DraftStep step) {
        this.author = author;
        getStyleClass().add("draft-form");
        TextArea text = Inputs.paragraphs(
                "draft-words",
                "The text: *stress*, **bold**, $formula$, $$display$$, {{number}}, [link](https://…). A line that starts with - or 1. is an item of a list",
                6,
                step.keys().get("text"),
                lines -> put("text", lines));
        getChildren()
                .addAll(
                        Controls.row(
                                Inputs.line(
                                        "draft-step-title",
                                        "The step’s title",
                                        step.title(),
                                        words -> put("title", words)),
                                Inputs.quantities(
                                        "Insert a number", text, word -> text.replaceSelection("{{" + word + "}}"))),
                        text,
                        Inputs.line(
                                "draft-task",
                                "Something to try",
                                DraftStep.text(step.keys().get("try")).replace('\n', ' '),
                                words -> put("try", words.isBlank() ? null : words)),
                        motion,
                        table(step));
        fillMotion(DraftStep.members(step.keys().get("play")));
    }

    private void put(String key, @Nullable Object value) {
        author.edit(now -> now.with(key, value));
    }

    private TextArea table(DraftStep step) {
        List<String> rows = DraftStep.items(step.keys().get("table")).stream()
                .map(row -> DraftStep.items(row).stream()
                        .map(cell -> DraftStep.text(cell).replace('\n', ' '))
                        .collect(Collectors.joining(BETWEEN_CELLS)))
                .toList();
        return Inputs.paragraphs(
                "draft-table",
                "A table: one row to a line, with cells like A | B | C",
                Math.max(2, rows.size()),
                rows,
                lines -> put(
                        "table",
                        lines.isEmpty()
                                ? null
                                : lines.stream()
                                        .map(line -> List.of(line.split(Pattern.quote(BETWEEN_CELLS), -1)))
                                        .toList()));
    }

    /** The file has angles in radians, and the form in degrees. */
    private void fillMotion(Map<String, Object> play) {
        String kind = play.keySet().stream().findFirst().orElse("");
        ChoiceBox<Choice<String>> kinds = Controls.chooser(
                "draft-play",
                List.of(
                        new Choice<>("", "Nothing plays"),
                        new Choice<>("to", "The scene changes"),
                        new Choice<>("angle", "The pinned line turns"),
                        new Choice<>("ray", "The sweep’s ray turns"),
                        new Choice<>("epsilon", "ε changes")),
                kind);
        kinds.setPrefWidth(170);
        kinds.setOnAction(e -> {
            String chosen = kinds.getValue().value();
            double angle = author.step()
                    .map(step -> step.viewed().view().probe())
                    .map(Line::angle)
                    .orElse(0.0);
            Map<String, Object> next = chosen.isEmpty()
                    ? Map.of()
                    : Map.of(
                            chosen,
                            switch (chosen) {
                                case "angle" -> List.of(angle, angle + Math.PI / 4);
                                case "to" -> Map.of();
                                case "ray" -> List.of(0.0, 2 * Math.PI);
                                default -> List.of(0.5, 0.05);
                            });
            put("play", next.isEmpty() ? null : next);
            fillMotion(next);
        });
        motion.getChildren().setAll(kinds);
        List<Object> ends = new ArrayList<>(DraftStep.items(play.get(kind)));
        boolean turns = kind.equals("angle") || kind.equals("ray");
        double unit = turns ? Math.toRadians(1) : 1;
        for (int i = 0; i < Math.min(2, ends.size()) && !kind.equals("to"); i++) {
            int end = i;
            Object shown = ends.get(i) instanceof Double value
                    ? Numbers.format(unit == 1 ? value : Math.rint(10 * value / unit) / 10)
                    : ends.get(i);
            motion.getChildren()
                    .addAll(
                            new Label(i == 0 ? "from" : "to"),
                            Inputs.number("draft-play-" + i, "Value", shown, typed -> {
                                ends.set(
                                        end,
                                        typed instanceof Double value
                                                ? (Object) (value * unit)
                                                : Objects.requireNonNullElse(typed, ""));
                                put("play", Map.of(kind, List.copyOf(ends)));
                            }));
        }
        motion.getChildren().add(new Label(turns ? "degrees" : ""));
    }
}
