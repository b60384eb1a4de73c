package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static penumbra.internal.io.imports.Samples.area;
import static penumbra.internal.io.imports.Samples.fixture;
import static penumbra.internal.io.imports.Samples.ipe;
import static penumbra.internal.io.imports.Samples.options;
import static penumbra.internal.io.imports.Samples.read;
import static penumbra.internal.io.imports.Samples.refused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.io.Wkt;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.ImportOptions.Closed;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.probability.Method;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

class ImporterTest {
    private static final List<String> FILES = List.of("yard.wkt", "block.geojson", "figure.ipe", "plan.svg");
    private static final Scene BASE = new Scene(
            Gaussian.round(new Vec(-3, 5), 1),
            Gaussian.round(new Vec(15, 5), 1),
            List.of(new Obstacle(Wkt.read("LINESTRING (-5 0, -5 1)"))));

    @TempDir
    Path folder;

    private Imported fromFile(String name, byte[] bytes) throws IOException {
        return Importer.read(
                Files.write(folder.resolve(name), bytes), ImportOptions.DEFAULT, Site.NONE, Work.UNWATCHED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void encodingsLineEndsAndExtensionsChangeNothing(String encoding) throws IOException {
        for (String name : FILES) {
            Imported plain = read(fixture(name));
            String windows = fixture(name).replace("\n", "\r\n");
            Charset charset = Charset.forName(encoding);
            assertThat(fromFile(name.toUpperCase(Locale.ROOT), ("\uFEFF" + windows).getBytes(charset)))
                    .isEqualTo(plain);
            assertThat(fromFile("unmarked.txt", windows.getBytes(charset))).isEqualTo(plain);
        }
    }

    @Test
    void followsADeclaredEncodingAndGuessesNoOther() throws IOException {
        byte[] declared = fixture("plan.svg").replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(fromFile("plan.svg", declared).obstacles().get(0).name()).isEqualTo("Küche");
        assertThatThrownBy(() -> fromFile("b.json", fixture("block.geojson").getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContainingAll("b.json: line 4", "UTF-8");
    }

    @Test
    void readsANonAsciiPath() throws IOException {
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode("Süd 地図"));
        assertThat(area(fromFile("Süd 地図.wkt", fixture("yard.wkt").getBytes(StandardCharsets.UTF_8))))
                .isEqualTo(98);
    }

    @Test
    void tellsScenesFromImports() throws IOException {
        Path file = folder.resolve("any.json");
        assertThat(Importer.isScene(file)).isFalse();
        for (String name : FILES) {
            assertThat(Importer.isScene(Files.writeString(file, fixture(name))))
                    .as(name)
                    .isFalse();
        }
        assertThat(Importer.isScene(Files.writeString(file, fixture("scene.json"))))
                .isTrue();
        assertThat(Importer.isScene(Files.writeString(file, "{\"p\": {\"type\": ")))
                .isTrue();
        refused(fixture("scene.json"), "scene", "open it");
    }

    @Test
    void makesWallsOfClosedShapesOnRequest() {
        ImportOptions walls = options(Target.OBSTACLES, Closed.WALL, 1);
        Obstacle yard = read(fixture("yard.wkt"), walls).obstacles().get(0);
        assertThat(yard.isSolid()).isFalse();
        assertThat(yard.outline().getLength()).isEqualTo(48);
        assertThat(Wkt.write(read(ipe("0 0 m 4 0 l 4 3 l h"), walls)
                        .obstacles()
                        .get(0)
                        .outline()))
                .isEqualTo("LINESTRING (0 0, 4 0, 4 3, 0 0)");
    }

    @Test
    void unitesThePolygonsAsTheRoom() {
        ImportOptions room = options(Target.ROOM, Closed.WALL, 1);
        Imported imported = read(fixture("yard.wkt") + "POLYGON ((9 0, 11 0, 11 1, 9 1, 9 0))", room);
        Scene scene = imported.into(BASE);
        assertThat(scene.room().getArea()).isEqualTo(99);
        assertThat(scene.obstacles()).isEqualTo(BASE.obstacles());
        assertThat(imported.report()).contains("Skipped 1 line outside the room.");
        assertThat(read("LINESTRING (0 0, 4 0, 4 3, 0 0)", room).room().getArea())
                .isEqualTo(6);
    }

    @Test
    void leavesPAndQWhereTheyAreInSight() {
        Scene scene = read(fixture("yard.wkt")).into(BASE);
        assertThat(List.of(scene.p(), scene.q())).containsExactly(BASE.p(), BASE.q());
        assertThat(scene.obstacles()).hasSize(4).startsWith(BASE.obstacles().get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON ((733000 3724000, 733010 3724000, 733010 3724020, 733000 3724000))",
                "POLYGON ((-10 0, 0 0, 0 10, -10 10, -10 0))",
                "LINESTRING (0 0, 0 1e-9)",
                "SRID=4326;POLYGON ((5 52, 5.0001 52, 5 52.0001, 5 52))"
            })
    void placesPAndQWhereTheyPartlySeeEachOther(String text) {
        Imported imported = read(text);
        Scene scene = imported.into(BASE.withObstacles(List.of()));
        Box shape = Box.of(imported.obstacles().get(0).outline().getEnvelopeInternal());
        assertThat(shape.grown(shape.size())
                        .contains(scene.p().bounds(3).union(scene.q().bounds(3))))
                .isTrue();
        assertThat(new Method.Exact(1e-3).estimate(scene, Work.UNWATCHED).value())
                .isBetween(0.1, 0.9);
        assertThat(scene.site()).isEqualTo(imported.site());
    }

    @Test
    void findsPlacesInANarrowRoom() {
        Scene scene = read("POLYGON ((0 0, 1 0, 1001 1000, 1000 1000, 0 0))", options(Target.ROOM, Closed.SOLID, 1))
                .scene();
        assertThat(new Method.Exact(1e-3).estimate(scene, Work.UNWATCHED).value())
                .isGreaterThan(0.9);
        assertThat(scene.p()).isInstanceOf(Gaussian.class);
    }

    @Test
    void keepsTheLobeOfARingThatRetracesAnEdge() {
        String corners = "512001.19403404585 5412002.565008639, 512002.62676405325 5412003.88853905,"
                + " 512005.7986083612 5412004.721087393, 512001.19403404585 5412002.565008639";
        Imported imported = read("POLYGON ((512001.19403404585 5412002.565008639, 512005.7986083612 5412004.721087393, "
                + corners + "))");
        assertThat(imported.obstacles().get(0).outline().getArea())
                .isCloseTo(Wkt.read("POLYGON ((" + corners + "))").getArea(), within(1e-8));
    }

    @Test
    void tellsItsProgressAndStopsWhenCancelled() throws IOException {
        for (String name : FILES) {
            Path file = Files.writeString(folder.resolve(name), fixture(name));
            List<Double> shares = new ArrayList<>();
            Importer.read(file, ImportOptions.DEFAULT, Site.NONE, new Work(() -> false, shares::add));
            assertThat(shares).as(name).hasSizeGreaterThan(1).isSorted().allMatch(share -> share >= 0 && share <= 1);
            assertThatThrownBy(() ->
                            Importer.read(file, ImportOptions.DEFAULT, Site.NONE, new Work(() -> true, share -> {})))
                    .isInstanceOf(CancellationException.class);
        }
    }
}
