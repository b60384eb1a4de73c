package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penumbra.internal.export.ExternalReaders;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.scene.Vec;

/** One system of each family, by its code and by both kinds of .prj file, either agrees with PROJ or is not known. */
class ProjectionsTest {
    /** In degrees. A datum may be shifted or not, which moves a map by some hundred metres but keeps its shape. */
    private static final double PLACE = 0.01;

    private static final double SHAPE = 5e-6;
    private static final List<Vec> STEPS = List.of(Vec.ZERO, new Vec(0.01, 0), new Vec(0, 0.01));

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "UTM, epsg:32616, -84.4, 33.7, true",
        "transverse Mercator, epsg:27700, -0.1, 51.5, true",
        "south-orientated, epsg:2048, 18.4, -33.9, true",
        "Lambert conic in feet, epsg:2263, -74, 40.7, true",
        "Lambert conic with one parallel, epsg:24200, -76.8, 18, true",
        "Albers, epsg:5070, -87.6, 41.9, true",
        "Lambert azimuthal, epsg:3035, 2.3, 48.9, true",
        "oblique stereographic, epsg:28992, 4.9, 52.4, true",
        "polar stereographic, epsg:3413, -51.7, 64.2, true",
        "Swiss, epsg:2056, 8.5, 47.4, true",
        "oblique Mercator, epsg:3078, -84.5, 42.7, true",
        "rectified skew, epsg:3376, 116.1, 6, true",
        "Mercator, epsg:3395, 5, 52, true",
        "Mercator with a parallel, epsg:3994, 174.8, -41.3, true",
        "Web Mercator, epsg:3857, 5, 52, true",
        "New Zealand, epsg:27200, 174.8, -41.3, true",
        "Cassini, epsg:3068, 13.4, 52.5, true",
        "Křovák, epsg:5514, 14.4, 50.1, true",
        "south-west Křovák, epsg:5513, 14.4, 50.1, true",
        "equal-area cylinder, epsg:6933, 5, 52, true",
        "plate carrée, epsg:4087, 5, 52, true",
        "azimuthal equidistant, ESRI:54032, 5, 52, true",
        "Mollweide, ESRI:54009, 5, 52, true",
        "Robinson, ESRI:54030, 5, 52, true",
        "polyconic, epsg:5880, -43.2, -22.9, false",
        "Laborde, epsg:8441, 47.5, -18.9, false"
    })
    void agreesWithProjOrIsNotKnown(String family, String code, double lon, double lat, boolean known)
            throws IOException {
        Vec place = new Vec(lon, lat);
        List<String> input =
                STEPS.stream().map(place::plus).map(at -> at.x() + " " + at.y()).toList();
        // In this spelling an EPSG system has its easting first, as files do.
        String target = code.startsWith("epsg") ? "+init=" + code : code;
        List<Vec> projected = run(input, "cs2cs", "-f", "%.6f", "+proj=longlat", "+datum=WGS84", "+to", target).stream()
                .map(line -> line.split("\\s+"))
                .map(xy -> new Vec(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
                .toList();
        assertThat(Crs.named(code).inverse(projected.get(0)) != null)
                .as("known")
                .isEqualTo(known);
        List<String> names = new ArrayList<>(List.of(code));
        run(List.of(), "projinfo", "--single-line", "-o", "WKT1_GDAL,WKT1_ESRI", code).stream()
                .filter(line -> line.startsWith("PROJCS"))
                .forEach(names::add);
        assertThat(names).hasSizeGreaterThan(1);
        for (String name : names) {
            UnaryOperator<Vec> inverse = Crs.named(name).inverse(projected.get(0));
            for (int i = 0; inverse != null && i < STEPS.size(); i++) {
                Vec first = inverse.apply(projected.get(0));
                assertThat(first.distance(place)).as(name).isLessThan(PLACE);
                assertThat(inverse.apply(projected.get(i)).minus(first).distance(STEPS.get(i)))
                        .as(name)
                        .isLessThan(SHAPE);
            }
        }
    }

    private static List<String> run(List<String> input, String... command) throws IOException {
        ExternalReaders.require(command[0]);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (Writer in = process.outputWriter()) {
            in.write(String.join("\n", input));
        }
        return process.inputReader().lines().toList();
    }
}
