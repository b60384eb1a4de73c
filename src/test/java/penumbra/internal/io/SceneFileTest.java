package penumbra.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;

class SceneFileTest {
    private static final String SCENE = new String(Resources.bytes("/imports/scene.json"), StandardCharsets.UTF_8);

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void readsEveryKey() {
        ViewedScene viewed = SceneReader.parse(SCENE, warnings::add);
        Scene scene = viewed.scene();
        assertThat(scene.p()).isEqualTo(new Gaussian(Vec.ZERO, 2, 0.5, 1));
        assertThat(((Uniform) scene.q()).region().getArea()).isEqualTo(1);
        assertThat(scene.obstacles().get(1))
                .isEqualTo(new Obstacle(Wkt.read("LINESTRING (7 0.5, 8 2)"), "fence", "#1f77b4"));
        assertThat(scene.room().getArea()).isEqualTo(200);
        assertThat(scene.title()).isEqualTo("Café");
        assertThat(scene.site()).isEqualTo(new Site("m", new Vec(5, 52)));
        assertThat(Show.in(viewed.view())).containsExactly(Show.RINGS, Show.SIGHT_LINES);
        assertThat(viewed.view().probe()).isEqualTo(new Line(new Vec(1, 2), 0.5));
        assertThat(warnings).isEmpty();
        assertThat(SceneReader.parse(SceneWriter.text(viewed), warnings::add)).isEqualTo(viewed);
    }

    @Test
    void savingAndOpeningPreserveEveryBit() {
        Random random = new Random(1);
        Supplier<Vec> point = () ->
                new Vec(random.nextGaussian(), random.nextGaussian()).times(Math.pow(10, random.nextInt(80) - 40));
        for (int i = 0; i < 200; i++) {
            Obstacle wall = new Obstacle(Shapes.polyline(List.of(point.get(), point.get())), "\"a\"\\\n地図", "");
            ViewedScene viewed = new ViewedScene(new Scene(
                    Gaussian.round(point.get(), point.get().length()), new ExactPoint(point.get()), List.of(wall)));
            assertThat(SceneReader.parse(SceneWriter.text(viewed), warnings::add))
                    .isEqualTo(viewed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void encodingsChangeNothing(String encoding) throws IOException {
        Path file = Files.writeString(
                folder.resolve("A.JSON"), "\uFEFF" + SCENE.replace("\n", "\r\n"), Charset.forName(encoding));
        assertThat(SceneReader.read(file, warnings::add)).isEqualTo(SceneReader.parse(SCENE, warnings::add));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0, 0]                             | [NaN, 0]         | line 3, p.center[0]: the number is NaN
            [0, 0]                             | [0, -Infinity]   | line 3, p.center[1]: the number is infinite
            [0, 0]                             | [0, 1e999]       | the number is infinite
            "covariance": [[2, 0.5], [0.5, 1]] | "sigma": -2      | p.sigma: sigma must be positive, but is negative
            "covariance": [[2, 0.5], [0.5, 1]] | "sigma": 0       | sigma must be positive
            [[2, 0.5], [0.5, 1]]               | [[1, 2], [2, 1]] | p.covariance: the covariance is not positive definite
            [[2, 0.5], [0.5, 1]]               | [[2, 0], [1, 2]] | not symmetric
            (7 0.5,                            | (NaN 0.5,        | obstacles[1].shape: a coordinate is NaN
            8 2)                               | 8 2) POINT (1 1) | more text follows
            "version": 1                       | "version": 4     | version 4 is newer
            "unit"                             | "title"          | Duplicate field 'title'
            penumbra-scene                     | other            | not a penumbra-scene file
            """)
    void refusesByName(String sound, String faulty, String message) {
        assertThatThrownBy(() -> SceneReader.parse(SCENE.replace(sound, faulty), warnings::add))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesDeepNestingInsideWkt() {
        assertThatThrownBy(() -> SceneReader.parse(
                        SCENE.replace("LINESTRING", "GEOMETRYCOLLECTION (".repeat(50_000)), warnings::add))
                .hasMessageContainingAll("obstacles[1].shape", "200 levels");
        assertThatThrownBy(() -> Wkt.read("GEOMETRYCOLLECTION (" + "GEOMETRYCOLLECTION ( # )\n".repeat(50_000)))
                .hasMessageContaining("200 levels");
    }

    @Test
    void warnsOfAnUnknownKey() {
        SceneReader.parse(SCENE.replace("\"room\"", "\"rooom\""), warnings::add);
        assertThat(warnings).containsExactly("line 6: the unknown key \"rooom\" is ignored");
    }
}
