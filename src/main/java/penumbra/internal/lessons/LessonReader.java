package penumbra.internal.lessons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import penumbra.internal.figure.markup.ParsedFormula;
import penumbra.internal.io.Json;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.TextFile;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Work;

/** Reads lesson files of every version so far. A lesson is checked and typeset whole before any of it is shown. */
public final class LessonReader {
    static final String FORMAT = "penumbra-lesson";
    public static final int VERSION = 3;
    private static final int MOST_STEPS = 100;
    private static final int MOST_LATEX = 20_000;
    private static final Pattern MARK = Pattern.compile("\"format\"\\s*:\\s*\"" + FORMAT + "\"");

    private LessonReader() {}

    /** Whether a readable file calls itself a lesson, even if it is malformed. */
    public static boolean isLesson(Path file) {
        return MARK.matcher(TextFile.read(file)).find();
    }

    /** Warnings and errors start with the file's name. */
    public static Lesson read(Path file, Consumer<String> warnings, Work work) {
        try {
            return parse(TextFile.read(file), warning -> warnings.accept(file + ": " + warning), work);
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    static int version(Json root) {
        SceneReader.requireFormat(root, FORMAT, VERSION);
        return (int) root.get("version").number();
    }

    public static Lesson parse(String text, Consumer<String> warnings, Work work) {
        return parse(text, warnings, objection -> warnings.accept(objection + ParsedFormula.OUTLINED), work);
    }

    /** @param objections is told of each formula that pdflatex could not set */
    static Lesson parse(String text, Consumer<String> warnings, Consumer<String> objections, Work work) {
        Json root = Json.parse(text);
        int version = version(root);
        root.allow(warnings, "format", "version", "title", "tools", "overlays", "steps");
        String title = StepReader.title(root);
        Json listed = root.get("steps");
        if (listed.list().isEmpty() || listed.list().size() > MOST_STEPS) {
            throw listed.fail("a lesson has from 1 to " + MOST_STEPS + " steps, not "
                    + listed.list().size());
        }
        List<Step> steps = new ArrayList<>();
        StepReader reader = new StepReader(title, version, warnings, ProseReader.of(version, objections, work));
        Allowance usual = version < 3 ? Allowance.ALL : Allowance.ALL.overruledBy(root);
        reader.warnOfNewer(root, List.of("tools", "overlays"), 3);
        int latex = 0;
        for (Json json : listed.list()) {
            Step step = reader.read(json, steps.isEmpty() ? null : steps.get(steps.size() - 1), usual);
            steps.add(step);
            latex += step.spans().stream()
                    .mapToInt(span ->
                            span instanceof Formula formula ? formula.latex().length() : 0)
                    .sum();
            if (latex > MOST_LATEX) {
                throw json.fail(
                        "the formulas so far are longer than a lesson's limit of " + MOST_LATEX + " characters");
            }
        }
        return new Lesson(title, steps, text);
    }
}
