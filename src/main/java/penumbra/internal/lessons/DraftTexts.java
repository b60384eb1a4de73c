package penumbra.internal.lessons;

import java.util.List;
import java.util.Map;
import java.util.Set;
import penumbra.internal.figure.markup.Markup;

/** Finds the prose among the keys of a draft's step, whose marks depend on the file's version. */
final class DraftTexts {
    private static final Set<String> PROSE = Set.of("text", "try", "table", "ask", "otherwise", "hints", "explanation");

    private DraftTexts() {}

    /** The value of a key from before version 3, with its prose spelled so that it still reads the same. */
    static Object asRich(String key, Object value) {
        if (value instanceof Map) {
            Map<String, Object> members = DraftStep.members(value);
            members.replaceAll(DraftTexts::asRich);
            return members;
        }
        if (value instanceof List<?> items) {
            return items.stream().map(item -> asRich(key, item)).toList();
        }
        return PROSE.contains(key) && value instanceof String text ? Markup.asRich(text) : value;
    }

    /** Whether any prose in the value of a key needs version 3. */
    static boolean anyRich(String key, Object value) {
        if (value instanceof Map) {
            return !key.equals(DraftStep.FORMER_GOAL)
                    && DraftStep.members(value).entrySet().stream()
                            .anyMatch(member -> anyRich(member.getKey(), member.getValue()));
        }
        if (value instanceof List<?> items) {
            return items.stream().anyMatch(item -> anyRich(key, item));
        }
        return PROSE.contains(key) && value instanceof String text && Markup.isRich(text);
    }
}
