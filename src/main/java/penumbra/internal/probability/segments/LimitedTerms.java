package penumbra.internal.probability.segments;

import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;

/**
 * {@link SeamTerms} with a range R or a view. A pair of points on the edges, u apart, then counts with a factor: 0 out of
 * view, 1 in range, and 3(R/u)² − 2(R/u)³ beyond it. Ψ has a closed form with that factor, and the integral along the seam
 * is adaptive. Scratch state for one thread.
 */
final class LimitedTerms extends FastTerms {
    /** Halving this often leaves less than the rounding of t. */
    private static final int DEEPEST = 52;

    /** The factor bends over distances like u itself. So no rule is believed on a way that is more than this many u long. */
    private static final double LONGEST_WAY = 2;

    /** Rounding noise cannot be halved away, so a term gets no more ranges than this. */
    private static final int MOST_RANGES = 400;

    /** A seam can be in range for less than this share unnoticed. What that adds grows with its fifth power. */
    private static final double FINEST_CUT = 1e-3;

    private final Sight sight;
    private final Vec[] edges;
    private final double range;
    private final double threshold;
    private final double[] values = new double[NestedRule.NODES.length];
    private final double[] outerCuts;
    private final double[] innerCuts;

    private double t0;
    private double dt;
    private double s0;
    private double ds;
    private double kappa;
    private double length;
    private int ranges;

    /** @param threshold the error accepted for one range of one term */
    LimitedTerms(FreeSpace space, Fan fan, Sight sight, double threshold) {
        super(space.graph(), fan);
        this.sight = sight;
        this.threshold = threshold;
        edges = sight.edges().toArray(Vec[]::new);
        range = sight.range() * space.frame().scale();
        outerCuts = new double[2 * edges.length + 8];
        innerCuts = new double[edges.length + 4];
    }

    @Override
    double mean(double firstT, double wayT, double firstS, double wayS, double ratio, double weight) {
        t0 = firstT;
        dt = wayT;
        s0 = firstS;
        ds = wayS;
        kappa = ratio;
        length = Math.sqrt(ex * ex + ey * ey);
        ranges = 0;
        // Ψ has a kink where a limit of sight passes either end of the stretch from s* to s. Beside an end of the seam,
        // where A or Ψ can vanish, no error estimate would show it.
        int count = 1;
        for (Vec edge : edges) {
            count = cut(outerCuts, count, share(edge, star * ex, star * ey), 0, 1);
            count = cut(outerCuts, count, share(edge, centerX, centerY), 0, 1);
        }
        if (sight.hasRange()) {
            count = cutAtRange(count);
        }
        outerCuts[0] = 0;
        outerCuts[count] = 1;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += over(outerCuts[i], outerCuts[i + 1], at(outerCuts[i]), at(outerCuts[i + 1]), weight, 0);
        }
        return sum;
    }

    /** How far along the seam y(t) lies in some direction from a point, which is measured from the start of e. */
    private double share(Vec direction, double x, double y) {
        double t = (direction.x() * (y - dy) - direction.y() * (x - dx)) / (direction.x() * fy - direction.y() * fx);
        return (t - t0) / dt;
    }

    /** Adds the places where y(t) is R from x(s*), from the seam's own x(s), or from the line of e. */
    private int cutAtRange(int known) {
        int count = cutAtCircle(known, star);
        for (int side = -1; side <= 1; side += 2) {
            count = cut(outerCuts, count, ((side * range * length - firstA) / turn - t0) / dt, 0, 1);
        }
        if (ds == 0) {
            return cutAtCircle(count, s0);
        }
        double inRange = placeInRange();
        for (int end = 0; end <= 1 && !Double.isNaN(inRange); end++) {
            count = isInRange(end) ? count : cut(outerCuts, count, leavingRange(inRange, end), 0, 1);
        }
        return count;
    }

    private int cutAtCircle(int count, double s) {
        double square = fx * fx + fy * fy;
        double foot = ((s * ex - dx) * fx + (s * ey - dy) * fy) / square;
        double half = Math.sqrt((range * range - squaredDistance(s, foot)) / square);
        return cut(outerCuts, cut(outerCuts, count, (foot - half - t0) / dt, 0, 1), (foot + half - t0) / dt, 0, 1);
    }

    /** Where the seam's own two points are in range; NaN if nowhere. Their distance has one minimum. */
    private double placeInRange() {
        if (isInRange(0) || isInRange(1)) {
            return isInRange(0) ? 0 : 1;
        }
        double low = 0;
        double high = 1;
        while (high - low > FINEST_CUT) {
            double left = (3 * low + 2 * high) / 5;
            double right = low + high - left;
            if (isInRange(left)) {
                return left;
            }
            if (squaredDistance(left) < squaredDistance(right)) {
                high = right;
            } else {
                low = left;
            }
        }
        return Double.NaN;
    }

    private double leavingRange(double inside, double outside) {
        double place = inside;
        for (double step = (outside - inside) / 2; Math.abs(step) > FINEST_CUT * FINEST_CUT; step /= 2) {
            place += isInRange(place + step) ? step : 0;
        }
        return place;
    }

    private boolean isInRange(double share) {
        return squaredDistance(share) < range * range;
    }

    private double squaredDistance(double share) {
        return squaredDistance(onE(share), t0 + dt * share);
    }

    private double squaredDistance(double s, double t) {
        double x = dx + t * fx - s * ex;
        double y = dy + t * fy - s * ey;
        return x * x + y * y;
    }

    private double onE(double share) {
        return s0 + ds * share / (share + kappa * (1 - share));
    }

    /** Adds a place, if it is between two others, to sorted ones that start at index 1. Returns the next free index. */
    private static int cut(double[] cuts, int count, double place, double low, double high) {
        if (!(place > low && place < high)) {
            return count;
        }
        int i = count;
        for (; i > 1 && cuts[i - 1] > place; i--) {
            cuts[i] = cuts[i - 1];
        }
        cuts[i] = place;
        return count + 1;
    }

    private double over(double from, double to, double first, double last, double weight, int depth) {
        double half = (to - from) / 2;
        double middle = from + half;
        double between = at(middle);
        boolean giveUp = depth == DEEPEST || ++ranges > MOST_RANGES;
        values[NestedRule.START] = first;
        values[NestedRule.END] = last;
        values[NestedRule.MIDDLE] = between;
        int known = giveUp || isResolved(from, to) ? NestedRule.LEVELS[0].size : values.length;
        for (int level = 1; known < values.length; level++) {
            NestedRule rule = NestedRule.LEVELS[level];
            for (; known < rule.size; known++) {
                values[known] = at(middle + half * NestedRule.NODES[known]);
            }
            double estimate = weight * half * rule.error(values);
            if (estimate <= Math.max(threshold, half * noise) || giveUp) {
                addError(estimate);
                return half * rule.integral(values);
            }
        }
        return over(from, middle, first, between, weight, depth + 1)
                + over(middle, to, between, last, weight, depth + 1);
    }

    private boolean isResolved(double from, double to) {
        if (!sight.hasRange()) {
            return true;
        }
        double t = t0 + dt * (from + to) / 2;
        double square = squaredDistance(unit(((dx + t * fx) * ex + (dy + t * fy) * ey) / (length * length)), t);
        double way = dt * (to - from) / LONGEST_WAY;
        return way * way * (fx * fx + fy * fy) < Math.max(square, range * range);
    }

    /** A Ψ at a share of the seam. */
    private double at(double share) {
        double t = t0 + dt * share;
        double s = onE(share);
        double x = dx + t * fx;
        double y = dy + t * fy;
        double low = s < star ? s : star;
        double high = s < star ? star : s;
        double height = (firstA + turn * t) / length;
        double foot = (x * ex + y * ey) / (length * length);
        double chord = Math.sqrt(range * range - height * height) / length;
        int count = cut(innerCuts, cut(innerCuts, 1, foot - chord, low, high), foot + chord, low, high);
        for (Vec edge : edges) {
            count = cut(innerCuts, count, (edge.x() * y - edge.y() * x) / (edge.x() * ey - edge.y() * ex), low, high);
        }
        innerCuts[0] = low;
        innerCuts[count] = high;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            double from = innerCuts[i];
            double to = innerCuts[i + 1];
            double middle = (from + to) / 2;
            if (to > from && (!sight.hasView() || sight.inView(new Vec(x - middle * ex, y - middle * ey)))) {
                sum += Math.abs(middle - foot) < chord
                        ? height * length * (to - from) * (firstB - turn * middle)
                        : outOfRange(height, (from - foot) * length, (to - foot) * length, firstB - turn * foot);
            }
        }
        return s < star ? -sum : sum;
    }

    /** For the stretch of e from v to w past the foot of y(t), which is h above it. B is {@code atFoot} there. */
    private double outOfRange(double h, double v, double w, double atFoot) {
        if (h == 0) {
            return 0;
        }
        double first = Math.sqrt(h * h + v * v);
        double last = Math.sqrt(h * h + w * w);
        double squares = (w - v) * (w + v);
        double angle = StrictMath.atan2(h * (w - v), h * h + v * w);
        double sines = v * w > 0 ? h * squares / (first * last * (w * first + v * last)) : (w / last - v / first) / h;
        double growth =
                last > first / 2 ? StrictMath.log1p(squares / (first * first)) / 2 : StrictMath.log(last / first);
        double moment = 3 * growth - 2 * range * squares / (first * last * (first + last));
        return range * range * (atFoot * (3 * angle - 2 * range * sines) - turn / length * h * moment);
    }
}
