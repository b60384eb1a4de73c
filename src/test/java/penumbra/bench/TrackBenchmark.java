package penumbra.bench;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.io.Example;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.probability.time.TimeSweep;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.dual.DualView;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Work;
import penumbra.testing.Walks;

/** What tracks cost: the probability over 1,000 moments in a town, and two tracks of 100,000 fixes. */
public final class TrackBenchmark {
    private static final int MOMENTS = 1000;
    private static final int FIXES = 100_000;
    private static final int FRAMES = 300;
    private static final double GPS_SIGMA = 5;

    private TrackBenchmark() {}

    /** Arguments that end in .json are further towns to walk through. */
    public static void main(String[] args) {
        Scene example = Example.named("two-walkers").viewed().scene();
        moments("two-walkers", example);
        moments("town-10000", walked(EngineBenchmark.named("town-10000")));
        Stream.of(args).filter(arg -> arg.endsWith(".json")).map(Path::of).forEach(file -> {
            Scene town = walked(SceneReader.read(file, warning -> {}).scene());
            moments(file.getFileName().toString(), town);
            moments("  with a range, both free", town.withSight(new Sight(50, null, null, true)));
        });
        longTracks(example);
    }

    /** p and q cross the scene at right angles, through the place between them, with their own errors. */
    private static Scene walked(Scene scene) {
        Vec middle = scene.p().center().towards(scene.q().center(), 0.5);
        Vec way = scene.q().center().minus(scene.p().center()).times(1.5);
        BiFunction<PointPart, Vec, Track> walk = (point, by) -> {
            Gaussian error = point.gaussian(scene).orElseThrow();
            return Track.of(IntStream.rangeClosed(-20, 20)
                            .mapToObj(i -> Fix.of(10 * i, error.movedTo(middle.plus(by.times(i / 20.0)))))
                            .toList())
                    .withDiffusion(error.xx() / 10);
        };
        return Walks.in(scene, walk.apply(PointPart.P, way), walk.apply(PointPart.Q, way.left()));
    }

    private static void moments(String name, Scene scene) {
        TimeSweep sweep = TimeSweep.of(scene);
        report(name + ", 1,000 moments", 1, () -> sweep.inSteps(MOMENTS, 1e-3, Work.UNWATCHED));
        report(name + ", the whole curve", 1, () -> sweep.run(1e-3, Work.UNWATCHED));
    }

    private static void longTracks(Scene town) {
        Scene made =
                Walks.in(town, Walks.random(1, FIXES, 1, 0.2, GPS_SIGMA), Walks.random(2, FIXES, 1, 0.2, GPS_SIGMA));
        String text = report("100,000 fixes each, saving", 1, () -> SceneWriter.text(new ViewedScene(made)));
        Scene scene = report("100,000 fixes each, opening", 1, () -> SceneReader.parse(text, warning -> {}))
                .scene();
        View view = View.DEFAULT.withPrimal(PrimalView.fit(scene));
        AnalysisCache cache = new AnalysisCache();
        Look look = Look.screen(Theme.LIGHT, 12).inMotion(true);
        Box page = new Box(0, 0, 490, 450);
        report(
                "100,000 fixes each, a frame of a scrub",
                FRAMES,
                () -> IntStream.range(0, FRAMES)
                        .mapToObj(i -> cache.live(
                                new ViewedScene(scene.at(scene.tracks().shared().at((double) i / FRAMES)), view)))
                        .mapToInt(
                                now -> PrimalView.draw(now, page, look).items().size()
                                        + DualView.draw(now, page, look).items().size())
                        .sum());
        System.out.printf(
                Locale.ROOT,
                "%-50s %d MB of text, in a heap of %d MB%n",
                "100,000 fixes each",
                text.length() >> 20,
                Runtime.getRuntime().maxMemory() >> 20);
    }

    private static <T> T report(String name, int runs, Supplier<T> job) {
        long start = System.nanoTime();
        long processor = SightBenchmark.processorTime();
        T result = job.get();
        System.out.printf(
                Locale.ROOT,
                "%-50s %8.1f ms, %8.1f ms of processor time%n",
                name,
                (System.nanoTime() - start) / 1e6 / runs,
                (SightBenchmark.processorTime() - processor) / 1e6 / runs);
        return result;
    }
}
