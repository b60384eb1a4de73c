package penumbra.internal.visibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import penumbra.internal.geometry.Outlines;
import penumbra.internal.geometry.PointPair;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

class VisibilityGraphTest {
    private static final int RUNS = Integer.getInteger("runs", 40);

    private static Set<Set<Vec>> edges(Scene scene) {
        return VisibilityGraph.of(scene, Work.UNWATCHED).edges().stream()
                .map(edge -> Set.of(edge.segment().from(), edge.segment().to()))
                .collect(Collectors.toSet());
    }

    private static Set<Set<Vec>> pairs(Scene scene, BiPredicate<Vec, Vec> sees) {
        List<Vec> vertices = VisibilityGraph.sides(scene).stream()
                .flatMap(side -> Stream.of(side.from(), side.to()))
                .distinct()
                .toList();
        Set<Set<Vec>> pairs = new HashSet<>();
        for (int i = 0; i < vertices.size(); i++) {
            for (Vec other : vertices.subList(0, i)) {
                if (sees.test(other, vertices.get(i))) {
                    pairs.add(Set.of(other, vertices.get(i)));
                }
            }
        }
        return pairs;
    }

    /** JTS rounds the crossings of an overlay, so only solids that do not overlap are kept. They may touch. */
    @Test
    void itsEdgesAreTheSegmentsThatTheFreeSpaceCovers() {
        for (int seed = 0; seed < RUNS; seed++) {
            Scene all = RandomPlans.scene(new Random(seed), seed % 4 > 0, false);
            Scene scene = all.withObstacles(List.of());
            for (Obstacle obstacle : all.obstacles()) {
                scene = RandomPlans.free(scene).covers(obstacle.outline()) ? scene.plus(obstacle) : scene;
            }
            RelateNG free = RelateNG.prepare(RandomPlans.free(scene));
            assertThat(edges(scene))
                    .as("seed " + seed)
                    .isEqualTo(pairs(
                            scene, (a, b) -> free.evaluate(Shapes.polyline(List.of(a, b)), RelatePredicate.covers())));
        }
    }

    @Test
    void amongWallsAndOverlapsItAgreesWithTwoExactPoints() {
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < RUNS; seed++) {
            Scene whole = RandomPlans.scene(new Random(seed), seed % 4 > 0, true);
            double scale = seed % 2 == 0 ? 1 : 10;
            Scene scene = whole.withRoom(shrunk(Objects.requireNonNull(whole.room()), scale))
                    .withObstacles(whole.obstacles().stream()
                            .map(o -> o.withShape(shrunk(o.outline(), scale)))
                            .toList());
            Set<Set<Vec>> found = edges(scene);
            Set<Set<Vec>> expected =
                    pairs(scene, (a, b) -> PointPair.blocker(scene, a, b, Work.UNWATCHED) == Outlines.NONE);
            for (Set<Vec> pair :
                    Stream.concat(found.stream(), expected.stream()).toList()) {
                if (found.contains(pair) != expected.contains(pair)) {
                    wrong.add("seed " + seed + (found.contains(pair) ? " has " : " lacks ") + pair + " among "
                            + scene.obstacles().stream().map(Obstacle::outline).toList());
                    break;
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    /** Tenths line up but for rounding. */
    private static Geometry shrunk(Geometry shape, double by) {
        Geometry copy = shape.copy();
        copy.apply((CoordinateFilter) c -> c.setCoordinate(new Coordinate(c.x / by, c.y / by)));
        copy.geometryChanged();
        return copy;
    }

    @Test
    void twoConvexObstaclesHaveFourBitangents() {
        List<Obstacle> left = List.of(
                new Obstacle(Wkt.read("POLYGON ((0 0, 2 0.3, 1 2, 0 0))")), new Obstacle(new Disk(new Vec(1, 1), 1)));
        List<Obstacle> right = List.of(
                new Obstacle(Wkt.read("POLYGON ((5 -1, 7 0.1, 7.2 3, 5.1 2.4, 5 -1))")),
                new Obstacle(new Disk(new Vec(6, 1), 2)));
        for (Obstacle a : left) {
            for (Obstacle b : right) {
                Scene scene = new Scene(new ExactPoint(Vec.ZERO), new ExactPoint(Vec.ZERO), List.of(a, b));
                assertThat(VisibilityGraph.of(scene, Work.UNWATCHED).bitangents())
                        .hasSize(4);
            }
        }
    }
}
