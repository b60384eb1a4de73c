package penumbra.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.JsonText;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.lessons.Verdict;
import penumbra.internal.lessons.takeaway.Takeaway;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Work;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The part of the {@code export} command that takes a lesson. */
final class LessonExport {
    private static final Set<String> APPLICABLE = Set.of("--output", "--answers", "--still", "--json", "--progress");

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(
            names = "--answers",
            negatable = true,
            description = "For a lesson: include the exercises' answers (default: yes, but not in a PDF).")
    private @Nullable Boolean answers;

    /** A file counts before a built-in lesson of the same name. */
    static boolean isLesson(Path file, Path target) {
        if (!Files.exists(file)) {
            return BuiltInLesson.all().stream().anyMatch(lesson -> lesson.name().equals(file.toString()))
                    || PageExport.isPage(target);
        }
        try {
            return Files.isRegularFile(file) && LessonReader.isLesson(file);
        } catch (BadInputException toldWhenItIsRead) {
            return PageExport.isPage(target);
        }
    }

    /** From a file, or else by a built-in lesson's name. */
    static Lesson read(Path file, Terminal terminal) {
        return Files.exists(file) || file.toString().contains(".")
                ? LessonReader.read(file, terminal::warn, Work.UNWATCHED)
                : BuiltInLesson.named(file.toString()).read(Work.UNWATCHED);
    }

    private Path requireCopy(Path file, Path target) {
        if (Boolean.TRUE.equals(answers)) {
            throw new BadInputException("a student's copy has no answers, so --answers does not go with .json");
        }
        if (AtomicFile.wouldReplace(target, file)) {
            throw new BadInputException(target + ": the student's copy would replace the lesson; give it another name");
        }
        return target;
    }

    void run(Path file, Path target, boolean still, Terminal terminal) {
        Takeaway form = terminal.fromOptions(() -> still ? Takeaway.STILL_PAGE.orThatOf(target) : Takeaway.of(target));
        Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions().stream()
                .map(option -> option.longestName())
                .filter(name -> !APPLICABLE.contains(name))
                .forEach(name -> terminal.warn(name + " is ignored, as a lesson's steps have their own views"));
        if (form == Takeaway.STUDENT_COPY) {
            terminal.fromOptions(() -> requireCopy(file, target));
        }
        boolean answered = answers == null ? form.usuallyAnswers() : answers;
        Lesson lesson = read(file, terminal);
        byte[] bytes = terminal.watch(file.toString(), work -> {
            for (int i = 0; i < lesson.steps().size(); i++) {
                String place = file + ": step " + (i + 1) + ": ";
                Verdict.flaw(lesson.steps().get(i), new Work(work.cancelled(), share -> {}))
                        .ifPresent(flaw -> terminal.warn(place + flaw));
            }
            return form.bytes(lesson, answered, work);
        });
        AtomicFile.write(target, out -> out.write(bytes));
        form.omissions(lesson).forEach(terminal::warn);
        terminal.result(
                JsonText.object(
                        "lesson",
                        file.toString(),
                        "output",
                        target.toString(),
                        "steps",
                        lesson.steps().size(),
                        "answers",
                        answered),
                "Wrote " + target + " (" + form.caption().toLowerCase(Locale.ROOT)
                        + (answered ? ", with answers)" : ", without answers)"));
    }
}
