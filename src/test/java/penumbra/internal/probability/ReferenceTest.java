package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/** Every method against scenes whose values are known from closed forms or an independent quadrature. */
class ReferenceTest {
    private static final double REFERENCE_ERROR = 1e-10;

    static Stream<Arguments> cases() {
        return Scenes.table("cases/expected.tsv").stream().map(row -> Arguments.of(row[0], Double.valueOf(row[1])));
    }

    static Stream<Arguments> paperCases() {
        return Scenes.table("cases/paper-method.tsv").stream()
                .map(row -> Arguments.of(row[0], Double.valueOf(row[1]), Double.valueOf(row[2])));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void directIsWithinItsErrorAndItsTolerance(String name, double expected) {
        for (double tolerance : new double[] {1e-4, 1e-6, 1e-9}) {
            Estimate found = Scenes.direct(Scenes.load("cases/" + name), tolerance);
            assertThat(found.error()).isLessThanOrEqualTo(tolerance);
            assertThat(found.value()).isCloseTo(expected, within(found.error() + REFERENCE_ERROR));
        }
    }

    @Test
    void benchScenesAreRight() {
        for (String[] row : Scenes.table("bench/expected.tsv")) {
            Estimate found = Scenes.direct(Scenes.load("bench/" + row[0]), 1e-6);
            assertThat(found.error()).isLessThanOrEqualTo(1e-6);
            assertThat(found.value()).isCloseTo(Double.parseDouble(row[1]), within(found.error() + 1e-9));
        }
    }

    @ParameterizedTest(name = "{0} at {1}")
    @MethodSource("paperCases")
    void paperMethodGivesTheStacksExactValue(String name, double epsilon, double expected) {
        Estimate found = new Method.Paper(epsilon).estimate(Scenes.load("cases/" + name), Work.UNWATCHED);
        assertThat(found.value()).isCloseTo(expected, within(1e-9));
        assertThat(found.error()).isEqualTo(epsilon);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void otherMethodsAreNearTheValue(String name, double expected) {
        Scene scene = Scenes.load("cases/" + name);
        Estimate paper = new Method.Paper(0.3).estimate(scene, Work.UNWATCHED);
        assertThat(paper.value()).isCloseTo(expected, within(paper.error() + REFERENCE_ERROR));
        for (Method method : new Method[] {new Method.MonteCarlo(20_000, 1), new Method.Sobol(1 << 14, 1)}) {
            Estimate found = method.estimate(scene, Work.UNWATCHED);
            assertThat(found.error()).isLessThan(0.01);
            assertThat(found.value())
                    .as("two and a half 95% half-widths")
                    .isCloseTo(expected, within(2.5 * found.error()));
        }
    }

    @Test
    void intervalsCoverTheValueAboutNineteenTimesInTwenty() {
        Scene scene = Scenes.load("cases/gauss-three-obstacles");
        int[] covered = new int[3];
        for (long seed = 0; seed < 200; seed++) {
            Method[] methods = {
                new Method.MonteCarlo(2000, seed), new Method.Sobol(2048, seed), new Method.Points(12, seed)
            };
            for (int i = 0; i < methods.length; i++) {
                Estimate found = methods[i].estimate(scene, Work.UNWATCHED);
                covered[i] += Math.abs(found.value() - 0.305705788301) <= found.error() ? 1 : 0;
            }
        }
        for (int count : covered) {
            assertThat(count).isBetween(180, 199);
        }
    }
}
