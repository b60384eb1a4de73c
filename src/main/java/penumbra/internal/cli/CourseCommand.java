package penumbra.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.JsonText;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.takeaway.Course;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Work;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code course} command. */
@Command(name = "course", description = "Write lessons as a folder of web pages with an index, for any static host.")
final class CourseCommand implements Runnable {
    @Parameters(
            paramLabel = "LESSON",
            description = "Lesson files, or built-in lessons by name (default: the whole built-in course).")
    private List<Path> given = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "It is made if it is missing. Pages of the same names are replaced.")
    private Path folder = Path.of("");

    @Option(names = "--title", paramLabel = "TEXT", description = "The heading of the index.")
    private String title = "Seeing among obstacles";

    @Option(names = "--no-answers", description = "Write the students' copies, which hold no solutions.")
    private boolean noAnswers;

    @Option(names = "--still", description = "Write pages with still pictures only.")
    private boolean still;

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public void run() {
        if (Files.isRegularFile(folder)) {
            throw new BadInputException(folder + ": this is a file, and a course is a folder");
        }
        Map<String, Lesson> lessons = new LinkedHashMap<>();
        if (given.isEmpty()) {
            BuiltInLesson.all().forEach(lesson -> lessons.put(lesson.name(), lesson.read(Work.UNWATCHED)));
        }
        for (Path file : given) {
            String stem = Lesson.fileName(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", ""));
            String name = stem;
            for (int again = 2; name.equals("index") || lessons.containsKey(name); again++) {
                name = stem + "-" + again;
            }
            lessons.put(name, LessonExport.read(file, terminal));
        }
        Map<String, String> pages =
                terminal.withProgress(folder.toString(), work -> Course.pages(title, lessons, !noAnswers, still, work));
        ExportCommand.makeFolder(folder);
        pages.forEach((name, text) -> AtomicFile.write(folder.resolve(name), text));
        terminal.result(
                JsonText.object(
                        "output", folder.toString(), "pages", List.copyOf(pages.keySet()), "answers", !noAnswers),
                "Wrote " + folder.resolve("index.html") + " and " + lessons.size()
                        + (lessons.size() == 1 ? " lesson" : " lessons")
                        + (noAnswers ? ", without answers" : ", with answers"));
    }
}
