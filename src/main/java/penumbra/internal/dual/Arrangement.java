package penumbra.internal.dual;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import penumbra.internal.geometry.ExactOrder;
import penumbra.internal.geometry.Predicates;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * The faces into which the dual curves of distinct points cut the lines, found by turning a direction through a chart's
 * range and keeping the points in order across it. Face g lies between the points at places g and g + 1. Exact, and
 * O(n² log n).
 */
public final class Arrangement {
    private final Vec[] points;
    private final Vec axis;
    private final int[] order;
    private final int[] places;
    private final double[] starts;

    /** Told of each trapezoid when it ends, while {@link #isBelow} still describes it. */
    public interface Visitor {
        /** @param last whether the face ends here too */
        void visit(int gap, Trapezoid piece, boolean last);
    }

    public Arrangement(List<Vec> distinct, Vec axis) {
        this.points = distinct.toArray(Vec[]::new);
        this.axis = axis;
        order = IntStream.range(0, points.length)
                .boxed()
                .sorted(this::compareAtStart)
                .mapToInt(i -> i)
                .toArray();
        places = new int[points.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        starts = new double[points.length];
        Arrays.fill(starts, -Chart.QUARTER);
    }

    /** Whether the point with this index lies to the right of the lines in a gap. */
    public boolean isBelow(int point, int gap) {
        return places[point] <= gap;
    }

    /** Names the face by which of the first so many points lie below it; more points only cut faces up. */
    public long signature(int gap, int count) {
        long signature = 0;
        for (int i = 0; i < count; i++) {
            signature ^= isBelow(i, gap) ? mark(i) : 0;
        }
        return signature;
    }

    /** A signature is the exclusive or of the marks of the points below. */
    public static long mark(int point) {
        return new SplittableRandom(point).nextLong();
    }

    /** At θ = −π/2 the left is the axis; of two points on one line, the one further ahead then sinks. */
    private int compareAtStart(int i, int j) {
        int along = -cross(axis.left(), j, i);
        return along != 0 ? along : cross(axis, j, i);
    }

    private int cross(Vec v, int from, int to) {
        return Predicates.cross(0, 0, v.x(), v.y(), points[from].x(), points[from].y(), points[to].x(), points[to].y());
    }

    public void sweep(Work work, Visitor visitor) {
        int n = points.length;
        ExactOrder events = new ExactOrder();
        for (int a = 0; a < n; a++) {
            for (int b = a + 1; b < n; b++) {
                if (cross(axis.left(), order[a], order[b]) != 0) {
                    events.add(order[a] * n + order[b], theta(order[a] * n + order[b]) / Math.PI + 0.5);
                }
            }
        }
        events.sort((e, f) -> -Predicates.cross(
                points[e / n].x(),
                points[e / n].y(),
                points[e % n].x(),
                points[e % n].y(),
                points[f / n].x(),
                points[f / n].y(),
                points[f % n].x(),
                points[f % n].y()));
        int[] blockEnds = new int[n];
        for (int from = 0; from < events.size(); from = events.endOfTie(from)) {
            if (from % 256 == 0) {
                work.reached((double) from / events.size());
            }
            int to = events.endOfTie(from);
            for (int i = from; i < to; i++) {
                int low = places[events.item(i) / n];
                blockEnds[low] = Math.max(blockEnds[low], places[events.item(i) % n]);
            }
            int[] lows = IntStream.range(from, to)
                    .map(i -> places[events.item(i) / n])
                    .sorted()
                    .toArray();
            double theta = theta(events.item(from));
            int done = -1;
            for (int low : lows) {
                if (low > done) {
                    done = blockEnds[low];
                    reverse(low, done, theta, visitor);
                }
                blockEnds[low] = 0;
            }
        }
        for (int gap = 0; gap < n - 1; gap++) {
            end(gap, Chart.QUARTER, true, visitor);
        }
    }

    private double theta(int pair) {
        Vec d = points[pair % points.length].minus(points[pair / points.length]);
        return StrictMath.atan2(axis.cross(d), Math.max(0, axis.dot(d)));
    }

    /** The points on one line change their order all at once; the faces between them end, and the two beside go on. */
    private void reverse(int low, int high, double theta, Visitor visitor) {
        for (int gap = Math.max(0, low - 1); gap <= Math.min(high, points.length - 2); gap++) {
            end(gap, theta, gap >= low && gap < high, visitor);
        }
        for (int a = low, b = high; a < b; a++, b--) {
            int swap = order[a];
            order[a] = order[b];
            order[b] = swap;
            places[order[a]] = a;
            places[order[b]] = b;
        }
    }

    private void end(int gap, double theta, boolean last, Visitor visitor) {
        double to = Math.max(theta, starts[gap]);
        visitor.visit(gap, new Trapezoid(starts[gap], to, points[order[gap]], points[order[gap + 1]]), last);
        starts[gap] = to;
    }
}
