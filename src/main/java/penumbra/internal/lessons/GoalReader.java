package penumbra.internal.lessons;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.io.Json;
import penumbra.internal.scene.ViewedScene;

/** Reads a step's {@code goal}. A misspelt key would change what counts as right, so it is refused and not ignored. */
final class GoalReader {
    private static final int MOST_CONDITIONS = 8;
    private static final int MOST_HINTS = 5;
    private static final int MOST_CHOICES = 6;
    private static final int LONGEST_TEXT = 1000;
    private static final int LONGEST_ANSWER = 300;

    private final StepSceneReader scenes;
    private final ProseReader texts;
    private final int version;

    GoalReader(StepSceneReader scenes, ProseReader texts, int version) {
        this.version = version;
        this.scenes = scenes;
        this.texts = texts;
    }

    Goal read(Json json, ViewedScene start) {
        only(json, "ask", "require", "predict", "within", "choices", "hints", "solution", "explanation");
        Json required = json.find("require");
        Json predicted = json.find("predict");
        Json offered = json.find("choices");
        if (Stream.of(required, predicted, offered).filter(Objects::nonNull).count() != 1) {
            throw json.fail(
                    "a goal has either \"require\", a list of conditions, or \"predict\", the name of a number, or \"choices\", a list of answers");
        }
        if (offered != null && version < 3) {
            throw offered.fail("this key needs \"version\": 3");
        }
        if (predicted == null && json.find("within") != null) {
            throw json.get("within").fail("this belongs to a prediction, or inside a condition with \"equals\"");
        }
        Prose ask = prose(json.get("ask"));
        if (ask.isBlank()) {
            throw json.get("ask").fail("it is empty");
        }
        List<Goal.Condition> conditions = required == null
                ? List.of()
                : StepReader.upTo(MOST_CONDITIONS, required).stream()
                        .map(this::condition)
                        .toList();
        Json hints = json.find("hints");
        Json solution = required == null ? json.find("solution") : json.get("solution");
        boolean withheld =
                solution != null && solution.isText() && solution.text().equals(Goal.WITHHELD);
        return new Goal(
                ask,
                conditions,
                predicted == null ? null : new Goal.Prediction(number(predicted), within(json)),
                offered == null ? List.of() : choices(offered, withheld),
                hints == null || hints.list().isEmpty()
                        ? List.of()
                        : StepReader.upTo(MOST_HINTS, hints).stream()
                                .map(this::prose)
                                .toList(),
                solution == null || withheld ? start : scenes.solution(onlyScene(solution), start),
                withheld,
                prose(json.find("explanation")));
    }

    private List<Goal.Choice> choices(Json json, boolean withheld) {
        if (json.list().size() < 2 || json.list().size() > MOST_CHOICES) {
            throw json.fail("give from 2 to " + MOST_CHOICES + " answers, not "
                    + json.list().size());
        }
        List<Goal.Choice> choices = json.list().stream().map(this::choice).toList();
        if (!withheld && choices.stream().noneMatch(Goal.Choice::right)) {
            throw json.fail("one must be marked as right");
        }
        return choices;
    }

    private Goal.Choice choice(Json json) {
        only(json, "answer", "right", "reply");
        Prose answer = texts.line(json.get("answer"), LONGEST_ANSWER);
        if (answer.isBlank()) {
            throw json.get("answer").fail("it is empty");
        }
        return new Goal.Choice(answer, json.flag("right", false), prose(json.find("reply")));
    }

    private Goal.Condition condition(Json json) {
        only(json, "number", "below", "above", "equals", "within", "otherwise");
        List<Goal.Relation> given = Stream.of(Goal.Relation.values())
                .filter(relation -> json.find(Json.word(relation)) != null)
                .toList();
        if (given.size() != 1) {
            throw json.fail(
                    "a condition has exactly one of \"below\", \"above\" and \"equals\"; for a range, give two conditions");
        }
        Goal.Relation relation = given.get(0);
        if (relation != Goal.Relation.EQUALS && json.find("within") != null) {
            throw json.get("within").fail("this goes with \"equals\" only");
        }
        return new Goal.Condition(
                number(json.get("number")),
                relation,
                json.get(Json.word(relation)).number(),
                within(json),
                prose(json.find("otherwise")));
    }

    private static Quantity number(Json json) {
        String text = json.text();
        return json.checking(() -> Quantity.parse(text));
    }

    private static double within(Json owner) {
        double within = owner.number("within", 0);
        if (within < 0) {
            throw owner.get("within").fail("a margin cannot be negative");
        }
        return within;
    }

    private Prose prose(@Nullable Json json) {
        return json == null ? Prose.EMPTY : texts.read(json, LONGEST_TEXT);
    }

    /** Refuses all keys but those that describe a scene and its view. */
    static Json onlyScene(Json json) {
        only(json, "scene", "change", "view", "annotations");
        return json;
    }

    static void only(Json json, String... known) {
        json.members().forEach((key, value) -> {
            if (!List.of(known).contains(key)) {
                throw value.fail("this key is unknown; there are " + String.join(", ", known));
            }
        });
    }
}
