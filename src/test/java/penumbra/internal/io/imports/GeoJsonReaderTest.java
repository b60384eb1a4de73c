package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static penumbra.internal.io.imports.Samples.area;
import static penumbra.internal.io.imports.Samples.bounds;
import static penumbra.internal.io.imports.Samples.fixture;
import static penumbra.internal.io.imports.Samples.only;
import static penumbra.internal.io.imports.Samples.options;
import static penumbra.internal.io.imports.Samples.read;
import static penumbra.internal.io.imports.Samples.refused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.ImportOptions.Coordinates;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;

class GeoJsonReaderTest {
    private static String square(double x, double y, double side, String more) {
        return "{\"type\": \"Polygon\", \"coordinates\": [" + ring(x, y, side) + "]" + more + "}";
    }

    private static String ring(double x, double y, double side) {
        return JsonText.write(new Box(x, y, x + side, y + side)
                .corners().stream().map(v -> List.of(v.x(), v.y())).toList());
    }

    private static String crs(String name) {
        return ", \"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"" + name + "\"}}";
    }

    @Test
    void readsFeaturesWithTheirNames() {
        Imported block = read(fixture("block.geojson"));
        assertThat(block.obstacles()).extracting(Obstacle::name).containsExactly("Café Süd", "");
        assertThat(block.provenance().lonLat()).isTrue();
        assertThat(block.provenance().coordinatesApply()).isTrue();
        assertThat(block.site().unit()).isEqualTo("m");
        assertThat(block.report())
                .containsExactly(
                        "Imported 1 solid and 1 wall with 6 vertices.",
                        "Assumed longitude and latitude; coordinates are now metres from 52.00050° N, 5.00100° E.",
                        "Skipped 1 point.",
                        "Skipped 1 empty shape.");
    }

    /** A small cell of the ellipsoid has the area M·N·cos φ·dφ·dλ, with M and N the two radii of curvature. */
    @ParameterizedTest
    @CsvSource({"5, 52", "-70.6, -33.4", "100, 0", "15, 78"})
    void keepsAreasEvenFarFromTheOrigin(double lon, double lat) {
        double middle = Math.toRadians(lat + 0.005);
        double w = 1 - 0.00669437999014 * Math.pow(Math.sin(middle), 2);
        double expected = Math.pow(6_356_752.314245 / w * Math.toRadians(0.01), 2) * Math.cos(middle);
        String cell = square(lon, lat, 0.01, "");
        assertThat(area(read(cell))).isCloseTo(expected, withinPercentage(1e-4));
        Site elsewhere = new Site("m", new Vec(lon + 1, lat - 1));
        assertThat(area(Importer.readText(cell, ImportOptions.DEFAULT, elsewhere)))
                .isCloseTo(expected, withinPercentage(1e-2));
    }

    @Test
    void linesASecondFileUpWithTheFirst() {
        Imported first = read(fixture("block.geojson"));
        Imported second = Importer.readText(square(5, 52, 0.005, ""), ImportOptions.DEFAULT, first.site());
        assertThat(second.site()).isEqualTo(first.site());
        Vec corner = Vec.of(second.obstacles().get(0).outline().getCoordinate());
        assertThat(corner).isEqualTo(Vec.of(first.obstacles().get(0).outline().getCoordinate()));
        assertThat(new double[] {corner.x(), corner.y()}).containsExactly(new double[] {-68.68, -55.63}, within(0.01));
    }

    @Test
    void crossesTheDateLine() {
        Geometry line = only("{\"type\": \"LineString\", \"coordinates\": [[179.999, 0], [-179.999, 0]]}");
        assertThat(bounds(line)).containsExactly(new double[] {-111.32, 0, 111.32, 0}, within(0.01));
    }

    @Test
    void leavesProjectedCoordinatesAsTheyAre() {
        Imported declared = read(square(1, 2, 3, crs("urn:ogc:def:crs:EPSG::32616")));
        assertThat(bounds(declared.obstacles().get(0).outline())).containsExactly(1, 2, 4, 5);
        assertThat(declared.site()).isEqualTo(new Site("m", null));
        assertThat(area(read(square(1, 2, 3, ""), options(Coordinates.PROJECTED))))
                .isEqualTo(9);
        assertThat(area(read(square(0, 0, 80, "")))).isEqualTo(6400);
        Imported mislabelled = read(square(733_000, 3_724_000, 10, crs("EPSG:4326")));
        assertThat(area(mislabelled)).isEqualTo(100);
        assertThat(mislabelled.report()).anyMatch(sentence -> sentence.contains("out of range"));
        assertThat(read(square(1, 2, 0.1, crs("urn:ogc:def:crs:OGC:1.3:CRS84")))
                        .provenance()
                        .lonLat())
                .isTrue();
    }

    @Test
    void readsCollectionsHolesAndUnclosedRings() {
        String parts = "[[" + ring(1000, 0, 10) + ", " + ring(1001, 1, 2) + "], [" + ring(2000, 0, 1) + "]]";
        Imported imported = read("{\"geometries\": [{\"coordinates\": " + parts
                + ", \"type\": \"MultiPolygon\"}], \"type\": \"GeometryCollection\"}");
        assertThat(area(imported)).isEqualTo(97);
        assertThat(imported.caveats()).containsExactly("Repaired 1 shape with an unclosed ring.");
    }

    @Test
    void acceptsRepeatedKeys() {
        assertThat(area(read(square(1000, 0, 2, ", \"id\": 1, \"id\": 2")))).isEqualTo(4);
    }

    @Test
    void namesThePlaceAndTheCause() {
        refused(
                fixture("block.geojson").replace("5.002, 52,", "NaN, 52,"),
                "line 7, features[1].geometry.coordinates[0][0]",
                "NaN");
        refused("{\"type\": \"Topology\"}", "TopoJSON");
        refused("{\"type\": \"LineString\", \"coordinates\": [[1], [2]]}", "two numbers");
        assertThatThrownBy(() -> read(square(500, 500, 1, ""), options(Coordinates.LONLAT)))
                .hasMessageContaining("500 500 is not a longitude and a latitude");
    }
}
