package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Scenes.gaussian;
import static penumbra.testing.Scenes.point;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import penumbra.internal.dual.Chart;
import penumbra.internal.io.Wkt;
import penumbra.internal.probability.light.Light;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.Weighted;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** The light integrates to the probability and to the shares, for every pair of kinds of distribution. */
class LightTest {
    private static final List<String> KINDS = List.of("round", "ellipse", "polygon", "disk", "point", "mixture");
    private static final Light.Channels EACH = new Light.Channels(6, index -> index + 1, 4, index -> 5, 1, 1);

    static Stream<Arguments> kinds() {
        return KINDS.stream().flatMap(p -> KINDS.stream().map(q -> Arguments.of(p, q)));
    }

    private static Distribution distribution(String kind, Vec at) {
        List<Component> all = List.of(
                gaussian(0, 0, 0.7),
                Gaussian.ellipse(Vec.ZERO, 0.9, 0.3, 1),
                Scenes.uniform("POLYGON ((-1 -1, 1 -1, 0 0, 1 1, -1 1, -1 -1))"),
                new UniformDisk(new Disk(Vec.ZERO, 1.1)),
                point(0, 0));
        Mixture mixture = new Mixture(List.of(
                new Weighted(2, gaussian(0, 1, 0.4)), new Weighted(1, all.get(3)), new Weighted(1, point(0.2, -1))));
        return (kind.equals("mixture") ? mixture : all.get(KINDS.indexOf(kind))).movedTo(at);
    }

    private static Scene scene(String p, String q, double apart) {
        return Scenes.of(
                        distribution(p, Vec.ZERO),
                        distribution(q, new Vec(apart, 0.3)),
                        "POLYGON ((0.5 0.4, 3 0.6, 3 1.2, 0.5 0.9, 0.5 0.4))",
                        "LINESTRING (2 2, 2.5 0.3, 4 0.8)")
                .plus(new Obstacle(new Disk(new Vec(0.6, -0.7), 0.4)))
                .withRoom(Wkt.read(
                        "POLYGON ((-2 -1.2, 12 -1.2, 12 4, -2 4, -2 -1.2), (5 -0.6, 6 -0.6, 6 -0.2, 5 -0.6))"));
    }

    @ParameterizedTest(name = "{0} and {1}")
    @MethodSource("kinds")
    void lightAndBlameAgreeWithTheProbability(String p, String q) {
        for (boolean polar : new boolean[] {false, true}) {
            Scene scene = scene(p, q, polar ? 1 : 9);
            Blame blame = Blame.of(scene, 1e-4, Work.UNWATCHED);
            double inSight = blame.inSight().value();
            assertThat(inSight).isCloseTo(Scenes.direct(scene, 1e-4).value(), within(2e-4));
            assertThat(inSight + Arrays.stream(blame.obstacles()).sum() + blame.room())
                    .isCloseTo(1, within(1e-12));

            Chart chart = Chart.of(scene, View.Frame.FOLLOW, polar);
            Box extent = Light.extent(scene, chart);
            Box box = Box.around(extent.center(), 0.7 * extent.width() + 0.01, 0.7 * extent.height() + 0.01);
            Light light = Light.of(scene, chart, box, 200, 150, EACH, Work.UNWATCHED);
            double[] shares = blame.obstacles();
            assertThat(IntStream.range(0, 6).mapToDouble(light::sum).toArray())
                    .containsExactly(
                            new double[] {inSight, shares[0], shares[1], shares[2], blame.outside(), blame.holes()[0]},
                            within(2e-3));
            Light fitted = Light.of(scene, chart, extent.grown(1e-9), 100, 100, Light.Channels.PLAIN, Work.UNWATCHED);
            assertThat(fitted.sum(0) + fitted.sum(1)).isBetween(0.99, 1.003);
        }
    }

    @Test
    void eachCellHoldsTheMassOfItsOwnLines() {
        for (String kind : List.of("ellipse", "polygon")) {
            Scene scene = scene(kind, "round", 9);
            for (boolean polar : new boolean[] {false, true}) {
                Chart chart = new Chart(new Vec(1, 2), Vec.polar(0.4), polar);
                for (Line line : List.of(new Line(new Vec(0, 0.05), 0.01), new Line(new Vec(0, 0.7), -0.02))) {
                    Vec dual = chart.point(line);
                    Box box = new Box(dual.x() - 0.001, dual.y() - 0.001, dual.x() + 0.005, dual.y() + 0.019);
                    Light light = Light.of(scene, chart, box, 3, 10, EACH, Work.UNWATCHED);
                    Light.OnLine on = Light.on(scene, line, 0.01, Work.UNWATCHED);
                    double area = 0.002 * 0.002 * (polar ? Math.PI / 180 : Math.pow(1 + dual.x() * dual.x(), -1.5));
                    assertThat(on.density()).isGreaterThan(0.1);
                    assertThat(light.mass(0, 0, 0) / area / on.density())
                            .isCloseTo(on.split().inSight().value(), within(2e-3));
                    assertThat(light.mass(1, 0, 0) / area / on.density())
                            .isCloseTo(on.split().obstacles()[0], within(2e-3));
                }
            }
        }
    }

    @Test
    void lightNarrowerThanACellIsNotLost() {
        Scene scene = Scenes.of(gaussian(0, 0, 1e-3), gaussian(10, 1, 1e-3), "LINESTRING (5 0.5, 5 3)");
        Chart chart = Chart.of(scene, View.Frame.WORLD, true);
        Light light = Light.of(scene, chart, new Box(-90, -9, 90, 9), 40, 40, Light.Channels.PLAIN, Work.UNWATCHED);
        assertThat(light.sum(0)).isCloseTo(0.5, within(2e-3));
        assertThat(light.sum(1)).isCloseTo(0.5, within(2e-3));
    }
}
