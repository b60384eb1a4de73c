package penumbra.internal.geometry;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The parts of one region's edges that a {@link Fan}'s centre sees, cut at the sectors' ends. Each is a half-edge with
 * the centre on its left, between two directions. Scratch state for one thread.
 */
public final class Sightings {
    private final FreeSpace space;
    private final Graph graph;
    private final IntToDoubleFunction drop;
    private final int[] clearEdges;
    private final IntList items = new IntList();
    private int lastInterval;

    /** @param drop {@link FreeSpace#dropP} or {@link FreeSpace#dropQ} */
    public Sightings(FreeSpace space, IntToDoubleFunction drop) {
        this.space = space;
        this.graph = space.graph();
        this.drop = drop;
        clearEdges = IntStream.range(0, graph.edgeCount())
                .filter(e -> !space.isOpaque(2 * e) && drop.applyAsDouble(2 * e) != 0)
                .toArray();
    }

    public void collect(Fan fan) {
        items.clear();
        lastInterval = 0;
        for (int sector = 0; sector < 2 * fan.count(); sector++) {
            int hit = fan.hit(sector);
            if (hit != Fan.NONE && drop.applyAsDouble(hit) != 0) {
                add(hit, sector, fan.start(sector), fan.end(sector));
            }
        }
        for (int e : clearEdges) {
            int side = graph.side(2 * e, fan.x(), fan.y());
            if (side != 0) {
                collect(fan, side > 0 ? 2 * e : 2 * e + 1);
            }
        }
    }

    private void collect(Fan fan, int half) {
        int from = graph.origin(half);
        int to = graph.target(half);
        int sector = sectorOf(fan, from);
        int last = sectorOf(fan, to);
        while (true) {
            int hit = fan.hit(sector);
            int end = sector == last ? to : fan.end(sector);
            if (hit != Fan.NONE && graph.hides(half, hit) && fan.compare(from, end) < 0) {
                add(half, sector, from, end);
            }
            if (sector == last) {
                return;
            }
            sector = sector + 1 == 2 * fan.count() ? 0 : sector + 1;
            from = fan.start(sector);
        }
    }

    /** Edges come in order around their polygon, so the last interval is tried before a binary search. */
    private int sectorOf(Fan fan, int vertex) {
        int low = lastInterval;
        if (fan.compare(fan.start(low), vertex) > 0 || fan.compare(vertex, fan.end(low)) >= 0) {
            low = 0;
            for (int high = fan.count(); high - low > 1; ) {
                int middle = (low + high) >>> 1;
                if (fan.compare(fan.start(middle), vertex) <= 0) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            lastInterval = low;
        }
        return fan.isAhead(vertex) ? low : low + fan.count();
    }

    private void add(int half, int sector, int from, int to) {
        items.add(half);
        items.add(sector);
        items.add(from);
        items.add(to);
    }

    public int size() {
        return items.size() / 4;
    }

    public int half(int i) {
        return items.get(4 * i);
    }

    public int sector(int i) {
        return items.get(4 * i + 1);
    }

    public int start(int i) {
        return items.get(4 * i + 2);
    }

    public int end(int i) {
        return items.get(4 * i + 3);
    }
}
