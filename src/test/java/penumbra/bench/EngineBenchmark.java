package penumbra.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import penumbra.internal.dual.Chart;
import penumbra.internal.probability.Blame;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.Method;
import penumbra.internal.probability.light.Light;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.work.Work;
import penumbra.testing.Scenes;

/**
 * The engine's times, and those of two sampling baselines. {@link Report} runs them in its own JVM, after one warm-up for
 * all: on two cores the compiler competes with the engine, and would need ten seconds in every fresh one.
 */
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class EngineBenchmark {
    static final int SAMPLES = 1 << 20;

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

    /** A crowded scene, to a few digits. */
    @State(Scope.Thread)
    public static class Crowded {
        @Param({"dense-1000", "dense-64-gons", "dense-100-disks", "dense-10000"})
        public String scene;

        @Param({"1e-3", "1e-4"})
        public double tolerance;

        Scene loaded;

        @Setup
        public void load() {
            loaded = named(scene);
        }
    }

    /** What a frame of a drag asks for besides the number. */
    @State(Scope.Thread)
    public static class Lit {
        @Param({"plaza-100", "town-10000", "dense-1000"})
        public String scene;

        Scene loaded;

        @Setup
        public void load() {
            loaded = named(scene);
        }
    }

    /** The Sobol baseline. */
    @State(Scope.Thread)
    public static class Sampled {
        @Param({"plaza-100", "dense-1000", "dense-64-gons", "dense-100-disks", "dense-10000"})
        public String scene;

        IndexedSobol sobol;

        @Setup
        public void load() {
            sobol = new IndexedSobol(named(scene));
        }
    }

    /** The Monte Carlo baseline. */
    @State(Scope.Thread)
    public static class Random {
        final PlainMonteCarlo plain = new PlainMonteCarlo(named("plaza-100"));
    }

    static Scene named(String name) {
        return Scenes.load((name.startsWith("dense") ? "dense/" : "bench/") + name);
    }

    @Benchmark
    public Estimate crowded(Crowded state) {
        return new Direct().probability(state.loaded, state.tolerance, Work.UNWATCHED);
    }

    @Benchmark
    public Light light(Lit state) {
        return light(state.loaded);
    }

    static Light light(Scene scene) {
        Chart chart = Chart.of(scene, View.Frame.FOLLOW, false);
        Light.Channels channels = new Light.Channels(8, obstacle -> 1 + obstacle % 7, 1, hole -> 1, 1, 1);
        return Light.of(scene, chart, Light.extent(scene, chart), 460, 500, channels, Work.UNWATCHED);
    }

    @Benchmark
    public Blame blame(Lit state) {
        return Blame.of(state.loaded, 2e-3, Work.UNWATCHED);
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
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 2, time = 1)
    public Estimate paper(Stacked state) {
        return new Method.Paper(state.epsilon).estimate(state.loaded, Work.UNWATCHED);
    }

    @Benchmark
    public double monteCarlo(Random state) {
        return state.plain.probability(SAMPLES, 1);
    }

    @Benchmark
    public double sobol(Sampled state) {
        return state.sobol.probability(SAMPLES, 1);
    }
}
