package penumbra.internal.probability.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import penumbra.internal.scene.Fix;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Vec;

/**
 * Estimates a track's diffusion as Horne, Garton, Krone and Lewis do (Ecology 88, 2007): by the likelihood of every
 * other fix under the bridge between its neighbours. The fix's own error is added to the bridge's covariance, since it
 * would otherwise be taken for movement.
 */
public final class Diffusion {
    /** The search starts on a grid of powers of ten, so many below the greatest diffusion that can be best. */
    private static final int DECADES = 12;

    private static final int NARROWINGS = 24;

    /**
     * One fix against its bridge.
     *
     * @param spread the variance that a diffusion of 1 adds, T k (1 − k)
     */
    private record Miss(Vec by, double xx, double xy, double yy, double spread) {
        /** Twice the negative logarithm of the density, but for a constant. */
        double cost(double diffusion) {
            double a = xx + spread * diffusion;
            double b = yy + spread * diffusion;
            double determinant = a * b - xy * xy;
            return Math.log(determinant)
                    + (b * by.x() * by.x() - 2 * xy * by.x() * by.y() + a * by.y() * by.y()) / determinant;
        }
    }

    private Diffusion() {}

    /** To three digits; empty if no fix has a bridge on both sides. */
    public static OptionalDouble estimate(Track track) {
        List<Miss> misses = misses(track);
        if (misses.isEmpty()) {
            return OptionalDouble.empty();
        }
        double most = misses.stream()
                .mapToDouble(miss -> miss.by.dot(miss.by) / miss.spread)
                .max()
                .orElseThrow();
        DoubleUnaryOperator cost = decades -> {
            double diffusion = most * Math.pow(10, -decades);
            return misses.stream().mapToDouble(miss -> miss.cost(diffusion)).sum();
        };
        double[] costs = IntStream.rangeClosed(0, DECADES)
                .mapToDouble(cost::applyAsDouble)
                .toArray();
        int best = IntStream.rangeClosed(0, DECADES)
                .reduce((a, b) -> costs[b] <= costs[a] ? b : a)
                .orElseThrow();
        if (most == 0 || best == DECADES) {
            return OptionalDouble.of(0);
        }
        double low = best - 1;
        double high = best + 1;
        for (int i = 0; i < NARROWINGS; i++) {
            double third = (high - low) / 3;
            if (cost.applyAsDouble(low + third) < cost.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return OptionalDouble.of(BigDecimal.valueOf(most * Math.pow(10, -(low + high) / 2))
                .round(new MathContext(3))
                .doubleValue());
    }

    private static List<Miss> misses(Track track) {
        List<Miss> misses = new ArrayList<>();
        int index = 1;
        while (index + 1 < track.fixes().size()) {
            if (!track.bridges(index - 1) || !track.bridges(index)) {
                index++;
                continue;
            }
            Fix before = track.fixes().get(index - 1);
            Fix own = track.fixes().get(index);
            Fix after = track.fixes().get(index + 1);
            Fix bridge = before.towards(after, own.time(), 0);
            misses.add(new Miss(
                    own.center().minus(bridge.center()),
                    bridge.xx() + own.xx(),
                    bridge.xy() + own.xy(),
                    bridge.yy() + own.yy(),
                    (own.time() - before.time()) * (after.time() - own.time()) / (after.time() - before.time())));
            index += 2;
        }
        return misses;
    }
}
