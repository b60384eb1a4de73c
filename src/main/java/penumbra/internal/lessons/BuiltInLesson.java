package penumbra.internal.lessons;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import penumbra.internal.io.Json;
import penumbra.internal.io.Resources;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Work;

/**
 * A lesson of the course that ships with the program. Listing them reads only the index, and typesets nothing.
 *
 * @param name its file's name, without the extension
 */
public record BuiltInLesson(String name, String title) {

    /** In the order of the course. */
    public static List<BuiltInLesson> all() {
        return Json.parse(Resources.text("lessons/index.json")).members().entrySet().stream()
                .map(entry -> new BuiltInLesson(entry.getKey(), entry.getValue().text()))
                .toList();
    }

    public static BuiltInLesson named(String name) {
        return all().stream()
                .filter(lesson -> lesson.name.equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("there is no built-in lesson called \"" + name + "\"; there are "
                                + all().stream().map(BuiltInLesson::name).collect(Collectors.joining(", "))));
    }

    /** Its place in the course, from 1. */
    public int number() {
        return all().indexOf(this) + 1;
    }

    public Optional<BuiltInLesson> next() {
        return all().stream().skip(number()).findFirst();
    }

    /** Its file. */
    public String text() {
        return Resources.text("lessons/" + name + ".json");
    }

    public Lesson read(Work work) {
        return LessonReader.parse(
                text(),
                warning -> {
                    throw new IllegalStateException(name + ": " + warning);
                },
                work);
    }
}
