package penumbra.internal.app.lessons;

import java.util.List;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.lessons.Exercise;
import penumbra.internal.lessons.Prose;
import penumbra.internal.scene.BadInputException;

/** The side of an exercise that answers back: the verdict, the hints on request, and the solution. */
final class ExerciseCard extends VBox {
    private static final PseudoClass REACHED = PseudoClass.getPseudoClass("reached");

    private final Exercise exercise;
    private final Label state = Controls.label("", "heading");
    private final Button hint;
    private final Button solve;
    private final TextField guess = new TextField();
    private final Label complaint = Controls.label("", "complaint");
    private final HBox guessing;
    private final VBox feedback = new VBox();
    private @Nullable Function<Prose, Node> typeset;
    private List<Prose> told = List.of();

    ExerciseCard(Exercise exercise) {
        this.exercise = exercise;
        hint = Controls.button("", "Show a hint under the question", "exercise-hint", exercise::giveHint);
        solve = Controls.button("", "", "exercise-solution", exercise::toggleSolution);
        getStyleClass().addAll("task", "exercise");
        state.setId("exercise-state");
        feedback.setId("exercise-feedback");
        feedback.getStyleClass().add("prose");
        guess.setId("exercise-guess");
        guess.setPromptText("Your prediction");
        guess.setAccessibleText("Your prediction");
        guess.setPrefColumnCount(9);
        guess.setOnAction(e -> answer());
        guess.textProperty().addListener((property, was, is) -> complaint.setText(""));
        complaint.setId("exercise-complaint");
        Button answer = Controls.button("Answer", "", "exercise-answer", this::answer);
        answer.getStyleClass().remove("flat");
        guess.setMinWidth(USE_PREF_SIZE);
        complaint.setWrapText(true);
        guessing = Controls.row(guess, answer);
        exercise.ticked.onChange(() -> complaint.setText(""));
        complaint.textProperty().addListener((property, was, is) -> Controls.show(complaint, !is.isEmpty()));
        Controls.show(complaint, false);
        getChildren().addAll(Controls.row(state, Controls.spacer(), hint, solve), guessing, complaint, feedback);
        exercise.card.onChange((was, is) -> is.ifPresent(this::show));
    }

    /** Another step begins. */
    void clear() {
        guess.clear();
        complaint.setText("");
    }

    /** @param maker lays out a text with live numbers */
    void show(Function<Prose, Node> maker) {
        typeset = maker;
        told = List.of();
        feedback.getChildren().clear();
        exercise.card.get().ifPresent(this::show);
    }

    private void show(Exercise.Card card) {
        pseudoClassStateChanged(REACHED, card.reached());
        state.setText(card.state());
        hint.setText(card.hint());
        Controls.show(hint, !card.hint().isEmpty());
        solve.setText(card.solution());
        Controls.show(solve, !card.solution().isEmpty());
        Controls.show(guessing, card.asksGuess() || card.asksChoice());
        Controls.show(guess, card.asksGuess());
        if (typeset != null && !card.feedback().equals(told)) {
            told = card.feedback();
            feedback.getChildren().setAll(told.stream().map(typeset).toList());
        }
    }

    private void answer() {
        try {
            if (guess.isVisible()) {
                exercise.answer(guess.getText());
            } else {
                exercise.choose();
            }
        } catch (BadInputException noAnswer) {
            complaint.setText(noAnswer.getMessage());
        }
    }
}
