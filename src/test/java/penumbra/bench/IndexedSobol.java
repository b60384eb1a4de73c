package penumbra.bench;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.hipparchus.random.SobolSequenceGenerator;
import penumbra.internal.geometry.EdgeGrid;
import penumbra.internal.geometry.OutlinesBuilder;
import penumbra.internal.geometry.Reach;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/**
 * A baseline for round Gaussians: one digitally shifted Sobol sequence in Gray code order, on all cores, with a tabulated
 * normal quantile and a grid over the edges. Building the grid is not timed, and no samples go to estimating the error.
 */
final class IndexedSobol {
    private static final int BATCHES = 16;
    private static final int TABLE_BITS = 12;
    private static final int BITS = 30;
    private static final int TAIL = 16;

    private final double[] quantiles = new double[(1 << TABLE_BITS) + 1];
    private final int[][] steps = new int[BITS][];
    private final EdgeGrid grid;
    private final Vec p;
    private final Vec q;
    private final Vec along;
    private final double sigmaP;
    private final double sigmaQ;

    IndexedSobol(Scene scene) {
        Reach reach = Reach.between(scene.p(), scene.q(), 5.5, 0);
        grid = new EdgeGrid(new OutlinesBuilder(reach, Vec.ZERO, List.of()).of(scene), reach.box());
        p = scene.p().center();
        q = scene.q().center();
        along = q.minus(p).unit();
        sigmaP = scene.p().bounds(1).width() / 2;
        sigmaQ = scene.q().bounds(1).width() / 2;
        Arrays.setAll(quantiles, i -> exactQuantile((double) i / (1 << TABLE_BITS)));
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(4);
        Arrays.setAll(
                steps,
                k -> Arrays.stream(sequence.skipTo((2 << k) - 1))
                        .mapToInt(x -> (int) (x * (1 << BITS)))
                        .toArray());
    }

    private static double exactQuantile(double u) {
        return -Math.sqrt(2) * InverseErfc.value(2 * u);
    }

    private double quantile(int bits) {
        int cell = bits >> BITS - TABLE_BITS;
        if (cell < TAIL || cell >= (1 << TABLE_BITS) - TAIL) {
            return exactQuantile((bits + 0.5) / (1 << BITS));
        }
        double share = (bits & (1 << BITS - TABLE_BITS) - 1) * (1.0 / (1 << BITS - TABLE_BITS));
        return quantiles[cell] + share * (quantiles[cell + 1] - quantiles[cell]);
    }

    /** @param samples a power of two */
    double probability(int samples, long seed) {
        int[] shift = new SplittableRandom(seed).ints(4, 0, 1 << BITS).toArray();
        return IntStream.range(0, BATCHES)
                        .parallel()
                        .map(batch -> count(batch * (samples / BATCHES), samples / BATCHES, shift.clone()))
                        .sum()
                / (double) samples;
    }

    /** The two best dimensions of the sequence go across the line from p to q, where they matter most. */
    private int count(int first, int samples, int[] bits) {
        for (int k = 0, gray = first ^ first >> 1; k < BITS; k++) {
            for (int d = 0; d < 4; d++) {
                bits[d] ^= (gray >> k & 1) * steps[k][d];
            }
        }
        int clear = 0;
        for (int i = first + 1; i <= first + samples; i++) {
            double acrossP = sigmaP * quantile(bits[0]);
            double acrossQ = sigmaQ * quantile(bits[1]);
            double alongP = sigmaP * quantile(bits[2]);
            double alongQ = sigmaQ * quantile(bits[3]);
            clear += grid.sees(
                            p.x() + alongP * along.x() - acrossP * along.y(),
                                    p.y() + alongP * along.y() + acrossP * along.x(),
                            q.x() + alongQ * along.x() - acrossQ * along.y(),
                                    q.y() + alongQ * along.y() + acrossQ * along.x())
                    ? 1
                    : 0;
            int[] step = steps[Integer.numberOfTrailingZeros(i)];
            for (int d = 0; d < 4; d++) {
                bits[d] ^= step[d];
            }
        }
        return clear;
    }
}
