package penumbra.internal.lessons;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import penumbra.internal.io.Json;
import penumbra.internal.io.TextFile;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Work;

/** Grades hand-ins by working every goal of the teacher's lesson out again. No file stops it from grading the next. */
public final class Grader {
    /** For one exercise. No scene that was solved by hand, with live feedback, comes near it. */
    private static final long MOST_SECONDS = 20;

    private final Lesson lesson;
    private final Map<String, Integer> exercises;

    /**
     * How one hand-in did.
     *
     * @param solved for each exercise; empty if the file could not be graded
     * @param remarks why it could not, or why an exercise does not count
     */
    public record Row(String name, String file, List<Boolean> solved, List<String> remarks) {
        public boolean isGraded() {
            return !solved.isEmpty();
        }

        public long score() {
            return solved.stream().filter(each -> each).count();
        }
    }

    /** @throws BadInputException if the lesson has nothing to grade by */
    public Grader(Lesson lesson) {
        this.lesson = lesson;
        exercises = HandIn.exercises(lesson);
        if (exercises.isEmpty()) {
            throw new BadInputException("“" + lesson.title() + "” has no exercises");
        }
        if (lesson.steps().stream()
                .anyMatch(step -> step.goal() != null && step.goal().isSealed())) {
            throw new BadInputException("this is the student’s copy of “" + lesson.title()
                    + "”, which lacks the answers; grade with the lesson that it was made from");
        }
    }

    /** One row for each file, in order. A folder stands for all JSON files in it and below it. */
    public GradeTable grade(List<Path> handIns, Work work) {
        List<Path> files =
                handIns.stream().flatMap(each -> filesIn(each).stream()).toList();
        List<Row> rows = new ArrayList<>();
        for (Path file : files) {
            work.reached((double) rows.size() / files.size());
            rows.add(grade(file, work));
        }
        for (Row row : rows) {
            if (row.isGraded()
                    && rows.stream()
                            .anyMatch(other ->
                                    other != row && other.isGraded() && other.name.equalsIgnoreCase(row.name))) {
                row.remarks.add("Another hand-in has the same name.");
            }
        }
        return new GradeTable(List.copyOf(exercises.keySet()), rows);
    }

    private static List<Path> filesIn(Path path) {
        try (Stream<Path> all = Files.walk(path)) {
            List<Path> found = all.filter(file -> Files.isRegularFile(file)
                            && file.toString().toLowerCase(Locale.ROOT).endsWith(".json"))
                    .sorted()
                    .toList();
            return found.isEmpty() ? List.of(path) : found;
        } catch (IOException | UncheckedIOException toldInItsRow) {
            return List.of(path);
        }
    }

    private Row grade(Path file, Work work) {
        String name = "";
        List<String> remarks = new ArrayList<>();
        try {
            Json root = Json.parse(TextFile.read(file));
            name = HandIn.nameIn(root);
            return new Row(name, file.toString(), solved(HandIn.read(root), remarks, work), remarks);
        } catch (RuntimeException | OutOfMemoryError problem) {
            work.check();
            return new Row(
                    name,
                    file.toString(),
                    List.of(),
                    List.of("Not graded: " + BadInputException.explain(problem) + "."));
        }
    }

    private List<Boolean> solved(HandIn handIn, List<String> remarks, Work work) {
        if (!handIn.lesson().equals(lesson.title())) {
            throw new BadInputException("this is a hand-in for another lesson, “" + brief(handIn.lesson()) + "”");
        }
        if (Collections.disjoint(handIn.answers().keySet(), exercises.keySet())) {
            throw new BadInputException("this hand-in has none of the lesson’s exercises");
        }
        List<Boolean> solved = new ArrayList<>();
        exercises.forEach((title, index) -> {
            Answer answer = handIn.answers().get(title);
            Optional<String> fault = answer == null
                    ? Optional.of("The hand-in was made from a lesson without this exercise.")
                    : fault(lesson.steps().get(index), answer, work);
            fault.ifPresent(text -> remarks.add(title + ": " + text));
            solved.add(fault.isEmpty());
        });
        return solved;
    }

    private static String brief(String text) {
        return text.length() > 100 ? text.substring(0, 100) + "…" : text;
    }

    /** Why the answer does not count; empty if it does. */
    private static Optional<String> fault(Step step, Answer answer, Work work) {
        long end = System.nanoTime() + MOST_SECONDS * 1_000_000_000;
        Work limited = new Work(() -> work.cancelled().getAsBoolean() || System.nanoTime() - end > 0, share -> {});
        try {
            return Verdict.fault(step, answer, limited);
        } catch (CancellationException stopped) {
            work.check();
            return Optional.of("Not worked out within " + MOST_SECONDS + " s; look at this one yourself.");
        }
    }
}
