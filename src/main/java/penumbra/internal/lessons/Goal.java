package penumbra.internal.lessons;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.ViewedScene;

/**
 * What makes a step an exercise: conditions for the student to bring about, a number to predict, or answers to choose from.
 *
 * @param conditions empty unless something is to be brought about
 * @param choices empty unless it is multiple choice
 * @param hints given one at a time
 * @param solution a scene and view that meet the conditions; for a prediction, those whose number is asked for
 * @param isWithheld whether this is a student's copy, in which the start stands in for the solution
 * @param explanation shown once the goal is reached or the solution is played
 */
public record Goal(
        Prose ask,
        List<Condition> conditions,
        @Nullable Prediction prediction,
        List<Choice> choices,
        List<Prose> hints,
        ViewedScene solution,
        boolean isWithheld,
        Prose explanation) {

    /** What a student's copy has in the place of a solution. */
    static final String WITHHELD = "withheld";

    /** How a number is compared. */
    public enum Relation {
        BELOW,
        ABOVE,
        EQUALS
    }

    /**
     * @param within how far an equal number may be off
     * @param otherwise the feedback while this is the first unmet condition; if empty, the numbers are stated
     */
    public record Condition(Quantity number, Relation relation, double bound, double within, Prose otherwise) {
        boolean holdsFor(double value) {
            return switch (relation) {
                case BELOW -> value < bound;
                case ABOVE -> value > bound;
                case EQUALS -> isNear(value, bound, within);
            };
        }

        /** Such as "below 0.1". */
        String wish() {
            String value = JsonText.number(bound).replace('-', '−');
            return relation != Relation.EQUALS
                    ? Json.word(relation) + " " + value
                    : within == 0 ? value : "within " + JsonText.number(within) + " of " + value;
        }
    }

    /** A guess counts if it is no further than {@code within} from the number. */
    public record Prediction(Quantity number, double within) {
        /** A sentence for the student. */
        public String margin() {
            return within == 0 ? "Give the exact number." : "Come within " + JsonText.number(within) + ".";
        }
    }

    /**
     * One answer on offer. A student's answer is its number, counted from 1.
     *
     * @param right false for all in a student's copy
     */
    public record Choice(Prose answer, boolean right, Prose reply) {}

    /** Rounding in the last places does not decide. */
    static boolean isNear(double value, double wanted, double within) {
        return Math.abs(value - wanted) <= within + 1e-9 * Math.max(1, Math.abs(wanted));
    }

    /** Whether the student gives an answer, of which the first counts, and does not arrange a scene. */
    public boolean asksAnswer() {
        return conditions.isEmpty();
    }

    /** Whether it asks for an answer that only the teacher's lesson can judge. */
    public boolean isSealed() {
        return isWithheld && asksAnswer();
    }

    /** What is asked, with the list of any answers on offer. */
    public Prose question() {
        return choices.isEmpty()
                ? ask
                : ask.then(Prose.numbered(choices.stream().map(Choice::answer).toList()));
    }

    /** The numbers that decide whether the goal is reached. */
    public List<Quantity> numbers() {
        return prediction != null
                ? List.of(prediction.number)
                : conditions.stream().map(Condition::number).toList();
    }

    Stream<Prose> texts() {
        return Stream.of(
                        Stream.of(ask),
                        choices.stream().flatMap(choice -> Stream.of(choice.answer, choice.reply)),
                        conditions.stream().map(Condition::otherwise),
                        hints.stream(),
                        Stream.of(explanation))
                .flatMap(some -> some);
    }
}
