package penumbra.internal.probability.segments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import penumbra.internal.dual.SegmentSpace;
import penumbra.internal.gaussian.GaussRule;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.Graph;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * A Gaussian p and a uniform q. In coordinates where p is standard, a position t on a segment [a, b] sees the weight
 * h(t) = ∫ |t − s| φ(s) ds over it, whose antiderivative is
 *
 * <pre>H(t) = (t² + 1) Φ(t) + t φ(t) − t² (Φ(a) + Φ(b))/2 − t (φ(a) + φ(b)).</pre>
 *
 * Every edge where q's density falls adds that fall times H(t) − H(r). The reference r, the position of the region's
 * centre, drops out of the sum, and keeps the terms small when the region is far away.
 *
 * <p>With a range R or a view, the two senses of a line are taken apart. For t ahead of s, the antiderivative is
 * ∫ min(t − s, R)² φ(s) ds / 2 over a ≤ s ≤ t, and there is no reference.
 */
final class GaussianAndRegion implements Cubature.Integrand {
    private static final GaussRule SHORT_RULE = GaussRule.of(5);

    private final FreeSpace space;
    private final Graph graph;
    private final Whitening map;
    private final Layout layout;
    private final WhitenedTrapezoid strip;
    private final WhitenedTrapezoid.Rail edge;
    private final boolean limited;
    private final TurningQuadrature turning;
    private final WhitenedSight sight;
    private final double[] cuts = new double[6];
    private double drop;

    /** The region's transparent edges, and the whitened disk that holds it. */
    private record Layout(int[] clearEdges, Vec center, double radius) {}

    private GaussianAndRegion(SegmentSpace segments, Whitening map, Layout layout, Sight limits) {
        this.space = segments.freeSpace();
        this.graph = space.graph();
        this.map = map;
        this.layout = layout;
        strip = new WhitenedTrapezoid(segments, map);
        edge = strip.new Rail();
        limited = limits.isLimited();
        turning = new TurningQuadrature(limited ? () -> new LimitedLines(limits.hasRange()) : Lines::new);
        sight = new WhitenedSight(limits, map, List.of(), turning::add);
    }

    /**
     * @param segments of a free space that has the region as its q
     * @param sight with the Gaussian as its p
     */
    static Estimate probability(
            SegmentSpace segments, Gaussian p, Vec regionCenter, Sight sight, double budget, Work work) {
        FreeSpace space = segments.freeSpace();
        Whitening map = new Whitening(space, p, regionCenter.minus(p.center()));
        Vec center = map.localPoint(space.frame().local(regionCenter));
        int[] halves = IntStream.range(0, 2 * space.graph().edgeCount())
                .filter(h -> space.dropQ(h) != 0)
                .toArray();
        double radius = Arrays.stream(halves)
                .flatMap(
                        h -> IntStream.of(space.graph().origin(h), space.graph().target(h)))
                .mapToDouble(v -> center.distance(new Vec(map.x[v], map.y[v])))
                .max()
                .orElse(0);
        int[] clear = Arrays.stream(halves)
                .filter(h -> !space.isOpaque(h) && h % 2 == 0)
                .toArray();
        Layout layout = new Layout(clear, center, radius);
        Cubature.Sum sum =
                Cubature.sum(segments.size(), budget, work, () -> new GaussianAndRegion(segments, map, layout, sight));
        return new Estimate(sum.value(), sum.error());
    }

    @Override
    public TurningQuadrature over(int trapezoid, double threshold) {
        SegmentSpace.Cursor cursor = strip.load(trapezoid);
        turning.reset();
        turning.threshold = threshold;
        Vec start = new Vec(strip.startX, strip.startY).unit();
        Vec end = new Vec(strip.endX, strip.endY).unit();
        if (select(cursor.front(), space.dropQ(cursor.front()))) {
            sight.add(start.x(), start.y(), end.x(), end.y());
        }
        if (select(cursor.back(), -space.dropQ(cursor.back()))) {
            sight.add(start.x(), start.y(), end.x(), end.y());
        }
        Vec middle = start.dot(end) > 0
                ? start.plus(end).unit()
                : start.minus(end).left().unit();
        for (int half : layout.clearEdges) {
            if (mayLieBetween(half, cursor.back()) && mayLieBetween(half, cursor.front())) {
                addCrossing(half, cursor, start, middle);
                addCrossing(half, cursor, middle, end);
            }
        }
        return turning;
    }

    private boolean mayLieBetween(int half, int face) {
        int a = graph.origin(face);
        int b = graph.target(face);
        return graph.orient(a, b, graph.origin(half)) > 0 || graph.orient(a, b, graph.target(half)) > 0;
    }

    private boolean select(int half, double fall) {
        drop = fall / map.areaFactor();
        edge.load(half);
        double furthest = layout.center.length() + layout.radius;
        turning.density = Math.abs(drop) * (limited ? (furthest * furthest + 1) / 2 : layout.radius * (furthest + 1));
        return fall != 0;
    }

    /** The lines of the trapezoid that cross a transparent edge form up to five smaller trapezoids. */
    private void addCrossing(int half, SegmentSpace.Cursor cursor, Vec start, Vec end) {
        int a = graph.origin(half);
        int b = graph.target(half);
        int count = cut(start, end, a, b, 1);
        count = cut(start, end, cursor.lower(), a, count);
        count = cut(start, end, cursor.lower(), b, count);
        count = cut(start, end, cursor.upper(), a, count);
        count = cut(start, end, cursor.upper(), b, count);
        cuts[0] = 0;
        Arrays.sort(cuts, 0, count);
        for (int i = 0; i < count; i++) {
            Vec from = start.towards(end, cuts[i]);
            Vec to = i + 1 < count ? start.towards(end, cuts[i + 1]) : end;
            Vec u = from.plus(to);
            boolean rises = isLeft(u, a, b);
            int lower = rises ? a : b;
            int upper = rises ? b : a;
            lower = isLeft(u, lower, cursor.lower()) ? cursor.lower() : lower;
            upper = isLeft(u, cursor.upper(), upper) ? cursor.upper() : upper;
            int facingBack = rises ? half : half ^ 1;
            if (isLeft(u, lower, upper)
                    && graph.hides(facingBack, cursor.front())
                    && graph.hides(facingBack ^ 1, cursor.back())) {
                select(half, space.dropQ(facingBack));
                strip.between(lower, upper);
                sight.add(from.x(), from.y(), to.x(), to.y());
            }
        }
    }

    private Vec vector(int from, int to) {
        double dx = graph.x(to) - graph.x(from);
        double dy = graph.y(to) - graph.y(from);
        return new Vec(map.mapX(dx, dy), map.mapY(dx, dy));
    }

    private boolean isLeft(Vec direction, int from, int to) {
        return direction.cross(vector(from, to)) > 0;
    }

    private int cut(Vec start, Vec end, int v, int w, int count) {
        Vec line = vector(v, w);
        double before = start.cross(line);
        double after = end.cross(line);
        if (before * after >= 0) {
            return count;
        }
        cuts[count] = before / (before - after);
        return count + 1;
    }

    /** The arguments are a, b, t and r. */
    private class Lines extends Slice {
        @Override
        void locate() {
            reach = Normal.LIMIT;
            low = clamp(ux * strip.lowerY - uy * strip.lowerX);
            high = clamp(ux * strip.upperY - uy * strip.upperX);
            place(backForP, strip.back);
            place(frontForP, strip.front);
            place(firstForQ, edge);
            double r = ux * layout.center.x() + uy * layout.center.y();
            secondForQ.first = r;
            secondForQ.last = r;
            double far = Math.min(layout.radius, Math.max(Math.abs(firstForQ.first - r), Math.abs(firstForQ.last - r)));
            weight = Math.abs(drop);
            magnitude = Double.isNaN(far) ? 0 : far * (Math.abs(r) + far + 1);
        }

        private void place(LinearArgument argument, WhitenedTrapezoid.Rail rail) {
            rail.aim(ux, uy);
            argument.first = rail.at + rail.slope * low;
            argument.last = rail.at + rail.slope * high;
        }

        @Override
        void survey() {
            // No gaps along the lines: far from the Gaussian the terms cancel each other, but none is small.
        }

        @Override
        int extraNodes() {
            return 1;
        }

        @Override
        double sum(GaussRule rule, double middle, double half) {
            double r = secondForQ.first;
            double sum = 0;
            for (int i = 0; i < rule.size(); i++) {
                double z = middle + half * rule.node(i);
                double a = backForP.at(z);
                double b = frontForP.at(z);
                double t = firstForQ.at(z);
                double ends = (t + r) / 2 * (Normal.cdf(a) + Normal.cdf(b)) + Normal.pdf(a) + Normal.pdf(b);
                sum += rule.weight(i) * Normal.pdf(low + z) * (rise(r, t) - (t - r) * ends);
            }
            return Math.signum(drop) * sum;
        }

        /** The increase of (t² + 1) Φ(t) + t φ(t) from r to t, without cancellation. */
        private static double rise(double r, double t) {
            if (r > Normal.LIMIT && t > Normal.LIMIT) {
                return (t - r) * (t + r);
            }
            if (Math.abs(t - r) > 0.25) {
                return (t * t + 1) * Normal.cdf(t)
                        + t * Normal.pdf(t)
                        - (r * r + 1) * Normal.cdf(r)
                        - r * Normal.pdf(r);
            }
            double sum = 0;
            for (int i = 0; i < SHORT_RULE.size(); i++) {
                double x = (t + r + (t - r) * SHORT_RULE.node(i)) / 2;
                sum += SHORT_RULE.weight(i) * (x * Normal.cdf(x) + Normal.pdf(x));
            }
            return (t - r) * sum;
        }
    }

    private final class LimitedLines extends Lines {
        /** The places that are R from the edge crossed, as the first two. */
        private final LinearArgument[] around = LinearArgument.four();

        private double range;

        LimitedLines(boolean hasRange) {
            if (hasRange) {
                addArguments(around);
            }
        }

        @Override
        void locate() {
            super.locate();
            range = sight.range(ux, uy);
            around[0].follow(firstForQ, -range);
            around[1].follow(firstForQ, range);
            double furthest = layout.center.length() + layout.radius;
            double far = Math.min(furthest, Math.max(Math.abs(firstForQ.first), Math.abs(firstForQ.last)));
            magnitude = Double.isNaN(far) ? 0 : (far * far + 1) / 2;
        }

        @Override
        double kinkAfter(double from) {
            return Math.min(backForP.meets(firstForQ, range, from), firstForQ.meets(frontForP, range, from));
        }

        @Override
        double sum(GaussRule rule, double middle, double half) {
            double sum = 0;
            for (int i = 0; i < rule.size(); i++) {
                double z = middle + half * rule.node(i);
                double t = firstForQ.at(z);
                double g = (sight.forwards ? ahead(backForP.at(z), t) : 0)
                        - (sight.backwards ? ahead(-frontForP.at(z), -t) : 0);
                sum += rule.weight(i) * Normal.pdf(low + z) * g;
            }
            return Math.signum(drop) * sum / 2;
        }

        private double ahead(double a, double t) {
            double c = t - range > a ? t - range : a;
            double upToC = Normal.cdf(c);
            double inRange = (t * t + 1) * (Normal.cdf(t) - upToC) + t * Normal.pdf(t) + (c - 2 * t) * Normal.pdf(c);
            return c > a ? inRange + range * range * (upToC - Normal.cdf(a)) : inRange;
        }
    }
}
