package penumbra.internal.views.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import penumbra.internal.scene.Vec;

class BoundsViewTest {
    @Test
    void theStepsKeepWithinTheirBounds() {
        for (double delta : new double[] {0.005, 0.07, 0.1, 0.5}) {
            double from = 1;
            for (Vec step : BoundsView.additive(delta)) {
                assertThat(List.of(from, step.y()))
                        .allSatisfy(density -> assertThat(step.x()).isCloseTo(density, within(delta + 1e-12)));
                from = step.y();
            }
            assertThat(from).isZero();
            from = 1;
            for (Vec step : BoundsView.multiplicative(delta)) {
                assertThat(List.of(from, step.y()))
                        .allSatisfy(density -> assertThat(step.x() / density).isCloseTo(1, within(delta + 1e-12)));
                from = step.y();
            }
        }
    }
}
