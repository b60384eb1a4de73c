package penumbra.internal.lessons.takeaway;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import penumbra.internal.export.Format;
import penumbra.internal.export.Omissions;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Wording;
import penumbra.internal.work.Work;

/** The forms in which a lesson is given out. */
public enum Takeaway {
    WEB_PAGE(
            "html",
            "Web page",
            "One file in which the lesson plays in any browser, with no network. Without the answers it is homework."),
    STILL_PAGE(
            "html",
            "Still page",
            "A small web page with still pictures. Steps that play get a slider, and hints and answers fold out."),
    HANDOUT("pdf", "Handout", "A PDF for A4 paper. The hints, and the answers if you want them, come at the end."),
    SLIDES("tex", "Slides", "A whole beamer document, with the figures in TikZ. Compile it with pdflatex."),
    STUDENT_COPY(
            "json",
            "Student’s copy",
            "A lesson file for homework. It holds the questions and hints, and no solutions or explanations.");

    private final String extension;
    private final String caption;
    private final String about;

    Takeaway(String extension, String caption, String about) {
        this.extension = extension;
        this.caption = caption;
        this.about = about;
    }

    /** The form that a file's name asks for, in any letter case. */
    public static Takeaway of(Path file) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        return Stream.of(values())
                .filter(form -> name.endsWith("." + form.extension))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file + ": a lesson is exported to a name that ends in .html, .pdf, .tex or .json"));
    }

    /** This form if the file's name allows it, and else the one that the name asks for. */
    public Takeaway orThatOf(Path file) {
        return of(file).extension.equals(extension) ? this : of(file);
    }

    public String extension() {
        return extension;
    }

    public String caption() {
        return caption;
    }

    public String about() {
        return about;
    }

    /** Paper cannot keep an answer out of sight. */
    public boolean usuallyAnswers() {
        return this != HANDOUT && this != STUDENT_COPY;
    }

    public byte[] bytes(Lesson lesson, boolean answers, Work work) {
        return switch (this) {
            case WEB_PAGE ->
                LivePage.of(lesson, answers, LivePage.Links.NONE, work).getBytes(StandardCharsets.UTF_8);
            case STILL_PAGE -> WebPage.still(lesson, answers, work).getBytes(StandardCharsets.UTF_8);
            case HANDOUT -> new Handout(answers).bytes(lesson, work);
            case STUDENT_COPY -> lesson.studentCopy().getBytes(StandardCharsets.UTF_8);
            case SLIDES -> new Slides(answers).text(lesson, work).getBytes(StandardCharsets.UTF_8);
        };
    }

    /** Sentences about the characters of a lesson's texts, names and labels that this form cannot show. */
    public List<String> omissions(Lesson lesson) {
        if (this == STUDENT_COPY) {
            return List.of();
        }
        StringBuilder text = new StringBuilder(lesson.title());
        for (Step step : lesson.steps()) {
            text.append(step.title()).append(new Prose(step.spans()).plain(number -> ""));
            step.scenes().flatMap(viewed -> words(viewed.scene())).forEach(text::append);
        }
        return Omissions.of(text.toString(), extension.equals("html") ? Format.SVG : Format.PDF);
    }

    static Stream<String> words(Scene scene) {
        Artwork artwork = scene.artwork();
        Stream<Wording> labels = Stream.concat(
                artwork.labels().values().stream(),
                artwork.annotations().stream().flatMap(each -> Stream.of(each.wording(), each.inDual())));
        return Stream.of(
                        Stream.of(scene.site().unit()),
                        scene.obstacles().stream().map(Obstacle::name),
                        labels.map(Wording::text))
                .flatMap(some -> some);
    }

    /** A failure or a cancellation leaves an existing file whole. */
    public void write(Lesson lesson, boolean answers, Path file, Work work) {
        byte[] bytes = bytes(lesson, answers, work);
        work.check();
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** Does each step in turn, with its share of the progress. A refusal names the step. */
    static void eachStep(Lesson lesson, Function<Step, Stills.Size> size, Work work, ObjIntConsumer<Stills> action) {
        int count = lesson.steps().size();
        for (int i = 0; i < count; i++) {
            work.reached((double) i / count);
            try {
                action.accept(
                        new Stills(
                                lesson.steps().get(i),
                                size.apply(lesson.steps().get(i)),
                                new Work(work.cancelled(), share -> {})),
                        i + 1);
            } catch (BadInputException e) {
                throw e.at("step " + (i + 1));
            }
        }
    }
}
