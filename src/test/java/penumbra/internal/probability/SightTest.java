package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Scenes.gaussian;
import static penumbra.testing.Scenes.point;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penumbra.Explanation;
import penumbra.Position;
import penumbra.internal.dual.Chart;
import penumbra.internal.figure.Text;
import penumbra.internal.io.SceneReader;
import penumbra.internal.probability.light.Light;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.View;
import penumbra.internal.work.Work;
import penumbra.stress.HostileSight;
import penumbra.testing.Scenes;

/** A range, fields of view and the assumption of free space, in every method and picture. */
class SightTest {
    private static final String BLOCK = "POLYGON ((0 -9, 9 -9, 9 9, 0 9, 0 -9))";

    private static void assertRight(String[] row, Estimate found, double caution) {
        assertThat(found.value())
                .as(row[0])
                .isCloseTo(Double.parseDouble(row[1]), within(caution * found.error() + Double.parseDouble(row[3])));
    }

    @Test
    void theReferenceScenesAreRightInEveryMethodThatTakesThem() {
        for (String[] row : Scenes.table("sight/expected.tsv")) {
            Scene scene = Scenes.load("sight/" + row[0]);
            Estimate found = Scenes.direct(scene, 1e-5);
            assertThat(found.error()).isLessThanOrEqualTo(1e-5);
            assertRight(row, found, 1);
            assertRight(row, Blame.quick(scene, 3000, Work.UNWATCHED).inSight(), 1);
            for (Method method :
                    List.of(new Method.MonteCarlo(8000, 1), new Method.Sobol(8000, 1), new Method.Points(30, 1))) {
                assertRight(row, method.estimate(scene, Work.UNWATCHED), 2);
            }
        }
    }

    @Test
    void theLightSumsToTheShares() {
        for (String name : List.of("cone-both-overlapping", "cone-camera", "free-room-range", "range-regions")) {
            Scene scene = Scenes.load("sight/" + name);
            Blame blame = Blame.of(scene, 1e-3, Work.UNWATCHED);
            Light.Channels channels = new Light.Channels(4, index -> 1, 1, index -> 1, 2, 3);
            Chart chart = Chart.of(scene, View.Frame.FOLLOW, true);
            Light light = Light.of(scene, chart, new Box(-90, -15, 90, 15), 120, 150, channels, Work.UNWATCHED);
            assertThat(new double[] {light.sum(0), light.sum(2), light.sum(3)})
                    .as(name)
                    .containsExactly(
                            new double[] {blame.inSight().value(), blame.range(), blame.view()}, within(0.005));
        }
    }

    /** The distance of two round Gaussians about one centre has Rayleigh's distribution, and its direction is uniform. */
    @Test
    void theRangeIsBlamedBeforeTheView() {
        Scene scene = Scenes.of(gaussian(1, 1, 0.6), gaussian(1, 1, 0.8))
                .withSight(new Sight(1.5, new FieldOfView(10, 90), null, false));
        Blame blame = Blame.of(scene, 1e-8, Work.UNWATCHED);
        double far = Math.exp(-1.5 * 1.5 / 2);
        assertThat(new double[] {blame.inSight().value(), blame.range(), blame.view()})
                .containsExactly(new double[] {(1 - far) / 4, far, (1 - far) * 3 / 4}, within(1e-8));
    }

    @Test
    void twoExactPointsSeeEachOtherAtTheRangeAndAlongAnEdge() {
        Scene scene = Scenes.of(point(0, 0), point(0, 5));
        assertThat(Scenes.direct(
                                scene.withSight(new Sight(5, new FieldOfView(45, 90), new FieldOfView(270, 1), true)),
                                1e-6)
                        .value())
                .isCloseTo(1, within(1e-12));
        assertThat(Blame.of(scene.withSight(new Sight(4.99, new FieldOfView(0, 90), null, false)), 1e-6, Work.UNWATCHED)
                        .range())
                .isEqualTo(1);
        assertThat(Blame.of(scene.withSight(new Sight(5, null, new FieldOfView(90, 90), false)), 1e-6, Work.UNWATCHED)
                        .view())
                .isEqualTo(1);
    }

    @Test
    void aPointThatIsSeldomFreeStillGetsItsDigits() {
        Scene scene =
                Scenes.of(gaussian(3, 0, 1), gaussian(-5, 0, 0.5), BLOCK).withSight(Sight.PLAIN.assumingFree(true));
        for (Estimate found : List.of(
                Scenes.direct(scene, 1e-5),
                Blame.of(scene, 1e-5, Work.UNWATCHED).inSight())) {
            assertThat(found.error()).isLessThanOrEqualTo(1e-5);
            assertThat(found.value()).isCloseTo(1, within(found.error()));
        }
    }

    @Test
    void theMapIsTheNumberForAnExactQ() {
        Scene scene = Scenes.of(gaussian(-0.5, 0, 1), point(0, 0), BLOCK)
                .withSight(new Sight(3, new FieldOfView(150, 120), null, true));
        PenumbraMap map = PenumbraMap.of(scene, new Box(-5, -2, -1, 3), 5, Work.UNWATCHED);
        for (int i = 0; i < map.values().length; i++) {
            Scene there = scene.withQ(new ExactPoint(map.node(i % map.columns(), i / map.columns())));
            assertThat(map.values()[i])
                    .isCloseTo(Scenes.direct(there, 1e-4).value(), within(PenumbraMap.COUNTING_ERROR));
        }
    }

    @Test
    void whatCannotBeComputedIsRefused() {
        Scene buried = Scenes.of(point(4, 0), gaussian(-5, 0, 1), BLOCK).withSight(Sight.PLAIN.assumingFree(true));
        assertThatThrownBy(() -> Scenes.direct(buried, 1e-6)).hasMessageContaining("p is all but never in free space");
        assertThatThrownBy(() -> Blame.quick(buried, 3000, Work.UNWATCHED)).hasMessageContaining("never in free space");
        assertThatThrownBy(() -> new Method.Sobol(64, 1).estimate(buried, Work.UNWATCHED))
                .hasMessageContaining("free space");
        assertThatThrownBy(() -> new Method.Paper(0.1).estimate(Scenes.load("sight/range-yard"), Work.UNWATCHED))
                .hasMessageContaining("takes no range");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"range": 0}                          | sight.range: the range must be positive
            {"range": -3}                         | sight.range: the range must be positive
            {"p": {"heading": 0, "angle": 0}}     | sight.p.angle: the angle of view must be more than 0
            {"q": {"heading": 0, "angle": 361}}   | sight.q.angle: the angle of view must be more than 0
            {"q": {"angle": 30}}                  | "heading" is missing
            {"assumeFree": 1}                     | sight.assumeFree: expected true or false
            """)
    void aBadKeyIsNamed(String sight, String complaint) {
        String text = """
                {"format": "penumbra-scene", "version": 3, "sight": %s,
                 "p": {"type": "point", "center": [0, 0]}, "q": {"type": "point", "center": [1, 0]}}""".formatted(sight);
        assertThatThrownBy(() -> SceneReader.parse(text, warning -> {})).hasMessageContaining(complaint);
    }

    @Test
    void theNameOfAConditionalNumberIsSetWithoutStrayCommands() {
        assertThat(Text.markup(Sight.PLAIN.assumingFree(true).questionInMarkup())
                        .toString())
                .isEqualTo("P(p sees q | both free)");
    }

    @Test
    void theApiTakesAllThree() {
        penumbra.Scene scene = penumbra.Scene.of(Position.gaussian(1, 1, 0.6), Position.gaussian(1, 1, 0.8))
                .withRange(1.5)
                .withViewOfP(0, 180)
                .withViewOfQ(90, 180)
                .withFreeSpaceAssumed(true);
        Explanation why = scene.explain(1e-4);
        assertThat(why.probability().value()).isCloseTo((1 - Math.exp(-1.5 * 1.5 / 2)) / 4, within(1e-4));
        assertThat(why.blockers()).extracting(Explanation.Blocker::name).containsExactly("view", "range");
        assertThatThrownBy(() -> scene.withRange(0)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void seededHostileScenesAreRight() {
        HostileSight scenes = new HostileSight();
        for (long seed = 0; seed < 20; seed++) {
            scenes.check(seed, 1e-4);
        }
    }

    /** Where a needle is 7,000 times as long as the other Gaussian is wide, the range peaks sharply along it. */
    @Test
    void aRangeAlongANeedleIsNotSteppedOver() {
        Scene scene = HostileSight.scene(461);
        scene = scene.withSight(scene.sight().assumingFree(false));
        Estimate found = TwoWays.bySegments(scene, 1e-7, Work.UNWATCHED);
        assertThat(found.value()).isCloseTo(2.19305e-5, within(found.error() + 1e-9));
    }

    /** The range ends just short of where an edge of the small region is seen end on, which hides that kink from a rule. */
    @Test
    void aRangeBetweenTwoRegionsIsCutExactly() {
        Scene scene = HostileSight.scene(4972);
        scene = scene.withSight(scene.sight().assumingFree(false));
        assertThat(TwoWays.bySegments(scene, 1e-6, Work.UNWATCHED).value()).isCloseTo(0.3357145, within(1e-6));
    }
}
