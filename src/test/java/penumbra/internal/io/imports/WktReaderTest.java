package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static penumbra.internal.io.imports.Samples.fixture;
import static penumbra.internal.io.imports.Samples.only;
import static penumbra.internal.io.imports.Samples.options;
import static penumbra.internal.io.imports.Samples.read;
import static penumbra.internal.io.imports.Samples.refused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.io.Wkt;
import penumbra.internal.io.imports.meaning.ImportOptions.Coordinates;
import penumbra.internal.io.imports.meaning.Imported;

class WktReaderTest {
    @Test
    void readsSeveralGeometriesAndCollections() {
        Imported yard = read(fixture("yard.wkt"));
        assertThat(yard.obstacles()).extracting(o -> o.outline().getArea()).containsExactly(96.0, 0.0, 2.0);
        assertThat(yard.provenance().format()).isEqualTo("WKT");
        assertThat(yard.report())
                .containsExactly(
                        "Imported 2 solids and 1 wall with 13 vertices.",
                        "Assumed projected coordinates; they stay as they are.",
                        "Skipped 1 point.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "polygon((0 0,4 0,4 3,0 0))",
                "POLYGON Z ((0 0 1, 4 0 1, 4 3 1, 0 0 1))",
                "PolygonZM ((0 0 1 2, 4 0 1 2, 4 3 1 2, 0 0 1 2))",
                "POLYGON M ((0 0 1, 4 0 1, 4 3 1, 0 0 1))",
                "POLYGON ((0 0 9, 4 0 9, 4 3 9, 0 0 9));",
                "srid=28992;POLYGON ((0 0, 4 0, 4 3, 0 0))",
                "\"POLYGON\r\n((0 0,\r\n4e0 0, 4 3, 0 0))\"\r\n",
                "POLYGON EMPTY, POLYGON ((0 0, 4 0, 4 3))",
                "wkt_geom\tfid\tname\nPolygon ((0 0, 4 0, 4 3, 0 0))\t1\tshed (old)\nNULL\t2\tnone",
                "id,WKT\n7,\"POLYGON ((0 0, 4 0, 4 3, 0 0))\""
            })
    void readsEverySpellingOfATriangle(String text) {
        assertThat(Wkt.write(only(text))).isEqualTo("POLYGON ((0 0, 4 0, 4 3, 0 0))");
    }

    @Test
    void repairsAndCounts() {
        Imported imported = read("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0)) POLYGON ((5 0, 6 0, 6 2))"
                + " POLYGON ((0 0, 1 1, 2 2, 0 0)) LINESTRING EMPTY"
                + " MULTIPOLYGON (((0 0, 1 0, 1 1, 0 1, 0 0)), ((1 0, 2 0, 2 1, 1 1, 1 0)))");
        assertThat(imported.obstacles()).extracting(o -> o.outline().getArea()).containsExactly(2.0, 1.0, 2.0);
        assertThat(imported.caveats())
                .containsExactly(
                        "Repaired 1 shape with an unclosed ring.",
                        "Repaired 2 invalid polygons.",
                        "Skipped 1 empty shape.",
                        "Skipped 1 shape with no area or length.");
    }

    @Test
    void takesDegreesOnlyFromAnSridOrOnRequest() {
        String line = "LINESTRING (0 0, 0.001 0)";
        assertThat(only(line).getLength()).isEqualTo(0.001);
        assertThat(only("SRID=4326;" + line).getLength()).isCloseTo(111.3195, within(1e-4));
        assertThat(read(line, options(Coordinates.LONLAT))
                        .obstacles()
                        .get(0)
                        .outline()
                        .getLength())
                .isCloseTo(111.3195, within(1e-4));
    }

    @Test
    void namesTheLineAndTheCause() {
        refused("POINT (1 1)\n\nPOLYGN ((0 0, 1 0, 1 1, 0 0))", "line 3", "POLYGN");
        refused("POINT (1 1)\nPOLYGON ((0 0, 1 0, 1", "line 2", "not valid WKT");
        refused("POINT (1 1, 2 2)", "more than one position");
        refused("LINESTRING (0 0, NaN 1)", "NaN");
        refused("LINESTRING (0 0, 1e999 1)", "infinite");
        refused("SRID=4326;POINT (1 1) SRID=3857;POINT (1 1)", "3857", "4326");
        refused("MULTIPOINT ((1 1), (2 2))", "no polygons or lines", "Skipped 2 points.");
    }
}
