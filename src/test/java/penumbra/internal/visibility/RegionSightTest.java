package penumbra.internal.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

class RegionSightTest {
    private static final int RUNS = Integer.getInteger("runs", 30);

    /** The share of the region in a place's own visibility polygon is the probability there. */
    @Test
    void theBordersAreWhereTheProbabilityLeavesZeroAndReachesOne() {
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed);
            Scene scene = RandomPlans.scene(random, seed % 3 > 0, true);
            Vec corner = RandomPlans.place(random, seed % 3 > 1);
            Geometry region = seed % 10 == 9
                    ? Objects.requireNonNull(scene.room())
                    : Shapes.translated(
                            Wkt.read(
                                    seed % 2 == 0
                                            ? "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))"
                                            : "POLYGON ((0 0, 2 0, 1 1, 1 2, 0 0))"),
                            corner.times(seed % 3 > 1 ? 1 : 0.8));
            RegionSight sight = RegionSight.of(scene, region, false, RandomPlans.BOX, Work.UNWATCHED);
            for (int i = 0; i < 30; i++) {
                Vec place = RandomPlans.place(random, false);
                Geometry seen = VisibilityPolygon.of(scene, Eye.at(place), RandomPlans.BOX, Work.UNWATCHED)
                        .shape();
                double share = FreeShapes.intersection(seen, region).getArea() / region.getArea();
                Geometry point = Shapes.FACTORY.createPoint(place.coordinate());
                assertThat(sight.possibly().intersects(point))
                        .as(() -> "possibly " + place + region
                                + scene.obstacles().stream()
                                        .map(Obstacle::outline)
                                        .toList())
                        .isEqualTo(share > 1e-13);
                assertThat(sight.certainly().intersects(point))
                        .as(() -> "certainly " + place + region
                                + scene.obstacles().stream()
                                        .map(Obstacle::outline)
                                        .toList())
                        .isEqualTo(share > 1 - 1e-13);
            }
        }
    }

    @Test
    void aWallHasAnUmbraInsideItsPenumbra() {
        Scene scene = new Scene(
                        new ExactPoint(Vec.ZERO),
                        new ExactPoint(Vec.ZERO),
                        List.of(new Obstacle(Wkt.read("LINESTRING (6 4, 6 6)"))))
                .withRoom(Wkt.read("POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"));
        RegionSight sight = RegionSight.of(
                scene, Wkt.read("POLYGON ((1 4, 2 4, 2 6, 1 6, 1 4))"), false, RandomPlans.BOX, Work.UNWATCHED);
        assertThat(sight.possibly().getArea()).isCloseTo(100 - 8, within(1e-9));
        assertThat(sight.certainly().getArea()).isCloseTo(100 - 16, within(1e-9));
        for (List<Segment> border : List.of(sight.outerBorder(), sight.innerBorder())) {
            assertThat(border.stream()
                            .mapToDouble(side -> side.vector().length())
                            .sum())
                    .isCloseTo(border == sight.outerBorder() ? 8 : 2 * Math.sqrt(20), within(1e-9));
        }
    }
}
