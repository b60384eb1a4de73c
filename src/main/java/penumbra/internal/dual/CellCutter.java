package penumbra.internal.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import penumbra.internal.geometry.ExactOrder;
import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.Graph;
import penumbra.internal.geometry.IntList;
import penumbra.internal.geometry.Predicates;

/**
 * Pairs lower with upper {@link Rims} into trapezoids. The rims between two given faces never cross, and at any
 * direction they alternate lower, upper, lower, …; so a sweep over the directions pairs neighbours.
 */
final class CellCutter {
    private final Graph graph;
    private final ExactOrder events = new ExactOrder();
    private final TreeSet<Rim> active = new TreeSet<>(this::compareOffsets);
    private final List<Rim> group = new ArrayList<>();
    private final List<Rim> unpaired = new ArrayList<>();
    private final IntList trapezoids = new IntList();
    private int cells;

    /** The sweep's direction is that of the line from this vertex through the next one. */
    private int pivot;

    private int through;

    /** 1 to order rims just after the sweep's direction, −1 just before. */
    private int moment;

    /** One rim, and the trapezoid that it has open. */
    private static final class Rim {
        int vertex;
        int start;
        int end;
        boolean isLower;
        boolean ended;

        @Nullable
        Rim partner;

        int trapezoid;
    }

    CellCutter(Graph graph) {
        this.graph = graph;
    }

    /** The trapezoids, in {@link SegmentSpace}'s layout, for all the rims of one back face. */
    int[] cut(int[] rims) {
        long[] byFront = new long[rims.length / Rims.FIELDS];
        Arrays.setAll(byFront, i -> (long) rims[i * Rims.FIELDS + Rims.FRONT] << 32 | i * Rims.FIELDS);
        Arrays.sort(byFront);
        trapezoids.clear();
        cells = 0;
        for (int i = 0; i < byFront.length; i++) {
            int at = (int) byFront[i];
            Rim rim = new Rim();
            rim.vertex = rims[at + Rims.VERTEX];
            rim.start = rims[at + Rims.START];
            rim.end = rims[at + Rims.END];
            rim.isLower = rims[at + Rims.IS_LOWER] == 1;
            group.add(rim);
            if (i + 1 == byFront.length || byFront[i + 1] >> 32 != byFront[i] >> 32) {
                sweep(rims[at + Rims.FRONT]);
                group.clear();
            }
        }
        return trapezoids.toArray();
    }

    /** How many cells the last call cut up. */
    int cells() {
        return cells;
    }

    /** Event 2i is the start of rim i, and 2i + 1 its end. */
    private void sweep(int front) {
        events.clear();
        for (int event = 0; event < 2 * group.size(); event++) {
            int v = group.get(event >> 1).vertex;
            int w = direction(event);
            events.add(event, w < 0 ? -1 - w : ExactOrder.key(graph.x(w) - graph.x(v), graph.y(w) - graph.y(v)));
        }
        events.sort(this::compareEvents);
        for (int from = 0; from < events.size(); ) {
            int to = events.endOfTie(from);
            pivot = group.get(events.item(from) >> 1).vertex;
            through = direction(events.item(from));
            advance(from, to, front);
            from = to;
        }
    }

    private void advance(int from, int to, int front) {
        int before = active.size();
        moment = -1;
        for (int i = from; i < to; i++) {
            if ((events.item(i) & 1) == 1) {
                Rim rim = group.get(events.item(i) >> 1);
                close(rim);
                rim.ended = true;
                active.remove(rim);
            }
        }
        moment = 1;
        for (int i = from; i < to; i++) {
            if ((events.item(i) & 1) == 0) {
                Rim rim = group.get(events.item(i) >> 1);
                active.add(rim);
                unpaired.add(rim);
            }
        }
        cells += Math.max(0, active.size() - before) / 2;
        while (!unpaired.isEmpty()) {
            Rim rim = unpaired.remove(unpaired.size() - 1);
            if (!rim.ended && rim.partner == null) {
                pair(rim, front);
            }
        }
    }

    private void pair(Rim rim, int front) {
        Rim other = rim.isLower ? active.higher(rim) : active.lower(rim);
        if (other == null || other.isLower == rim.isLower) {
            throw new IllegalStateException("the rims of a cell do not alternate");
        }
        close(other);
        rim.partner = other;
        other.partner = rim;
        rim.trapezoid = trapezoids.size();
        other.trapezoid = rim.trapezoid;
        trapezoids.add(front);
        trapezoids.add(rim.isLower ? rim.vertex : other.vertex);
        trapezoids.add(rim.isLower ? other.vertex : rim.vertex);
        for (int end = 0; end < 2; end++) {
            trapezoids.add(pivot);
            trapezoids.add(through);
        }
    }

    private void close(Rim rim) {
        Rim partner = rim.partner;
        if (partner != null) {
            trapezoids.set(rim.trapezoid + SegmentSpace.END, pivot);
            trapezoids.set(rim.trapezoid + SegmentSpace.END + 1, through);
            partner.partner = null;
            rim.partner = null;
            unpaired.add(partner);
        }
    }

    private int direction(int event) {
        Rim rim = group.get(event >> 1);
        return (event & 1) == 0 ? rim.start : rim.end;
    }

    private int compareEvents(int first, int second) {
        int a = direction(first);
        int b = direction(second);
        if (a < 0 || b < 0) {
            return Integer.compare(endRank(a), endRank(b));
        }
        int u = group.get(first >> 1).vertex;
        int v = group.get(second >> 1).vertex;
        return graph.isUp(v, b) ? -cross(u, a, v, b) : cross(u, a, v, b);
    }

    private static int endRank(int direction) {
        return direction == Fan.EAST ? -1 : direction == Fan.WEST ? 1 : 0;
    }

    /** The sign of d × (to − from), where d is the direction in [0, π] of the line from v through w. */
    private int cross(int v, int w, int from, int to) {
        if (w < 0) {
            return -endRank(w) * (int) Math.signum(graph.y(to) - graph.y(from));
        }
        int sign = Predicates.cross(
                graph.x(v), graph.y(v), graph.x(w), graph.y(w), graph.x(from), graph.y(from), graph.x(to), graph.y(to));
        return graph.isUp(v, w) ? sign : -sign;
    }

    /** Of two vertices on one line, the one further ahead sinks as the line turns on. */
    private int compareOffsets(Rim a, Rim b) {
        if (a.vertex == b.vertex) {
            return 0;
        }
        int side = cross(pivot, through, b.vertex, a.vertex);
        if (side != 0) {
            return side;
        }
        boolean ahead = graph.isUp(b.vertex, a.vertex) != (through == Fan.WEST);
        return ahead ? -moment : moment;
    }
}
