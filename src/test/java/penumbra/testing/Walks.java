package penumbra.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Tracks;
import penumbra.internal.scene.Vec;

/** Tracks for tests and benchmarks. */
public final class Walks {
    private Walks() {}

    /** From the time, the x and the y of each fix in turn. A σ of 0 makes them exact. */
    public static Track through(double sigma, double... timeXY) {
        List<Fix> fixes = new ArrayList<>();
        for (int i = 0; i < timeXY.length; i += 3) {
            fixes.add(new Fix(timeXY[i], new Vec(timeXY[i + 1], timeXY[i + 2]), sigma * sigma, 0, sigma * sigma));
        }
        return Track.of(fixes);
    }

    /** Brownian motion from the origin with this diffusion, observed every so many seconds with an error of σ. */
    public static Track random(long seed, int count, double seconds, double diffusion, double sigma) {
        Random random = new Random(seed);
        Supplier<Vec> normal = () -> new Vec(random.nextGaussian(), random.nextGaussian());
        List<Fix> fixes = new ArrayList<>();
        Vec at = Vec.ZERO;
        for (int i = 0; i < count; i++) {
            fixes.add(Fix.of(
                    1.7e9 + i * seconds, Gaussian.round(at.plus(normal.get().times(sigma)), sigma)));
            at = at.plus(normal.get().times(Math.sqrt(diffusion * seconds)));
        }
        return Track.of(fixes).withDiffusion(diffusion);
    }

    /** The scene at the start of its tracks. */
    public static Scene in(Scene scene, @Nullable Track p, @Nullable Track q) {
        return scene.withTracks(new Tracks(p, q, 0, Tracks.NONE.threshold(), 0).atStart());
    }
}
