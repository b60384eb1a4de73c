package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import penumbra.internal.probability.pairs.Estimate;

/** The number shows only what its error supports. */
class EstimateTest {
    @Test
    void digitsFollowTheErrorAndTheTolerance() {
        assertThat(new Estimate(0.305705788, 3e-7).digits(1e-6)).hasToString("0.305706 ± 1e-6");
        assertThat(new Estimate(0.305705788, 1e-13).digits(1e-4)).hasToString("0.3057 ± 1e-4");
        assertThat(new Estimate(0.305705788, 4e-3).digits(1e-6)).hasToString("0.31 ± 0.01");
        assertThat(new Estimate(0.305705788, 0.3).digits(1e-6)).hasToString("0.3 ± 0.4");
        assertThat(new Estimate(0.305705788, 8.81e-4).withTwoDigitError()).isEqualTo("0.30571 ± 8.9e-4");
    }

    @Test
    void theIntervalShownHoldsTheIntervalKnown() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            Estimate estimate = new Estimate(random.nextDouble(), Math.pow(10, random.nextDouble(-11, -0.5)));
            Estimate.Digits digits = estimate.digits(1e-9);
            assertThat(Math.abs(Double.parseDouble(digits.value()) - estimate.value()) + estimate.error())
                    .isLessThanOrEqualTo(Double.parseDouble(digits.error()));
        }
    }
}
