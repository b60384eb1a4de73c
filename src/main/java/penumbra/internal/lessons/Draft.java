package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.work.Work;

/** A lesson that is being written. Unlike a {@link Lesson} it may have mistakes, and it is written and read with them. */
public record Draft(String title, List<DraftStep> steps) {
    private static final Set<String> WORKED_OUT =
            Set.of("scene", "change", "view", "tab", "annotations", "labels", "styles", "points", "hull");

    private static final Map<String, String> FIELDS = Map.of(
            "text",
            "paragraph",
            "try",
            "the thing to try",
            "ask",
            "the question",
            "require",
            "condition",
            "hints",
            "hint",
            "choices",
            "answer",
            "table",
            "row",
            "within",
            "the margin",
            "predict",
            "the number");

    public Draft {
        steps = List.copyOf(steps);
    }

    /** From the text of a lesson file, of which only the scenes must be sound. */
    public static Draft parse(String text) {
        Json root = Json.parse(text);
        int version = LessonReader.version(root);
        StepSceneReader scenes = new StepSceneReader("", version, warning -> {});
        List<DraftStep> steps = new ArrayList<>();
        for (Json json : root.get("steps").list()) {
            DraftStep previous = steps.isEmpty() ? null : steps.get(steps.size() - 1);
            ViewedScene viewed = scenes.read(json, previous == null ? null : previous.viewed());
            Map<String, Object> keys = DraftStep.members(plain(json));
            keys.keySet().removeAll(WORKED_OUT);
            if (version < 3) {
                keys.replaceAll((key, value) -> DraftTexts.asRich(key, value));
            }
            keys.keySet().removeAll(version == 1 ? StepReader.SINCE_2 : List.of());
            Stream.of("tools", "overlays")
                    .filter(key -> root.find(key) != null)
                    .forEach(key -> keys.putIfAbsent(key, plain(root.get(key))));
            keys.keySet().removeAll(version < 3 ? StepReader.SINCE_3 : List.of());
            Json end =
                    version >= 3 && keys.containsKey("play") ? json.get("play").find("to") : null;
            Json solution = keys.containsKey("goal") ? json.get("goal").find("solution") : end;
            keys.computeIfPresent("goal", (key, goal) -> {
                Map<String, Object> rest = DraftStep.members(goal);
                rest.computeIfPresent("solution", (name, given) -> Goal.WITHHELD.equals(given) ? given : null);
                return rest;
            });
            keys.computeIfPresent("play", (key, play) -> {
                Map<String, Object> rest = DraftStep.members(play);
                rest.remove("mark");
                rest.computeIfPresent("to", (name, given) -> end == null ? null : Map.of());
                return rest;
            });
            steps.add(new DraftStep(
                    viewed,
                    StepReader.tab(json, previous == null ? null : previous.tab()),
                    solution == null
                                    || !solution.isObject()
                                    || solution.members().isEmpty()
                            ? null
                            : scenes.solution(solution, viewed),
                    keys));
        }
        return new Draft(root.text("title", ""), steps);
    }

    public Draft withTitle(String other) {
        return new Draft(other, steps);
    }

    /** With its list of steps changed. */
    public Draft edited(Consumer<List<DraftStep>> change) {
        List<DraftStep> other = new ArrayList<>(steps);
        change.accept(other);
        return new Draft(title, other);
    }

    /** A lesson file of the oldest version that holds everything. */
    public String text() {
        List<Map<String, Object>> all = steps.stream().map(DraftStep::json).toList();
        // Version 1 knows nothing of the light, and reads every view as without it.
        boolean first =
                steps.stream().noneMatch(step -> Show.LIGHT.isOn(step.viewed().view()))
                        && all.stream()
                                .allMatch(step -> StepReader.SINCE_2.stream().noneMatch(step::containsKey)
                                        && DraftStep.text(DraftStep.members(step.get("scene"))
                                                        .get("version"))
                                                .equals("1"));
        String listed = all.stream()
                .map(step -> step.entrySet().stream()
                        .map(member -> JsonText.write(member.getKey()) + ": " + JsonText.write(member.getValue()))
                        .collect(Collectors.joining(",\n      ", "\n    {\n      ", "\n    }")))
                .collect(Collectors.joining(","));
        return "{\n  \"format\": \"" + LessonReader.FORMAT + "\",\n  \"version\": "
                + (steps.stream().anyMatch(DraftStep::needsVersion3) ? 3 : first ? 1 : 2) + ",\n  \"title\": "
                + JsonText.write(title) + ",\n  \"steps\": [" + listed + "\n  ]\n}\n";
    }

    /** One step, checked and typeset. A refusal names the key within the step. */
    public Step step(int index, Work work) {
        return read(new Draft("Draft", List.of(steps.get(index))), "", work)
                .steps()
                .get(0);
    }

    /** A refusal names the step by its number. */
    public Lesson lesson(Work work) {
        return read(this, "step ", work);
    }

    /** The lines of a file that nobody has seen mean nothing to the author, so a place is reworded. */
    private static Lesson read(Draft draft, String prefix, Work work) {
        try {
            return LessonReader.parse(
                    draft.text(),
                    warning -> {},
                    objection -> {
                        throw new BadInputException(objection);
                    },
                    work);
        } catch (BadInputException e) {
            String cause = Pattern.compile("^line \\d+, (?:steps\\[(\\d+)](?:\\.|: ))?")
                    .matcher(e.getMessage())
                    .replaceFirst(place -> place.group(1) == null || prefix.isEmpty()
                            ? ""
                            : prefix + (Integer.parseInt(place.group(1)) + 1) + ", ");
            throw new BadInputException(inWords(cause), e);
        }
    }

    /** With the editor's name for a field in the place of its key. */
    private static String inWords(String cause) {
        return Pattern.compile("^(step \\d+, )?(?:goal\\.)?([a-z]+)(?:\\[(\\d+)])?[^ ]*: ")
                .matcher(cause)
                .replaceFirst(key ->
                        Objects.requireNonNullElse(key.group(1), "") + FIELDS.getOrDefault(key.group(2), key.group(2))
                                + (key.group(3) == null ? "" : " " + (Integer.parseInt(key.group(3)) + 1))
                                + ": ");
    }

    /** A whole scene file as a value inside another file. */
    static Object json(ViewedScene viewed) {
        return plain(Json.parse(SceneWriter.text(viewed)));
    }

    private static Object plain(Json json) {
        if (json.isObject()) {
            Map<String, Object> members = new LinkedHashMap<>();
            json.members().keySet().stream()
                    .filter(key -> json.find(key) != null)
                    .forEach(key -> members.put(key, plain(json.get(key))));
            return members;
        }
        if (json.isList()) {
            return json.list().stream().map(Draft::plain).toList();
        }
        return json.isText() ? json.text() : json.isNumber() ? (Object) json.variance() : (Object) json.flag();
    }
}
