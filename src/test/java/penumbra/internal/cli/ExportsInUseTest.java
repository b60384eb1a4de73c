package penumbra.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import penumbra.internal.export.ExternalReaders;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.lessons.Draft;
import penumbra.internal.work.Work;
import penumbra.testing.Drawn;

/** Exports are read back by the programs that they are made for, and say what they cannot show. */
class ExportsInUseTest {
    /** A code point that is not assigned, and so is in no font. */
    private static final String NO_FONT = "\u0378";

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    private ExternalReaders readers;

    @BeforeEach
    void findReaders() {
        readers = new ExternalReaders(folder);
    }

    private void scene(String keys) {
        SceneWriter.write(folder.resolve("in.json"), Drawn.scene(keys));
    }

    /** Returns the warnings. */
    private String export(String name, String... options) {
        StringWriter errors = new StringWriter();
        String[] args = Stream.concat(
                        Stream.of(
                                "export",
                                folder.resolve("in.json").toString(),
                                "-o",
                                folder.resolve(name).toString()),
                        Stream.of(options).flatMap(each -> Stream.of(each.split(" "))))
                .toArray(String[]::new);
        assertThat(Cli.run(args, new PrintWriter(new StringWriter()), new PrintWriter(errors), file -> {}))
                .as(errors.toString())
                .isZero();
        return errors.toString();
    }

    /** Returns the text of the PDF. */
    private String compiled(String name) {
        assertThat(readers.run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", name + ".tex"))
                .doesNotContain("Overfull");
        return readers.run("pdftotext", name + ".pdf", "-");
    }

    @Test
    void aGifHasItsDelayLoopsAndKeepsItsPixels() {
        scene("\"title\": \"\"");
        String motion = "--view primal --turn -20,20 --frames 3 --dpi 72";
        export("a.gif", motion, "--fps 5");
        export("a.png", motion);
        String info = readers.run("gifsicle", "--info", "a.gif");
        assertThat(info).contains("3 images", "loop forever");
        assertThat(info.lines().filter(line -> line.contains("delay 0.20s"))).hasSize(3);
        for (int i = 0; i < 3; i++) {
            String worst = readers.run(
                    "convert",
                    "a.gif[" + i + "]",
                    "a-00" + (i + 1) + ".png",
                    "-compose",
                    "difference",
                    "-composite",
                    "-format",
                    "%[fx:maxima]",
                    "info:");
            assertThat(Double.parseDouble(worst.strip())).isLessThan(0.15);
        }
    }

    @Test
    void theScreenshotOfADragLoops() {
        assertThat(readers.run(
                        "gifsicle",
                        "--info",
                        Path.of("screenshots/drag.gif").toAbsolutePath().toString()))
                .contains("loop forever", "delay 0.10s");
    }

    @Test
    void figuresForSlidesFitUnderATitleAndAHandoutHasOneFrameOfAFilm() throws IOException {
        scene("\"title\": \"\"");
        String style = "--style slides --width beamer --hide light";
        export("film.tex", style, "--view primal --turn -20,20 --frames 3");
        export("both.tex", style);
        export("four.tex", style, "--view primal,dual,stack,graph");
        for (String mode : List.of("", "handout")) {
            Files.writeString(folder.resolve("talk.tex"), """
                    \\documentclass[%s]{beamer}\\usepackage{tikz}\\begin{document}
                    \\begin{frame}{Film}\\input{film}\\end{frame}
                    \\begin{frame}{Both}\\input{both}\\end{frame}
                    \\begin{frame}{Four}\\input{four}\\end{frame}
                    \\end{document}
                    """.formatted(mode));
            assertThat(compiled("talk").lines().filter(line -> line.contains(" at ")))
                    .hasSize(mode.isEmpty() ? 3 : 1);
        }
    }

    @Test
    void aLabelCannotMakeLatexReadAFile() throws IOException {
        Files.writeString(folder.resolve("mine.tex"), "PRIVATE");
        scene("""
                "annotations": [{"type": "label", "at": [0, -3], "text": "$\\\\text^^5c\\\\text^^5cinput{mine}$"}]""");
        for (String name : List.of("figure.tex", "figure.ipe")) {
            assertThat(export(name, "--view primal")).contains("only its outlines");
            assertThat(Files.readString(folder.resolve(name))).doesNotContain("^^", "input{mine}");
        }
        Files.writeString(
                folder.resolve("paper.tex"),
                "\\documentclass{article}\\usepackage{tikz}\\begin{document}\\noindent\\input{figure}\\end{document}");
        assertThat(compiled("paper")).contains("uniform").doesNotContain("PRIVATE");
    }

    @Test
    void slidesCompileWhateverTheirParagraphsStartWith() throws IOException {
        String lesson = """
                {"format": "penumbra-lesson", "version": 1, "title": "Дверь", "steps": [{"title": "Свет", "scene": "doorway", "tab": "none",
                "text": ["Да.", "*Да* door", "$x^a^b$ is stored", "$$\\\\euro$$", "%s"], "table": [["Я", "[1]"], ["$x_1_2$", "x"]]}]}""".formatted(NO_FONT);
        Files.writeString(folder.resolve("in.json"), lesson);
        assertThat(export("slides.tex"))
                .contains("steps[0].text[2]: in the formula “x^a^b”: it has a double superscript", "U+0378")
                .doesNotContain("U+04");
        assertThat(compiled("slides")).contains("door", "is stored");
        assertThatThrownBy(() -> Draft.parse(lesson).step(0, Work.UNWATCHED))
                .hasMessageStartingWith("paragraph 3: in the formula “x^a^b”");
    }

    @Test
    void whatAnExportCannotShowIsWarnedOf() {
        scene("\"unit\": \"м " + NO_FONT + "ש\", \"underlay\": {\"image\": \"gone.png\", \"box\": [0, 0, 1, 1]}");
        assertThat(export("a.pdf", "--view primal"))
                .contains("The underlay gone.png is missing", "U+0378", "right to left")
                .doesNotContain("U+043C");
        assertThat(export("a.svg", "--view primal")).contains("gone.png").doesNotContain("U+");
    }

    @Test
    void aLongUnitIsCutShort() throws IOException {
        scene("\"unit\": \"" + "m ".repeat(200_000) + "\"");
        export("a.svg", "--view primal");
        assertThat(Files.readString(folder.resolve("a.svg"))).contains("m m…").hasSizeLessThan(100_000);
    }
}
