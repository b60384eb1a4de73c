package penumbra.internal.app.lessons;

import java.util.function.BiConsumer;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.lessons.LiveNumbers;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Step;

/** All texts of a step in one column, as its author sees them while typing, with the numbers of the scene on show. */
public final class StepPreview extends VBox {
    private static final double FONT_SIZE = 13;

    private final LiveNumbers numbers;

    public StepPreview(Document document, Notices notices) {
        numbers = new LiveNumbers(document, notices, step -> document.shown());
        getStyleClass().add("prose");
        setStyle("-fx-font-size: " + FONT_SIZE + "px");
    }

    /** @param step null for none */
    public void show(@Nullable Step step) {
        numbers.start(step);
        getChildren().clear();
        if (step == null) {
            return;
        }
        ProseNodes nodes = new ProseNodes(FONT_SIZE, quantity -> ProseNodes.live(numbers, quantity));
        getChildren().addAll(Controls.label(step.title(), "heading"), nodes.paragraphs(step.text()));
        if (!step.table().isEmpty()) {
            getChildren().add(nodes.table(step.table()));
        }
        BiConsumer<String, Prose> add = (title, prose) -> {
            if (!prose.isBlank()) {
                getChildren().add(nodes.titled(title, prose));
            }
        };
        add.accept("Try it. ", step.task());
        Goal goal = step.goal();
        if (goal != null) {
            add.accept("Exercise. ", goal.question());
            for (int i = 0; i < goal.choices().size(); i++) {
                add.accept("Reply to " + (i + 1) + ". ", goal.choices().get(i).reply());
            }
            goal.conditions().forEach(condition -> add.accept("Feedback. ", condition.otherwise()));
            goal.hints().forEach(hint -> add.accept("Hint. ", hint));
            add.accept("Explanation. ", goal.explanation());
        }
        numbers.refresh();
    }
}
