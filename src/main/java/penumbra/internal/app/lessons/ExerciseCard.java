package penumbra.internal.app.lessons;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.app.model.Lane;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.Numbers;
import penumbra.internal.lessons.Attempt;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Quantity;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.Tween;
import penumbra.internal.lessons.Verdict;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;

/** The side of an exercise that answers back: the verdict, the hints on request, and the solution. */
final class ExerciseCard extends VBox {
    private static final PseudoClass REACHED = PseudoClass.getPseudoClass("reached");

    private final Workspace workspace;
    private final Lessons lessons;
    private final Lane lane;
    private final AnalysisCache cache = new AnalysisCache();
    private final SolutionPlayer player;
    private final Label state = Controls.label("", "heading");
    private final Button hint = Controls.button("", "Show a hint under the question", "exercise-hint", this::giveHint);
    private final Button solve = Controls.button("", "", "exercise-solution", this::toggleSolution);
    private final TextField guess = new TextField();
    private final Label complaint = Controls.label("", "complaint");
    private final HBox guessing;
    private final VBox feedback = new VBox();
    private Function<Prose, Node> typeset = prose -> new VBox();
    private @Nullable Step step;
    private @Nullable Verdict verdict;
    private List<?> asked = List.of();
    private List<Prose> told = List.of();

    ExerciseCard(Workspace workspace, Lessons lessons) {
        this.workspace = workspace;
        this.lessons = lessons;
        lane = workspace.lane("exercise");
        player = new SolutionPlayer(workspace, lessons);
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
        guessing = Controls.row(guess, answer, complaint);
        getChildren().addAll(Controls.row(state, Controls.spacer(), hint, solve), guessing, feedback);
        workspace.onChange(this::check);
        lessons.onAttempt(this::update);
    }

    /** Takes up another step, or none. */
    void start(@Nullable Step next) {
        player.stop();
        lane.cancel();
        step = next;
        verdict = null;
        asked = List.of();
        guess.clear();
    }

    /** @param maker lays out a text with live numbers */
    void show(Function<Prose, Node> maker) {
        typeset = maker;
        told = List.of();
        feedback.getChildren().clear();
        update();
        check();
    }

    private Optional<Goal> goal() {
        return Optional.ofNullable(step).map(Step::goal);
    }

    private void check() {
        Step now = step;
        Goal goal = goal().orElse(null);
        Double guessed = lessons.attempt().guess();
        if (now == null
                || goal == null
                || lessons.place().map(Place::step).orElse(null) != now
                || (goal.prediction() == null ? lessons.isSolutionShown() : guessed == null)) {
            return;
        }
        ViewedScene viewed = workspace.document.state().viewed();
        boolean settled = !workspace.document.inGesture();
        List<?> inputs = guessed != null
                ? List.of(guessed)
                : List.of(
                        settled,
                        goal.numbers().stream()
                                .map(number -> number.inputs(viewed))
                                .toList());
        if (!inputs.equals(asked)) {
            asked = inputs;
            lane.compute(
                    work -> guessed != null
                            ? Verdict.of(now, goal, guessed, cache, work)
                            : Verdict.of(now, goal, viewed, cache, work),
                    found -> {
                        verdict = found;
                        if (found.reached() && settled) {
                            lessons.record(Attempt::asSolved);
                        }
                        update();
                    });
        }
    }

    private void update() {
        goal().ifPresent(goal -> {
            Attempt attempt = lessons.attempt();
            boolean predicts = goal.prediction() != null;
            boolean solution = lessons.isSolutionShown();
            boolean reached = verdict != null && verdict.reached() && (predicts || !solution);
            pseudoClassStateChanged(REACHED, reached);
            state.setText(
                    reached
                            ? "✓ Solved"
                            : predicts ? solution ? "Not quite" : "Predict" : solution ? "A solution" : "Not yet");
            state.setVisible(verdict != null || predicts != solution);
            hint.setText("Hint " + (attempt.hints() + 1) + " of " + goal.hints().size());
            Controls.show(hint, attempt.hints() < goal.hints().size() && !reached && !solution);
            solve.setText(solution ? "Back to my attempt" : "Play a solution");
            Controls.show(solve, !predicts);
            Controls.show(guessing, predicts && !solution);
            List<Prose> texts = new ArrayList<>();
            if (verdict != null && (predicts || !solution)) {
                texts.add(verdict.feedback());
            }
            if (reached || solution) {
                texts.add(goal.explanation());
            } else if (predicts) {
                texts.add(Prose.of((workspace.numberHidden.get() ? "The number is hidden" : "The scene is locked")
                        + " until you answer. "
                        + Objects.requireNonNull(goal.prediction()).margin()));
            }
            texts.removeIf(Prose::isBlank);
            if (!texts.equals(told)) {
                told = texts;
                feedback.getChildren().setAll(texts.stream().map(typeset).toList());
            }
        });
    }

    private void giveHint() {
        lessons.record(Attempt::withHint);
    }

    private void answer() {
        try {
            double value = read(
                    guess.getText().strip(),
                    Objects.requireNonNull(goal().orElseThrow().prediction()));
            lessons.record(attempt -> attempt.withGuess(value));
        } catch (BadInputException notANumber) {
            complaint.setText("Type a number.");
            return;
        }
        playSolution();
        check();
    }

    /** As the window writes numbers: a share may be a percentage, and a large count may have commas. */
    private static double read(String text, Goal.Prediction prediction) {
        if (text.endsWith("%")) {
            double percent = Numbers.parse(text.substring(0, text.length() - 1), "a prediction");
            return prediction.number().kind() == Quantity.Kind.CELL_SHARE
                    ? percent
                    : BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
        }
        boolean grouped = prediction.within() >= 1 && text.matches("[1-9]\\d{0,2}(,\\d{3})+");
        return Numbers.parse(grouped ? text.replace(",", "") : text, "a prediction");
    }

    private void toggleSolution() {
        if (lessons.isSolutionShown()) {
            lessons.showAttempt();
        } else {
            lane.cancel();
            playSolution();
        }
    }

    private void playSolution() {
        if (step != null && step.goal() != null) {
            player.play(new Tween(Workspace.framed(step.viewed()), step.goal().solution()));
            update();
        }
    }
}
