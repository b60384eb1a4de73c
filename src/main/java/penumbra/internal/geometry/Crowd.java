package penumbra.internal.geometry;

import java.util.SplittableRandom;
import penumbra.internal.scene.Box;

/**
 * How much work some outlines are, estimated in linear time.
 *
 * @param corners the vertices, and about as many more as there are crossings of edges
 * @param perLine how many curves a line through the reach crosses on average
 */
public record Crowd(double corners, int disks, double perLine) {
    /** How many random pairs of edges are tried for each edge. Crossings that all of them miss are few. */
    private static final int TRIES = 4;

    public static Crowd of(Outlines outlines, Box reach) {
        int count = outlines.vertexCount();
        double length = 0;
        for (int v = 0; v < count; v++) {
            int w = outlines.next[v];
            length += w == Outlines.NONE
                    ? 0
                    : Math.min(reach.size(), outlines.vertex(v).distance(outlines.vertex(w)));
        }
        for (Outlines.Circle circle : outlines.circles) {
            length += Math.min(reach.size(), 2 * Math.PI * circle.radius());
        }
        SplittableRandom random = new SplittableRandom(1);
        int crossing = 0;
        for (int i = 0; i < TRIES * count; i++) {
            int a = random.nextInt(count);
            int b = random.nextInt(count);
            crossing += separates(outlines, a, b) && separates(outlines, b, a) ? 1 : 0;
        }
        // One hit may be chance. By Crofton's formula, lines meet curves in proportion to their length.
        double crossings = Math.max(0, crossing - 1) * count / (2.0 * TRIES);
        return new Crowd(count + crossings, outlines.diskCount(), length / (reach.width() + reach.height()));
    }

    private static boolean separates(Outlines outlines, int a, int b) {
        int afterA = outlines.next[a];
        int afterB = outlines.next[b];
        return afterA != Outlines.NONE
                && afterB != Outlines.NONE
                && side(outlines, a, afterA, b) * side(outlines, a, afterA, afterB) < 0;
    }

    private static double side(Outlines outlines, int a, int b, int c) {
        double[] x = outlines.x;
        double[] y = outlines.y;
        return Math.signum((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]));
    }
}
