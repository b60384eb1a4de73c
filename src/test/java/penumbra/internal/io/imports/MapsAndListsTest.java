package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static penumbra.internal.io.imports.Samples.area;
import static penumbra.internal.io.imports.Samples.options;
import static penumbra.internal.io.imports.Samples.read;
import static penumbra.internal.io.imports.Samples.refused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.io.Resources;
import penumbra.internal.io.TextFile;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.ImportOptions.Coordinates;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.source.Archives;
import penumbra.internal.io.imports.source.SourceFile;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** Coordinate systems, tables, lists, OpenStreetMap, Shapefiles and archives. */
class MapsAndListsTest {
    @TempDir
    Path folder;

    private Imported file(String name, byte[] bytes) throws IOException {
        return Importer.read(
                Files.write(folder.resolve(name), bytes), ImportOptions.DEFAULT, Site.NONE, Work.UNWATCHED);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            urn:ogc:def:crs:EPSG::6706                         | true
            urn:ogc:def:crs:EPSG:6.6:4979                      | true
            EPSG:9057                                          | true
            EPSG:4326+5773                                     | true
            http://www.opengis.net/def/crs/OGC/1.3/CRS84       | true
            urn:ogc:def:crs,crs:EPSG::28992,crs:EPSG::4326     | false
            http://www.opengis.net/def/crs/EPSG/0/4647         | false
            """)
    void knowsWhichSystemsAreDegrees(String name, boolean degrees) {
        assertThat(Crs.named(name).isDegrees()).isEqualTo(degrees);
    }

    @Test
    void tellsAFalseMetreAndConvertsIt() {
        String block =
                "SRID=3857;POLYGON ((556597.454 6800125.454, 556708.773 6800125.454, 556708.773 6800306.269, 556597.454 6800306.269))";
        assertThat(read(block).report()).anyMatch(s -> s.contains("0.61") && s.contains("--coordinates metres"));
        assertThat(area(read(block, options(Coordinates.METRES)))).isCloseTo(7641.5, withinPercentage(0.01));
        String feet = "SRID=2263;POLYGON ((984000 200000, 984100 200000, 984100 200100, 984000 200100))";
        assertThat(read(feet).site().unit()).isEqualTo("ft");
        assertThat(area(read(feet, options(Coordinates.METRES)))).isCloseTo(929.03, withinPercentage(0.01));
        assertThatThrownBy(() -> read("LINESTRING (0 0, 1 1)", options(Coordinates.METRES)))
                .hasMessageContaining("names no unit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON ((0 0 1 2, 4.5 0 1 2, 4.5 4 1 2, 0 0 1 2))",
                "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((0 0, 4.5 0), (4.5 0, 4.5 4, 0 0))))",
                "name,WKT\n#12 Main Street,\"POLYGON ((0 0,4.5 0,4.5 4,0 0))\"",
                "Sites\n\nbbox;Surface (m2);geometry\nPOLYGON ((0 0,9 0,9 9,0 0));9;POLYGON ((0 0,4.5 0,4.5 4,0 0))",
                "id,WKT,note\n1,POLYGON ((0 0, 4.5 0, 4.5 4, 0 0)),\"two\nlines\"",
                "sep=;\nnr;Y (m);X (m)\n1;0;0\n2;0;4,5\n3;4;4,5",
                "polygon,x,y\na,0,0\na,4,0\na,4,4\nb,9,0\nb,10,0\nb,10,2",
                "0 0\n\n4.5 0\n4.5 4",
                "0,0\n4.5,0\n4.5,4\n0,0",
                "// outer\n0 0\n5 0\n5 2\n0 2\n// hole\n1 0.5\n2 0.5\n2 1.5\n1 1.5",
                "4 0/1 0/1 5/1 0/1 5/1 2/1 0/1 2/1 1 3 1/1 1/2 3/1 1/2 3/1 3/2",
                "{\"outer_boundary\": [{\"x\": 0, \"y\": 0}, {\"x\": {\"num\": 9, \"den\": 2}, \"y\": 0}, {\"x\": \"9/2\", \"y\": 4}]}",
                "[[0, 0], [4.5, 0], [4.5, 4]]"
            })
    void readsEverySpellingOfAnAreaOfNine(String text) {
        assertThat(area(read(text))).isCloseTo(9, within(1e-12));
    }

    @Test
    void readsCirclesFromATableAndRefusesDoubtfulCells() {
        assertThat(read("x,y,r\n1,2,3").obstacles())
                .extracting(Obstacle::body)
                .containsExactly(new Disk(new Vec(1, 2), 3));
        refused("x,y\n0,0\n\"1,200\",0.5\n3,3", "line 3", "thousands");
        refused("n/a,0\n1,0\n1,1\n0,1", "line 1", "n/a");
        refused("9 0 0 1 0 1 1", "announces 9 points");
    }

    @Test
    void joinsAMultipolygonFromItsWays() {
        String nodes = Stream.of("1 0 0", "2 4 0", "3 4 4", "4 0 4", "5 1 1", "6 2 1", "7 2 3")
                .map(node -> "<node id='%s' lon='%s' lat='%s'/>".formatted((Object[]) node.split(" ")))
                .collect(Collectors.joining());
        String ways = Stream.of("a123", "b143", "c5675", "d19")
                .map(way -> "<way id='" + way.charAt(0) + "'>"
                        + way.substring(1).replaceAll(".", "<nd ref='$0'/>") + "</way>")
                .collect(Collectors.joining());
        Imported imported = read(
                "<osm>" + nodes + ways + "<relation><member type='way' ref='a' role='outer'/>"
                        + "<member type='way' ref='c' role='inner'/><member type='way' ref='b' role='outer'/>"
                        + "<tag k='type' v='multipolygon'/><tag k='name' v='Court'/></relation></osm>",
                options(Coordinates.PROJECTED));
        assertThat(imported.obstacles()).extracting(Obstacle::name).containsExactly("Court");
        assertThat(area(imported)).isEqualTo(15);
        assertThat(imported.caveats()).containsExactly("Skipped 1 way or relation with parts missing.");
    }

    @Test
    void readsAShapefileZippedOrLooseAndRefusesDamage() throws IOException {
        byte[] zip = Resources.bytes("/imports/block-shapefile.zip");
        Imported zipped = file("block.zip", zip);
        assertThat(area(zipped)).isCloseTo(7641.5, withinPercentage(0.1));
        assertThat(zipped.site().unit()).isEqualTo("m");
        for (SourceFile part : Archives.unzip(new SourceFile("", zip))) {
            Files.write(folder.resolve(part.name()), part.bytes());
        }
        byte[] shapes = Files.readAllBytes(folder.resolve("block.shp"));
        assertThat(file("block.shp", shapes)).isEqualTo(zipped);
        assertThatThrownBy(() -> file("block.shp", Arrays.copyOf(shapes, 200))).hasMessageContaining("cut short");
        shapes[151] = 0x7f;
        assertThatThrownBy(() -> file("block.shp", shapes)).hasMessageContainingAll("record 1", "damaged");
    }

    @Test
    void unpacksWithinTheLimitAndNamesOtherFormats() throws IOException {
        byte[] sheet = "name,WKT\nCafé,\"POLYGON ((0 0,4 0,4 4,0 0))\"".getBytes(TextFile.WESTERN);
        assertThat(file("a.csv.gz", gzip(sheet)).obstacles())
                .extracting(Obstacle::name)
                .containsExactly("Café");
        assertThatThrownBy(() -> file("b.gz", gzip(new byte[Limits.FILE_BYTES + 1])))
                .hasMessageContaining("64 MB");
        assertThatThrownBy(() -> file("c.dxf", "AC1027\0\0".getBytes(TextFile.WESTERN)))
                .hasMessageContainingAll("DWG", "dwg2dxf", "Shapefile");
        refused("<FeatureCollection/>", "GML", "ogr2ogr");
    }
}
