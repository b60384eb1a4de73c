package penumbra.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penumbra.internal.io.Json;
import penumbra.internal.io.Resources;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.imports.Dxf;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;

class ImportCommandTest {
    @TempDir
    Path folder;

    /** What one command line printed and returned. */
    record Run(int code, String out, String err) {
        static Run of(Object... arguments) {
            StringWriter out = new StringWriter();
            StringWriter err = new StringWriter();
            String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
            int code = Cli.run(words, new PrintWriter(out), new PrintWriter(err), file -> {});
            return new Run(code, out.toString(), err.toString());
        }
    }

    static Path copy(String fixture, Path folder) throws IOException {
        return Files.write(folder.resolve(fixture), Resources.bytes("/imports/" + fixture));
    }

    private Scene imported(String fixture, String options) throws IOException {
        Path scene = folder.resolve("out.json");
        Run run = Run.of(
                Stream.concat(Stream.of("import", copy(fixture, folder), "-o", scene), Stream.of(options.split(" ")))
                        .toArray());
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out()).startsWith("Imported ").contains("Wrote " + scene);
        return SceneReader.read(scene, warning -> {}).scene();
    }

    @Test
    void followsItsOptions() throws IOException {
        assertThat(imported("figure.ipe", "--as room --page 2").room().getArea())
                .isEqualTo(3);
        assertThat(imported("yard.wkt", "--closed wall").obstacles()).hasSize(3).noneMatch(Obstacle::isSolid);
        assertThat(imported("block.geojson", "--coordinates projected").site()).isEqualTo(Site.NONE);
        assertThat(imported("block.geojson", "--coordinates lonlat").site().unit())
                .isEqualTo("m");
    }

    @Test
    void listsAndPicksLayers() throws IOException {
        assertThat(Run.of("import", copy("flat.svg", folder), "--list").out())
                .containsPattern("layer +Furniture +2 +solid");
        assertThat(imported("flat.svg", "--as plan --skip Furniture").obstacles())
                .hasSize(1);
        assertThat(imported("flat.svg", "--only Furniture --wall Furniture").obstacles())
                .hasSize(2)
                .noneMatch(Obstacle::isSolid);
    }

    @Test
    void takesAPointInsideAndSumsSharesByLayer() throws IOException {
        Dxf plan = new Dxf()
                .box(0, 0, 10, 6)
                .lines(3, 0, 3, 6)
                .on("Desks")
                .box(5, 1, 6, 2.5)
                .box(7, 3, 8, 4.5);
        Path file = Files.writeString(folder.resolve("plan.dxf"), plan.text());
        Path out = folder.resolve("out.json");
        assertThat(Run.of("import", file, "-o", out, "--inside", "9,1").code()).isEqualTo(2);
        assertThat(Run.of("import", file, "-o", out, "--as", "plan", "--inside", "9,1")
                        .code())
                .isZero();
        ViewedScene viewed = SceneReader.read(out, warning -> {});
        assertThat(viewed.scene().room().getArea()).isEqualTo(42);
        assertThat(Show.in(viewed.view())).containsExactly(Show.DENSITY, Show.RINGS, Show.LIGHT);
        Json json = Json.parse(Run.of("explain", out, "--by-layer", "--json", "--tolerance", "1e-4")
                .out());
        Json largest = json.get("layers").list().get(0);
        assertThat(largest.get("name").text()).isEqualTo("Desks");
        assertThat(largest.get("share").number())
                .isEqualTo(json.get("blockers").list().stream()
                        .filter(blocker -> blocker.get("name").text().startsWith("Desks"))
                        .map(blocker -> blocker.get("share").number())
                        .reduce(0.0, Double::sum));
    }

    @Test
    void reportsAsJson() throws IOException {
        Json json = Json.parse(Run.of("import", copy("block.geojson", folder), "-o", folder.resolve("a.json"), "--json")
                .out());
        assertThat(json.get("format").text()).isEqualTo("GeoJSON");
        assertThat(json.get("lonlat").flag()).isTrue();
        assertThat(json.get("obstacles").number()).isEqualTo(2);
        assertThat(json.get("report").list()).extracting(Json::text).contains("Skipped 1 point.");
    }

    @Test
    void writesNothingAfterBadInputOrUsage() throws IOException {
        Path file = copy("figure.ipe", folder);
        Path scene = folder.resolve("out.json");
        Run run = Run.of("import", file, "-o", scene, "--page", 9);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err())
                .isEqualToIgnoringNewLines("penumbra: " + file + ": there is no page 9; the file has 3 pages");
        assertThat(Run.of("import", file, "-o", scene, "--page", 0).code()).isEqualTo(2);
        assertThat(Run.of("import", file, "-o", scene, "--as", "floor").code()).isEqualTo(2);
        assertThat(Run.of("import", file).code()).isEqualTo(2);
        assertThat(scene).doesNotExist();
        assertThat(Run.of("import", file, "-o", file).code()).isEqualTo(1);
        assertThat(file).hasBinaryContent(Resources.bytes("/imports/figure.ipe"));
    }
}
