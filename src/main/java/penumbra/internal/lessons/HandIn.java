package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.SceneReader;
import penumbra.internal.scene.BadInputException;

/**
 * A student's homework as one file: a name, and an {@link Answer} to each exercise. An exercise is known by its step's
 * title, so the teacher may still mend texts and reorder steps.
 *
 * @param lesson its title
 * @param answers by the {@link #exercises} names
 */
public record HandIn(String lesson, String name, Map<String, Answer> answers) {
    private static final String FORMAT = "penumbra-hand-in";
    private static final int VERSION = 1;
    private static final int LONGEST_NAME = 100;

    /** @throws BadInputException if the name is empty or too long */
    public static HandIn of(Lesson lesson, String name, IntFunction<Attempt> attemptAtStep) {
        Map<String, Answer> answers = new LinkedHashMap<>();
        exercises(lesson)
                .forEach((title, index) ->
                        answers.put(title, attemptAtStep.apply(index).answer()));
        return new HandIn(lesson.title(), checkedName(name), answers);
    }

    /** The index of each step with a goal, in order, by its title. A title that comes again gets a number. */
    public static Map<String, Integer> exercises(Lesson lesson) {
        Map<String, Integer> exercises = new LinkedHashMap<>();
        for (int i = 0; i < lesson.steps().size(); i++) {
            Step step = lesson.steps().get(i);
            if (step.goal() != null) {
                String title = step.title();
                for (int again = 2; exercises.containsKey(title); again++) {
                    title = step.title() + " (" + again + ")";
                }
                exercises.put(title, i);
            }
        }
        return exercises;
    }

    private static String checkedName(String typed) {
        String name = typed.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new BadInputException("a hand-in needs a name of 1 to " + LONGEST_NAME + " characters");
        }
        return name;
    }

    /** Other keys, such as a claimed result, mean nothing. */
    public static HandIn read(Json root) {
        SceneReader.requireFormat(root, FORMAT, VERSION);
        String name = root.get("name").text();
        Map<String, Answer> answers = new LinkedHashMap<>();
        for (Json exercise : root.get("exercises").list()) {
            if (answers.put(exercise.get("title").text(), Answer.read(exercise)) != null) {
                throw exercise.fail("this exercise is answered twice");
            }
        }
        return new HandIn(root.get("lesson").text(), root.get("name").checking(() -> checkedName(name)), answers);
    }

    /** The student's name in a file that may be broken otherwise; empty if it has none. */
    static String nameIn(Json root) {
        try {
            return checkedName(root.get("name").text());
        } catch (BadInputException nameless) {
            return "";
        }
    }

    /** Without an extension. */
    public String fileName() {
        return Lesson.fileName(lesson + " " + name).replaceFirst("(?<=^.{60}).+", "") + "-hand-in";
    }

    public String text() {
        StringJoiner listed = new StringJoiner(",\n    ", "[\n    ", "\n  ]");
        answers.forEach((title, answer) -> {
            Map<String, Object> json = JsonText.object("title", title);
            json.putAll(answer.json());
            listed.add(JsonText.write(json));
        });
        return "{\n  \"format\": \"" + FORMAT + "\",\n  \"version\": " + VERSION + ",\n  \"lesson\": "
                + JsonText.write(lesson) + ",\n  \"name\": " + JsonText.write(name) + ",\n  \"exercises\": " + listed
                + "\n}\n";
    }

    /** For the student, before handing in: a line for each exercise that says what the file will hold. */
    public static List<String> contents(Lesson lesson, IntFunction<Attempt> attemptAtStep) {
        List<String> lines = new ArrayList<>();
        exercises(lesson)
                .forEach((title, index) ->
                        lines.add(title + ": " + content(lesson.steps().get(index), attemptAtStep.apply(index))));
        return lines;
    }

    private static String content(Step step, Attempt attempt) {
        Answer answer = attempt.answer();
        if (answer.guess() != null) {
            return (step.prediction() == null ? "your first choice, answer " : "your first guess, ")
                    + Guess.text(answer.guess());
        }
        if (answer.scene() == null || Objects.requireNonNull(step.goal()).asksAnswer()) {
            return "no answer yet";
        }
        return attempt.solved() ? "the scene that solved it" : "your scene, not yet solved";
    }
}
