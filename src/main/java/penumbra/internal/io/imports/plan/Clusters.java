package penumbra.internal.io.imports.plan;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers below some count, each known by its least member. */
final class Clusters {
    private final int[] parent;

    Clusters(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    int of(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    void join(int a, int b) {
        int one = of(a);
        int other = of(b);
        parent[Math.max(one, other)] = Math.min(one, other);
    }
}
