package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static penumbra.testing.Scenes.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/** A scribble gets a number whose error holds, or a refusal that names the limit. */
class TangleTest {
    private static Scene scribble(int vertices, boolean closed) {
        SplittableRandom random = new SplittableRandom(vertices);
        Coordinate[] points = new Coordinate[vertices + 1];
        Arrays.setAll(points, i -> new Coordinate(random.nextDouble(2, 8), random.nextDouble(0, 5)));
        points[vertices] = points[0];
        Geometry shape = closed ? Shapes.FACTORY.createPolygon(points) : Shapes.FACTORY.createLineString(points);
        return new Scene(gaussian(0, 0, 1), gaussian(10, 0, 1), List.of(new Obstacle(shape)));
    }

    @Test
    void aPolygonThatCrossesItselfTooOftenIsRefusedOnReading() {
        String text = SceneWriter.text(new ViewedScene(scribble(2000, true)));
        assertThatThrownBy(() -> SceneReader.parse(text, warning -> {})).hasMessageContaining("limit of 10,000");
    }

    @Test
    void aWallThatCrossesItselfTooOftenIsLeftToSampling() {
        Scene scene = scribble(4000, false);
        assertThatThrownBy(() -> new Direct().probability(scene, 1e-6, Work.UNWATCHED))
                .hasMessageContaining("200,000 crossings");
        assertThat(new Method.Sobol(256, 1).estimate(scene, Work.UNWATCHED).value())
                .isBetween(0.2, 0.6);
    }

    @Test
    void aSmallerScribbleAgreesWithSampling() {
        for (boolean closed : new boolean[] {false, true}) {
            Scene scene = scribble(60, closed);
            Estimate sampled = new Method.Sobol(1 << 14, 1).estimate(scene, Work.UNWATCHED);
            Estimate found = Blame.of(scene, 1e-3, Work.UNWATCHED).inSight();
            assertThat(found.value()).isCloseTo(sampled.value(), within(found.error() + 2 * sampled.error()));
        }
    }
}
