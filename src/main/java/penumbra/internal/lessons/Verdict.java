package penumbra.internal.lessons;

import java.util.Objects;
import java.util.Optional;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Evaluator;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.analysis.Reading;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/**
 * How a student's scene or guess stands against a step's {@link Goal}.
 *
 * @param feedback what is still amiss, or for a guess how it compares; empty once all conditions are met
 */
public record Verdict(boolean reached, Prose feedback) {
    /** How the flaw of a goal without a working solution begins. */
    public static final String UNSOLVED = "The solution does not meet the goal.";

    /** The conditions are tried in order, and the first that fails gives the feedback. */
    public static Verdict of(Step step, Goal goal, ViewedScene viewed, AnalysisCache cache, Work work) {
        try {
            step.locks().check(step.viewed().scene(), viewed.scene());
        } catch (BadInputException changed) {
            return missed(changed.getMessage() + ". Undo the change, or reset the step");
        }
        Optional<StepTool> breach =
                step.allowance().breach(step.viewed().view(), viewed.view()).filter(tool -> step.play() == null);
        if (breach.isPresent()) {
            return new Verdict(false, Prose.of(breach.get().refusal() + " Reset the step."));
        }
        Evaluator evaluator = step.evaluator(viewed, cache, work);
        for (Goal.Condition condition : goal.conditions()) {
            Quantity number = condition.number();
            if (number.needsLine() && viewed.view().probe() == null) {
                return missed("no line is pinned yet. "
                        + (step.allowance().has(StepTool.DUAL_CLICK)
                                ? "Click in the dual to pin one"
                                : "Press L, and drag along one"));
            }
            try {
                Reading value = evaluator.value(number);
                if (!condition.holdsFor(value.exact())) {
                    return condition.otherwise().isBlank()
                            ? missed(number.caption() + " is " + value.text() + ", and must be " + condition.wish())
                            : new Verdict(false, condition.otherwise());
                }
            } catch (BadInputException undefined) {
                return missed(number.caption() + " cannot be given: " + undefined.getMessage());
            }
        }
        return goal.asksAnswer() ? missed("an answer comes first") : new Verdict(true, Prose.EMPTY);
    }

    /** Of a guess at a prediction's number, or of the number of a chosen answer. */
    public static Verdict of(Step step, Goal goal, double guess, AnalysisCache cache, Work work) {
        Goal.Prediction prediction = goal.prediction();
        if (goal.isSealed()) {
            return new Verdict(
                    false,
                    Prose.of((prediction == null ? "You chose answer " : "You said ") + Guess.text(guess)
                            + ". This copy of the lesson does not hold the answer."));
        }
        if (prediction == null) {
            if (guess != Math.rint(guess) || guess < 1 || guess > goal.choices().size()) {
                return missed("there is no answer " + Guess.text(guess));
            }
            Goal.Choice choice = goal.choices().get((int) guess - 1);
            return new Verdict(choice.right(), choice.reply());
        }
        Reading value = step.evaluator(goal.solution(), cache, work).value(prediction.number());
        boolean close = Goal.isNear(guess, value.exact(), prediction.within())
                || Goal.isNear(guess, value.shown(), prediction.within());
        return new Verdict(
                close,
                Prose.of((close ? "" : guess > value.exact() ? "Too high. " : "Too low. ") + "You said "
                        + Guess.text(guess) + ", and "
                        + prediction.number().caption() + " is "
                        + value.text() + "."));
    }

    /** Why an answer that was handed in does not count, as a sentence for the teacher; empty if it counts. */
    static Optional<String> fault(Step step, Answer answer, Work work) {
        Goal goal = Objects.requireNonNull(step.goal());
        AnalysisCache cache = new AnalysisCache();
        Double guess = answer.guess();
        ViewedScene scene = answer.scene();
        if (goal.asksAnswer() && guess != null) {
            return of(step, goal, guess, cache, work).reached
                    ? Optional.empty()
                    : Optional.of(
                            goal.prediction() == null
                                    ? "Answer " + Guess.text(guess) + " is not right."
                                    : "The guess " + Guess.text(guess) + " is not close enough.");
        }
        if (goal.asksAnswer() || scene == null) {
            return Optional.of("No answer.");
        }
        try {
            step.locks().check(step.viewed().scene(), scene.scene());
        } catch (BadInputException changed) {
            return Optional.of("Something locked was changed: " + changed.getMessage() + ".");
        }
        Verdict verdict = of(step, goal, scene, cache, work);
        return verdict.reached
                ? Optional.empty()
                : Optional.of(verdict.feedback.plain(step.evaluator(scene, cache, work)::text));
    }

    /** What its author must mend before an exercise is fit to be set, as a sentence; empty if there is nothing. */
    public static Optional<String> flaw(Step step, Work work) {
        Goal goal = step.goal();
        if (goal == null || goal.isWithheld() || !goal.choices().isEmpty()) {
            return Optional.empty();
        }
        AnalysisCache cache = new AnalysisCache();
        Goal.Prediction prediction = goal.prediction();
        if (prediction != null) {
            return step.evaluator(goal.solution(), cache, work)
                            .text(prediction.number())
                            .equals(Evaluator.UNDEFINED)
                    ? Optional.of("The number to predict has no value in this scene.")
                    : Optional.empty();
        }
        if (of(step, goal, step.viewed(), cache, work).reached) {
            return Optional.of("The starting scene already meets the goal.");
        }
        Verdict solved = of(step, goal, goal.solution(), cache, work);
        return solved.reached
                ? Optional.empty()
                : Optional.of(
                        UNSOLVED + " " + solved.feedback.plain(step.evaluator(goal.solution(), cache, work)::text));
    }

    private static Verdict missed(String cause) {
        return new Verdict(false, Prose.of(Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + "."));
    }
}
