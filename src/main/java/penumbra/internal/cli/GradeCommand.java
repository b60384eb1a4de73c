package penumbra.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.JsonText;
import penumbra.internal.lessons.GradeTable;
import penumbra.internal.lessons.Grader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code grade} command. */
@Command(
        name = "grade",
        description = "Work a lesson's exercises out again from students' hand-ins, and print the grades as CSV.")
final class GradeCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "LESSON", description = "A lesson file, or the name of a built-in lesson.")
    private Path lesson = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "HANDIN", description = "Hand-ins, or folders of them.")
    private List<Path> handIns = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.csv",
            description = "Write the table to this file.")
    private @Nullable Path output;

    @Mixin
    private Terminal terminal = new Terminal();

    /** A hand-in that cannot be graded is a result like any other, so it does not change the exit code. */
    @Override
    public Integer call() {
        Path target = output == null
                ? null
                : terminal.fromOptions(() -> GradeTable.requireCsv(Objects.requireNonNull(output)));
        Grader grader = new Grader(LessonExport.read(lesson, terminal));
        GradeTable table = terminal.withProgress("grading", work -> grader.grade(handIns, work));
        if (target != null) {
            table.write(target);
        }
        for (Grader.Row row : table.rows()) {
            if (!row.isGraded()) {
                terminal.warn(row.file() + ": " + row.remarks().get(0).replaceAll("\\p{Cc}", " "));
            }
        }
        if (terminal.wantsJson()) {
            table.rows().forEach(row -> terminal.result(json(table, row), ""));
        } else {
            terminal.out().print(target == null ? table.csv() : table.summary() + ", and wrote " + target + "\n");
        }
        return 0;
    }

    private static Map<String, Object> json(GradeTable table, Grader.Row row) {
        Map<String, Object> exercises = new LinkedHashMap<>();
        for (int i = 0; i < row.solved().size(); i++) {
            exercises.put(table.exercises().get(i), row.solved().get(i));
        }
        return JsonText.object(
                "name",
                row.name(),
                "file",
                row.file(),
                "graded",
                row.isGraded(),
                "exercises",
                exercises,
                "solved",
                row.score(),
                "remarks",
                row.remarks());
    }
}
