package penumbra.internal.geometry;

import java.util.Arrays;

/**
 * Straight edges between points. Edge e has the half-edges 2e and 2e + 1, one for each direction, and a vertex lists
 * the half-edges that leave it counter-clockwise from the +x axis.
 */
public final class Graph {
    private final double[] x;
    private final double[] y;
    private final int[] origins;
    private final int[] firstSpoke;
    private final int[] spokes;

    Graph(double[] x, double[] y, int[] origins) {
        this.x = x;
        this.y = y;
        this.origins = origins;
        firstSpoke = new int[x.length + 1];
        for (int origin : origins) {
            firstSpoke[origin + 1]++;
        }
        Arrays.parallelPrefix(firstSpoke, Integer::sum);
        spokes = new int[origins.length];
        int[] filled = firstSpoke.clone();
        for (int h = 0; h < origins.length; h++) {
            int v = origins[h];
            int place = filled[v]++;
            for (; place > firstSpoke[v] && comesBefore(v, target(h), target(spokes[place - 1])); place--) {
                spokes[place] = spokes[place - 1];
            }
            spokes[place] = h;
        }
    }

    /** Whether, from v, the direction to a has a smaller angle in [0, 2π) than the direction to b. */
    public boolean comesBefore(int v, int a, int b) {
        boolean aIsUp = isUp(v, a);
        return aIsUp == isUp(v, b) ? orient(v, a, b) > 0 : aIsUp;
    }

    /** Whether the direction from v to w has an angle in [0, π). */
    public boolean isUp(int v, int w) {
        return y[w] > y[v] || y[w] == y[v] && x[w] > x[v];
    }

    public int orient(int a, int b, int c) {
        return c == a || c == b ? 0 : Predicates.orient(x[a], y[a], x[b], y[b], x[c], y[c]);
    }

    /** 1 if the point is left of the half-edge, −1 if right, 0 if on its line. */
    public int side(int half, double px, double py) {
        int a = origins[half];
        int b = origins[half ^ 1];
        return Predicates.orient(x[a], y[a], x[b], y[b], px, py);
    }

    /** 1 if the edge passes downwards on the point's left, −1 if upwards, else 0: the terms of a winding number. */
    int windingAbout(int edge, double px, double py) {
        boolean fromAbove = y[origins[2 * edge]] > py;
        if (fromAbove == y[origins[2 * edge + 1]] > py) {
            return 0;
        }
        int side = side(2 * edge, px, py);
        return fromAbove == side > 0 ? side : 0;
    }

    /**
     * Whether half-edge g hides h from a viewer who has both on one ray. They do not cross, and the viewer is on the
     * left of each.
     */
    public boolean hides(int g, int h) {
        int a = origins[g];
        int b = origins[g ^ 1];
        int c = origins[h];
        int d = origins[h ^ 1];
        int sides = orient(a, b, c) + orient(a, b, d);
        return sides != 0 ? sides < 0 : orient(c, d, a) + orient(c, d, b) > 0;
    }

    public int vertexCount() {
        return x.length;
    }

    public int edgeCount() {
        return origins.length / 2;
    }

    public double x(int vertex) {
        return x[vertex];
    }

    public double y(int vertex) {
        return y[vertex];
    }

    public int origin(int half) {
        return origins[half];
    }

    public int target(int half) {
        return origins[half ^ 1];
    }

    public int degree(int vertex) {
        return firstSpoke[vertex + 1] - firstSpoke[vertex];
    }

    /** The i-th half-edge that leaves the vertex. */
    public int spoke(int vertex, int i) {
        return spokes[firstSpoke[vertex] + i];
    }
}
