package penumbra.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The signs are exact. */
class PredicatesTest {
    @Test
    void nearlyParallelVectorsGetTheSignOfExactArithmetic() {
        SplittableRandom random = new SplittableRandom(5);
        int[] seen = new int[3];
        for (int i = 0; i < 20_000; i++) {
            double[] c = random.ints(8, -6, 7).mapToDouble(n -> n * 0.1).toArray();
            c[6] = c[4] + 3 * (c[2] - c[0]);
            c[7] = c[5] + 3 * (c[3] - c[1]);
            BigDecimal[] b = Arrays.stream(c).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
            int expected = b[2].subtract(b[0])
                    .multiply(b[7].subtract(b[5]))
                    .compareTo(b[3].subtract(b[1]).multiply(b[6].subtract(b[4])));
            assertThat(Predicates.cross(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]))
                    .isEqualTo(expected);
            seen[expected + 1]++;
        }
        assertThat(Arrays.stream(seen).min().orElseThrow()).isGreaterThan(100);
    }
}
