package penumbra.internal.probability.time;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Period;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Chooses the moments at which P must be known so that no encounter lies unseen between two of them.
 *
 * <p>P is a bounded function averaged over the two positions, so it changes no faster than their distributions do. A
 * peak of P is therefore at least about as wide as the time in which a position moves by its own deviation, however thin
 * the gap that causes it. The moments are at most one such stride apart. A view that follows the direction of travel
 * jumps at each fix, which so gets a moment on either side.
 */
final class Moments {
    /** The longest step, in deviations. */
    private static final double STRIDE = 1;

    /** An exact position has no deviation, and is followed in steps of this share of its track's extent. */
    private static final double FINEST = 1 / 4000.0;

    /** The time between two fixes is halved at most so often. */
    private static final int DEEPEST = 14;

    /** Past this many, the rest of the time gets no more than its fixes. */
    private static final int LIMIT = 2_000_000;

    /** A Gaussian in the plane lies further than this many deviations from its centre with a chance below 1.6e-8. */
    private static final double FAR = 6;

    /** The greatest probability of two points that are {@link #outOfRange}. */
    static final double OUT_OF_RANGE = 3.2e-8;

    private final Scene scene;
    private final List<Track> tracks;
    private final DoubleStream.Builder chosen = DoubleStream.builder();
    private int count;

    /** The last moment looked at, and the deviations covered from the last one chosen up to it. */
    private double reached;

    private double covered;

    private Moments(Scene scene) {
        this.scene = scene;
        tracks = scene.tracks().all();
    }

    /** In order, with both ends of each period. The positions must be known all through the periods. */
    static double[] in(Scene scene, List<Period> periods, Work work) {
        Moments moments = new Moments(scene);
        periods.forEach(period -> moments.walk(period, work));
        return moments.chosen.build().toArray();
    }

    /** Whether there were too many to take them all. */
    static boolean isCut(double[] moments) {
        return moments.length >= LIMIT;
    }

    /** Whether p and q are so far beyond the range that P is 0 to within {@link #OUT_OF_RANGE}. */
    static boolean outOfRange(Scene moment) {
        double apart = moment.p().center().distance(moment.q().center());
        return apart - reach(moment, PointPart.P) - reach(moment, PointPart.Q)
                > moment.sight().range();
    }

    private static double reach(Scene moment, PointPart point) {
        Distribution position = point.distribution(moment);
        return point.gaussian(moment)
                .map(gaussian -> FAR * gaussian.major())
                .orElseGet(() -> position.bounds(FAR).corners().stream()
                        .mapToDouble(position.center()::distance)
                        .max()
                        .orElseThrow());
    }

    private void walk(Period period, Work work) {
        choose(period.from());
        while (reached < period.to()) {
            work.check();
            double from = reached;
            double to = period.to();
            for (Track track : tracks) {
                to = Math.min(to, track.fixes().time(track.fixes().before(from) + 1));
            }
            halve(from, positions(from), to, positions(to), count < LIMIT ? 0 : DEEPEST);
            if (turnsAt(to)) {
                choose(to - Math.min(1e-3, (to - from) / 1024));
                choose(to);
            }
        }
        choose(period.to());
    }

    private boolean turnsAt(double time) {
        for (PointPart point : PointPart.values()) {
            Track track = scene.tracks().of(point).orElse(null);
            if (track != null && track.looksAhead() && scene.sight().viewOf(point) != null && track.hasFixAt(time)) {
                return true;
            }
        }
        return false;
    }

    /** The middle is always looked at, as a bridge swells there even if its ends are alike. */
    private void halve(double from, List<Fix> first, double to, List<Fix> last, int depth) {
        double middle = (from + to) / 2;
        List<Fix> between = positions(middle);
        double way = deviations(first, between) + deviations(between, last);
        if (way > STRIDE && depth < DEEPEST && middle > from && middle < to) {
            halve(from, first, middle, between, depth + 1);
            halve(middle, between, to, last, depth + 1);
            return;
        }
        if (covered > 0 && covered + way > STRIDE) {
            choose(from);
        }
        covered += way;
        reached = to;
    }

    private void choose(double time) {
        chosen.add(time);
        count++;
        reached = time;
        covered = 0;
    }

    private List<Fix> positions(double time) {
        List<Fix> fixes = new ArrayList<>(2);
        tracks.forEach(track -> fixes.add(track.at(time).orElseThrow()));
        return fixes;
    }

    /** The Fisher distance of a short step: ds² = dμᵀ Σ⁻¹ dμ + tr((Σ⁻¹ dΣ)²) / 2, summed over the tracks. */
    private double deviations(List<Fix> before, List<Fix> after) {
        double squares = 0;
        for (int i = 0; i < before.size(); i++) {
            Fix a = before.get(i);
            Fix b = after.get(i);
            double least = a.isExact() || b.isExact()
                    ? FINEST * tracks.get(i).fixes().bounds().size()
                    : 0;
            double xx = (a.xx() + b.xx()) / 2 + least * least;
            double xy = (a.xy() + b.xy()) / 2;
            double yy = (a.yy() + b.yy()) / 2 + least * least;
            double determinant = xx * yy - xy * xy;
            if (determinant > 0) {
                Vec d = b.center().minus(a.center());
                double dxx = b.xx() - a.xx();
                double dxy = b.xy() - a.xy();
                double dyy = b.yy() - a.yy();
                double trace = (yy * dxx - 2 * xy * dxy + xx * dyy) / determinant;
                squares += (yy * d.x() * d.x() - 2 * xy * d.x() * d.y() + xx * d.y() * d.y()) / determinant
                        + Math.max(0, trace * trace / 2 - (dxx * dyy - dxy * dxy) / determinant);
            }
        }
        return Math.sqrt(squares);
    }
}
