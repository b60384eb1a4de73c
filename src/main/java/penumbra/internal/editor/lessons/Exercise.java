package penumbra.internal.editor.lessons;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.editor.frames.FrameClock;
import penumbra.internal.editor.frames.Playback;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.editor.state.Value;
import penumbra.internal.lessons.Attempt;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.Tween;
import penumbra.internal.lessons.Verdict;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Lane;

/** The exercise of the step on show: it judges the student's scene or guess, gives hints, and plays the solution. */
public final class Exercise {
    private static final double SOLUTION_SECONDS = 1.6;

    /** Empty on a step without an exercise. */
    public final Value<Optional<Card>> card = new Value<>(Optional.empty());

    private final Document document;
    private final Display display;
    private final Lessons lessons;
    private final Lane lane;
    private final AnalysisCache cache = new AnalysisCache();
    private final Playback playback;
    private @Nullable Step step;

    private @Nullable Verdict verdict;
    private List<?> asked = List.of();

    /**
     * What the exercise says now. An empty text stands for a part that is not on offer.
     *
     * @param state such as "Not yet"
     * @param hint the caption of the way to the next hint
     * @param solution the caption of the way to the solution, or back from it
     * @param asksGuess whether a prediction is awaited
     */
    public record Card(
            boolean reached, String state, String hint, String solution, boolean asksGuess, List<Prose> feedback) {}

    public Exercise(Document document, Display display, FrameClock clock, Lessons lessons) {
        this.document = document;
        this.display = display;
        this.lessons = lessons;
        lane = clock.notices().lane("exercise");
        playback = new Playback(clock, display, SOLUTION_SECONDS);
        playback.position.onChange((was, is) -> showSolution(is));
        document.onChange(this::check);
        lessons.onAttempt(this::update);
        lessons.onStep(this::start);
    }

    private void start() {
        playback.playing.set(false);
        lane.cancel();
        step = lessons.place().map(Place::step).orElse(null);

        verdict = null;
        asked = List.of();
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
        ViewedScene viewed = document.state().viewed();
        boolean settled = !document.inGesture();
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
                            lessons.record(attempt -> guessed != null ? attempt.asSolved() : attempt.solvedBy(viewed));
                        }
                        update();
                    });
        }
    }

    private void update() {
        display.numberHidden.set(
                step != null && step.hidesNumber() && lessons.attempt().guess() == null);
        card.set(goal().map(this::cardOf));
    }

    private Card cardOf(Goal goal) {
        Goal.Prediction prediction = goal.prediction();
        boolean predicts = prediction != null;
        boolean solution = lessons.isSolutionShown();
        Verdict told = predicts || !solution ? verdict : null;
        boolean reached = told != null && told.reached();
        List<Prose> texts = new ArrayList<>();
        if (told != null) {
            texts.add(told.feedback());
        }
        if (reached || solution) {
            texts.add(goal.explanation());
        } else if (prediction != null) {
            texts.add(Prose.of((display.numberHidden.get() ? "The number is hidden" : "The scene is locked")
                    + " until you answer. " + prediction.margin()));
        }
        texts.removeIf(Prose::isBlank);
        int given = lessons.attempt().hints();
        boolean hints = given < goal.hints().size() && !reached && !solution;
        String toSolution = solution ? "Back to my attempt" : "Play a solution";
        return new Card(
                reached,
                reached ? "✓ Solved" : unsolvedState(goal, solution),
                hints ? "Hint " + (given + 1) + " of " + goal.hints().size() : "",
                predicts || goal.isWithheld() ? "" : toSolution,
                predicts && !solution,
                texts);
    }

    private String unsolvedState(Goal goal, boolean solution) {
        boolean predicts = goal.prediction() != null;
        if (predicts != solution) {
            return predicts ? "Predict" : "A solution";
        }
        if (goal.isSealed()) {
            return "Answered";
        }
        if (verdict == null) {
            return "";
        }
        return predicts ? "Not quite" : "Not yet";
    }

    public void giveHint() {
        lessons.record(Attempt::withHint);
    }

    /**
     * Takes a prediction, and plays the answer.
     *
     * @throws BadInputException if it is no number
     */
    public void answer(String typed) {
        double value =
                read(typed.strip(), Objects.requireNonNull(goal().orElseThrow().prediction()));
        lessons.record(attempt -> attempt.withGuess(value));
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

    public void toggleSolution() {
        if (lessons.isSolutionShown()) {
            lessons.showAttempt();
        } else if (goal().filter(Goal::isWithheld).isEmpty()) {
            lane.cancel();
            playSolution();
        }
    }

    private void playSolution() {
        if (step != null && step.goal() != null) {

            playback.position.set(0.0);
            showSolution(0);
            playback.playing.set(!Document.framed(step.goal().solution()).equals(Document.framed(step.viewed())));
            update();
        }
    }

    /** It starts and ends gently. */
    private void showSolution(double position) {
        if (step != null && step.goal() != null) {
            ViewedScene start = Document.framed(step.viewed());
            ViewedScene viewed = new Tween(step.goal().solution()).at(start, position * position * (3 - 2 * position));
            lessons.showSolution(
                    viewed.view().primal() != null
                            ? viewed
                            : new ViewedScene(
                                    viewed.scene(),
                                    viewed.view().withPrimal(start.view().primal())));
        }
    }
}
