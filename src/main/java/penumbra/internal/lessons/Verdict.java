package penumbra.internal.lessons;

import java.util.Objects;
import java.util.Optional;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Evaluator;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.analysis.Reading;
import penumbra.internal.io.JsonText;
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
        Evaluator evaluator = step.evaluator(viewed, cache, work);
        for (Goal.Condition condition : goal.conditions()) {
            Quantity number = condition.number();
            if (number.needsLine() && viewed.view().probe() == null) {
                return missed("no line is pinned yet. Click in the dual to pin one");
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
        return goal.prediction() == null ? new Verdict(true, Prose.EMPTY) : missed("a prediction comes first");
    }

    /** Of a guess at a prediction's number. */
    public static Verdict of(Step step, Goal goal, double guess, AnalysisCache cache, Work work) {
        Goal.Prediction prediction = Objects.requireNonNull(goal.prediction());
        Reading value = step.evaluator(goal.solution(), cache, work).value(prediction.number());
        boolean close = Goal.isNear(guess, value.exact(), prediction.within())
                || Goal.isNear(guess, value.shown(), prediction.within());
        return new Verdict(
                close,
                Prose.of((close ? "" : guess > value.exact() ? "Too high. " : "Too low. ") + "You said "
                        + JsonText.number(guess).replace('-', '−') + ", and "
                        + prediction.number().caption() + " is "
                        + value.text() + "."));
    }

    /** What its author must mend before an exercise is fit to be set, as a sentence; empty if there is nothing. */
    public static Optional<String> flaw(Step step, Work work) {
        Goal goal = step.goal();
        if (goal == null) {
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
