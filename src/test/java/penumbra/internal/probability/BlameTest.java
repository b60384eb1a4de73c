package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Scenes.gaussian;
import static penumbra.testing.Scenes.point;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import penumbra.internal.io.Wkt;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** A blocked pair is blamed on the first obstacle on the way from p to q. */
class BlameTest {
    private static final List<Component> KINDS =
            List.of(gaussian(0, 0, 0.1), new UniformDisk(new Disk(Vec.ZERO, 0.5)), point(0, 0));

    private static Blame blame(Scene scene) {
        return Blame.of(scene, 1e-6, Work.UNWATCHED);
    }

    private static void assertForAllKinds(double[] expected, String... obstacles) {
        for (Component p : KINDS) {
            for (Component q : KINDS) {
                assertThat(blame(Scenes.of(p, q.movedTo(new Vec(10, 0.1)), obstacles))
                                .obstacles())
                        .containsExactly(expected, within(1e-6));
            }
        }
    }

    @Test
    void sharesMatchAnIndependentQuadrature() {
        for (String[] row : Scenes.table("blame/shares.tsv")) {
            Blame blame = blame(Scenes.load("blame/" + row[0]));
            double share = row[1].equals("room") ? blame.room() : blame.obstacles()[Integer.parseInt(row[1])];
            assertThat(blame.inSight().error()).isLessThanOrEqualTo(1e-6);
            assertThat(share)
                    .isCloseTo(
                            Double.parseDouble(row[2]), within(blame.inSight().error() + 1e-9));
        }
    }

    @Test
    void quickSharesAreWithinTheirError() {
        for (String[] row : Scenes.table("blame/shares.tsv")) {
            for (int microseconds : new int[] {0, 300, 3000}) {
                Blame blame = Blame.quick(Scenes.load("blame/" + row[0]), microseconds, Work.UNWATCHED);
                double share = row[1].equals("room") ? blame.room() : blame.obstacles()[Integer.parseInt(row[1])];
                assertThat(share)
                        .isCloseTo(
                                Double.parseDouble(row[2]),
                                within(blame.inSight().error() + 1e-9));
            }
        }
    }

    @Test
    void aFrameGivesThreeDigitsInAModestScene() {
        for (String name : List.of("bench/desk-24", "bench/plaza-100")) {
            Scene scene = Scenes.load(name);
            Estimate quick = Blame.quick(scene, 5000, Work.UNWATCHED).inSight();
            assertThat(quick.error()).isLessThan(5e-4);
            assertThat(quick.value()).isCloseTo(Scenes.direct(scene, 1e-7).value(), within(quick.error()));
        }
    }

    @Test
    void theQuickValueDoesNotJitter() {
        Scene scene = Scenes.load("dense/dense-1000");
        Scene nudged = scene.withP(scene.p().movedTo(scene.p().center().plus(new Vec(1e-4, 1e-4))));
        Estimate quick = Blame.quick(scene, 5000, Work.UNWATCHED).inSight();
        assertThat(Blame.quick(nudged, 5000, Work.UNWATCHED).inSight().value())
                .isCloseTo(quick.value(), within(quick.error() / 100));
    }

    @Test
    void theQuickPassStaysOnItsThread() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Work watched = new Work(() -> threads.add(Thread.currentThread()) && threads.size() > 1, share -> {});
        Blame.quick(Scenes.load("dense/dense-1000"), 20_000, watched);
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @Test
    void theNearerToPTakesAll() {
        assertForAllKinds(new double[] {0, 1}, "LINESTRING (6 -9, 6 9)", "POLYGON ((3 -9, 7 -9, 7 9, 3 9, 3 -9))");
    }

    @Test
    void theSolidThatHoldsPTakesAll() {
        assertForAllKinds(new double[] {0, 1}, "LINESTRING (2 -9, 2 9)", "POLYGON ((-3 -9, 7 -9, 7 9, -3 9, -3 -9))");
    }

    @Test
    void whereObstaclesCoincideTheEarliestTakesAll() {
        String wall = "LINESTRING (2.3 -7, 3.9 9)";
        String solid = "POLYGON ((2.1 -9, 7 -9, 7 8, 3.8 8, 2.1 -9))";
        assertForAllKinds(new double[] {1, 0}, wall, solid);
        assertForAllKinds(new double[] {1, 0, 0}, solid, wall, solid);
    }

    @Test
    void anObstacleThatIsOffTakesNothing() {
        Scene scene = Scenes.of(gaussian(0, 0, 0.1), gaussian(9, 0, 0.1), "LINESTRING (2 -9, 2 9)")
                .plus(new Obstacle(new Disk(new Vec(5, 0), 2)));
        assertThat(blame(scene.without(0)).obstacles()).containsExactly(new double[] {0, 1}, within(1e-6));
    }

    @Test
    void aHoleIsBlamedForTheShoreOfItsIsland() {
        Scene scene = Scenes.of(gaussian(0, 0, 0.1), gaussian(7, 0, 0.1)).withRoom(Wkt.read("""
                        MULTIPOLYGON (((-1 -1, 1 -1, 1 1, -1 1, -1 -1)),
                          ((-9 -9, 9 -9, 9 9, -9 9, -9 -9), (6 6, 7 6, 7 7, 6 6), (-4 -4, 4 -4, 4 4, -4 4, -4 -4)))"""));
        Blame blame = blame(scene);
        assertThat(blame.room()).isCloseTo(1, within(1e-6));
        assertThat(blame.holes()).containsExactly(new double[] {0, 1}, within(1e-6));
    }

    @Test
    void aBuriedPointHasNoFreeMass() {
        Scene scene = Scenes.of(point(0, 0), point(0, 0)).plus(new Obstacle(new Disk(Vec.ZERO, 2)));
        for (Component kind : KINDS) {
            assertThat(Direct.free(scene, kind, Work.UNWATCHED)).isZero();
        }
        assertThat(Direct.free(scene, gaussian(0, 0, 2), Work.UNWATCHED)).isCloseTo(Math.exp(-0.5), within(1e-10));
        assertThat(Direct.free(scene, point(1.2, 1.6), Work.UNWATCHED)).isOne();
    }
}
