package penumbra.internal.lessons;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.io.Json;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;

/** Reads one step of a lesson file. */
final class StepReader {
    /** The keys that came with version 2. */
    static final List<String> SINCE_2 = List.of("goal", "lock", "annotations", "labels", "styles", "convergence");

    /** The keys that came with version 3. */
    static final List<String> SINCE_3 = List.of("tools", "overlays", "id");

    private static final List<String> SINCE_1 =
            List.of("title", "scene", "change", "view", "tab", "text", "table", "try", "points", "hull", "play");
    private static final int MOST_PLOTTED = 12;
    private static final int LONGEST_TITLE = 100;
    private static final int LONGEST_TEXT = 2000;
    private static final int LONGEST_CELL = 60;
    private static final int MOST_ROWS = 8;
    private static final int MOST_COLUMNS = 6;

    private final StepSceneReader scenes;
    private final int version;
    private final Consumer<String> warnings;
    private final ProseReader texts;

    StepReader(String lessonTitle, int version, Consumer<String> warnings, ProseReader texts) {
        this.scenes = new StepSceneReader(lessonTitle, version, warnings);
        this.version = version;
        this.warnings = warnings;
        this.texts = texts;
    }

    static String title(Json owner) {
        String title = owner.get("title").text().strip().replaceAll("\\s+", " ");
        if (title.isEmpty() || title.length() > LONGEST_TITLE) {
            throw owner.get("title").fail("a title has from 1 to " + LONGEST_TITLE + " characters");
        }
        return title;
    }

    /** @param usual what the lesson allows in a step that does not say */
    Step read(Json json, @Nullable Step previous, Allowance usual) {
        json.allow(
                warnings,
                Stream.of(SINCE_1, SINCE_2, SINCE_3).flatMap(List::stream).toArray(String[]::new));
        warnOfNewer(json, SINCE_2, 2);
        warnOfNewer(json, SINCE_3, 3);
        ViewedScene viewed = scenes.read(json, previous == null ? null : previous.viewed());
        Json lock = version == 1 ? null : json.find("lock");
        Json goal = version == 1 ? null : json.find("goal");
        Json convergence = version == 1 ? null : json.find("convergence");
        Json task = json.find("try");

        Json play = json.find("play");

        Step step = new Step(
                title(json),
                viewed,
                tab(json, previous == null ? null : previous.tab()),
                texts.read(json.get("text"), LONGEST_TEXT),
                table(json.find("table")),
                task == null ? Prose.EMPTY : texts.read(task, LONGEST_TEXT),
                play == null ? null : play(play, viewed, goal != null),
                lock == null ? Locks.NONE : Locks.read(lock, viewed.scene()),
                version < 3 ? Allowance.ALL : usual.overruledBy(json),
                goal == null ? null : new GoalReader(scenes, texts, version).read(goal, viewed),
                convergence == null ? List.of() : epsilons(convergence),
                version < 3 ? "" : json.text("id", ""));
        step.quantities().forEach(quantity -> requireSubject(quantity, step, json));
        Stream.ofNullable(step.goal())
                .flatMap(set -> set.numbers().stream())
                .forEach(quantity -> requireSubject(quantity, step, json.get("goal")));
        return step;
    }

    void warnOfNewer(Json step, List<String> keys, int since) {
        keys.stream()
                .filter(key -> version < since && step.find(key) != null)
                .forEach(key -> warnings.accept(
                        step.get(key).place() + ": this key is ignored, as it needs \"version\": " + since));
    }

    private Timeline play(Json json, ViewedScene start, boolean isExercise) {
        Json end = version < 3 ? null : json.find("to");
        if (end == null) {
            return motion(json, start.view());
        }
        if (isExercise) {
            throw end.fail("an exercise plays its solution, and no other change of scene");
        }
        GoalReader.only(json, "to");
        return new Tween(scenes.solution(GoalReader.onlyScene(end), start));
    }

    static Step.Tab tab(Json step, Step.@Nullable Tab previous) {
        Json tab = step.find("tab");
        return tab != null ? tab.choice(Step.Tab.class) : previous != null ? previous : Step.Tab.PARTITION;
    }

    /** A number that is about a point set or an obstacle needs it in the step, or at least in its solution. */
    private static void requireSubject(Quantity quantity, Step step, Json place) {
        Quantity.Input input = quantity.kind().input;
        if (input == Quantity.Input.POINT_SET
                && quantity.pointSet() >= step.pointSets().size()) {
            throw place.fail("{{" + Json.word(quantity.kind()) + "}} needs item " + (quantity.pointSet() + 1)
                    + " of \"points\", which this step lacks");
        }
        if (input == Quantity.Input.OBSTACLE
                && (step.goal() == null || !step.goal().isWithheld())
                && step.scenes().allMatch(each -> each.scene().indexOf(quantity.detail()) < 0)) {
            throw place.fail("{{" + quantity.word() + "}} needs an obstacle of that name, which this step lacks");
        }
    }

    private static List<Double> epsilons(Json json) {
        return upTo(MOST_PLOTTED, json).stream()
                .map(item -> {
                    double epsilon = item.number();
                    return item.checking(() -> View.Picks.requireEpsilon(epsilon));
                })
                .sorted()
                .toList();
    }

    static List<Json> upTo(int most, Json json) {
        if (json.list().isEmpty() || json.list().size() > most) {
            throw json.fail("expected a list of 1 to " + most + " values, but found "
                    + json.list().size());
        }
        return json.list();
    }

    private List<List<Prose>> table(@Nullable Json json) {
        if (json == null) {
            return List.of();
        }
        int columns = upTo(MOST_COLUMNS, upTo(MOST_ROWS, json).get(0)).size();
        return json.list().stream()
                .map(row -> row.list(columns).stream()
                        .map(cell -> texts.line(cell, LONGEST_CELL))
                        .toList())
                .toList();
    }

    private Motion motion(Json json, View view) {
        json.allow(warnings, "angle", "epsilon", "ray", "mark");
        List<String> given = Stream.of("angle", "epsilon", "ray")
                .filter(key -> json.find(key) != null)
                .toList();
        boolean turns = json.find("angle") != null;
        if (given.size() != 1) {
            throw json.fail("give either \"angle\" or \"epsilon\" or \"ray\", as [from, to]");
        }
        Json range = json.get(given.get(0));
        double from = range.point().x();
        double to = range.point().y();
        if (Math.abs(to - from) < 1e-9) {
            throw range.fail("the two ends must differ");
        }
        if (given.contains("ray")) {
            return new Motion.Ray(from, to);
        }
        if (!turns) {
            return range.checking(() -> new Motion.Refine(from, to));
        }
        Line probe = view.probe();
        if (probe == null) {
            throw range.fail("the step's view needs a \"probe\", the line that is to turn");
        }
        return new Motion.Turn(probe.point(), from, to);
    }
}
