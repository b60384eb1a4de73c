package penumbra.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import penumbra.internal.scene.Vec;

/**
 * Finds the directions in which far more edges, or pairs of vertices, lie than in those beside them. Many parallel beams
 * can open only there, as in a blind, an orchard or rows of gaps, however these are spaced. Each edge or pair casts a vote
 * for its direction, and the votes are counted in windows of every width, as in a Hough transform.
 */
public final class CommonDirections {
    /** A window stands out if its votes are this many of Poisson's deviations above those around it. */
    private static final double SIGNIFICANT = 4;

    /** It is compared with this many windows on either side. */
    private static final int AROUND = 4;

    /** Fewer vertices than this, each paired with all others, would not let a row stand out. */
    private static final int FEWEST_ANCHORS = 16;

    private static final int MOST_VOTES = 1 << 20;
    private static final int FEWEST_BINS = 1024;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final Outlines outlines;
    private final Pencil.Spokes spokes;
    private final int steps;
    private final ToDoubleFunction<Vec> weight;

    /** The vertices and then the disks' centres, as multiples of the spokes' two vectors. */
    private final double[] x;

    private final double[] y;

    private record Window(int from, int to, double score) {}

    /**
     * @param spokes in whose parameter the windows are about equally wide
     * @param steps how many directions are tried anyway; no window is wider than one such step
     * @param weight how much a direction matters; 0 if it does not
     */
    public CommonDirections(Outlines outlines, Pencil.Spokes spokes, int steps, ToDoubleFunction<Vec> weight) {
        this.outlines = outlines;
        this.spokes = spokes;
        this.steps = steps;
        this.weight = weight;
        int vertices = outlines.vertexCount();
        x = new double[vertices + outlines.diskCount()];
        y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            Vec place = i < vertices
                    ? outlines.vertex(i)
                    : new Vec(outlines.circles[i - vertices].x(), outlines.circles[i - vertices].y());
            x[i] = place.cross(spokes.b);
            y[i] = spokes.a.cross(place);
        }
    }

    /** The most marked ones, up to a number for the pairs and then half as many for the edges. */
    public List<Vec> find(int most) {
        List<Vec> found = peaks(votesOfPairs(), most);
        found.addAll(peaks(votesOfEdges(), most / 2));
        return found;
    }

    /** A measure of direction in [0, 1] that is the same for the opposite one; 0 for no direction. */
    private double vote(int from, int to) {
        double dx = x[to] - x[from];
        double dy = y[to] - y[from];
        return dx == 0 ? 0 : 0.5 + 0.5 * dy / (dx + (dx * dy < 0 ? -dy : dy));
    }

    private Vec direction(double vote) {
        double aside = 2 * vote - 1;
        return spokes.a.times(1 - Math.abs(aside)).plus(spokes.b.times(aside)).unit();
    }

    private double[] votesOfEdges() {
        double[] votes = new double[outlines.vertexCount()];
        int count = 0;
        for (int v = 0; v < votes.length; v++) {
            if (outlines.next[v] != Outlines.NONE) {
                votes[count++] = vote(v, outlines.next[v]);
            }
        }
        return Arrays.copyOf(votes, count);
    }

    /** Some evenly spread places, the anchors, are paired with all others. That takes a tenth of the steps' time. */
    private double[] votesOfPairs() {
        int places = x.length;
        int anchors = Math.min(places, Math.max(FEWEST_ANCHORS, Math.min(steps, MOST_VOTES / (places + 1))));
        int[] order = new int[places];
        Arrays.setAll(order, i -> i);
        double[] votes = new double[anchors * (places - 1) - anchors * (anchors - 1) / 2];
        int count = 0;
        for (int i = 0; i < anchors; i++) {
            int chosen = i + (int) ((i + 1) * GOLDEN % 1 * (places - i));
            int anchor = order[chosen];
            order[chosen] = order[i];
            for (int j = i + 1; j < places; j++) {
                votes[count++] = vote(anchor, order[j]);
            }
        }
        return votes;
    }

    /** The median vote of each of the best windows that do not overlap. */
    private List<Vec> peaks(double[] votes, int most) {
        int bins = Math.max(FEWEST_BINS, votes.length / 2);
        int[] before = new int[bins + 1];
        for (double vote : votes) {
            before[bin(vote, bins) + 1]++;
        }
        for (int bin = 0; bin < bins; bin++) {
            before[bin + 1] += before[bin];
        }
        List<Window> windows = marked(before);
        double[] byBin = windows.isEmpty() ? votes : inOrderOfBins(votes, before);
        List<Vec> found = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int i = 0; i < windows.size() && found.size() < most; i++) {
            Window window = windows.get(i);
            if (taken.get(window.from, window.to).isEmpty()) {
                taken.set(window.from, window.to);
                Arrays.sort(byBin, before[window.from], before[window.to]);
                found.add(direction(byBin[(before[window.from] + before[window.to]) / 2]));
            }
        }
        return found;
    }

    private static int bin(double vote, int bins) {
        return (int) (vote * (bins - 0.5));
    }

    private static double[] inOrderOfBins(double[] votes, int[] before) {
        double[] byBin = new double[votes.length];
        int[] next = before.clone();
        for (double vote : votes) {
            byBin[next[bin(vote, before.length - 1)]++] = vote;
        }
        return byBin;
    }

    /** The windows that stand out, the best first. Each overlaps its neighbour by half, so that none splits a peak. */
    private List<Window> marked(int[] before) {
        int bins = before.length - 1;
        List<Window> windows = new ArrayList<>();
        for (int width = 2; width == 2 || width <= bins / steps; width *= 2) {
            for (int from = 0; from < bins; from += width / 2) {
                int to = Math.min(bins, from + width);
                int inside = before[to] - before[from];
                int wider = before[Math.min(bins, to + AROUND * width)] - before[Math.max(0, from - AROUND * width)];
                double usual = (wider - inside) * (0.5 / AROUND);
                double excess = inside - usual;
                if (excess > 0 && excess * excess >= SIGNIFICANT * SIGNIFICANT * (usual + 1)) {
                    double matters = weight.applyAsDouble(direction((from + to) / (2.0 * bins)));
                    if (matters > 0) {
                        windows.add(new Window(from, to, matters * excess / Math.sqrt(usual + 1)));
                    }
                }
            }
        }
        windows.sort(Comparator.comparingDouble(window -> -window.score));
        return windows;
    }
}
