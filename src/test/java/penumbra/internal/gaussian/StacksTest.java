package penumbra.internal.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import penumbra.internal.scene.BadInputException;

/** The normal functions, and the paper's disks and polygons. */
class StacksTest {
    @ParameterizedTest
    @CsvSource({
        "0.5,  2,   0.4055,  5e-5, 0.290,  5e-4, 22",
        "0.1,  10,  0.0953,  5e-5, 0.066,  5e-4, 211",
        "0.01, 100, 0.00995, 5e-6, 0.0068, 5e-5, 6206"
    })
    void sizesAndErrors(
            double epsilon, int k, double disks, double diskDigit, double polygons, double polygonDigit, int vertices) {
        PolygonStack stack = PolygonStack.forError(epsilon);
        assertThat(stack.disks().k()).isEqualTo(k);
        assertThat(stack.disks().measuredError()).isCloseTo(disks, within(diskDigit));
        assertThat(stack.disks().measuredError()).isCloseTo(stack.disks().error(), within(1e-12));
        assertThat(stack.measuredError()).isCloseTo(polygons, within(polygonDigit));
        assertThat(stack.totalCorners()).isEqualTo(vertices);
    }

    @Test
    void stepsMeetTheGaussianAtTheCrossings() {
        DiskStack disks = new DiskStack(10);
        for (int i = 1; i <= 10; i++) {
            assertThat(disks.height(i)).isCloseTo(DiskStack.density(disks.crossing(i)), within(1e-15));
            assertThat(disks.height(i) - disks.height(i + 1)).isCloseTo(disks.weight(i), within(1e-15));
        }
        assertThat(new PolygonStack(disks).mass()).isCloseTo(0.980, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, 1e-9})
    void badEpsilonsAreRefused(double epsilon) {
        assertThatThrownBy(() -> DiskStack.forError(epsilon))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("epsilon");
    }

    @Test
    void theTableIsRightToItsStatedError() {
        for (double x = -9; x <= 9; x += 0.00137) {
            assertThat(Normal.cdf(x)).isCloseTo(Erfc.value(-x / Math.sqrt(2)) / 2, within(2e-13));
            assertThat(Normal.pdf(x)).isCloseTo(Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI), within(2e-13));
        }
    }

    @Test
    void trianglesAddUpToARectangle() {
        double sum = Normal.triangle(0.3, -1, 7, -1)
                + Normal.triangle(7, -1, 7, 0.2)
                + Normal.triangle(7, 0.2, 0.3, 0.2)
                + Normal.triangle(0.3, 0.2, 0.3, -1);
        assertThat(sum)
                .isCloseTo((Normal.cdf(7) - Normal.cdf(0.3)) * (Normal.cdf(0.2) - Normal.cdf(-1)), within(1e-13));
    }
}
