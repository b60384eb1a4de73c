package penumbra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penumbra.internal.app.QuickJava;

/** The Java API, as a program outside the project uses it. */
class ApiTest {
    @TempDir
    Path folder;

    @Test
    void theDocumentedExampleCompilesAndRunsWithoutJavaFx() throws Exception {
        String source =
                Files.readString(Path.of("docs/api.md")).split("```java\n")[1].split("```")[0];
        Path file = Files.writeString(folder.resolve("Example.java"), source);
        String withoutJavaFx = System.getProperty("java.class.path").replaceAll("[^:;]*javafx-[^:;]*", "");
        String java = QuickJava.java();
        Process process = new ProcessBuilder(
                        java,
                        "-Dfile.encoding=UTF-8",
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        withoutJavaFx,
                        file.toString(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("0.305706 ± 1e-6");
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readAllBytes(folder.resolve("figure.pdf")))
                .startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
    }

    @Test
    void everyKindOfPositionWorks() {
        String room = "POLYGON ((0 0, 2 0, 2 1, 1 1, 1 2, 0 2, 0 0))";
        Scene scene = Scene.of(Position.uniform(room), Position.uniform(room)).withRoom(room);
        assertThat(scene.probability(1e-9).value()).isCloseTo(8.0 / 9, within(1e-9));
        assertThat(scene.withP(Position.exact(1.5, 0.5)).probability(1e-9).value())
                .isCloseTo(5.0 / 6, within(1e-9));
        assertThat(scene.withQ(Position.gaussian(1, 1, 2, 0.5, 1))
                        .probability(1e-7)
                        .error())
                .isBetween(0.0, 1e-7);
        for (FigureView view : FigureView.values()) {
            scene.export(view, folder.resolve(view + ".svg"), 12);
            assertThat(folder.resolve(view + ".svg")).isNotEmptyFile();
        }
    }

    @Test
    void disksAndMixturesAreExplained() {
        Position left = Position.mixture(List.of(Position.exact(0, 0), Position.disk(0, 20, 1)), 3, 1);
        Scene scene = Scene.of(left, Position.exact(10, 0))
                .withDisk(5, 0, 1)
                .withRoom("POLYGON ((-5 -5, 15 -5, 15 20, -5 20, -5 -5))");
        Explanation explanation = scene.explain(1e-6);
        assertThat(explanation.probability().value()).isCloseTo(0.125, within(1e-6));
        assertThat(explanation.blockers())
                .extracting(Explanation.Blocker::obstacle)
                .containsExactly(OptionalInt.of(0), OptionalInt.empty());
        assertThat(explanation.blockers().get(0).share()).isCloseTo(0.75, within(1e-6));
    }

    @Test
    void badInputIsAnIllegalArgument() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Position.disk(0, 0, 0))
                .withMessageContaining("radius");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Position.mixture(List.of()))
                .withMessageContaining("at least one part");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Position.mixture(List.of(Position.exact(0, 0)), -1))
                .withMessageContaining("weight");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Position.gaussian(0, 0, -1))
                .withMessageContaining("sigma");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Position.uniform("POLYGON ((0 0, 1 1, 2 2, 0 0))"))
                .withMessageContaining("no area");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Scene.load(folder.resolve("none.json")))
                .withMessageContaining("none.json");
    }
}
