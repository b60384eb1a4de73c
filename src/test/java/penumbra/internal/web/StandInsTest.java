package penumbra.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import penumbra.internal.web.standins.BrowserSplittableRandom;
import penumbra.internal.web.standins.FormatStrings;
import penumbra.internal.web.standins.LibraryGaps;
import penumbra.internal.web.standins.MathGaps;

/** The stand-ins that are plain Java, against the JDK's own. */
class StandInsTest {
    private final SplittableRandom random = new SplittableRandom(21);

    @Test
    void numbersAreFormattedAlike() {
        String format = "%.2f%% %.0f %.3g %.1e %+,.1f %,d %06x %04X %-5s| %3$8.3f %c";
        for (int i = 0; i < 2000; i++) {
            double x = i < 4
                    ? new double[] {0, -0.001, 0.125, 999.5}[i]
                    : random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-9, 9));
            int n = random.nextInt(-5_000_000, 5_000_000);
            Object[] values = {x, x, x, x, x, n, n, n, "ab", 'A' + i % 26};
            assertThat(FormatStrings.format(format, values)).isEqualTo(String.format(Locale.ROOT, format, values));
        }
    }

    @Test
    void digestsAndSeededSamplesAreTheSame() {
        for (int length = 0; length < 200; length++) {
            byte[] name = new byte[length];
            random.nextBytes(name);
            assertThat(LibraryGaps.nameUUIDFromBytes(name)).isEqualTo(UUID.nameUUIDFromBytes(name));
            SplittableRandom theirs = new SplittableRandom(length);
            BrowserSplittableRandom ours = new BrowserSplittableRandom(length);
            assertThat(ours.nextDouble()).isEqualTo(theirs.nextDouble());
            assertThat(ours.nextInt(length + 1)).isEqualTo(theirs.nextInt(length + 1));
            assertThat(ours.nextLong()).isEqualTo(theirs.nextLong());
        }
    }

    @Test
    void aProductsRoundingErrorIsExact() {
        for (int i = 0; i < 2000; i++) {
            double a = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-200, 200));
            double b = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-200, 200));
            assertThat(MathGaps.fma(a, b, -a * b)).isEqualTo(Math.fma(a, b, -a * b));
            assertThat(MathGaps.ulp(a)).isEqualTo(Math.ulp(a));
        }
    }
}
