package penumbra.internal.lessons.takeaway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penumbra.internal.cli.Cli;
import penumbra.internal.export.ExternalReaders;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Draft;
import penumbra.internal.lessons.DraftStep;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Lessons as a page, a handout and slides, read by a browser, by Poppler and by pdflatex. */
class TakeawayTest {
    private static final String FILE =
            Scenes.RESOURCES.resolve("stored/2/lesson.json").toString();

    /** Works the page as a reader would, and leaves what it saw in the title. */
    private static final String READER = """
            <script>
            const turning = document.querySelector("#step-3");
            const seen = () => turning.querySelector("p").innerText + [...turning.querySelectorAll("[data-frames]")]
                .filter(picture => picture.offsetHeight > 0).length;
            const before = seen();
            const slider = turning.querySelector("input");
            slider.value = slider.max;
            slider.dispatchEvent(new Event("input"));
            const answer = document.querySelector(".answer");
            const folded = document.body.innerText.includes("Shut, it leaves");
            answer.querySelector("summary").click();
            document.body.style.width = "320px";
            const ids = [...document.querySelectorAll("[id]")].map(each => each.id);
            document.title = [before, seen(), folded, document.body.innerText.includes("Shut, it leaves"),
                document.body.scrollWidth <= document.body.clientWidth, new Set(ids).size === ids.length,
                [...document.querySelectorAll("svg:not(.definitions)")].every(svg => svg.getAttribute("aria-label")),
                performance.getEntriesByType("resource").length].join(" ");
            </script>
            """;

    @TempDir
    Path folder;

    private String export(int code, String lesson, String name, String... more) {
        StringWriter printed = new StringWriter();
        String[] args = Stream.concat(
                        Stream.of("export", lesson, "-o", folder.resolve(name).toString()), Stream.of(more))
                .toArray(String[]::new);
        assertThat(Cli.run(args, new PrintWriter(printed), new PrintWriter(printed), file -> {}))
                .as(printed.toString())
                .isEqualTo(code);
        return printed.toString();
    }

    @Test
    void theStillPageWorksInABrowser() throws IOException {
        export(0, FILE, "page.html", "--still");
        String page = Files.readString(folder.resolve("page.html"));
        assertThat(page).as("legends keep their width in any font").contains("textLength=");
        assertThat(page)
                .contains("<h1>Goals &amp; &lt;locks&gt; 100%</h1>", "&lt;/script&gt; 東京")
                .doesNotContain("http:", "https:");
        Path worked = Files.writeString(folder.resolve("worked.html"), page + READER);
        assertThat(new ExternalReaders(folder)
                        .run(
                                "chromium",
                                "--headless",
                                "--no-sandbox",
                                "--disable-gpu",
                                "--disable-background-networking",
                                "--user-data-dir=" + folder.resolve("profile"),
                                "--dump-dom",
                                worked.toUri().toString()))
                .contains("<title>The slope is 0.00.3 The slope is 0.55.3 false true true true true 0</title>");
    }

    @Test
    void theHandoutHasItsAnswersOnlyOnRequest() {
        ExternalReaders readers = new ExternalReaders(folder);
        export(0, FILE, "bare.pdf");
        export(0, FILE, "whole.pdf", "--answers");
        assertThat(readers.run("pdftotext", "bare.pdf", "-"))
                .contains("Goals & <locks> 100%", "Shut the door", "It slides.", "is ?.")
                .doesNotContain("By symmetry", "is 0.5000");
        assertThat(readers.run("pdftotext", "whole.pdf", "-")).contains("The probability is 0.5000.", "By symmetry.");
    }

    @Test
    void theSlidesCompile() {
        ExternalReaders readers = new ExternalReaders(folder);
        export(0, FILE, "slides.tex");
        assertThat(readers.run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "slides.tex"))
                .doesNotContain("Overfull \\vbox");
        assertThat(readers.run("pdftotext", "slides.pdf", "-"))
                .contains("100%", "#1", "The slope is 0.55", "By symmetry.");
    }

    @Test
    void aWrongNameIsRefusedWithTheRightOnes() {
        assertThat(export(2, "duality", "a.svg")).contains(".html, .pdf, .tex or .json");
        assertThat(export(1, "dualty", "a.html")).contains("no built-in lesson", "duality");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUnreadableFileIsRefusedForItsOwnFault() throws IOException {
        assertThat(export(1, Files.createFile(folder.resolve("empty.json")).toString(), "a.html"))
                .contains("the file is empty");
    }

    @Test
    void aCancelledExportLeavesNoFile() {
        Lesson lesson = LessonReader.read(Path.of(FILE), warning -> {}, Work.UNWATCHED);
        assertThatThrownBy(() -> Takeaway.HANDOUT.write(
                        lesson, true, folder.resolve("a.pdf"), new Work(() -> true, share -> {})))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    static List<BuiltInLesson> course() {
        return BuiltInLesson.all();
    }

    @ParameterizedTest
    @MethodSource("course")
    void everyLessonExportsInAllThreeForms(BuiltInLesson builtIn) throws IOException {
        // The frames of a motion would double the time, and are tried on the lesson above.
        Draft still = Draft.parse(builtIn.text()).edited(steps -> steps.replaceAll(step -> step.with("play", null)));
        // The forms share the code that draws a step, so they take turns at the dual, the map and the plots.
        Draft plain = still.edited(steps -> steps.replaceAll(TakeawayTest::withPlainPicture));
        List<Takeaway> forms = List.of(Takeaway.WEB_PAGE, Takeaway.HANDOUT, Takeaway.SLIDES);
        for (Takeaway form : forms) {
            Lesson lesson = (form == forms.get(builtIn.number() % 3) ? still : plain).lesson(Work.UNWATCHED);
            byte[] bytes = form.bytes(lesson, true, Work.UNWATCHED);
            String text = form == Takeaway.HANDOUT ? pdfText(bytes) : new String(bytes, StandardCharsets.UTF_8);
            assertThat(text.contains("Exercise.")
                            && lesson.steps().stream()
                                    .allMatch(step -> text.contains(step.title().split("[^A-Za-z ]")[0])))
                    .as("%s has every step", form)
                    .isTrue();
        }
    }

    private static DraftStep withPlainPicture(DraftStep step) {
        UnaryOperator<ViewedScene> plain =
                viewed -> new ViewedScene(viewed.scene(), Show.MAP.set(Show.CONTOURS.set(viewed.view(), false), false));
        return step.showing(plain.apply(step.viewed()), Step.Tab.NONE)
                .withSolution(step.solution() == null ? null : plain.apply(step.solution()))
                .with("convergence", null);
    }

    private static String pdfText(byte[] bytes) throws IOException {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            return new PDFTextStripper().getText(document);
        }
    }
}
