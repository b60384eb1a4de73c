package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Site;
import penumbra.internal.work.Work;

/** What stands at eye level in a map, and the finer rules of the formats that maps come in. */
class MapRulesTest {
    private static final String KML = """
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder><name>Houses</name>
            <Placemark><name>Court</name><Polygon>
            <outerBoundaryIs><LinearRing><coordinates>0,0,9 0.001,0,9 0.001,0.001,9 0,0.001,9 0,0,9</coordinates></LinearRing></outerBoundaryIs>
            <innerBoundaryIs><LinearRing><coordinates>0.0002, 0.0002 0.0007, 0.0002 0.0007, 0.0007 0.0002, 0.0007</coordinates></LinearRing></innerBoundaryIs>
            </Polygon></Placemark>
            <Placemark><Point><coordinates>0,0</coordinates></Point></Placemark>
            </Folder></Document></kml>""";

    @TempDir
    Path folder;

    /** A house, and beside it one closed way with these tags. */
    private static String osm(String tags, String more) {
        String own = Stream.of(tags.split(" "))
                .map(tag -> "<tag k='" + tag.replace("=", "' v='") + "'/>")
                .collect(Collectors.joining());
        return "<osm><node id='1' lon='5' lat='52'/><node id='2' lon='5.001' lat='52'/><node id='3' lon='5' lat='52.001'/>"
                + "<node id='4' lon='5.001' lat='52.001'/>"
                + "<way id='1'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='1'/><tag k='building' v='house'/></way>"
                + "<way id='2'><nd ref='4'/><nd ref='2'/><nd ref='3'/><nd ref='4'/>" + own + "</way>" + more + "</osm>";
    }

    @ParameterizedTest
    @CsvSource({
        "road_marking=solid_line, eye level", "area:highway=traffic_island, eye level", "building=no, eye level",
        "demolished:building=yes, demolished|eye level", "building=proposed, planned",
                "building=yes location=underground, under the ground",
        "building=roof, overhead", "building=yes min_height=6, overhead"
    })
    void whatIsNotAtEyeLevelIsLeftOutAndListed(String tags, String reason) {
        Imported map = Samples.read(osm(tags, ""));
        assertThat(map.obstacles()).hasSize(1);
        assertThat(map.report()).anyMatch(line -> line.matches("Left out 1 .*(" + reason + ").*"));
    }

    @ParameterizedTest
    @CsvSource({
        "building=transportation, building 2",
        "building=yes amenity=parking, building 2",
        "man_made=silo, silo",
        "barrier=hedge, hedge"
    })
    void aFeaturesOwnKindDecidesAndNamesIt(String tags, String name) {
        assertThat(Samples.read(osm(tags, "")).obstacles())
                .hasSize(2)
                .last()
                .extracting(Obstacle::name)
                .isEqualTo(name);
    }

    @Test
    void anAnswerThatWasCutShortIsReported() {
        assertThat(Samples.read(osm("building=yes", "<remark> runtime error: Query timed out </remark>"))
                        .report())
                .anyMatch(line -> line.contains("timed out"));
    }

    @Test
    void longitudesRunPastTheDateLineAndAGeometryMayNameItsSystem() {
        Imported island = Samples.read(
                "{\"type\":\"Polygon\",\"coordinates\":[[[179.999,0],[180.001,0],[180.001,0.001],[179.999,0]]]}");
        assertThat(Samples.area(island)).isCloseTo(111.319 * 110.574, within(1.0));
        Imported plane = Samples.read("""
                {"type":"Feature","geometry":{"type":"Polygon","crs":{"type":"name","properties":{"name":"EPSG:28992"}},
                "coordinates":[[[0,0],[2,0],[2,1],[0,0]]]}}""");
        assertThat(Samples.area(plane)).isEqualTo(1);
    }

    @Test
    void aTableOfDiametersIsDisksAndNamesWhatItIgnores() {
        Imported trees = Samples.read("x,y,diameter,planted\n0,0,2,1990\n9,0,4,1991\n9,9,1,2004\n");
        assertThat(trees.obstacles()).extracting(tree -> tree.bounds().width()).containsExactly(2.0, 4.0, 1.0);
        assertThat(trees.report()).contains("Ignored the column \"planted\".");
    }

    @Test
    void readsKmlAndKmz() throws IOException {
        for (Imported map : new Imported[] {
            Samples.read(KML),
            unzipped(Map.of("doc.kml", KML.getBytes(StandardCharsets.UTF_8), "files/icon.png", new byte[9]))
        }) {
            assertThat(map.obstacles()).extracting(Obstacle::name).containsExactly("Court");
            assertThat(Samples.area(map)).isCloseTo(0.75 * 111.319 * 110.574, within(1.0));
            assertThat(map.report()).contains("Skipped 1 point.");
        }
    }

    /** The file keeps the old record of a wall that was lengthened, and its index points at the new one. */
    @Test
    void aShapefileFollowsItsIndexAndItsLanguageByte() throws IOException {
        ByteBuffer shapes = header(100 + 2 * 88);
        for (int length : new int[] {1000, 3000}) {
            shapes.order(ByteOrder.BIG_ENDIAN)
                    .putInt(1)
                    .putInt(40)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(3)
                    .put(new byte[32]);
            shapes.putInt(1)
                    .putInt(2)
                    .putInt(0)
                    .putDouble(0)
                    .putDouble(0)
                    .putDouble(length)
                    .putDouble(0);
        }
        ByteBuffer index =
                header(108).order(ByteOrder.BIG_ENDIAN).putInt(188 / 2).putInt(40);
        ByteBuffer table = ByteBuffer.allocate(71).order(ByteOrder.LITTLE_ENDIAN);
        table.put(0, (byte) 3)
                .putInt(4, 1)
                .putShort(8, (short) 65)
                .putShort(10, (short) 6)
                .put(29, (byte) 0xC9);
        table.put(32, "name".getBytes(StandardCharsets.US_ASCII))
                .put(43, (byte) 'C')
                .put(48, (byte) 5)
                .put(64, (byte) 13);
        table.put(65, " Стена".getBytes(Charset.forName("windows-1251")));
        Imported map = unzipped(Map.of("a.shp", shapes.array(), "a.shx", index.array(), "a.dbf", table.array()));
        assertThat(map.obstacles()).extracting(Obstacle::name).containsExactly("Стена");
        assertThat(map.obstacles().get(0).outline().getLength()).isEqualTo(3000);
    }

    private static ByteBuffer header(int length) {
        return ByteBuffer.allocate(length)
                .putInt(0, 9994)
                .putInt(24, length / 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(28, 1000)
                .putInt(32, 3)
                .position(100);
    }

    /** The archive is written as a stream, with each file's size after its content. */
    private Imported unzipped(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return Importer.read(
                Files.write(folder.resolve("map.zip"), bytes.toByteArray()),
                ImportOptions.DEFAULT,
                Site.NONE,
                Work.UNWATCHED);
    }
}
