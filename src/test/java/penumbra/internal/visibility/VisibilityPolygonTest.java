package penumbra.internal.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

class VisibilityPolygonTest {
    private static final int RUNS = Integer.getInteger("runs", 80);
    private static final Scene SQUARE = new Scene(new ExactPoint(Vec.ZERO), new ExactPoint(Vec.ZERO), List.of())
            .withRoom(Wkt.read("POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"));

    private static VisibilityPolygon from(Scene scene, Eye eye) {
        return VisibilityPolygon.of(scene, eye, RandomPlans.BOX, Work.UNWATCHED);
    }

    private static Scene with(String... shapes) {
        return SQUARE.withObstacles(
                Stream.of(shapes).map(Wkt::read).map(Obstacle::new).toList());
    }

    @Test
    void itIsTheFreeSpaceLessAllShadowsAlsoOnAGrid() {
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed);
            Scene scene = RandomPlans.scene(random, seed % 4 > 0, true);
            Vec eye = RandomPlans.place(random, seed % 4 > 1);
            VisibilityPolygon polygon = from(scene, Eye.at(eye));
            Geometry expected = RandomPlans.seenFrom(scene, eye);
            assertThat(polygon.shape().isValid()).isTrue();
            assertThat(polygon.area())
                    .as(() -> eye + " among "
                            + scene.obstacles().stream().map(Obstacle::outline).toList())
                    .isCloseTo(expected.getArea(), within(1e-9));
            Geometry common = FreeShapes.intersection(polygon.shape(), expected);
            assertThat(common.getArea()).as("seed " + seed).isCloseTo(polygon.area(), within(1e-9));
        }
    }

    /** Turned and moved far away, what lined up does so only but for rounding. */
    @Test
    void aTurnedGridOnAMapKeepsItsAreas() {
        AffineTransformation map = AffineTransformation.rotationInstance(0.3).translate(500_000, 5_400_000);
        for (int seed = 0; seed < RUNS / 2; seed++) {
            Random random = new Random(seed);
            Scene scene = RandomPlans.scene(random, true, true);
            Vec eye = RandomPlans.place(random, true);
            Scene turned = scene.withRoom(map.transform(scene.room()))
                    .withObstacles(scene.obstacles().stream()
                            .map(o -> o.withShape(map.transform(o.outline())))
                            .toList());
            VisibilityPolygon polygon = VisibilityPolygon.of(
                    turned,
                    Eye.at(Vec.of(map.transform(eye.coordinate(), new Coordinate()))),
                    RoomPart.ROOM.bounds(turned).grown(1),
                    Work.UNWATCHED);
            assertThat(polygon.shape().getArea())
                    .as("seed " + seed)
                    .isCloseTo(from(scene, Eye.at(eye)).area(), within(1e-5));
        }
    }

    /** The area is the room's, times the chance of seeing a q that is anywhere in it. */
    @Test
    void amongDisksItsAreaIsThatOfTheDirectMethod() {
        for (int seed = 0; seed < RUNS / 8; seed++) {
            Random random = new Random(seed);
            Scene scene = RandomPlans.scene(random, false, true);
            for (int i = 0; i < 4; i++) {
                scene = scene.plus(new Obstacle(new Disk(RandomPlans.place(random, false), 0.2 + random.nextDouble())));
            }
            Vec eye = RandomPlans.place(random, false);
            double chance = Scenes.direct(scene.withP(new ExactPoint(eye)).withQ(new Uniform(scene.room())), 1e-9)
                    .value();
            assertThat(from(scene, Eye.at(eye)).area()).as("seed " + seed).isCloseTo(91 * chance, within(1e-7));
        }
    }

    @Test
    void aWindowStartsWhereTheSideThatPointsAtTheEyeEnds() {
        assertThat(from(with("POLYGON ((4 5, 6 5, 6 7, 4 7, 4 5))"), Eye.at(new Vec(2, 5)))
                        .windows())
                .containsExactlyInAnyOrder(
                        new Segment(new Vec(6, 5), new Vec(10, 5)), new Segment(new Vec(4, 7), new Vec(7, 10)));
    }

    @Test
    void anEyeWhereTwoSolidsTouchSeesTwoLobes() {
        VisibilityPolygon polygon = from(
                with("POLYGON ((0 0, 5 0, 5 5, 0 5, 0 0))", "POLYGON ((5 5, 10 5, 10 10, 5 10, 5 5))"),
                Eye.at(new Vec(5, 5)));
        assertThat(polygon.shape().getNumGeometries()).isEqualTo(2);
        assertThat(polygon.area()).isEqualTo(50);
        assertThat(polygon.windows()).isEmpty();
    }

    @Test
    void aDiskCastsItsTrueShadow() {
        Scene scene = SQUARE.plus(new Obstacle(new Disk(new Vec(5, 5), 1)));
        // The tangents leave at 30°, so that the kite between them has the area √3, of which π/3 is in the disk.
        double hidden = 49 / Math.sqrt(3) - (Math.sqrt(3) - Math.PI / 3);
        assertThat(from(scene, Eye.at(new Vec(3, 5))).area()).isCloseTo(100 - hidden, within(1e-11));
        assertThat(from(scene, Eye.at(new Vec(3, 5))).windows()).hasSize(2);
        assertThat(from(scene, Eye.at(new Vec(4, 5))).area()).isCloseTo(40, within(1e-9));
        assertThat(from(scene, Eye.at(new Vec(4.001, 5))).lobes()).isEmpty();
    }

    @Test
    void rangeAndFieldOfViewCutASector() {
        assertThat(from(SQUARE, new Eye(new Vec(5, 5), 2, 1, Math.PI / 2)).area())
                .isCloseTo(Math.PI, within(1e-12));
        assertThat(from(SQUARE, new Eye(new Vec(5, 5), 2, 1, Math.PI / 2)).windows())
                .isEmpty();
        double beyondTheWall = 4 * Math.PI / 3 - Math.sqrt(3);
        assertThat(from(SQUARE, new Eye(new Vec(1, 5), 2, 0, 2 * Math.PI)).area())
                .isCloseTo(4 * Math.PI - beyondTheWall, within(1e-12));
    }

    @Test
    void theSweepMeetsVerticesInOrderAndKeepsTheNearestEdgeFirst() {
        RotationalSweep sweep = RotationalSweep.of(with("LINESTRING (7 6, 6 7)"), new Vec(5, 5), Work.UNWATCHED);
        assertThat(sweep.events()).hasSize(6);
        RotationalSweep.State first = sweep.at(sweep.step(0, true));
        assertThat(first.met()).containsExactly(new Vec(7, 6));
        assertThat(first.status())
                .containsExactly(
                        new Segment(new Vec(7, 6), new Vec(6, 7)), new Segment(new Vec(10, 0), new Vec(10, 10)));
        assertThat(first.nearestChanged()).isTrue();
        RotationalSweep.State corner = sweep.at(Math.PI / 4);
        assertThat(corner.entered()).hasSize(1);
        assertThat(corner.left()).hasSize(1);
        assertThat(corner.nearestChanged()).isFalse();
        assertThat(sweep.step(Math.PI / 4, false)).isEqualTo(sweep.step(0, true));
    }
}
