package penumbra.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penumbra.internal.cli.ImportCommandTest.Run;
import penumbra.internal.io.Json;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.io.Wkt;
import penumbra.internal.io.imports.crs.LocalMetres;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.testing.Scenes;

class VisibilityCommandTest {
    private static final Scene WALL = new Scene(
                    new ExactPoint(new Vec(2, 5)),
                    new ExactPoint(Vec.ZERO),
                    List.of(new Obstacle(Wkt.read("LINESTRING (6 4, 6 6)"))))
            .withRoom(Wkt.read("POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"));

    @TempDir
    Path folder;

    private Path saved(Scene scene) {
        Path file = folder.resolve("scene.json");
        SceneWriter.write(file, new ViewedScene(scene));
        return file;
    }

    @Test
    void givesThePolygonOfPOrOfAPlaceAndTheGraph() {
        Json polygon = Json.parse(Run.of("visibility", "--json", saved(WALL)).out());
        assertThat(polygon.get("area").number()).isEqualTo(88);
        assertThat(Wkt.read(polygon.get("polygon").text()).getArea()).isEqualTo(88);
        assertThat(Json.parse(Run.of("visibility", "--json", "--from", "6,1", saved(WALL))
                                .out())
                        .get("area")
                        .number())
                .isEqualTo(100);
        assertThat(Json.parse(Run.of("visibility", "--json", "--graph", saved(WALL))
                                .out())
                        .get("edges")
                        .list())
                .hasSize(4 + 2 + 1 + 8);
    }

    /** Of a unit disk, p's view leaves out the west quarter, and q's the east quarter. */
    @Test
    void bothViewsCutThePolygon() {
        Sight sight = new Sight(1, new FieldOfView(0, 270), new FieldOfView(0, 270), false);
        Json polygon = Json.parse(
                Run.of("visibility", "--json", saved(WALL.withSight(sight))).out());
        assertThat(polygon.get("area").number()).isCloseTo(Math.PI / 2, within(1e-12));
        assertThat(Wkt.read(polygon.get("polygon").text()).getEnvelopeInternal().getMaxX())
                .isCloseTo(2 + Math.sqrt(0.5), within(1e-9));
        Sight apart = new Sight(1, new FieldOfView(0, 90), new FieldOfView(0, 90), false);
        assertThat(Json.parse(Run.of("visibility", "--json", saved(WALL.withSight(apart)))
                                .out())
                        .get("area")
                        .number())
                .isZero();
    }

    /** Behind the wall, half of a lamp that is symmetric about y = 6 is hidden along that line. */
    @Test
    void tracesLevelsOfTheMap() {
        Scene scene = WALL.withObstacles(List.of(new Obstacle(Wkt.read("LINESTRING (6 0, 6 6)"))))
                .withP(new Uniform(Wkt.read("POLYGON ((1 5, 2 5, 2 7, 1 7, 1 5))")));
        List<Double> areas = Run.of("visibility", "--json", "--levels", "0,0.5,1", saved(scene))
                .out()
                .lines()
                .map(line -> Json.parse(line).get("area").number())
                .toList();
        assertThat(areas.get(0)).isCloseTo(78, within(1e-9));
        assertThat(areas.get(1)).isCloseTo(76, within(0.005));
        assertThat(areas.get(2)).isCloseTo(74, within(1e-9));
    }

    @Test
    void writesAMapInLongitudeAndLatitude() throws IOException {
        Vec origin = new Vec(9.2, 49.1);
        Path output = folder.resolve("seen.geojson");
        assertThat(Run.of("visibility", saved(WALL.withSite(new Site("m", origin))), "-o", output)
                        .code())
                .isZero();
        List<Vec> ring = Json.parse(Files.readString(output))
                .get("features")
                .list()
                .get(0)
                .get("geometry")
                .get("coordinates")
                .list()
                .get(0)
                .list()
                .stream()
                .map(pair -> new LocalMetres(origin)
                        .project(pair.list().get(0).number(), pair.list().get(1).number()))
                .toList();
        assertThat(Shapes.polygon(ring).getArea()).isCloseTo(88, within(1e-5));
    }

    @Test
    void refusesWhatItCannotAnswer() {
        Path file = saved(WALL.withP(new UniformDisk(new Disk(new Vec(2, 5), 1))));
        assertThat(Run.of("visibility", file).err()).contains("p is no exact point");
        for (String option :
                List.of("--from=1", "--from=a,b", "--from=NaN,1", "--levels=2", "--box=1,1,0,0", "-o=a.svg")) {
            assertThat(Run.of("visibility", file, option).code()).as(option).isEqualTo(2);
        }
    }

    @Test
    void aSceneWithoutPAndQHasPicturesButNoProbability() {
        Path file = Scenes.RESOURCES.resolve("stored/3/points-and-lines.json");
        for (String command : List.of("probability", "explain", "cells")) {
            assertThat(Run.of(command, file).err()).contains("points-and-lines.json: the scene has no p and q");
        }
        assertThat(Run.of("export", file, "--view", "both", "-o", folder.resolve("both.svg"))
                        .code())
                .isZero();
        assertThat(folder.resolve("both.svg")).content().contains("bitangents").doesNotContain("sees");
    }
}
