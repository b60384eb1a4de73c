package penumbra.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penumbra.internal.io.Json;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;

class ConvexityCommandTest {
    @TempDir
    Path folder;

    private static List<Double> probabilities(ImportCommandTest.Run run) {
        return run.out()
                .lines()
                .map(line -> Json.parse(line).get("probability").number())
                .toList();
    }

    @Test
    void measuresARoomOrTheUnionOfPolygons() throws IOException {
        Path apart = Files.writeString(
                folder.resolve("apart.wkt"),
                "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0)) POLYGON ((2 0, 4 0, 4 1, 2 1, 2 0)) POLYGON ((3 0, 5 0, 5 1, 3 1, 3 0))");
        List<Double> values = probabilities(
                ImportCommandTest.Run.of("convexity", "--json", ImportCommandTest.copy("scene.json", folder), apart));
        assertThat(values.get(0)).isCloseTo(1, within(1e-9));
        assertThat(values.get(1)).isCloseTo((1 + 9) / 16.0, within(1e-9));
    }

    /** In an L of three squares, only the two arms can miss each other, and half of their pairs do. */
    @Test
    void readsAPageAndWarnsOfWhatItSkips() throws IOException {
        var run = ImportCommandTest.Run.of(
                "convexity", "--json", "--page", 2, ImportCommandTest.copy("figure.ipe", folder));
        assertThat(probabilities(run).get(0)).isCloseTo(8.0 / 9, within(1e-9));
        assertThat(run.err()).contains("warning", "Skipped 1 line");
    }

    @Test
    void countsWallsAndReportsWhatItAssumes() throws IOException {
        Path file = Files.writeString(
                folder.resolve("halves.wkt"), "SRID=4326;POLYGON ((-1 0, 1 0, 1 1, -1 1, -1 0)) LINESTRING (0 0, 0 1)");
        var run = ImportCommandTest.Run.of("convexity", "--json", file);
        assertThat(probabilities(run).get(0)).isCloseTo(0.5, within(1e-9));
        assertThat(run.err()).contains("Assumed longitude and latitude");
    }

    @Test
    void refusesASceneWithoutARoomAndGoesOn() throws IOException {
        Path open = folder.resolve("open.json");
        SceneWriter.write(
                open, new ViewedScene(new Scene(new ExactPoint(Vec.ZERO), new ExactPoint(Vec.ZERO), List.of())));
        var run = ImportCommandTest.Run.of("convexity", "--json", open, ImportCommandTest.copy("scene.json", folder));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("open.json: the scene has no \"room\"");
        assertThat(probabilities(run)).hasSize(1);
    }
}
