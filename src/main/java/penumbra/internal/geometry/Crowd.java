package penumbra.internal.geometry;

import java.util.SplittableRandom;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Limits;

/**
 * How much work some outlines are, estimated in linear time.
 *
 * @param crossings about how often edges cross
 * @param perLine how many curves a line through the reach crosses on average
 */
public record Crowd(int vertices, double crossings, int disks, double perLine) {
    /** How many random pairs of edges are tried for each edge. Crossings that all of them miss are few. */
    private static final int TRIES = 4;

    /** With this many hits expected, the count at the limit is right to about a tenth. */
    private static final int HITS_AT_LIMIT = 100;

    /** A tangle has more than this many crossings for each vertex. */
    private static final int TANGLE = 2;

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
        // By Crofton's formula, lines meet curves in proportion to their length.
        double perLine = length / (reach.width() + reach.height());
        int repaired = outlines.repairedCrossings;
        return new Crowd(
                count - repaired, repaired + crossings(outlines, TRIES * count), outlines.diskCount(), perLine);
    }

    /** Returns the outlines, unless they cross more often than {@link Limits#CROSSINGS}. That takes next to no time. */
    public static Outlines requireFewCrossings(Outlines outlines) {
        double count = outlines.vertexCount();
        double limit = Math.max(Limits.CROSSINGS, TANGLE * count);
        int tries = (int) Math.min(TRIES * count, HITS_AT_LIMIT * count * count / 2 / limit);
        if (crossings(outlines, tries) > limit) {
            throw tooTangled();
        }
        return outlines;
    }

    public static BadInputException tooTangled() {
        return new BadInputException("the obstacles' edges cross each other too often for the direct method."
                + " The limit is about 200,000 crossings near p and q if both are Gaussians, and else about 5,000."
                + " The sampling methods take more");
    }

    public double corners() {
        return vertices + crossings;
    }

    /** Whether the work lies in the crossings, which can be the square of the scene's size. */
    public boolean isTangled() {
        return crossings > TANGLE * vertices;
    }

    private static double crossings(Outlines outlines, int tries) {
        int count = outlines.vertexCount();
        SplittableRandom random = new SplittableRandom(1);
        int hits = 0;
        for (int i = 0; i < tries; i++) {
            int a = random.nextInt(count);
            int b = random.nextInt(count);
            hits += separates(outlines, a, b) && separates(outlines, b, a) ? 1 : 0;
        }
        // One hit may be chance.
        return hits <= 1 ? 0 : (hits - 1.0) / tries * count * count / 2;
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
