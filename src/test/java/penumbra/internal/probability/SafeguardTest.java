package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.DoubleAccumulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Each safeguard of the cubature names a scene in its comment. Without the safeguard, that scene fails here. */
class SafeguardTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "narrow-gaussian-beside-a-corner, 1e-9",
        "highest-coefficient-vanishes, 1e-6",
        "lines-sweep-over-two-narrow-gaussians, 1e-8",
        "needle-in-a-wide-gaussian, 1e-9",
        "needle-within-a-wide-range, 1e-4",
        "gap-dips-between-two-needles, 1e-7",
        "sliver-along-an-edge-far-away, 1e-7",
        "edge-grazed-just-before-the-end, 1e-4"
    })
    void theStatedErrorHolds(String name, double tolerance) {
        Scene scene = Scenes.load("regressions/" + name);
        Estimate lines = TwoWays.byLines(scene, tolerance, Work.UNWATCHED);
        Estimate segments = TwoWays.bySegments(scene, tolerance, Work.UNWATCHED);
        assertThat(segments.value()).isCloseTo(lines.value(), within(segments.error() + lines.error()));
    }

    @Test
    void theLinesProbeAlongANeedle() {
        Scene scene = Scenes.load("regressions/speck-beside-a-needles-axis");
        Estimate coarse = TwoWays.byLines(scene, 1e-4, Work.UNWATCHED);
        assertThat(coarse.value()).isCloseTo(Scenes.direct(scene, 1e-8).value(), within(coarse.error()));
    }

    /** The limit is no measure of speed: without the safeguard, the halving does not end. */
    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void noiseIsNotHalvedForEver() {
        Scene scene = Scenes.load("regressions/sliver-region-drowns-in-rounding");
        assertThat(TwoWays.bySegments(scene, 1e-10, Work.UNWATCHED).error()).isLessThan(1e-3);
    }

    @Test
    void linesTakeOverWhereRoundingStopsTheSegments() {
        Scene scene = Scenes.load("regressions/sliver-region-drowns-in-rounding");
        assertThat(Scenes.direct(scene, 1e-6).error()).isLessThanOrEqualTo(1e-6);
    }

    /** Each round takes four fifths of the progress that is left. */
    @Test
    void roundsStopWhenTheyGainNothing() {
        DoubleAccumulator progress = new DoubleAccumulator(Math::max, 0);
        Scene scene = Scenes.load("regressions/sliver-region-drowns-in-rounding");
        TwoWays.bySegments(scene, 1e-6, new Work(() -> false, progress::accumulate));
        assertThat(1 - progress.get()).isGreaterThan(0.4 * Math.pow(0.2, 4));
    }
}
