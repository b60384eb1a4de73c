package penumbra.internal.probability.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import penumbra.internal.geometry.Reach;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/** The methods that test sampled sight lines. Each is seeded, and its error is a 95% half-width. */
public final class Sampling {
    /** Independent repeats behind an interval, and Student's 97.5% quantile for that many. */
    private static final int REPEATS = 16;

    private static final double STUDENT = 2.1314495455597764;
    private static final double NORMAL = 1.959963984540054;
    /** Less than 1e-9 of a Gaussian lies further out. */
    private static final double DEVIATIONS = 6.5;

    private static final int BATCH = 1 << 14;

    /** How often a position is drawn to find one in free space. */
    private static final int MOST_TRIES = 100_000;

    private static final long[][] SOBOL_STEPS = sobolSteps();

    private final SightIndex index;
    private final Sampler p;
    private final Sampler q;

    /** A sampled pair, and whether it sees each other. */
    public record SightLine(Segment segment, boolean clear) {}

    private Sampling(Scene scene, SightIndex index) {

        this.index = index;
        p = Sampler.of(scene.p(), index.origin);
        q = Sampler.of(scene.q(), index.origin);
    }

    /** For a scene of any size. */
    public static Sampling of(Scene scene, Work work) {
        work.check();
        return new Sampling(scene, new SightIndex(scene, Reach.between(scene.p(), scene.q(), DEVIATIONS, 0)));
    }

    /** Independent pairs, with Wilson's interval. */
    public Estimate monteCarlo(long samples, long seed, Work work) {
        int batches = (int) ((samples + BATCH - 1) / BATCH);
        long[] seeds = new SplittableRandom(seed).longs(batches).toArray();
        long[] hits = new long[batches];
        long[] counted = new long[batches];
        Parallel.forEach(batches, 1, work, () -> batch -> {
            SplittableRandom random = new SplittableRandom(seeds[batch]);
            for (long i = Math.min(BATCH, samples - (long) batch * BATCH); i > 0; i--) {
                Vec a = draw(p, random);
                Vec b = draw(q, random);
                if (index.counts(a) && index.counts(b)) {
                    counted[batch]++;
                    hits[batch] += index.sees(a, b) ? 1 : 0;
                }
            }
        });
        double pairs = requireSome(Arrays.stream(counted).sum());
        double share = Arrays.stream(hits).sum() / pairs;
        double shrink = NORMAL * NORMAL / pairs;
        double half = Math.sqrt(shrink * share * (1 - share) + shrink * shrink / 4);
        return new Estimate(share, (half + shrink * Math.abs(0.5 - share)) / (1 + shrink));
    }

    /** A Sobol sequence under independent digital shifts. */
    public Estimate sobol(long samples, long seed, Work work) {
        long each = Math.max(1, samples / REPEATS);
        long[] counted = new long[REPEATS];
        Repeats repeats = repeated(seed, 0, work, (random, repeat) -> {
            long[] bits = random.longs(4, 0, 1L << 52).toArray();
            long hits = 0;
            for (long i = 1; i <= each; i++) {
                Vec a = p.at(bits[0] * 0x1p-52, bits[1] * 0x1p-52);
                Vec b = q.at(bits[2] * 0x1p-52, bits[3] * 0x1p-52);
                if (index.counts(a) && index.counts(b)) {
                    counted[repeat]++;
                    hits += index.sees(a, b) ? 1 : 0;
                }
                long[] step = SOBOL_STEPS[Long.numberOfTrailingZeros(i)];
                for (int k = 0; k < 4; k++) {
                    bits[k] ^= step[k];
                }
                if (i % BATCH == 0) {
                    work.check();
                }
            }
            return (double) hits / each;
        });
        double pairs = requireSome(Arrays.stream(counted).sum());
        // Where pairs in solids are left out, the value is a quotient. Each repeat is its first-order change.
        double free = pairs / (each * REPEATS);
        double share = repeats.average() / free;
        double[] values = new double[REPEATS];
        Arrays.setAll(values, i -> (repeats.values[i] - share * ((double) counted[i] / each - free)) / free);
        return new Repeats(values, 3 / pairs).mean();
    }

    private static long requireSome(long pairs) {
        if (pairs == 0) {
            throw new BadInputException("no sample has both p and q in free space, so that cannot be assumed");
        }
        return pairs;
    }

    /**
     * The direction numbers of Joe and Kuo's first four dimensions, as fractions of 2⁵². Past the first, their polynomials are
     * x + 1, x² + x + 1 and x³ + x + 1, and each gives a recurrence for the odd integers mₖ.
     */
    private static long[][] sobolSteps() {
        long[][] m = Arrays.copyOf(new long[][] {{1, 1, 1, 1}, {1, 3, 3, 3}, {1, 5, 3, 1}}, 30);
        for (int k = 3; k < m.length; k++) {
            m[k] = new long[] {
                1,
                2 * m[k - 1][1] ^ m[k - 1][1],
                2 * m[k - 1][2] ^ 4 * m[k - 2][2] ^ m[k - 2][2],
                4 * m[k - 2][3] ^ 8 * m[k - 3][3] ^ m[k - 3][3]
            };
        }
        long[][] steps = new long[m.length][];
        Arrays.setAll(steps, k -> Arrays.stream(m[k]).map(odd -> odd << 51 - k).toArray());
        return steps;
    }

    /**
     * One small set of points for each distribution, and the share of their pairs that see each other. The error comes
     * from how much that share varies between equally good sets.
     */
    public Estimate points(int size, long seed, Work work) {
        Repeats repeats = repeated(seed, 1.0 / size, work, (random, repeat) -> {
            Vec[] others = new Vec[size];
            Arrays.setAll(others, i -> drawCounting(q, random));
            long hits = 0;
            for (int i = 0; i < size; i++) {
                Vec a = drawCounting(p, random);
                hits += Arrays.stream(others).filter(b -> index.sees(a, b)).count();
                work.check();
            }
            return hits / ((double) size * size);
        });
        return new Estimate(repeats.values[0], Math.max(repeats.least, STUDENT * repeats.deviation()));
    }

    /** A seeded handful of pairs, in world coordinates, each tested against the whole scene. */
    public List<SightLine> sightLines(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<SightLine> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Vec a = drawCounting(p, random);
            Vec b = drawCounting(q, random);
            Segment segment = new Segment(a.plus(index.origin), b.plus(index.origin));
            lines.add(new SightLine(segment, index.sees(a, b)));
        }
        return lines;
    }

    private Vec drawCounting(Sampler sampler, SplittableRandom random) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Vec at = draw(sampler, random);
            if (index.counts(at)) {
                return at;
            }
        }
        throw new BadInputException((sampler == p ? "p" : "q") + " is too seldom in free space to draw it from there");
    }

    private static Vec draw(Sampler sampler, SplittableRandom random) {
        return sampler.at(random.nextDouble(), random.nextDouble());
    }

    private static Repeats repeated(
            long seed, double least, Work work, ToDoubleBiFunction<SplittableRandom, Integer> run) {
        long[] seeds = new SplittableRandom(seed).longs(REPEATS).toArray();
        double[] values = new double[REPEATS];
        Parallel.forEach(REPEATS, 1, work, () -> i -> values[i] = run.applyAsDouble(new SplittableRandom(seeds[i]), i));
        return new Repeats(values, least);
    }

    /** @param least the error to claim even if all repeats agree */
    private record Repeats(double[] values, double least) {
        double average() {
            return Arrays.stream(values).sum() / REPEATS;
        }

        double deviation() {
            double average = average();
            return Math.sqrt(Arrays.stream(values)
                            .map(v -> (v - average) * (v - average))
                            .sum()
                    / (REPEATS - 1));
        }

        Estimate mean() {
            return new Estimate(average(), Math.max(least, STUDENT * deviation() / Math.sqrt(REPEATS)));
        }
    }
}
