package penumbra.internal.app.lessons;

import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.lessons.Step;

/** One mark for each step, to jump by: a dot, or for an exercise a square that fills when it is solved. */
final class StepDots extends HBox {
    /** A longer lesson has no room for them. */
    private static final int MOST = 16;

    private final Lessons lessons;

    StepDots(Lessons lessons) {
        this.lessons = lessons;
        getStyleClass().add("step-dots");
        setMinWidth(USE_PREF_SIZE);
        lessons.onStep(this::fill);
        lessons.onAttempt(this::mark);
        fill();
    }

    private void fill() {
        getChildren().clear();
        lessons.place().filter(place -> place.lesson().steps().size() <= MOST).ifPresent(place -> {
            for (Step step : place.lesson().steps()) {
                int index = getChildren().size();
                Button dot = Controls.button(
                        "", step.title(), "lesson-dot-" + (index + 1), () -> lessons.step(index - place.index()));
                dot.setGraphic(new Region());
                dot.getGraphic().getStyleClass().add(step.goal() == null ? "step-dot" : "exercise-dot");
                dot.setAccessibleText(step.title());
                dot.setFocusTraversable(false);
                dot.pseudoClassStateChanged(PseudoClass.getPseudoClass("here"), index == place.index());
                getChildren().add(dot);
            }
        });
        mark();
    }

    private void mark() {
        for (int i = 0; i < getChildren().size(); i++) {
            getChildren()
                    .get(i)
                    .pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("solved"),
                            lessons.attempt(i).solved());
        }
    }
}
