package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Each node of the map is the probability against an exact point there. */
class PenumbraMapTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "gauss-ellipses",
                "gauss-grid-collinear",
                "gauss-courtyard-hole",
                "uniform-obstacle-cuts-region",
                "mixed-point-and-gauss",
                "mixed-point-and-uniform"
            })
    void nodesMatchTheDirectMethod(String name) {
        Scene scene = Scenes.load("cases/" + name);
        PenumbraMap map = PenumbraMap.of(scene, new Box(-2, -3, 10, 4), 16, Work.UNWATCHED);
        for (int i = 0; i < map.values().length; i++) {
            Scene there = scene.withQ(new ExactPoint(map.node(i % map.columns(), i / map.columns())));
            if (Double.isNaN(map.values()[i])) {
                assertThat(Direct.bothFree(there, Work.UNWATCHED)).isZero();
            } else {
                assertThat(map.values()[i]).isCloseTo(Scenes.direct(there, 1e-9).value(), within(1e-9));
            }
        }
    }
}
