package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Scenes.gaussian;
import static penumbra.testing.Scenes.point;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Touching does not block, which only exact points can tell. */
class ExactPointTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            grazing a corner         | 1 | POLYGON ((2 0, 3 1, 1 1, 2 0))
            along an edge            | 1 | POLYGON ((1 0, 3 0, 3 1, 1 1, 1 0))
            through two corners      | 0 | POLYGON ((1 0, 2 -1, 3 0, 2 1, 1 0))
            through a pinch          | 1 | POLYGON ((2 0, 3 1, 1 1, 2 0)); POLYGON ((2 0, 1 -1, 3 -1, 2 0))
            along a shared edge      | 0 | POLYGON ((1 0, 3 0, 3 1, 1 1, 1 0)); POLYGON ((1 0, 3 0, 3 -1, 1 -1, 1 0))
            across a wall            | 0 | LINESTRING (2 -1, 2 1)
            past a wall's end        | 1 | LINESTRING (2 0, 2 1)
            across a wall's vertex   | 0 | LINESTRING (1 -1, 2 0, 2 1)
            past a wall's vertex     | 1 | LINESTRING (1 1, 2 0, 3 1)
            along a wall             | 1 | LINESTRING (1 1, 1 0, 3 0, 3 1)
            along and across a wall  | 0 | LINESTRING (1 1, 1 0, 3 0, 3 -1)
            between two wall ends    | 1 | LINESTRING (1 0, 1 1); LINESTRING (3 0, 3 -1)
            a wall on a solid's edge | 0 | LINESTRING (2 0, 2 1); POLYGON ((1 0, 3 0, 3 -1, 1 -1, 1 0))
            a wall on a corner       | 0 | LINESTRING (2 0, 2 1); POLYGON ((2 0, 1 -1, 3 -1, 2 0))
            a wall on the same side  | 1 | LINESTRING (2 0, 1 -0.5); POLYGON ((2 0, 1 -1, 3 -1, 2 0))
            a wall between solids    | 0 | LINESTRING (1 0, 3 0); POLYGON ((1 0, 2 1, 0 1, 1 0)); POLYGON ((3 0, 2 -1, 4 -1, 3 0))
            along a wall, and across | 0 | LINESTRING (-1 0, 5 0); LINESTRING (2 -1, 2 1)
            standing on walls        | 1 | LINESTRING (0 -1, 0 1); LINESTRING (4 -1, 4 1)
            inside one solid         | 0 | POLYGON ((-1 -1, 5 -1, 5 1, -1 1, -1 -1))
            on two sides of a solid  | 0 | POLYGON ((0 -1, 4 -1, 4 1, 0 1, 0 -1))
            """)
    void twoPoints(String name, double expected, String obstacles) {
        Scene scene = Scenes.of(point(0, 0), point(4, 0), obstacles.split(";"));
        assertThat(Scenes.direct(scene, 1e-9)).isEqualTo(new Estimate(expected, 0));
        assertThat(Scenes.direct(scene.swapped(), 1e-9).value()).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            on a corner        | 0.75 | POLYGON ((0.1 0.3, 50 0.3, 50 50, 0.1 50, 0.1 0.3))
            on a slanted edge  | 0.5  | POLYGON ((-10 -30, 10 30, -50 30, -10 -30))
            on a slanted wall  | 1    | LINESTRING (-10 -30, 10 30)
            inside a solid     | 0    | POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))
            """)
    void aPointAtTheCentreOfAGaussian(String name, double expected, String obstacle) {
        Scene scene = Scenes.of(point(0.1, 0.3), gaussian(0.1, 0.3, 1), obstacle);
        assertThat(Scenes.direct(scene, 1e-9).value()).isCloseTo(expected, within(1e-11));
    }

    @Test
    void bothFreeIsTheProductOfTheFreeMasses() {
        String quadrant = "POLYGON ((0 0, 50 0, 50 50, 0 50, 0 0))";
        Scene scene = Scenes.of(gaussian(0, 0, 1), Scenes.uniform("POLYGON ((-1 1, 1 1, 1 2, -1 2, -1 1))"), quadrant);
        assertThat(Direct.bothFree(scene, Work.UNWATCHED)).isCloseTo(0.75 * 0.5, within(1e-11));
        assertThat(Direct.bothFree(scene.withQ(point(0, 3)), Work.UNWATCHED)).isCloseTo(0.75, within(1e-11));
        assertThat(Direct.bothFree(scene.withQ(point(1, 3)), Work.UNWATCHED)).isZero();
    }
}
