package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.io.Wkt;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;
import penumbra.stress.HostileScenes;
import penumbra.testing.PlainQuadrature;
import penumbra.testing.RandomScenes;
import penumbra.testing.Scenes;

/** What must hold for every scene, on seeded ones. */
class PropertiesTest {
    private static final double TOLERANCE = 1e-8;

    static LongStream seeds() {
        return LongStream.range(0, 30);
    }

    static LongStream smallSeeds() {
        return LongStream.range(0, 1000)
                .filter(seed -> new PlainQuadrature(RandomScenes.tame(seed)).vertices() <= 11)
                .limit(10);
    }

    static List<String> regressions() throws IOException {
        try (Stream<Path> files = Files.list(Scenes.RESOURCES.resolve("regressions"))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static double value(Scene scene) {
        return Scenes.direct(scene, TOLERANCE).value();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void swappingMovingScalingAndShearingChangeNothing(long seed) {
        Scene scene = RandomScenes.tame(seed);
        List<Scene> same = List.of(
                scene.swapped(),
                Scenes.mapped(
                        scene, AffineTransformation.rotationInstance(0.1 + seed).translate(-40, 17)),
                Scenes.mapped(scene, AffineTransformation.scaleInstance(3e-7, 3e-7)),
                Scenes.mapped(
                        scene, AffineTransformation.shearInstance(1.5, 0.2).scale(-2, 1)));
        double expected = value(scene);
        assertThat(same).allSatisfy(other -> assertThat(value(other)).isCloseTo(expected, within(2 * TOLERANCE)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aNewObstacleNeverRaisesTheProbability(long seed) {
        Scene scene = RandomScenes.tame(seed);
        Scene more = scene.plus(RandomScenes.tame(seed + 1000).obstacles().get(0));
        assertThat(value(more)).isLessThanOrEqualTo(value(scene) + 2 * TOLERANCE);
        assertThat(value(scene)).isLessThanOrEqualTo(Direct.bothFree(scene, Work.UNWATCHED) + TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("smallSeeds")
    void aPlainQuadratureAgrees(long seed) {
        Scene scene = RandomScenes.tame(seed);
        assertThat(value(scene)).isCloseTo(new PlainQuadrature(scene).probability(), within(1e-5));
    }

    @Test
    void hostileScenesStayWithinTheirStatedErrors() {
        for (long seed = 0; seed < 100; seed++) {
            assertThat(HostileScenes.check(RandomScenes.hostile(seed), seed))
                    .as("seed " + seed)
                    .isLessThan(0.01);
        }
    }

    @ParameterizedTest
    @MethodSource("regressions")
    void scenesThatOnceFailedStayRight(String name) {
        Scene scene = Scenes.load("regressions/" + name);
        assertThatCode(() -> HostileScenes.check(scene, 1)).doesNotThrowAnyException();
    }

    @Test
    void aWallThatEndsExactlyOnASlantedEdgeSealsIt() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 60; i++) {
            Vec side = Vec.polar(random.nextDouble(7)).times(random.nextDouble(1, 9));
            Geometry room = Shapes.polygon(List.of(Vec.ZERO, side, side.plus(side.left()), side.left()));
            Geometry wall = Shapes.polyline(
                    List.of(side.times(0.25), side.times(0.25).plus(side.left().times(1.5))));
            Scene scene = Scene.convexity(room).plus(new Obstacle(wall));
            assertThat(TwoWays.bySegments(scene, 1e-9, Work.UNWATCHED).value())
                    .isCloseTo(1.0 / 16 + 9.0 / 16, within(1e-9));
        }
    }

    @Test
    void aRingEnclosesWhatItWindsAround() {
        String retraced = "POLYGON ((0 0, 4 2, 0 0, 1 3, 4 2, 0 0))";
        String twice = "POLYGON ((0 0, 4 0, 4 4, 1 4, 1 1, 3 1, 3 3, 0 3, 0 0))";
        assertThat(Shapes.area(Shapes.repaired(Wkt.read(retraced)))).isEqualTo(5);
        assertThat(Shapes.area(Shapes.repaired(Wkt.read(twice)))).isEqualTo(15);
    }

    @Test
    void aDragReusesTheSegmentsAndStaysRight() {
        Direct direct = new Direct();
        Scene scene = Scenes.load("bench/desk-24");
        int reused = 0;
        for (int step = 0; step < 60; step++) {
            SegmentSpace before = direct.segments();
            scene = scene.withP(scene.p().movedTo(scene.p().center().plus(new Vec(0.1, 0.04))));
            Estimate dragged = direct.probability(scene, 1e-7, Work.UNWATCHED);
            assertThat(dragged.value()).isCloseTo(value(scene), within(dragged.error() + TOLERANCE));
            reused += direct.segments() == before ? 1 : 0;
        }
        assertThat(reused).isGreaterThan(40);
    }

    @Test
    void theNumberOfThreadsChangesNoDigit() {
        Scene scene = Scenes.load("bench/overlap-100");
        for (Method method : List.of(
                new Method.Exact(1e-7),
                new Method.Paper(0.4),
                new Method.MonteCarlo(50_000, 3),
                new Method.Sobol(50_000, 3))) {
            try {
                System.setProperty("penumbra.threads", "1");
                Estimate alone = method.estimate(scene, Work.UNWATCHED);
                System.setProperty("penumbra.threads", "5");
                assertThat(method.estimate(scene, Work.UNWATCHED)).isEqualTo(alone);
            } finally {
                System.clearProperty("penumbra.threads");
            }
        }
    }

    @Test
    void workStopsWhenCancelledMidway() {
        DoubleAccumulator reached = new DoubleAccumulator(Math::max, 0);
        Work work = new Work(() -> reached.get() > 0.1, reached::accumulate);
        assertThatThrownBy(() -> new Method.Paper(0.1).estimate(Scenes.load("bench/desk-24"), work))
                .isInstanceOf(CancellationException.class);
        assertThat(reached.get()).isBetween(0.1, 0.5);
    }
}
