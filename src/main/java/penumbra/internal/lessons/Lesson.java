package penumbra.internal.lessons;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A lesson that is ready to be shown: it has at least one step, and all its formulas are typeset.
 *
 * @param text of the file that it was read from
 */
public record Lesson(String title, List<Step> steps, String text) {
    public Lesson {
        steps = List.copyOf(steps);
    }

    public boolean hasExercises() {
        return steps.stream().anyMatch(step -> step.goal() != null);
    }

    /**
     * The text of a lesson file without solutions and explanations. Questions, conditions and hints stay, so a goal still
     * answers back. A choice, or a prediction about another scene than the step's own, is recorded, and only judged in grading.
     */
    public String studentCopy() {
        return Draft.parse(text)
                .edited(drafts -> {
                    for (int i = 0; i < drafts.size(); i++) {
                        drafts.set(i, withoutSolution(drafts.get(i), steps.get(i)));
                    }
                })
                .text();
    }

    private static DraftStep withoutSolution(DraftStep draft, Step step) {
        if (step.goal() == null) {
            return draft;
        }
        Map<String, Object> goal = draft.goal();
        goal.remove("explanation");
        goal.computeIfPresent(
                "choices",
                (key, choices) -> DraftStep.items(choices).stream()
                        .map(choice ->
                                Map.of("answer", DraftStep.members(choice).getOrDefault("answer", "")))
                        .toList());
        if (!step.hidesNumber()) {
            goal.put("solution", Goal.WITHHELD);
        }
        return draft.withSolution(null).with("goal", goal);
    }

    /** A title as the name of a file, without an extension. */
    public static String fileName(String title) {
        String name = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "lesson" : name;
    }
}
