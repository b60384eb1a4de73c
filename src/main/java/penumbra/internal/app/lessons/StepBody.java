package penumbra.internal.app.lessons;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.lessons.LessonPlayer;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.editor.lessons.LiveNumbers;
import penumbra.internal.editor.lessons.Place;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Step;

/** What there is to read in a step: its text, its table or plot, and beside them the thing to try or the exercise. */
final class StepBody extends HBox {
    private final Document document;
    private final Display display;
    private final Notices notices;
    private final Lessons lessons;
    private final LiveNumbers numbers;

    /** A prediction's question keeps the numbers of its start, while the scene moves on to the answer. */
    private final LiveNumbers givens;

    private final PlayBar player;
    private final ExerciseCard card;
    private final ChoiceList choices;
    private final ConvergencePicture plot;
    private final VBox hints = new VBox();
    private double fontSize;
    private boolean concealing;

    StepBody(Document document, Display display, Notices notices, LessonPlayer playing) {
        this.document = document;
        this.display = display;
        this.notices = notices;
        this.lessons = playing.lessons();
        numbers = new LiveNumbers(document, notices, step -> document.shown());
        givens = new LiveNumbers(document, notices, Step::viewed);
        player = new PlayBar(playing.motion());
        card = new ExerciseCard(playing.exercise());
        choices = new ChoiceList(playing.exercise());
        plot = new ConvergencePicture(document, display, notices);
        getStyleClass().add("lesson-body");
        hints.getStyleClass().add("prose");
        hints.setId("exercise-hints");
        lessons.onAttempt(() -> {
            if (concealing != display.numberHidden.get()) {
                fill(fontSize);
            }
            addHints();
        });
    }

    private Optional<Step> step() {
        return lessons.place().map(Place::step);
    }

    void start() {
        card.clear();
    }

    void fill(double size) {
        fontSize = size;
        concealing = display.numberHidden.get();

        List.of(numbers, givens).forEach(each -> each.start(step().orElse(null)));
        plot.start(step().orElse(null), size);
        getChildren().clear();
        hints.getChildren().clear();
        setStyle("-fx-font-size: " + size + "px");
        step().ifPresent(this::fill);
    }

    private ProseNodes question(Step step) {
        return new ProseNodes(
                fontSize,
                quantity -> concealing && step.hides(quantity)
                        ? new Text("?")
                        : ProseNodes.live(step.prediction() == null ? numbers : givens, quantity));
    }

    private void fill(Step step) {
        ProseNodes nodes = question(step);
        VBox text = nodes.paragraphs(step.text());
        text.setPrefWidth(1);
        HBox.setHgrow(text, Priority.ALWAYS);
        getChildren().add(text);
        if (!step.table().isEmpty()) {
            getChildren().add(nodes.table(step.table()));
        }
        if (!step.convergence().isEmpty()) {
            getChildren().add(plot);
        }
        VBox task = new VBox();
        task.getStyleClass().add("task");
        task.setMaxHeight(USE_PREF_SIZE);
        if (!step.task().spans().isEmpty()) {
            task.getChildren().addAll(Controls.label("Try it", "heading"), nodes.paragraphs(step.task()));
        }
        if (step.play() != null) {
            task.getChildren().add(player);
        }
        if (!task.getChildren().isEmpty()) {
            getChildren().add(task);
        }
        Goal goal = step.goal();
        if (goal != null) {
            choices.fill(goal.choices(), nodes);
            Controls.show(choices, !goal.choices().isEmpty());
            text.getChildren().addAll(nodes.titled("Exercise. ", goal.ask()), choices, hints);
            getChildren().add(card);
            card.show(prose -> {
                Node made = new ProseNodes(fontSize, quantity -> ProseNodes.live(numbers, quantity)).paragraphs(prose);
                numbers.refresh();
                return made;
            });
        }
        addHints();
        List.of(numbers, givens).forEach(LiveNumbers::refresh);
    }

    private void addHints() {
        step().ifPresent(step -> {
            List<Prose> all = step.goal() == null ? List.of() : step.goal().hints();
            for (int i = hints.getChildren().size();
                    i < Math.min(all.size(), lessons.attempt().hints());
                    i++) {
                hints.getChildren().add(question(step).titled("Hint " + (i + 1) + ". ", all.get(i)));
                List.of(numbers, givens).forEach(LiveNumbers::refresh);
            }
        });
    }
}
