package penumbra.internal.web.lessons;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import penumbra.internal.editor.lessons.Exercise;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.Prose;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.web.platform.Dom;

/** The side of an exercise that answers back: the verdict, the hints on request, and the solution. */
final class ExerciseCard {
    private final Exercise exercise;
    private final LiveProse prose;
    private final HTMLInputElement guess = (HTMLInputElement) Dom.byId("exercise-guess");
    private final List<HTMLInputElement> boxes = new ArrayList<>();
    private List<Prose> told = List.of();

    ExerciseCard(Exercise exercise, Notices notices, LiveProse prose) {
        this.exercise = exercise;
        this.prose = prose;
        Dom.on(Dom.byId("exercise-hint"), "click", event -> notices.attempt(exercise::giveHint));
        Dom.on(Dom.byId("exercise-solution"), "click", event -> notices.attempt(exercise::toggleSolution));
        Dom.on(Dom.byId("exercise-answer"), "click", event -> answer());
        Dom.on(guess, "keydown", event -> {
            Dom.text(Dom.byId("exercise-complaint"), "");
            if (event.getKey().equals("Enter")) {
                answer();
            }
        });
        exercise.card.onChange(this::show);
        exercise.ticked.onChange(this::show);
    }

    /** The step's texts are laid out afresh. */
    void start(List<Goal.Choice> choices) {
        HTMLElement list = Dom.byId("exercise-choices");
        list.setTextContent("");
        boxes.clear();
        for (Goal.Choice choice : choices) {
            int number = boxes.size() + 1;
            HTMLElement row = Dom.add(list, "label", "", "");
            HTMLInputElement box = (HTMLInputElement) Dom.add(row, "input", "", "");
            box.setType("radio");
            box.setName("choice");
            box.setId("choice-" + number);
            Dom.on(box, "change", event -> {
                Dom.text(Dom.byId("exercise-complaint"), "");
                exercise.ticked.set(number);
            });
            Dom.add(row, "span", "", number + ".");
            prose.add(Dom.add(row, "div", "", ""), "", choice.answer());
            boxes.add(box);
        }
        guess.setValue("");
        told = List.of();
        Dom.text(Dom.byId("exercise-complaint"), "");
        Dom.byId("exercise-feedback").setTextContent("");
        show();
    }

    private void show() {
        Dom.show(Dom.byId("exercise"), exercise.card.get().isPresent());
        exercise.card.get().ifPresent(card -> {
            Dom.mark(Dom.byId("exercise"), "reached", card.reached());
            Dom.text(Dom.byId("exercise-state"), card.state());
            offer("exercise-hint", card.hint());
            offer("exercise-solution", card.solution());
            Dom.show(Dom.byId("exercise-guessing"), card.asksGuess() || card.asksChoice());
            Dom.show(guess, card.asksGuess());
            for (int i = 0; i < boxes.size(); i++) {
                boxes.get(i).setChecked(exercise.ticked.get() == i + 1);
                Dom.enable(boxes.get(i), card.asksChoice());
            }
            if (!card.feedback().equals(told)) {
                told = card.feedback();
                HTMLElement feedback = Dom.byId("exercise-feedback");
                feedback.setTextContent("");
                told.forEach(text -> prose.add(feedback, "", text));
            }
        });
    }

    private static void offer(String id, String caption) {
        Dom.text(Dom.byId(id), caption);
        Dom.show(Dom.byId(id), !caption.isEmpty());
    }

    private void answer() {
        try {
            if (boxes.isEmpty()) {
                exercise.answer(guess.getValue());
            } else {
                exercise.choose();
            }
            Dom.text(Dom.byId("exercise-complaint"), "");
        } catch (BadInputException noAnswer) {
            Dom.text(Dom.byId("exercise-complaint"), String.valueOf(noAnswer.getMessage()));
        }
    }
}
