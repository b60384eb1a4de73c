package penumbra.internal.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NormalLeadTest {
    /** The tables, the rule over leads and the closed form must all give what plain summing does. */
    @Test
    void thePairsWithinAStretchWeighWhatTheirSumDoes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 300; i++) {
            double tau1 = Math.exp(random.nextDouble(-1, 1));
            double tau2 = Math.exp(random.nextDouble(-1, 1));
            double delta = random.nextDouble(-4, 4);
            double range = Math.exp(random.nextDouble(-2, 3));
            double a = random.nextDouble(-5, 2);
            double b = a + Math.exp(random.nextDouble(-2, 2.5));
            double expected = summed(a, b, delta, range, tau1, tau2) + summed(-b, -a, -delta, range, tau1, tau2);
            NormalLead lead = new NormalLead(6);
            lead.setDeviations(tau1, tau2);
            assertThat(lead.within(a, b, delta, range, true, true)).isCloseTo(expected, within(3e-8));
            lead.tabulate(delta, 1e6);
            assertThat(lead.within(a, b, delta, range, true, true)).isCloseTo(expected, within(3e-8));
        }
    }

    /** By the midpoint rule over s, with the integral over t in closed form. */
    private static double summed(double a, double b, double delta, double range, double tau1, double tau2) {
        int steps = 40_000;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double s = a + (b - a) * (i + 0.5) / steps;
            double from = (s - delta) / tau2;
            double to = (Math.min(b, s + range) - delta) / tau2;
            sum += Normal.pdf(s / tau1)
                    * ((delta - s) * (Normal.cdf(to) - Normal.cdf(from)) + tau2 * (Normal.pdf(from) - Normal.pdf(to)));
        }
        return sum * (b - a) / steps / tau1;
    }
}
