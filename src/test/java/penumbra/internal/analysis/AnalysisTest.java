package penumbra.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import penumbra.internal.dual.Layers;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** The four outcomes of an analysis, the choice of layers, and buried points. */
class AnalysisTest {
    private static Analysis thorough(Scene scene) {
        return new AnalysisCache().thorough(new ViewedScene(scene), Work.UNWATCHED);
    }

    private static Scene around(Obstacle... obstacles) {
        return new Scene(Gaussian.round(new Vec(-4, 0), 0.5), Gaussian.round(new Vec(4, 0), 0.5), List.of(obstacles));
    }

    @Test
    void whatAQuickAnalysisPutsOffIsThereOnceItIsDone() {
        AnalysisCache cache = new AnalysisCache();
        ViewedScene viewed = new ViewedScene(around(new Obstacle(new Disk(Vec.ZERO, 0.5).polygon(400))));
        Analysis first = cache.quick(viewed);
        assertThat(first.layers()).isInstanceOf(Result.Pending.class);
        first.putOff().forEach(job -> job.accept(Work.UNWATCHED));
        Analysis second = cache.quick(viewed);
        assertThat(second.layers()).isInstanceOf(Result.Ready.class);
        assertThat(second.putOff()).isEmpty();
    }

    @Test
    void aPolygonForADiskIsToldAndTooManyVerticesAreRefused() {
        assertThat(thorough(around(new Obstacle(new Disk(Vec.ZERO, 0.5)))).layers())
                .isInstanceOfSatisfying(
                        Result.Partial.class,
                        partial -> assertThat(partial.leftOut()).contains("24-gon for a disk"));
        assertThat(thorough(around(new Obstacle(new Disk(Vec.ZERO, 0.5).polygon(3000))))
                        .layers())
                .isInstanceOfSatisfying(
                        Result.Refused.class,
                        refused -> assertThat(refused.reason()).contains("Too many vertices"));
    }

    @Test
    void theSquareWithTwoHolesHasThePapersSixLayersAndTheirSightAddsUp() {
        Scene scene = Example.named("two-holes").viewed().scene();
        LayerRanking ranking = thorough(scene).layers().require();
        assertThat(ranking.chosen()).hasSize(6);
        assertThat(ranking.leftOut()).isZero();
        assertThat(ranking.chosen().stream()
                        .mapToDouble(LayerRanking.Ranked::inSight)
                        .sum())
                .isCloseTo(Scenes.direct(scene, 1e-6).value(), within(0.04));
    }

    @Test
    void layersAreChosenByTheirPairsAndNotByTheirSize() {
        List<Obstacle> obstacles =
                new ArrayList<>(List.of(new Obstacle(Shapes.polyline(List.of(new Vec(0, 0), new Vec(0, 0.3))))));
        for (int i = 0; i < 5; i++) {
            obstacles.add(new Obstacle(new Disk(new Vec(12 * i - 24, 30), 5).polygon(4)));
        }
        LayerRanking ranking =
                thorough(around().withObstacles(obstacles)).layers().require();
        Blocker speck = new ObstaclePart(0);
        assertThat(ranking.chosen().stream().map(LayerRanking.Ranked::ends))
                .containsExactly(
                        new Layers.Ends(null, null), new Layers.Ends(null, speck), new Layers.Ends(speck, null));
        assertThat(ranking.with(new Line(new Vec(0, 31), 0.001)).chosen()).hasSize(3 + 4);
    }

    @Test
    void aBuriedPointIsToldFromOneThatIsCutOff() {
        assertThat(thorough(around(new Obstacle(new Disk(new Vec(4, 0), 5)).withName("pond")))
                        .burial())
                .hasValue("q lies inside pond, so it sees nothing.");
        assertThat(thorough(around().withRoom(new Disk(new Vec(5, 0), 4).polygon(6)))
                        .burial())
                .hasValue("p lies outside the room, so it sees nothing.");
        assertThat(thorough(around(new Obstacle(Shapes.polyline(List.of(new Vec(0, -99), new Vec(0, 99))))))
                        .burial())
                .isEmpty();
    }

    @Test
    void contoursGoRoundAHillAndCloseBeyondTheGrid() {
        float[] cone = new float[21 * 21];
        for (int i = 0; i < cone.length; i++) {
            cone[i] = (float) -Math.hypot(i % 21 - 10, i / 21 - 10);
        }
        var levels = Contours.of(cone, 21, 21, -20, 15, 2, 0.01);
        assertThat(Shapes.polygon(levels.get(0).get(0))
                        .covers(Shapes.polygon(new Box(-0.5, -0.5, 20.5, 20.5).corners())))
                .isTrue();
        assertThat(levels.get(1))
                .singleElement()
                .satisfies(ring -> assertThat(ring)
                        .allSatisfy(
                                at -> assertThat(at.distance(new Vec(10, 10))).isCloseTo(5, within(0.05))));
    }

    /** A lamp that is all but a point casts the shadow of a wall's end along one line, on which all levels must lie. */
    @Test
    void theMapKeepsASharpShadowStraightAndSharp() {
        Scene scene = Scenes.of(Scenes.gaussian(0, 0, 1e-6), Scenes.gaussian(0, 0, 1), "LINESTRING (2 0.7, 2 -9)");
        MapBands bands =
                new MapAnalysis(thorough(scene)).map(new Box(3, 0, 9, 4)).require();
        assertThat(bands.levels().stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .filter(new Box(2.97, 0, 9.03, 4)::contains))
                .isNotEmpty()
                .allMatch(at -> Math.abs(at.y() - 0.35 * at.x()) < 2e-4);
    }
}
