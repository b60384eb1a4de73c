package penumbra.internal.geometry;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * What a line sees, forwards and backwards, while it turns half a turn about one point: a rotational sweep in
 * O(n log n). One instance is scratch state for one thread, and serves one centre at a time.
 *
 * <p>The turn from direction 0 to π is cut into {@link #count} intervals. Sector k is the forward side of interval k,
 * and sector k + count its backward side, so the sectors run once around the centre. Within an interval neither ray
 * changes the edge it ends on, and the line passes no edge of the centre. A direction is named by a vertex on the line,
 * or by {@link #EAST} or {@link #WEST}.
 */
public final class Fan {
    /** The direction 0, where the first interval starts. */
    public static final int EAST = -1;

    /** The direction π, where the last interval ends. */
    public static final int WEST = -2;

    /** No half-edge. */
    public static final int NONE = -1;

    private final FreeSpace space;
    private final Graph graph;
    private final ExactOrder order = new ExactOrder();
    private final IntBinaryOperator exactly = this::compare;
    private final int[] slots;
    private final int[] slotDirections;
    private final int[] tree;
    private final boolean[] hasSpoke;
    private final IntList directions = new IntList();
    private final IntList firstSlots = new IntList();
    private int slotCount;
    private int center;
    private double x;
    private double y;
    private boolean inFreeSpace;

    public Fan(FreeSpace space) {
        this.space = space;
        this.graph = space.graph();
        int most = graph.vertexCount() + 1;
        slots = new int[most];
        slotDirections = new int[most];
        hasSpoke = new boolean[most];
        tree = new int[4 * most];
    }

    public void turnAbout(int vertex) {
        sweep(vertex, graph.x(vertex), graph.y(vertex));
    }

    /** Turns about a local point that is on no edge. */
    public void turnAbout(double px, double py) {
        sweep(NONE, px, py);
    }

    private void sweep(int vertex, double px, double py) {
        center = vertex;
        x = px;
        y = py;
        inFreeSpace = degree() > 0 || space.contains(x, y);
        rankDirections();
        findNearestFaces();
        mergeSlots();
    }

    /** Gives each corner and neighbour its slot: the rank of its line, plus the number of ranks if it lies behind. */
    private void rankDirections() {
        order.clear();
        for (int w : space.corners()) {
            enter(w);
        }
        for (int i = 0; i < degree(); i++) {
            if (!space.isOpaque(spoke(i))) {
                enter(graph.target(spoke(i)));
            }
        }
        order.sort(exactly);
        int rank = 0;
        slotDirections[0] = EAST;
        for (int i = 0; i < order.size(); i++) {
            int w = order.item(i);
            if (!order.tied(i) && graph.y(w) != y) {
                slotDirections[++rank] = w;
            }
            slots[w] = 2 * rank + (isAhead(w) ? 0 : 1);
        }
        slotCount = rank + 1;
    }

    private void enter(int w) {
        if (graph.x(w) == x && graph.y(w) == y) {
            slots[w] = 0;
        } else {
            order.add(w, key(w));
        }
    }

    private int slot(int w) {
        return (slots[w] >> 1) + (slots[w] & 1) * slotCount;
    }

    /** Faces never cross, so a segment tree over the slots can keep just the nearest one at each node. */
    private void findNearestFaces() {
        int around = 2 * slotCount;
        Arrays.fill(tree, 0, 2 * around, NONE);
        for (int h : space.faces()) {
            int a = graph.origin(h);
            int b = graph.target(h);
            if (a == center || b == center) {
                continue;
            }
            int from = slot(a);
            int to = slot(b);
            if (from < to && to - from < slotCount) {
                cover(from, to, h);
            } else if (from - to > slotCount) {
                cover(from, around, h);
                cover(0, to, h);
            }
        }
        for (int node = 1; node < around; node++) {
            if (tree[node] != NONE) {
                offer(2 * node, tree[node]);
                offer(2 * node + 1, tree[node]);
            }
        }
    }

    private void cover(int from, int to, int face) {
        for (int low = from + 2 * slotCount, high = to + 2 * slotCount; low < high; low >>= 1, high >>= 1) {
            if ((low & 1) == 1) {
                offer(low++, face);
            }
            if ((high & 1) == 1) {
                offer(--high, face);
            }
        }
    }

    private void offer(int node, int face) {
        if (tree[node] == NONE || graph.hides(face, tree[node])) {
            tree[node] = face;
        }
    }

    private void mergeSlots() {
        Arrays.fill(hasSpoke, 0, slotCount, false);
        for (int i = 0; i < degree(); i++) {
            hasSpoke[slots[graph.target(spoke(i))] >> 1] = true;
        }
        int leaves = 2 * slotCount;
        for (int s = 0; s < leaves; s++) {
            if (!isOpen(s)) {
                tree[leaves + s] = NONE;
            }
        }
        directions.clear();
        firstSlots.clear();
        for (int s = 0; s < slotCount; s++) {
            int ahead = leaves + s;
            int behind = ahead + slotCount;
            if (s == 0 || hasSpoke[s] || tree[ahead] != tree[ahead - 1] || tree[behind] != tree[behind - 1]) {
                directions.add(slotDirections[s]);
                firstSlots.add(s);
            }
        }
        directions.add(WEST);
    }

    /** Whether the slot's rays start into free space: that is the left side of the last spoke before it. */
    private boolean isOpen(int s) {
        int degree = degree();
        if (degree == 0) {
            return inFreeSpace;
        }
        int last = spoke(degree - 1);
        for (int i = 0; i < degree && slot(graph.target(spoke(i))) <= s; i++) {
            last = spoke(i);
        }
        return space.isFree(last);
    }

    /** The vertex turned about, or {@link #NONE}. */
    public int center() {
        return center;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public int degree() {
        return center == NONE ? 0 : graph.degree(center);
    }

    public int spoke(int i) {
        return graph.spoke(center, i);
    }

    /** The number of intervals. */
    public int count() {
        return firstSlots.size();
    }

    public int opposite(int sector) {
        return sector < count() ? sector + count() : sector - count();
    }

    /** The direction at which a sector starts. */
    public int start(int sector) {
        return directions.get(sector < count() ? sector : sector - count());
    }

    public int end(int sector) {
        return directions.get((sector < count() ? sector : sector - count()) + 1);
    }

    private int firstSlot(int sector) {
        return sector < count() ? firstSlots.get(sector) : firstSlots.get(sector - count()) + slotCount;
    }

    /** The face that the sector's rays end on, or {@link #NONE} if they start into a solid. */
    public int hit(int sector) {
        return tree[2 * slotCount + firstSlot(sector)];
    }

    /** How far counter-clockwise from the sector a spoke lies: positive on the left, negative on the right. */
    public int turnTo(int sector, int spoke) {
        int turn = slot(graph.target(spoke)) - firstSlot(sector);
        turn += turn <= 0 ? 2 * slotCount : 0;
        return turn <= slotCount ? turn : turn - 2 * slotCount - 1;
    }

    /** Whether a vertex lies in a forward sector. */
    public boolean isAhead(int w) {
        return graph.y(w) > y || graph.y(w) == y && graph.x(w) > x;
    }

    /** The x of a point on the line with this direction. */
    public double throughX(int direction) {
        return direction < 0 ? x + Math.abs(x) + 1 : graph.x(direction);
    }

    public double throughY(int direction) {
        return direction < 0 ? y : graph.y(direction);
    }

    /** A rounded stand-in for the direction, from 0 to 1. */
    public double key(int direction) {
        return direction < 0 ? -1 - direction : ExactOrder.key(graph.x(direction) - x, graph.y(direction) - y);
    }

    /** Orders two directions exactly. */
    public int compare(int a, int b) {
        if (a == b) {
            return 0;
        }
        if (a == WEST || b == WEST) {
            return a == WEST ? 1 : -1;
        }
        if (a == EAST || b == EAST) {
            return Boolean.compare(throughY(a) != y, throughY(b) != y);
        }
        int turn = Predicates.orient(x, y, graph.x(a), graph.y(a), graph.x(b), graph.y(b));
        return isAhead(a) == isAhead(b) ? -turn : turn;
    }
}
