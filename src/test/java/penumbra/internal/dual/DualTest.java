package penumbra.internal.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.analysis.Regions;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.Reach;
import penumbra.internal.io.Example;
import penumbra.internal.probability.CellShares;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.work.Work;
import penumbra.testing.RandomScenes;
import penumbra.testing.Scenes;

/** The dual structures against their definitions, on random lines. */
class DualTest {
    static LongStream seeds() {
        return LongStream.range(0, 16);
    }

    static List<String> polygonCases() {
        return Scenes.table("cases/expected.tsv").stream()
                .map(row -> row[0])
                .filter(name -> name.matches("(uniform|convexity).*"))
                .toList();
    }

    private static List<Line> lines(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        return LongStream.range(0, 200)
                .mapToObj(i -> new Line(new Vec(random.nextDouble(6), random.nextDouble(6)), random.nextDouble(7)))
                .toList();
    }

    private static Layers layers(Scene scene, Chart chart) {
        FreeSpace space = FreeSpace.of(scene, Reach.of(new Box(-20, -20, 30, 30)), Work.UNWATCHED);
        return Layers.of(SegmentSpace.of(space, Work.UNWATCHED), chart);
    }

    private static List<Segment> crossed(Geometry shape, Line line) {
        return Shapes.edges(shape).stream()
                .filter(e -> line.side(e.from()) > 0 != line.side(e.to()) > 0)
                .toList();
    }

    @Test
    void theSlopeChartIsThePapersDuality() {
        Chart chart = new Chart(Vec.ZERO, new Vec(1, 0), false);
        assertThat(chart.point(Line.through(new Vec(0, -3), new Vec(1, -1))).distance(new Vec(2, 3)))
                .isLessThan(1e-14);
        for (Chart each : List.of(chart, new Chart(new Vec(3, 1), new Vec(0, -1), true))) {
            assertThat(lines(1))
                    .allSatisfy(line -> assertThat(each.line(each.point(line)).side(line.at(2)))
                            .isCloseTo(0, within(1e-9)));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMaximalSegmentIsInExactlyOneLayer(long seed) {
        Scene scene = RandomScenes.tame(seed);
        Chart chart = Chart.of(scene, View.Frame.FOLLOW, false);
        List<Layers.Patch> patches = layers(scene, chart).all().stream()
                .flatMap(layer -> layer.patches().stream())
                .toList();
        for (Line line : lines(seed)) {
            List<Segment> expected = LineCut.of(scene, line, 100).free();
            List<Segment> found = patches.stream()
                    .filter(patch -> patch.lines().contains(chart, line))
                    .map(patch -> patch.on(line))
                    .toList();
            assertThat(found).hasSameSizeAs(expected);
            assertThat(expected)
                    .allMatch(e -> found.stream()
                                    .filter(f -> e.nearest(f.middle()).distance(f.middle()) < 1e-9)
                                    .count()
                            == 1);
        }
    }

    @Test
    void theSquareWithTwoHolesHasThePapersSixLayers() {
        Scene scene = Example.named("two-holes").viewed().scene();
        Layers layers = layers(scene, new Chart(Vec.ZERO, new Vec(1, 1).unit(), false));
        assertThat(layers.all()).hasSize(6);
        assertThat(layers.all().stream()
                        .filter(layer -> layer.ends().obstacles().size() == 2))
                .hasSize(1);
        assertThat(layers.seams())
                .isNotEmpty()
                .allSatisfy(seam -> assertThat(scene.holes())
                        .anyMatch(hole -> hole.getBoundary()
                                .intersects(Shapes.FACTORY.createPoint(
                                        seam.arc().pivot().coordinate()))));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cellsAndHourglassesHoldTheLinesThatTheyShould(long seed) {
        Scene scene = RandomScenes.tame(seed);
        Chart chart = Chart.of(scene, View.Frame.values()[(int) (seed / 2 % 2)], false);
        Regions regions = Regions.of(scene, View.DEFAULT.picks());
        Geometry p = ((Uniform) regions.first()).region();
        Geometry q = ((Uniform) regions.second()).region();
        Geometry obstacle = scene.obstacles().get(0).outline();
        StabbingPartition partition = StabbingPartition.of(p, q, chart, Work.UNWATCHED);
        Band hourglass = Band.hourglass(obstacle, chart);
        for (Line line : lines(seed)) {
            assertThat(hourglass.contains(chart, line))
                    .isEqualTo(!crossed(obstacle, line).isEmpty());
            StabbingPartition.Cell cell = partition.cellOf(line);
            if (crossed(p, line).isEmpty() || crossed(q, line).isEmpty()) {
                assertThat(cell).isNull();
            } else {
                assertThat(cell.firstEdges()).isEqualTo(crossed(p, line));
                assertThat(cell.secondEdges()).isEqualTo(crossed(q, line));
            }
        }
    }

    private static void assertSharesSum(Scene scene, View.Frame frame) {
        Uniform p = (Uniform) scene.p();
        Uniform q = (Uniform) scene.q();
        StabbingPartition partition =
                StabbingPartition.of(p.region(), q.region(), Chart.of(scene, frame, false), Work.UNWATCHED);
        var shares = CellShares.of(scene, p, q, partition, Work.UNWATCHED).values();
        assertThat(shares).hasSameSizeAs(partition.cells());
        assertThat(shares.stream().mapToDouble(CellShares.Share::mass).sum()).isCloseTo(1, within(1e-10));
        assertThat(shares.stream().mapToDouble(CellShares.Share::visible).sum())
                .isCloseTo(Scenes.direct(scene, 1e-11).value(), within(1e-10));
    }

    @ParameterizedTest
    @MethodSource("polygonCases")
    void sharesSumToOneAndToTheProbability(String name) {
        assertSharesSum(Scenes.load("cases/" + name), View.Frame.FOLLOW);
        assertSharesSum(Scenes.load("cases/" + name), View.Frame.WORLD);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sharesSumRightForPolygonsFromStacks(long seed) {
        Scene scene = RandomScenes.tame(seed);
        Regions regions = Regions.of(scene, View.DEFAULT.picks());
        assertSharesSum(scene.withP(regions.first()).withQ(regions.second()), View.Frame.FOLLOW);
    }
}
