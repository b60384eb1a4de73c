package penumbra.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.visibility.Eye;
import penumbra.internal.visibility.VisibilityGraph;
import penumbra.internal.visibility.VisibilityPolygon;
import penumbra.internal.work.Work;

/** The visibility polygon for one frame of a drag, and the whole visibility graph, among about 1,000 vertices. */
@State(Scope.Thread)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class VisibilityBenchmark {
    @Param({"star-1000", "dense-1000"})
    public String scene;

    private Scene loaded;
    private Box box;
    private int event;

    @Setup
    public void load() {
        loaded = EngineBenchmark.named(scene);
        box = loaded.bounds(3).grown(1);
    }

    /** The eye goes round a circle of radius 1 in 200 events, and nothing is kept between them. */
    @Benchmark
    public VisibilityPolygon polygon() {
        Vec eye = box.center().plus(Vec.polar(2 * Math.PI * (event++ % 200) / 200));
        return VisibilityPolygon.of(loaded, Eye.at(eye), box, Work.UNWATCHED);
    }

    @Benchmark
    public VisibilityGraph graph() {
        return VisibilityGraph.of(loaded, Work.UNWATCHED);
    }
}
