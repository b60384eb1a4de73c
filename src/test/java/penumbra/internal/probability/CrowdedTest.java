package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Scenes.gaussian;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.sampling.Sampling;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** The integral over lines on crowded scenes, and on scenes whose sight lies in a few directions. */
class CrowdedTest {
    private static Obstacle wall(double x0, double y0, double x1, double y1) {
        return new Obstacle(Shapes.polyline(List.of(new Vec(x0, y0), new Vec(x1, y1))));
    }

    private static void assertHonest(Scene scene, double tolerance, double expected) {
        Estimate found = TwoWays.byLines(scene, tolerance, Work.UNWATCHED);
        assertThat(found.error()).isLessThanOrEqualTo(tolerance);
        assertThat(found.value()).isCloseTo(expected, within(found.error()));
    }

    private static double bySegments(Scene scene) {
        return TwoWays.bySegments(scene, 1e-9, Work.UNWATCHED).value();
    }

    @Test
    void denseScenesAreRight() {
        for (String[] row : Scenes.table("dense/expected.tsv")) {
            Estimate found = Scenes.direct(Scenes.load("dense/" + row[0]), 1e-3);
            assertThat(found.error()).isLessThanOrEqualTo(1e-3);
            assertThat(found.value()).isCloseTo(Double.parseDouble(row[1]), within(found.error()));
        }
    }

    @Test
    void aCrowdedSceneIsQuickOnlyToAFewDigits() {
        assertThat(Direct.isQuick(Scenes.load("bench/plaza-100"), 1e-6)).isTrue();
        assertThat(Direct.isQuick(Scenes.load("dense/dense-1000"), 1e-6)).isFalse();
        assertThat(Direct.isQuick(Scenes.load("dense/dense-1000"), 5e-3)).isTrue();
    }

    /** Without the probe along the slats, no node falls in the beam. */
    @Test
    void aBlindLetsThroughOnlyOneDirection() {
        List<Obstacle> slats = IntStream.range(0, 1500)
                .mapToObj(i -> wall(2, i / 500.0 - 1.6, 8, i / 500.0 - 1.4))
                .toList();
        Scene scene = new Scene(gaussian(0, 0, 0.3), gaussian(10, 0, 0.3), slats);
        // The beam is a tent of this half-width about the slats' direction, times the density of the pairs' directions.
        double angle = Math.atan2(0.2, 6);
        double halfWidth = 0.002 * Math.cos(angle) * Math.cos(angle) / 6;
        double spread = 0.3 * Math.sqrt(2);
        double expected = halfWidth * 10 * Math.cos(angle) * Normal.pdf(10 * Math.sin(angle) / spread) / spread;
        assertHonest(scene, 2e-3, expected);
    }

    /** Without the guard against an unseen beam, the shadow falls between the nodes. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.37, 0.52, 0.9})
    void aNearlyExactPointCastsAThinShadow(double y) {
        List<Obstacle> obstacles = new ArrayList<>(List.of(wall(5, y, 5, y + 0.01)));
        IntStream.range(0, 60).forEach(i -> obstacles.add(wall(-0.001, i * 1e-6, -0.002, i * 1e-6)));
        Scene scene = new Scene(gaussian(0, 0, 1e-4), gaussian(10, 0, 1.5), obstacles);
        assertHonest(scene, 1e-3, bySegments(scene));
    }

    /** The rows leave lanes in the directions of the grid, which no edge has. */
    @Test
    void anOrchardHasLanes() {
        List<Obstacle> trees = IntStream.range(0, 30 * 40)
                .mapToObj(i -> new Obstacle(new Disk(new Vec(2 + i / 40 * 0.2, i % 40 * 0.2 - 4), 0.085)))
                .toList();
        Scene scene = new Scene(gaussian(0, 0, 0.4), gaussian(10, 0.3, 0.4), trees);
        Estimate sampled = new Method.Sobol(1 << 18, 1).estimate(scene, Work.UNWATCHED);
        Estimate found = TwoWays.byLines(scene, 1e-3, Work.UNWATCHED);
        assertThat(sampled.value()).isGreaterThan(0.003);
        assertThat(found.value()).isCloseTo(sampled.value(), within(found.error() + 2 * sampled.error()));
    }

    @Test
    void wallsWithMoreCrossingsThanAFreeSpaceHoldsAreNotRefused() {
        List<Obstacle> lattice = new ArrayList<>();
        for (int i = 0; i < 240; i++) {
            lattice.add(wall(-3, i / 80.0, 3, i / 80.0));
            lattice.add(wall(i / 40.0 - 3, 0, i / 40.0 - 3, 3));
        }
        Scene scene = new Scene(gaussian(-6, 0, 0.5), gaussian(6, 0, 0.5), lattice);
        double expected =
                bySegments(scene.withObstacles(List.of(new Obstacle(Shapes.polygon(new Box(-3, 0, 3, 3).corners())))));
        Estimate found = Scenes.direct(scene, 1e-2);
        assertThat(found.value()).isCloseTo(expected, within(found.error()));
        List<Sampling.SightLine> lines = Sampling.of(scene, Work.UNWATCHED).sightLines(1000, 1);
        assertThat(lines.stream().filter(Sampling.SightLine::clear).count() / 1000.0)
                .isCloseTo(expected, within(0.05));
        PenumbraMap map = PenumbraMap.of(scene, new Box(4, -4, 8, 4), 4, Work.UNWATCHED);
        assertThat(map.value(0, 0)).isGreaterThan(0.95);
        assertThat(map.value(0, 3)).isLessThan(0.05);
    }
}
