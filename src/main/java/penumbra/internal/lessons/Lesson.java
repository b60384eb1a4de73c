package penumbra.internal.lessons;

import java.util.List;
import java.util.Locale;

/** A lesson that is ready to be shown: it has at least one step, and all its formulas are typeset. */
public record Lesson(String title, List<Step> steps) {
    public Lesson {
        steps = List.copyOf(steps);
    }

    /** A title as the name of a file, without an extension. */
    public static String fileName(String title) {
        String name = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "lesson" : name;
    }
}
