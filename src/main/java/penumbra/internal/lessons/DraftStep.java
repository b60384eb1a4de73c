package penumbra.internal.lessons;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Lock;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.scene.ViewedScene;

/**
 * A step that is being written. It stands alone, so that steps can be reordered, and its texts may be malformed.
 *
 * @param solution the goal's, or where the change ends that the step plays; null while there is none
 * @param keys all other keys of the step in its file, as maps, lists, text, numbers and booleans
 */
public record DraftStep(
        ViewedScene viewed, Step.Tab tab, @Nullable ViewedScene solution, Map<String, Object> keys) {

    /** The key for what was typed into goals that are no longer chosen. It is not written to the file. */
    public static final String FORMER_GOAL = "former goal";

    public static DraftStep of(ViewedScene viewed, Step.Tab tab, String title) {
        return new DraftStep(viewed, tab, null, JsonText.object("title", title, "text", ""));
    }

    /** With another scene it is another step, to which no stored progress applies. */
    public DraftStep showing(ViewedScene other, Step.Tab otherTab) {
        return new DraftStep(
                other, otherTab, solution, other.scene().equals(viewed.scene()) ? keys : with("id", null).keys);
    }

    public DraftStep withSolution(@Nullable ViewedScene other) {
        return new DraftStep(viewed, tab, other, keys);
    }

    /** With a key set, or removed if the value is null. */
    public DraftStep with(String key, @Nullable Object value) {
        Map<String, Object> other = new LinkedHashMap<>(keys);
        other.compute(key, (name, old) -> value);
        return new DraftStep(viewed, tab, solution, other);
    }

    /** A copy of the goal's keys; empty if there is no goal. */
    public Map<String, Object> goal() {
        return members(keys.get("goal"));
    }

    /** A copy of an object's members; empty for anything else. */
    public static Map<String, Object> members(@Nullable Object value) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, member) -> members.put(String.valueOf(key), member));
        }
        return members;
    }

    /** A list's items, or a single value as a list of one. */
    public static List<Object> items(@Nullable Object value) {
        return value instanceof List<?> list
                ? List.copyOf(list)
                : Stream.ofNullable(value).toList();
    }

    /** A value as a field shows it, with one line to each item of a list. */
    public static String text(@Nullable Object value) {
        return items(value).stream()
                .map(item -> item instanceof Double number ? JsonText.number(number) : item.toString())
                .collect(Collectors.joining("\n"));
    }

    boolean needsVersion3() {
        return isWithheld()
                || playsChange()
                || goal().containsKey("choices")
                || StepReader.SINCE_3.stream().anyMatch(keys::containsKey)
                || Stream.of(Lock.values())
                        .filter(Locks::isNew)
                        .map(Json::word)
                        .anyMatch(items(keys.get("lock"))::contains)
                || DraftTexts.anyRich("", keys)
                || Stream.concat(Stream.of(viewed), Stream.ofNullable(solution))
                        .anyMatch(each -> SceneWriter.version(each) >= 3);
    }

    /** Whether it plays the change to another scene. */
    public boolean playsChange() {
        return members(keys.get("play")).containsKey("to");
    }

    public String title() {
        return text(keys.get("title"));
    }

    boolean isWithheld() {
        return solution == null && Goal.WITHHELD.equals(goal().get("solution"));
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>(keys);
        json.remove(FORMER_GOAL);
        json.put("tab", Json.word(tab));
        json.put("scene", Draft.json(viewed));
        Map<String, Object> play = members(keys.get("play"));
        if (play.containsKey("angle") && StepSketch.lacksPivot(viewed)) {
            play.put("mark", false);
            json.put("play", play);
        }
        if (playsChange()) {
            json.put("play", Map.of("to", solution == null ? Map.of() : Map.of("scene", withOwnView(solution))));
        }
        Map<String, Object> goal = goal();
        if (!goal.isEmpty() && !isWithheld() && (solution != null || goal.containsKey("require"))) {
            goal.put("solution", solution == null ? Map.of() : Map.of("scene", withOwnView(solution)));
            json.put("goal", goal);
        }
        return json;
    }

    /** A solution's scene that states no view would be read with the step's. */
    private static Object withOwnView(ViewedScene solved) {
        Map<String, Object> scene = members(Draft.json(solved));
        scene.putIfAbsent("view", Map.of());
        return scene;
    }
}
