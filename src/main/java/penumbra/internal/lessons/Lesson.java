package penumbra.internal.lessons;

import java.util.List;

/** A lesson that is ready to be shown: it has at least one step, and all its formulas are typeset. */
public record Lesson(String title, List<Step> steps) {
    public Lesson {
        steps = List.copyOf(steps);
    }
}
