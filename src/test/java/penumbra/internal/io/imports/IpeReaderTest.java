package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static penumbra.internal.io.imports.Samples.area;
import static penumbra.internal.io.imports.Samples.bounds;
import static penumbra.internal.io.imports.Samples.fixture;
import static penumbra.internal.io.imports.Samples.ipe;
import static penumbra.internal.io.imports.Samples.only;
import static penumbra.internal.io.imports.Samples.options;
import static penumbra.internal.io.imports.Samples.read;
import static penumbra.internal.io.imports.Samples.refused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.Wkt;
import penumbra.internal.io.imports.meaning.ImportOptions.Closed;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.scene.Shapes;

class IpeReaderTest {
    @Test
    void composesMatricesAndLeavesOutHiddenLayers() {
        Imported figure = read(fixture("figure.ipe"));
        assertThat(bounds(figure.obstacles().get(0).outline())).containsExactly(108, 0, 110, 8);
        assertThat(bounds(figure.obstacles().get(1).outline()))
                .containsExactly(new double[] {0, -5, 20, 7.5}, within(1e-9));
        assertThat(figure.obstacles()).hasSize(2);
        assertThat(figure.provenance().pages()).isEqualTo(3);
        assertThat(figure.provenance().coordinatesApply()).isFalse();
        assertThat(figure.report())
                .contains(
                        "This is page 1 of 3.",
                        "Skipped 2 hidden elements.",
                        "Skipped 1 text.",
                        "Skipped 1 mark or symbol.");
    }

    @Test
    void readsThePageAskedFor() {
        String text = fixture("figure.ipe");
        assertThat(area(read(text, options(Target.OBSTACLES, Closed.SOLID, 2)))).isEqualTo(3);
        Imported blank = read(text, options(Target.OBSTACLES, Closed.SOLID, 3));
        assertThat(blank.obstacles()).isEmpty();
        assertThatThrownBy(blank::scene).hasMessageContaining("nothing to import on this page");
        assertThatThrownBy(() -> read(text, options(Target.OBSTACLES, Closed.SOLID, 4)))
                .hasMessage("there is no page 4; the file has 3 pages");
    }

    @ParameterizedTest
    @CsvSource({
        "0 0 m 6 12 12 0 c, 6, 6",
        "0 0 m 6 12 12 0 q, 6, 6",
        "0 0 m 0 8 12 8 12 0 c, 6, 6",
        "0 0 m 0 8 6 0 12 8 12 0 c, 6, 4",
        "0 0 m 6 12 12 0 s, 6, 8",
        "0 0 m 6 12 12 0 0.5 C, 2.625, 6.75",
        "0 0 m 6 12 12 0 L, 6, 12",
        "0 0 m 0 8 12 8 * 12 0 L, 6, 6",
        "12 0 m 6 0 0 3 6 0 0 0 a, 6, 3",
        "12 0 m 6 0 0 -3 6 0 0 0 a, 6, -3"
    })
    void curvesPassThroughKnownPoints(String path, double x, double y) {
        Geometry curve = only(ipe(path));
        assertThat(curve.distance(Shapes.FACTORY.createPoint(new Coordinate(x, y))))
                .isLessThan(1e-9);
        assertThat(curve.getEnvelopeInternal().getWidth()).isEqualTo(12);
    }

    @Test
    void closedCurvesBecomeSolids() {
        assertThat(only(ipe("3 0 0 2 10 10 e")).getArea()).isCloseTo(6 * Math.PI, withinPercentage(0.2));
        assertThat(bounds(only(ipe("0 0 24 0 24 24 0 24 u"))))
                .containsExactly(new double[] {1, 1, 23, 23}, within(1e-9));
        assertThat(only(ipe("0 0 m 4 0 l 4 4 l 0 4 l h 1 1 m 2 1 l 2 2 l 1 2 l h"))
                        .getArea())
                .isEqualTo(15);
    }

    @ParameterizedTest
    @CsvSource({"affine, 10 10, 10 12", "rigid, 10 10, 10 11", "translations, 10 10, 11 10"})
    void honoursTheAllowedTransformations(String allowed, String from, String to) {
        String text =
                ipe("0 0 m 1 0 l").replace("<path", "<path matrix='0 2 -2 0 10 10' transformations='" + allowed + "'");
        assertThat(Wkt.write(only(text))).isEqualTo("LINESTRING (" + from + ", " + to + ")");
    }

    @Test
    void namesThePlaceAndTheCause() {
        refused(ipe("0 0 m 1 l"), "line 1, <path>", "l cannot take 1 number");
        refused(ipe("1 1 l"), "needs an m");
        refused(ipe("0 0 m nan 1 l"), "NaN");
        refused(ipe("0 0 m -inf 1 l"), "infinite");
        refused("<notes/>", "neither SVG, Ipe, KML nor OSM XML");
    }
}
