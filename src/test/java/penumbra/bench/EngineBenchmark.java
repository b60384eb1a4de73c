package penumbra.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Estimate;
import penumbra.internal.probability.Method;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/**
 * The engine's times at tolerance 1e-6, and those of two sampling baselines. On two cores the compiler competes with
 * the engine, and needs about ten seconds to finish.
 */
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 5, time = 1)
public class EngineBenchmark {
    static final int SAMPLES = 1 << 21;

    private static final double TOLERANCE = 1e-6;

    /** A scene to compute from nothing. */
    @State(Scope.Thread)
    public static class Fresh {
        @Param({"desk-24", "plaza-100", "overlap-100", "town-10000", "star-100", "star-1000"})
        public String scene;

        Scene loaded;

        @Setup
        public void load() {
            loaded = Scenes.load("bench/" + scene);
        }
    }

    /** p goes round a circle of radius 1 in 200 events; every rebuild that this causes is counted. */
    @State(Scope.Thread)
    public static class Dragged {
        @Param({"desk-24", "plaza-100", "overlap-100", "town-10000"})
        public String scene;

        final Direct direct = new Direct();
        Scene loaded;
        int event;

        @Setup
        public void load() {
            loaded = Scenes.load("bench/" + scene);
        }
    }

    /** The paper's method on desk-24. */
    @State(Scope.Thread)
    public static class Stacked {
        @Param({"0.1", "0.02"})
        public double epsilon;

        final Scene loaded = Scenes.load("bench/desk-24");
    }

    /** The baselines on plaza-100. */
    @State(Scope.Thread)
    public static class Sampled {
        final Scene loaded = Scenes.load("bench/plaza-100");
        final PlainMonteCarlo plain = new PlainMonteCarlo(loaded);
        final IndexedSobol sobol = new IndexedSobol(loaded);
    }

    @Benchmark
    public Estimate scratch(Fresh state) {
        return new Direct().probability(state.loaded, TOLERANCE, Work.UNWATCHED);
    }

    @Benchmark
    public Estimate drag(Dragged state) {
        Vec center = state.loaded.p().center().plus(Vec.polar(2 * Math.PI * (state.event++ % 200) / 200));
        return state.direct.probability(
                state.loaded.withP(state.loaded.p().movedTo(center)), TOLERANCE, Work.UNWATCHED);
    }

    @Benchmark
    @Warmup(iterations = 2, time = 1)
    @Measurement(iterations = 3, time = 1)
    public Estimate paper(Stacked state) {
        return new Method.Paper(state.epsilon).estimate(state.loaded, Work.UNWATCHED);
    }

    @Benchmark
    public double monteCarlo(Sampled state) {
        return state.plain.probability(SAMPLES, 1);
    }

    @Benchmark
    public double sobol(Sampled state) {
        return state.sobol.probability(SAMPLES, 1);
    }
}
