package penumbra.internal.app.lessons;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.text.Text;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.app.model.Lane;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.io.Json;
import penumbra.internal.lessons.Evaluator;
import penumbra.internal.lessons.Quantity;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.ViewedScene;

/** Keeps the numbers in a step's text those of the scene on show. One that falls behind fades. */
final class LiveNumbers {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final Function<Step, ViewedScene> subject;
    private final Lane lane;
    private final AnalysisCache cache = new AnalysisCache();
    private final PauseTransition grace = new PauseTransition(Duration.millis(200));
    private final Map<Quantity, Shown> numbers = new LinkedHashMap<>();
    private @Nullable Step step;
    private List<?> asked = List.of();

    /** The places where one quantity is written, and the inputs that it was computed for. */
    private static final class Shown {
        final List<Text> texts = new ArrayList<>();
        List<?> inputs = List.of();
        String value = "…";

        /** For the lane's thread only: the inputs of the last value that it sent. */
        List<?> computed = List.of();
    }

    /** @param subject the scene and view whose numbers a step is to show */
    LiveNumbers(Workspace workspace, Function<Step, ViewedScene> subject) {
        this.subject = subject;
        lane = workspace.lane("lesson-numbers");
        workspace.onChange(this::refresh);
        grace.setOnFinished(e -> numbers.forEach((quantity, shown) ->
                shown.texts.forEach(text -> text.pseudoClassStateChanged(STALE, !isCurrent(quantity, shown)))));
    }

    /** Forgets all numbers; null if no step follows. */
    void start(@Nullable Step next) {
        lane.cancel();
        numbers.clear();
        asked = List.of();
        step = next;
    }

    /** It gets its value at the next {@link #refresh}. */
    Text text(Quantity quantity) {
        Shown shown = numbers.computeIfAbsent(quantity, each -> new Shown());
        Text text = new Text(shown.value);
        text.setId("number-" + Json.word(quantity.kind()));
        text.getStyleClass().add("live-number");
        shown.texts.add(text);
        return text;
    }

    private boolean isCurrent(Quantity quantity, Shown shown) {
        return step == null || shown.inputs.equals(quantity.inputs(subject.apply(step)));
    }

    void refresh() {
        Step now = step;
        if (now == null) {
            return;
        }
        ViewedScene viewed = subject.apply(now);
        List<?> inputs = numbers.keySet().stream().map(q -> q.inputs(viewed)).toList();
        if (inputs.equals(asked)) {
            return;
        }
        asked = inputs;
        Map<Quantity, Shown> wanted = new LinkedHashMap<>(numbers);
        grace.play();
        lane.submit(work -> {
            Evaluator evaluator = new Evaluator(now, viewed, cache, work);
            wanted.forEach((quantity, shown) -> {
                List<?> needed = quantity.inputs(viewed);
                if (!needed.equals(shown.computed)) {
                    String value = evaluator.text(quantity);
                    shown.computed = needed;
                    // Even if a newer job waits: while a motion plays, one always does.
                    Lane.post(() -> show(shown, value, needed));
                }
            });
        });
    }

    private void show(Shown shown, String value, List<?> inputs) {
        shown.inputs = inputs;
        shown.value = value;
        for (Text text : shown.texts) {
            text.setText(value);
            text.pseudoClassStateChanged(STALE, false);
        }
        grace.playFromStart();
    }
}
