package penumbra.internal.probability;

import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.probability.sampling.Sampling;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Work;

/** A way to compute the probability that p sees q. Options are checked when one is made. */
public sealed interface Method {
    long DEFAULT_SAMPLES = 1 << 20;
    int DEFAULT_POINTS = 16;

    /** The name on the command line. */
    String name();

    /** Computes from scratch. */
    Estimate estimate(Scene scene, Work work);

    private static void requireSamples(long samples, long most, String method) {
        if (samples < 1 || samples > most) {
            throw new BadInputException(
                    "the " + method + " method takes from 1 to " + most + " samples, not " + samples);
        }
    }

    /** Cubature or a closed form, to a tolerance. */
    record Exact(double tolerance) implements Method {
        public Exact {
            Direct.requireTolerance(tolerance);
        }

        @Override
        public String name() {
            return "direct";
        }

        @Override
        public Estimate estimate(Scene scene, Work work) {
            return new Direct().probability(scene, tolerance, work);
        }
    }

    /** The paper's polygon stacks, with a guaranteed error. */
    record Paper(double epsilon) implements Method {
        public Paper {
            PaperMethod.requireEpsilon(epsilon);
        }

        @Override
        public String name() {
            return "paper";
        }

        @Override
        public Estimate estimate(Scene scene, Work work) {
            return PaperMethod.probability(scene, epsilon, work);
        }
    }

    /** Independent random pairs. */
    record MonteCarlo(long samples, long seed) implements Method {
        public MonteCarlo {
            requireSamples(samples, 10_000_000_000L, "monte-carlo");
        }

        @Override
        public String name() {
            return "monte-carlo";
        }

        @Override
        public Estimate estimate(Scene scene, Work work) {
            return Sampling.of(scene, work).monteCarlo(samples, seed, work);
        }
    }

    /** Pairs from a low-discrepancy sequence. */
    record Sobol(long samples, long seed) implements Method {
        public Sobol {
            requireSamples(samples, 10_000_000_000L, "sobol");
        }

        @Override
        public String name() {
            return "sobol";
        }

        @Override
        public Estimate estimate(Scene scene, Work work) {
            return Sampling.of(scene, work).sobol(samples, seed, work);
        }
    }

    /** All pairs of two small point sets, of this many points each: the approximation that the paper argues against. */
    record Points(long samples, long seed) implements Method {
        public Points {
            requireSamples(samples, 20_000, "points");
        }

        @Override
        public String name() {
            return "points";
        }

        @Override
        public Estimate estimate(Scene scene, Work work) {
            return Sampling.of(scene, work).points((int) samples, seed, work);
        }
    }
}
