package penumbra.internal.editor.lessons;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Evaluator;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Value;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Delay;
import penumbra.internal.work.Lane;

/** Keeps the numbers in a step's text those of the scene on show. One that falls behind is marked. */
public final class LiveNumbers {
    private static final int GRACE_MILLIS = 200;

    private final Function<Step, ViewedScene> subject;
    private final Lane lane;
    private final AnalysisCache cache = new AnalysisCache();
    private final Delay grace;
    private final Map<Quantity, Shown> numbers = new LinkedHashMap<>();
    private @Nullable Step step;
    private List<?> asked = List.of();

    /** One quantity as it is to be written. */
    public static final class Shown {
        public final Value<String> text = new Value<>("…");
        public final Value<Boolean> stale = new Value<>(false);
        private List<?> inputs = List.of();

        /** For the lane's thread only: the inputs of the last value that it sent. */
        private List<?> computed = List.of();
    }

    /** @param subject the scene and view whose numbers a step is to show */
    public LiveNumbers(Document document, Notices notices, Function<Step, ViewedScene> subject) {
        this.subject = subject;
        lane = notices.lane("lesson-numbers");
        grace = new Delay(
                notices.threads(),
                GRACE_MILLIS,
                () -> numbers.forEach((quantity, shown) ->
                        shown.stale.set(step != null && !shown.inputs.equals(quantity.inputs(subject.apply(step))))));
        document.onChange(this::refresh);
    }

    /** Forgets all numbers; null if no step follows. */
    public void start(@Nullable Step next) {
        lane.cancel();
        numbers.clear();
        asked = List.of();
        step = next;
    }

    /** It gets its value at the next {@link #refresh}. */
    public Shown of(Quantity quantity) {
        return numbers.computeIfAbsent(quantity, each -> new Shown());
    }

    public void refresh() {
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
        grace.start();
        lane.submit(work -> {
            Evaluator evaluator = now.evaluator(viewed, cache, work);
            wanted.forEach((quantity, shown) -> {
                List<?> needed = quantity.inputs(viewed);
                if (!needed.equals(shown.computed)) {
                    String value = evaluator.text(quantity);
                    shown.computed = needed;
                    // Even if a newer job waits: while a motion plays, one always does.
                    lane.post(() -> {
                        shown.inputs = needed;
                        shown.text.set(value);
                        shown.stale.set(false);
                        grace.restart();
                    });
                }
            });
        });
    }
}
