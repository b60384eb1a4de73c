package penumbra.internal.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.export.ExternalReaders;
import penumbra.internal.figure.markup.Markup;
import penumbra.internal.io.JsonText;
import penumbra.internal.lessons.takeaway.Html;
import penumbra.internal.lessons.takeaway.Takeaway;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Work;

/** Lists, links, bold and matrices, in every form of a lesson. */
class RichTextTest {
    private static final String ADDRESS = "https://example.org/a_(b)~c?x=1&y=%C3%A9%24#top";
    private static final String[] SAMPLE = {
        "**Bold** and ***both***, [a link](https://example.org/a_(b)~c?x=1&y=é$#top).",
        "- $\\begin{pmatrix} a & b \\\\ [c] & d \\end{pmatrix}$",
        "- second",
        "3. third"
    };

    private static Lesson lesson(int version, String... paragraphs) {
        return read("""
                {"format": "penumbra-lesson", "version": %d, "title": "T",
                 "steps": [{"title": "S", "scene": "doorway", "tab": "none", "view": {"show": []}, "text": %s,
                            "table": [["- 1", "[in a cell](https://example.org/?a&b)"], ["$\\\\alpha$", "2. x"]]}]}""".formatted(version, JsonText.write(List.of(paragraphs))));
    }

    private static Lesson read(String text) {
        return LessonReader.parse(text, warning -> assertThat(warning).isNull(), Work.UNWATCHED);
    }

    @Test
    void aPageHasThemAsElements() {
        String html = Html.selfContained()
                .paragraphs("", lesson(3, SAMPLE).steps().get(0).text(), number -> "");
        assertThat(html.replaceAll("<svg.*?</svg>|\n", ""))
                .isEqualTo("<p><b>Bold</b> and <b><em>both</em></b>, <a class=\"link\" href=\"" + Html.escape(ADDRESS)
                        + "\" target=\"_blank\" rel=\"noopener noreferrer\">a link</a>.</p>"
                        + "<ul><li></li><li>second</li></ul><ol><li value=\"3\">third</li></ol>");
    }

    @Test
    void aHandoutKeepsItsWordsAsTextAndItsLinksAlive() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Takeaway.HANDOUT.bytes(lesson(3, SAMPLE), false, Work.UNWATCHED))) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Bold and", "a link.", "• second", "3. third", "- 1");
            assertThat(pdf.getPage(0).getAnnotations())
                    .extracting(link -> ((PDActionURI) ((PDAnnotationLink) link).getAction()).getURI())
                    .contains(ADDRESS);
        }
    }

    @Test
    void slidesCompileAndLeadToTheSameAddress(@TempDir Path folder) throws IOException {
        byte[] tex = Takeaway.SLIDES.bytes(lesson(3, SAMPLE), false, Work.UNWATCHED);
        assertThat(new String(tex, StandardCharsets.UTF_8)).contains("\\begin{pmatrix}", "{\\bfseries Bold}");
        Files.write(folder.resolve("slides.tex"), tex);
        new ExternalReaders(folder).run("pdflatex", "-interaction=nonstopmode", "slides.tex");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("slides.pdf").toFile())) {
            assertThat(pdf.getPage(1).getAnnotations())
                    .extracting(link -> ((PDActionURI) ((PDAnnotationLink) link).getAction()).getURI())
                    .containsExactly(ADDRESS, "https://example.org/?a&b");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:alert(1)",
                "JAVASCRIPT:x",
                "file:///notes",
                "data:text/html,x",
                "notes.pdf",
                "https://"
            })
    void aLinkLeadsOnlyToTheWebOrToMail(String address) {
        assertThatThrownBy(() -> lesson(3, "[x](" + address + ")")).hasMessageContaining("a link must start with");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "**open",
                "$a & b$",
                "$a \\\\ b$",
                "$\\begin{pmatrix} a \\end{bmatrix}$",
                "$\\begin{array}{c} a \\end{array}$",
                "$\\begin{matrix} {a & b} \\end{matrix}$",
                "$\\begin{cases} a & b & c \\end{cases}$",
                "$\\text{a & b}$"
            })
    void whatIsMalformedIsRefused(String text) {
        assertThatThrownBy(() -> lesson(3, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("text[0]");
    }

    @Test
    void anOlderLessonReadsAsItDidAlsoOnceItIsRewritten() {
        Lesson old = lesson(2, "- no list, *a*b \\$ \\-", "12. [0,1](open) **plain** \\[ $x$ {{probability}}");
        Step step = old.steps().get(0);
        assertThat(step.spans())
                .noneMatch(Prose.ListMark.class::isInstance)
                .noneMatch(span ->
                        span instanceof Prose.Words words && words.face().bold());
        Step again = read(Draft.parse(old.text()).text()).steps().get(0);
        assertThat(again.text().plain(number -> "#")).isEqualTo(step.text().plain(number -> "#"));
        assertThat(again.table()).isEqualTo(step.table());
        assertThat(Markup.isRich("Only *stress*, [brackets] and $x$ - 1.")).isFalse();
    }
}
