package penumbra.internal.views.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TicksTest {
    @Test
    void mapCoordinatesGetAnOffsetAndNoFactor() {
        Ticks ticks = Ticks.between(733_550, 734_150, Ticks.roundStep(100));
        assertThat(ticks.correction()).isEqualTo("+730000");
        assertThat(ticks.label(ticks.values().get(0))).isEqualTo("3600");
    }
}
