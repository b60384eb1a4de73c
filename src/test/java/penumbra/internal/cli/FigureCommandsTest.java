package penumbra.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penumbra.internal.export.FilmExporter;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Frames;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.work.Work;
import penumbra.testing.Drawn;

class FigureCommandsTest {
    @TempDir
    Path folder;

    private final StringWriter errors = new StringWriter();

    private int export(String output, String options) {
        Path scene = folder.resolve("scene.json");
        SceneWriter.write(scene, Drawn.scene("""
                "annotations": [{"type": "label", "at": [0, 3], "text": "$x^$"}],
                "figures": [{"name": "left", "width": "6cm", "panels": ["primal"]}, {"name": "hill", "width": "6cm", "panels": ["relief"]}]"""));
        String[] args = Stream.concat(
                        Stream.of(
                                "export",
                                scene.toString(),
                                "-o",
                                folder.resolve(output).toString()),
                        Stream.of(options.split(" ")))
                .toArray(String[]::new);
        return Cli.run(args, new PrintWriter(new StringWriter()), new PrintWriter(errors), file -> {});
    }

    @Test
    void oneCommandRemakesAllNamedFiguresAndWarnsOfABadLabel() {
        assertThat(export("out", "--all svg,tex")).isZero();
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("left.svg", "left.tex", "hill.svg", "hill.tex");
        assertThat(errors.toString()).contains("warning", "$x^$", "lacks an argument");
        assertThat(export("a.svg", "--figure right")).isEqualTo(1);
        assertThat(errors.toString()).contains("there are left, hill");
    }

    @Test
    void aFiguresOwnMotionIsWrittenInEachFormat() {
        String[] args = {
            "export", "src/test/resources/stored/3/filmed-figure.json", "--all", "gif,svg", "-o", folder.toString()
        };
        assertThat(Cli.run(args, new PrintWriter(new StringWriter()), new PrintWriter(errors), file -> {}))
                .isZero();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("walk.gif", "walk-001.svg", "walk-002.svg", "walk-003.svg");

        assertThat(export("still.gif", "--figure left")).isEqualTo(2);
        assertThat(errors.toString()).contains("a GIF needs a motion");
    }

    @Test
    void aMotionBecomesAGifFramesOverlaysOrViews() throws IOException {
        assertThat(export("a.gif", "--figure left --turn -10,10 --frames 3 --dpi 72"))
                .isZero();
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(3);
            assertThat(reader.getWidth(2)).isEqualTo(170);
            assertThat(reader.read(2).getRGB(0, 0)).isEqualTo(0xffffffff);
        }
        assertThat(export("b.svg", "--figure left --vary q.y --from 0 --to 2 --frames 2"))
                .isZero();
        assertThat(folder.resolve("b-002.svg")).content(StandardCharsets.UTF_8).contains("= 2.0");
        assertThat(export("c.tex", "--view profile --refine 0.5,0.1 --frames 2"))
                .isZero();
        assertThat(folder.resolve("c.tex")).content().contains("\\alt<1|handout:0", "\\alt<2->");
        assertThat(export("d.ipe", "--view bounds --refine 0.5,0.1 --frames 2")).isZero();
        assertThat(folder.resolve("d.ipe")).content().contains("<view layers=\"frame-1\"", "<view layers=\"frame-2\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.gif | --view dual                     | a GIF needs a motion
            a.gif | --turn 1                        | not two numbers
            a.gif | --turn 0,9 --refine 0.5,0.1     | give one motion
            a.gif | --turn 0,9 --frames 1           | number of frames
            a.gif | --refine 0.5,0                  | epsilon
            a.pdf | --view dual --figure left       | only one of
            out   | --all doc                       | must end in
            """)
    void badUsageIsRefused(String output, String options, String complaint) {
        assertThat(export(output, options)).isEqualTo(2);
        assertThat(errors.toString()).contains(complaint);
        assertThat(folder.resolve(output)).doesNotExist();
    }

    @Test
    void aCancelledFilmWritesNothing() {
        AtomicInteger drawn = new AtomicInteger();
        Frames frames = new Frames(5, i -> {
            drawn.incrementAndGet();
            return new Figure(10, 10, List.of());
        });
        assertThatThrownBy(() -> FilmExporter.write(
                        frames,
                        Output.DEFAULT,
                        12,
                        folder.resolve("a.png"),
                        new Work(() -> drawn.get() > 2, share -> {})))
                .isInstanceOf(CancellationException.class);
        assertThat(drawn).hasValue(3);
        assertThat(folder).isEmptyDirectory();
    }
}
