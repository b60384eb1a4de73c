package penumbra.internal.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;
import penumbra.stress.HostileRows;
import penumbra.testing.Scenes;

/** The stated error holds in fences, gratings, blinds and orchards, whose sight lies in many narrow bundles of directions. */
class RowsTest {
    private static void assertRight(String[] row, Estimate found) {
        assertThat(found.value())
                .as(row[0])
                .isCloseTo(Double.parseDouble(row[1]), within(found.error() + Double.parseDouble(row[3])));
    }

    @Test
    void theReferenceScenesAreRight() {
        for (String[] row : Scenes.table("periodic/expected.tsv")) {
            Scene scene = Scenes.load("periodic/" + row[0]);
            double tolerance = row[0].startsWith("orchard") ? 1e-3 : 1e-4;
            Estimate found = TwoWays.byLines(scene, tolerance, Work.UNWATCHED);
            assertThat(found.error()).isLessThanOrEqualTo(tolerance);
            assertRight(row, found);
            assertRight(row, Blame.quick(scene, 5000, Work.UNWATCHED).inSight());
        }
    }

    @Test
    void seededRowsAreRight() {
        HostileRows rows = new HostileRows();
        for (long seed = 0; seed < 30; seed++) {
            assertThat(rows.check(seed, 200, 4)).as("seed %d", seed).isLessThanOrEqualTo(1);
        }
    }
}
