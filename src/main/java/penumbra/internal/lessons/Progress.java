package penumbra.internal.lessons;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.io.TextFile;
import penumbra.internal.scene.BadInputException;

/**
 * A student's way through one lesson. Steps are known by their content, so a teacher may reorder them or mend their
 * text; a step with another scene or question starts afresh, unless it has an id.
 *
 * @param at the key of the step last seen
 * @param attempts by the steps' keys
 */
public record Progress(String at, Map<String, Attempt> attempts) {
    public static final Progress NONE = new Progress("", Map.of());

    private static final String FORMAT = "penumbra-progress";
    private static final int VERSION = 1;

    /** One for each step; steps that are alike are told apart by their order. */
    public static List<String> keys(Lesson lesson) {
        List<String> keys = new ArrayList<>();
        for (Step step : lesson.steps()) {
            String key = step.id().isEmpty() ? digest(content(step)) : step.id();
            while (keys.contains(key)) {
                key += "+";
            }
            keys.add(key);
        }
        return keys;
    }

    private static String content(Step step) {
        Goal goal = step.goal();
        return step.title()
                + SceneWriter.text(step.viewed())
                + (goal == null ? "" : goal.question().plain(Quantity::word));
    }

    /** A lesson is known by its title, wherever its file lies. */
    public static Path file(Path home, String title) {
        return home.resolve("progress").resolve(digest(title) + ".json");
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    public Attempt of(String key) {
        return attempts.getOrDefault(key, Attempt.NONE);
    }

    public Progress with(String key, Attempt attempt) {
        Map<String, Attempt> more = new LinkedHashMap<>(attempts);
        more.put(key, attempt);
        return new Progress(at, more);
    }

    public Progress at(String key) {
        return new Progress(key, attempts);
    }

    /** Errors start with the file's name. */
    public static Progress read(Path file) {
        try {
            String text = stored(file).orElse(null);
            if (text == null) {
                return NONE;
            }
            Json root = Json.parse(text);
            SceneReader.requireFormat(root, FORMAT, VERSION);
            Map<String, Attempt> attempts = new LinkedHashMap<>();
            root.get("steps").members().forEach((key, json) -> {
                Answer last = Answer.read(json);
                Json kept = json.find("kept");
                attempts.put(
                        key,
                        new Attempt(
                                last.scene(),
                                (int) Math.max(0, json.number("hints", 0)),
                                last.guess(),
                                json.get("solved").flag(),
                                kept == null ? new Answer(null, last.guess()) : Answer.read(kept)));
            });
            return new Progress(root.text("at", ""), attempts);
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    /** Writes what differs from {@code before}, and leaves the other steps as another window may have stored them. */
    public void write(Path file, Progress before) {
        Map<String, Attempt> merged = new LinkedHashMap<>();
        try {
            merged.putAll(read(file).attempts);
        } catch (BadInputException damaged) {
            merged.putAll(attempts);
        }
        attempts.forEach((key, attempt) -> {
            if (!attempt.equals(before.of(key))) {
                merged.put(key, attempt);
            }
        });
        StringJoiner steps = new StringJoiner(",\n", "{\n", "\n}");
        merged.forEach((key, attempt) -> steps.add(JsonText.write(key) + ": " + JsonText.write(json(attempt))));
        store(
                file,
                "{\"format\": \"" + FORMAT + "\", \"version\": " + VERSION + ", \"at\": " + JsonText.write(at)
                        + ", \"steps\": " + steps + "}\n");
    }

    /** A web page replaces this and {@link #store} with the browser's storage. */
    private static Optional<String> stored(Path file) {
        return Files.exists(file) ? Optional.of(TextFile.read(file)) : Optional.empty();
    }

    private static void store(Path file, String text) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be written: " + TextFile.reason(e), e);
        }
        AtomicFile.write(file, text);
    }

    private static Map<String, Object> json(Attempt attempt) {
        Map<String, Object> json = JsonText.object("solved", attempt.solved(), "hints", attempt.hints());
        json.putAll(new Answer(attempt.changed(), attempt.guess()).json());
        if (!attempt.kept().equals(new Answer(null, attempt.guess()))) {
            json.put("kept", attempt.kept().json());
        }
        return json;
    }
}
