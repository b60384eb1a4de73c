package penumbra.internal.io.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static penumbra.internal.io.imports.Samples.area;
import static penumbra.internal.io.imports.Samples.bounds;
import static penumbra.internal.io.imports.Samples.fixture;
import static penumbra.internal.io.imports.Samples.only;
import static penumbra.internal.io.imports.Samples.read;
import static penumbra.internal.io.imports.Samples.refused;
import static penumbra.internal.io.imports.Samples.svg;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.scene.Obstacle;

class SvgReaderTest {
    @Test
    void readsWhatDrawingProgramsSave() {
        Imported plan = read(fixture("plan.svg"));
        assertThat(plan.obstacles()).extracting(Obstacle::name).containsExactly("Küche", "");
        assertThat(bounds(plan.obstacles().get(0).outline())).containsExactly(12, 74, 20, 78);
        assertThat(bounds(plan.obstacles().get(1).outline()))
                .containsExactly(new double[] {60, 67.5, 90, 80}, within(1e-9));
        assertThat(plan.caveats())
                .containsExactly("Flattened the curves of 1 shape.", "Skipped 1 hidden element.", "Skipped 1 text.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <rect x='1' y='2' width='10%' height='1in'/>                                  | 1 2 11 98
            <circle cx='10' cy='10' r='5'/>                                               | 5 85 15 95
            <ellipse rx='4' ry='2'/>                                                      | -4 98 4 102
            <line x1='1' y1='2' x2='3' y2='4'/>                                           | 1 96 3 98
            <polyline points='0,0 5,1 2,7'/>                                              | 0 93 5 100
            <path d='m1.5.5 1-2 1e1,0z l0 9h-1z'/>                                          | 0.5 90.5 12.5 101.5
            <path d='M0 0C0 8 10 8 10 0s10-8 10 0'/>                                      | 0 94 20 106
            <path d='M0 0Q5 8 10 0t10 0'/>                                                | 0 96 20 104
            <path d='M0 0A1 1 0 0 1 10 0'/>                                               | 0 100 10 105
            <path d='M5 0A5 5 0 1 0 0 5'/>                                                | -5 95 5 105
            <path d='M5 0A5 5 0 0 0 0 5'/>                                                | 0 95 5 100
            <path d='M0 0A10 5 90 0 0 10 0'/>                                             | 0 90 10 100
            <path d='M733000.125 3724000.0625h.001'/>                                     | 733000.125 -3723900.0625 733000.126 -3723900.0625
            <rect width='4' height='2' transform='rotate(90 1 1)'/>                       | 0 96 2 100
            <rect width='4' height='2' transform='translate(1) , skewX(45)scale(1 2)'/>   | 1 96 9 100
            <rect width='4' height='2' transform='matrix(0 1 1 0 5 5)'/>                  | 5 91 7 95
            <rect width='4' height='2' style='transform: translate(1px, 2px)'/>           | 1 96 5 98
            <svg x='10' width='40' height='20' viewBox='5 5 2 2'><rect x='5' y='5' width='2' height='2'/></svg> | 20 80 40 100
            <symbol id='s' viewBox='0 0 1 1' preserveAspectRatio='none'><rect width='1' height='1'/></symbol><use href='#s' y='5' width='8' height='3'/> | 0 92 8 95
            <g visibility='hidden'><rect width='9' height='9'/><rect visibility='visible' width='1' height='1'/></g> | 0 99 1 100
            """)
    void placesShapesAsABrowserDoes(String content, String box) {
        assertThat(bounds(only(svg(content)))).containsExactly(Tokens.numbers(box), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <polygon points='0,0 4,0 4,3'/>                             | 6
            <path d='M0 0H4V4H0zM1 1H2V2H1z'/>                          | 16
            <path d='M0 0H4V4H0zM1 1V2H2V1z'/>                          | 15
            <path d='M0 0H4V4H0zM1 1H2V2H1z' fill-rule='evenodd'/>      | 15
            <path d='M0 0H2V2H0zM1 1H3V3H1z' style='fill-rule:evenodd'/> | 6
            <path d='M0 0L2 2V0L0 2z'/>                                 | 2
            <path d='M0 0H4V3' fill='red'/>                             | 6
            <path d='M0 0H4V3' fill='red' stroke='blue'/>               | 0
            <path d='M0 0H4V3L0 0' fill='none' stroke='blue'/>          | 6
            """)
    void fillsAsABrowserDoes(String content, double expected) {
        assertThat(only(svg(content)).getArea()).isEqualTo(expected);
    }

    @Test
    void roundsTheCornersOfARectangle() {
        assertThat(only(svg("<rect width='10' height='4' rx='3'/>")).getArea())
                .isCloseTo(40 - (4 - Math.PI) * 6, withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<g style='display : none'><circle r='9'/></g>",
                "<g opacity='0.0'><circle r='9'/></g>",
                "<circle r='9' fill='none'/>",
                "<style>/* } */ .a, circle.b { display: none }</style><circle r='9' class='x b' display='inline'/>",
                "<style>#c { display: none } .a { display: inline }</style><circle r='9' id='c' class='a'/>",
                "<style>circle { display: none !important }</style><circle r='9' style='display:inline'/>"
            })
    void leavesOutHiddenElements(String content) {
        Imported imported = read(
                svg(content + "<style>@media print { rect { display: none } }</style><rect width='1' height='2'/>"));
        assertThat(area(imported)).isEqualTo(2);
        assertThat(imported.caveats()).containsExactly("Skipped 1 hidden element.");
    }

    @Test
    void countsWhatItCannotFollow() {
        Imported imported = read(
                svg(
                        "<style>g > rect { display: none }</style><use href='#gone'/><image href='data:image/png;base64,AAAA&#10;AA=='/>"
                                + "<clipPath id='c'><circle r='9'/></clipPath><rect clip-path='url(#c)' width='1' height='2'/>"));
        assertThat(area(imported)).isEqualTo(2);
        assertThat(imported.caveats())
                .containsExactly(
                        "Skipped 1 image.",
                        "Skipped 1 link to a missing element.",
                        "Ignored 1 clipping path or mask.",
                        "Ignored 1 complex style rule.");
    }

    @Test
    void namesThePlaceAndTheCause() {
        refused(svg("\n<path d='M0 0 L1 x'/>"), "line 2, <path>", "expected a number");
        refused(svg("<circle r='NaN'/>"), "NaN");
        refused(svg("<circle r='1' transform='spin(3)'/>"), "spin");
        refused(svg("\n\n<g>"), "line 3", "not valid XML");
        refused("<!DOCTYPE svg [<!ENTITY a 'b", "ends before the drawing starts");
    }
}
