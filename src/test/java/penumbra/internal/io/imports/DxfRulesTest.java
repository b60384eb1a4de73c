package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penumbra.internal.io.imports.meaning.Imported;

/** What DXF draws otherwise than by an entity's plain outline. */
class DxfRulesTest {
    private static double[] square(double from, double to) {
        return new double[] {from, from, to, from, to, to, from, to};
    }

    @Test
    void aPolylineHasItsWidth() {
        assertThat(Samples.only(new Dxf()
                                .add("LWPOLYLINE", "90 3 70 0 43 1 10 0 20 0 10 10 20 0 10 10 20 5")
                                .text())
                        .getArea())
                .isCloseTo(15, within(1e-9));
        assertThat(Samples.only(new Dxf()
                                .add("LWPOLYLINE", "90 2 70 0 10 0 20 0 40 2 41 0 10 10 20 0")
                                .text())
                        .getArea())
                .isCloseTo(10, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0, 68", "1, 64", "2, 100"})
    void aHatchFollowsItsStyle(int style, double area) {
        assertThat(Samples.area(Samples.read(new Dxf()
                        .hatch(style, square(0, 10), square(2, 8), square(4, 6))
                        .text())))
                .isEqualTo(area);
    }

    @Test
    void aMultilineHasItsCuts() {
        String along = " 12 1 22 0 13 0 23 1 ";
        String start = "11 0 21 0" + along + "74 4 41 0 41 0 41 4 41 6 75 0";
        String end = " 11 10 21 0" + along + "74 2 41 0 41 0 75 0";
        assertThat(Samples.only(new Dxf()
                                .add("MLINE", "71 1 72 2 73 1 10 0 20 0 " + start + end)
                                .text())
                        .getLength())
                .isEqualTo(8);
    }

    @Test
    void aTiltedEllipseIsSeenFromAbove() {
        String text = new Dxf()
                .add("ELLIPSE", "10 0 20 0 11 4 21 0 31 0 210 0 220 0.8 230 0.6 40 0.5 41 0 42 6.283185307179586")
                .text();
        assertThat(Samples.bounds(Samples.only(text))).containsExactly(new double[] {-4, -1.2, 4, 1.2}, within(0.01));
    }

    @Test
    void aBlockIsClipped() {
        String identity = " 40 1 40 0 40 0 40 0 40 0 40 1 40 0 40 0 40 0 40 0 40 1 40 0";
        Dxf drawing = new Dxf()
                .section(
                        "BLOCKS",
                        "0 BLOCK 2 B 10 0 20 0 0 LINE 10 0 20 0 11 10 21 0 0 LINE 10 0 20 5 11 10 21 5 0 ENDBLK")
                .section(
                        "OBJECTS",
                        "0 DICTIONARY 5 A1 3 ACAD_FILTER 360 A2 0 DICTIONARY 5 A2 3 SPATIAL 360 A3"
                                + " 0 SPATIAL_FILTER 5 A3 70 2 10 2 20 -1 10 5 20 1 71 1" + identity + identity)
                .add("INSERT", "360 A1 2 B 10 100 20 0");
        assertThat(Samples.bounds(Samples.only(drawing.text()))).containsExactly(102, 0, 105, 0);
        assertThat(Samples.read(drawing.text()).report())
                .contains("Skipped 1 shape outside its block's clipping boundary.");
    }

    @Test
    void oneFaultyShapeIsSkippedAndSaid() {
        String spline = new Dxf()
                .lines(0, 0, 1, 0)
                .add("SPLINE", "71 3 40 0 40 1 10 0 20 0 10 1 20 1")
                .text();
        String square = "<rect width='5' height='5'/>";
        for (String text : new String[] {
            spline,
            Samples.svg(square + "<path d='M 0 0 L x'/>"),
            Samples.svg(square + "<rect width='1' height='1' transform='spin(3)'/>")
        }) {
            Imported imported = Samples.read(text);
            assertThat(imported.obstacles()).hasSize(1);
            assertThat(imported.report()).anyMatch(line -> line.startsWith("Skipped 1 faulty shape ("));
        }
    }
}
