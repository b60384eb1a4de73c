package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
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
import static penumbra.internal.io.imports.Samples.svg;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.ImportOptions.Closed;
import penumbra.internal.io.imports.meaning.ImportOptions.Coordinates;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Vec;

/** Paint and circles in all kinds of drawing, and DXF. */
class DrawingsTest {
    /** Group codes and values, apart by spaces. */
    private static String dxf(String blocks, String entities) {
        return ("0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")
                .replaceAll(" +", "\r\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fill='rgba(0,0,0,0)'",
                "fill='#1230'",
                "fill='hsl(0 0% 0% / 0%)'",
                "fill='none' stroke='red' stroke-width='0px'",
                "fill='currentColor' color='transparent'",
                "fill='url(#clear)'"
            })
    void leavesOutInvisiblePaint(String paint) {
        assertThat(area(read(svg(
                        "<linearGradient id='clear'><stop stop-opacity='0'/></linearGradient><rect width='9' height='9' "
                                + paint + "/><path d='M10 10h40v40H10'/>"))))
                .isEqualTo(1600);
    }

    @Test
    void followsUnitsTransformsAndStyleSheets() {
        assertThat(bounds(only(svg("<rect width='10vw' height='2' style='transform: translate3d(1px, 2px, 3px)'/>"))))
                .containsExactly(1, 96, 11, 98);
        assertThat(area(read(
                        "<ipe><ipestyle><pathstyle fillrule='wind'/><opacity name='gone' value='0'/></ipestyle><page>"
                                + "<path fill='0'>0 0 m 4 0 l 4 4 l 0 4 l h 1 1 m 3 1 l 3 3 l 1 3 l h</path>"
                                + "<path fill='0' opacity='gone'>9 0 m 19 0 l 9 9 l h</path></page></ipe>")))
                .isEqualTo(16);
    }

    /** Java's own box around a curve is tight from version 19 on, and JTS orders its faces by hash codes. */
    @Test
    void givesTheSameShapesOnEveryJavaVersion() {
        assertThat(only(svg("<path d='M0 0C90 70 -80 70 10 0' fill='none' stroke='red'/>"))
                        .getNumPoints())
                .isEqualTo(33);
        Geometry lobes = only(svg("<path d='M0 0L2 2L4 0L6 2V0L4 2L2 0L0 2z'/>"));
        assertThat(lobes.equalsExact(lobes.norm())).isTrue();
    }

    @Test
    void keepsCirclesUnderSimilarities() {
        for (String text : List.of(
                svg("<circle r='2.5' transform='translate(10 90) rotate(33) scale(-2 2)'/>"),
                svg("<path d='M5 90a5 5 0 0 0 10 0a5 5 0 0 0-10 0'/>"),
                svg("<path d='M15 90c0 2.761-2.239 5-5 5s-5-2.239-5-5 2.239-5 5-5 5 2.239 5 5z'/>"),
                ipe("3 4 -4 3 10 10 e"),
                dxf("", "0 CIRCLE 10 -10 20 10 40 5 230 -1"))) {
            Disk disk = read(text).obstacles().get(0).body().match(solid -> null, wall -> null, round -> round);
            assertThat(new double[] {disk.center().x(), disk.center().y(), disk.radius()})
                    .containsExactly(new double[] {10, 10, 5}, within(1e-9));
        }
        assertThat(read(svg("<circle r='5' transform='scale(1 1.02)'/>"))
                        .obstacles()
                        .get(0)
                        .vertexCount())
                .isGreaterThan(30);
    }

    @Test
    void readsLayersBlocksBulgesAndUnits() {
        Imported hall = read(fixture("hall.dxf"), new ImportOptions(Target.PLAN, Closed.SOLID, Coordinates.METRES, 1));
        assertThat(hall.room().getArea()).isCloseTo(8 + Math.PI / 2, withinPercentage(0.2));
        assertThat(hall.obstacles())
                .extracting(Obstacle::body)
                .startsWith(new Disk(new Vec(1, 1), 0.1), new Disk(new Vec(3, 1), 0.1))
                .hasSize(3);
        assertThat(hall.caveats()).contains("Skipped 1 hidden element.", "Skipped 1 text.");
        assertThat(read(fixture("hall.dxf"), options(Coordinates.AUTO)).site().unit())
                .isEqualTo("mm");
    }

    @ParameterizedTest
    @CsvSource({
        "0 ARC 10 0 20 0 40 2 50 270 51 90, 0 -2 2 2",
        "0 ELLIPSE 10 0 20 0 11 0 21 4 40 0.5 41 0 42 3.141592653589793, -2 -4 0 4",
        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 1 20 2 10 2 20 0, 0 0 2 1",
        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 3 41 1 10 0 20 0 10 1 20 2 10 2 20 0, 0 0 2 1.5",
        "0 POLYLINE 70 0 0 VERTEX 10 0 20 0 42 -1 0 VERTEX 10 2 20 0 0 SEQEND, 0 0 2 1",
        "0 SOLID 10 0 20 0 11 2 21 0 12 0 22 1 13 2 23 1, 0 0 2 1",
        "0 HATCH 92 1 72 1 10 -1 20 0 11 1 21 0 72 2 10 0 20 0 40 1 50 0 51 180 73 0 75 0 10 9 20 9, -1 -1 1 0",
        "0 INSERT 2 b 10 5 20 5 50 90 41 2, 5 5 5 7"
    })
    void placesEachEntity(String entity, String box) {
        assertThat(bounds(only(dxf("0 BLOCK 2 B 0 LINE 11 1 0 ENDBLK", entity))))
                .containsExactly(Tokens.numbers(box), within(1e-9));
    }

    @Test
    void refusesBlocksThatLoopOrMultiplyAndAFileCutShort() {
        refused(dxf("0 BLOCK 2 a 0 INSERT 2 a 0 ENDBLK", "0 INSERT 2 a"), "contains itself");
        refused(dxf("0 BLOCK 2 a 0 ENDBLK", "0 INSERT 2 a 70 30000 71 30000"), "limit");
        refused(fixture("hall.dxf").replaceAll("(?s)0\\s+TEXT.*", ""), "cut short");
        refused(dxf("", "0 LINE 10 x"), "line 14", "expected a number");
    }
}
