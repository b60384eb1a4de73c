package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Scenes.gaussian;
import static penumbra.testing.Scenes.point;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** True disks and mixtures, in every method. */
class RoundTest {
    static Stream<Arguments> cases() {
        return Scenes.table("round/expected.tsv").stream()
                .map(row -> Arguments.of(row[0], Double.valueOf(row[1]), Double.valueOf(row[3])));
    }

    private static Obstacle disk(double x, double y, double radius) {
        return new Obstacle(new Disk(new Vec(x, y), radius));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void everyMethodIsWithinItsError(String name, double expected, double slack) {
        Scene scene = Scenes.load("round/" + name);
        for (double tolerance : new double[] {1e-4, 1e-8}) {
            Estimate found = Scenes.direct(scene, tolerance);
            assertThat(found.error()).isLessThanOrEqualTo(tolerance);
            assertThat(found.value()).isCloseTo(expected, within(found.error() + slack));
        }
        Estimate paper = new Method.Paper(0.3).estimate(scene, Work.UNWATCHED);
        assertThat(paper.error()).isEqualTo(0.3);
        assertThat(paper.value()).isCloseTo(expected, within(0.1));
        for (Method method :
                new Method[] {new Method.MonteCarlo(20_000, 1), new Method.Sobol(1 << 14, 1), new Method.Points(40, 1)
                }) {
            Estimate found = method.estimate(scene, Work.UNWATCHED);
            assertThat(found.value()).isCloseTo(expected, within(2.5 * found.error()));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theMapIsWithinItsError(String name) {
        Scene scene = Scenes.load("round/" + name);
        PenumbraMap map = PenumbraMap.of(scene, new Box(-2, -3, 10, 4), 8, Work.UNWATCHED);
        for (int i = 0; i < map.values().length; i++) {
            ExactPoint node = new ExactPoint(map.node(i % map.columns(), i / map.columns()));
            if (Double.isNaN(map.values()[i])) {
                assertThat(Direct.free(scene, node, Work.UNWATCHED)).isZero();
            } else {
                assertThat(map.values()[i])
                        .isCloseTo(Scenes.direct(scene.withQ(node), 1e-4).value(), within(PenumbraMap.COUNTING_ERROR));
            }
        }
    }

    /** The shadow of a disk of radius r at the distance d, within a disk of radius R about the eye. */
    @Test
    void aShadowHasItsClosedForm() {
        double angle = Math.asin(1 / 2.0);
        double lit = Math.sqrt(3) - (Math.PI / 2 - angle);
        double expected = 1 - (25 * angle - lit) / (25 * Math.PI);
        Scene scene =
                Scenes.of(point(0, 0), new UniformDisk(new Disk(Vec.ZERO, 5))).plus(disk(1.2, 1.6, 1));
        assertThat(Scenes.direct(scene, 1e-10).value()).isCloseTo(expected, within(1e-10));
        assertThat(Scenes.direct(scene.swapped(), 1e-10).value()).isCloseTo(expected, within(1e-10));
    }

    @Test
    void aPointOnACircleSeesHalfOfAGaussianAboutIt() {
        Scene scene = Scenes.of(point(0.6, 0.8), gaussian(0.6, 0.8, 1)).plus(disk(0, 0, 1));
        assertThat(Scenes.direct(scene, 1e-9).value()).isCloseTo(0.5, within(1e-9));
        assertThat(new Method.Sobol(1 << 14, 1).estimate(scene, Work.UNWATCHED).value())
                .isCloseTo(0.5, within(0.01));
    }

    @Test
    void twoPointsGrazeADiskUnlessAWallSealsTheJoint() {
        Scene grazing = Scenes.of(point(0, 0), point(4, 0)).plus(disk(2, 1, 1));
        assertThat(Scenes.direct(grazing, 1e-6).value()).isOne();
        assertThat(Scenes.direct(grazing.plus(disk(2, -1, 1)), 1e-6).value()).isOne();
        assertThat(Scenes.direct(grazing.plus(disk(3, -0.999, 1)), 1e-6).value())
                .isZero();
        Scene sealed =
                Scenes.of(point(0, 0), point(4, 0), "LINESTRING (2 0, 2 -1)").plus(disk(2, 1, 1));
        assertThat(Scenes.direct(sealed, 1e-6).value()).isZero();
    }

    @Test
    void aRegionThatTouchesADiskIsNotTakenToOverlapIt() {
        Scene scene = Scenes.of(gaussian(6, 1, 1.5), new UniformDisk(new Disk(new Vec(2, 5), 0.5)));
        double apart = Scenes.direct(scene.plus(disk(1, 5, 0.499999)), 1e-6).value();
        assertThat(Scenes.direct(scene.plus(disk(1, 5, 0.5)), 1e-6).value()).isCloseTo(apart, within(3e-6));
    }

    @Test
    void theCellsSharesAreThoseOfTheTrueCircle() {
        Uniform p = Scenes.uniform("POLYGON ((0 0, 2 0, 1 2, 0 0))");
        Uniform q = Scenes.uniform("POLYGON ((1 -3, 4 -3, 4 -1, 1 -2, 1 -3))");
        Scene scene = Scenes.of(p, q).plus(disk(2, -0.7, 0.5));
        Chart chart = Chart.of(scene, View.Frame.WORLD, false);
        StabbingPartition partition = StabbingPartition.of(p.region(), q.region(), chart, Work.UNWATCHED);
        Map<Long, CellShares.Share> round = CellShares.of(scene, p, q, partition, Work.UNWATCHED);
        assertThat(round.values().stream()
                        .mapToDouble(CellShares.Share::visible)
                        .sum())
                .isCloseTo(Scenes.direct(scene, 1e-8).value(), within(2e-6));
        CellShares.of(Inscribed.of(scene, 48), p, q, partition, Work.UNWATCHED)
                .forEach((cell, share) -> assertThat(round.get(cell).visible())
                        .isBetween(share.visible() - 1e-3, share.visible() + 1e-6));
    }

    @Test
    void aStoredSceneKeepsItsPartsAndFlags() {
        Scene scene = Scenes.load("stored/2/parts-and-flags");
        assertThat(scene.p().components()).extracting(part -> part.weight()).containsExactly(0.5, 0.25, 0.25);
        assertThat(scene.obstacles().get(1).flags()).containsOnly(Obstacle.Flag.HIDDEN, Obstacle.Flag.LOCKED);
        assertThat(Scenes.direct(scene, 1e-7).value())
                .isCloseTo(
                        Scenes.direct(scene.withObstacles(scene.obstacles().subList(1, 2)), 1e-7)
                                .value(),
                        within(2e-7));
    }
}
