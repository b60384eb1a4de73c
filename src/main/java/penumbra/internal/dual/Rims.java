package penumbra.internal.dual;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.geometry.IntList;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/**
 * The boundaries of all cells. A rim says that a vertex bounds the cell between a back and a front face, from below or
 * from above, over a range of directions. Each vertex finds its own rims from its {@link Fan}.
 */
final class Rims {
    static final int BACK = 0;
    static final int FRONT = 1;
    static final int IS_LOWER = 2;
    static final int VERTEX = 3;
    static final int START = 4;
    static final int END = 5;
    static final int FIELDS = 6;

    /** Heap bytes to allow for a rim, the trapezoid that it leads to, and the rest of the program. */
    private static final int BYTES_EACH = 130;

    private final FreeSpace space;
    private final Fan fan;
    private final IntList rims = new IntList();
    private IntList open = new IntList();
    private IntList wasOpen = new IntList();

    private Rims(FreeSpace space) {
        this.space = space;
        this.fan = new Fan(space);
    }

    /** For each corner, its rims one after another in {@link #FIELDS} ints each. */
    static int[][] of(FreeSpace space, Work work) {
        int[] corners = space.corners();
        int[][] rims = new int[corners.length][];
        long limit = Math.min(Runtime.getRuntime().maxMemory() / BYTES_EACH, 50_000_000);
        AtomicLong total = new AtomicLong();
        AtomicLong done = new AtomicLong();
        Parallel.forEach(corners.length, 16, work, () -> {
            Rims finder = new Rims(space);
            return i -> {
                int spread = (int) ((long) i * 100_003 % corners.length);
                rims[spread] = finder.about(corners[spread]);
                long sum = total.addAndGet(rims[spread].length / FIELDS);
                long seen = done.incrementAndGet();
                if (sum > limit || seen > 200 && sum / seen * corners.length > 2 * limit) {
                    throw new BadInputException("the " + corners.length + " vertices within reach see too much of each"
                            + " other: their maximal segments would not fit in the memory limit of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Raise -Xmx, or use the sobol method");
                }
            };
        });
        return rims;
    }

    private int[] about(int vertex) {
        fan.turnAbout(vertex);
        rims.clear();
        open.clear();
        for (int interval = 0; interval < fan.count(); interval++) {
            IntList swap = wasOpen;
            wasOpen = open;
            open = swap;
            open.clear();
            walkSide(interval, interval, true);
            walkSide(interval, fan.opposite(interval), false);
        }
        return rims.toArray();
    }

    /** A line just beside the vertex is cut by the spokes on that side; each piece in free space is in some cell. */
    private void walkSide(int interval, int sector, boolean isLower) {
        int degree = fan.degree();
        int first = 0;
        for (int i = 1; i < degree; i++) {
            if (Integer.compareUnsigned(fan.turnTo(sector, fan.spoke(i)), fan.turnTo(sector, fan.spoke(first))) < 0) {
                first = i;
            }
        }
        int previous = fan.hit(sector);
        for (int i = 0; i < degree; i++) {
            int spoke = fan.spoke((first + i) % degree);
            if (fan.turnTo(sector, spoke) < 0) {
                break;
            }
            if (space.isOpaque(spoke)) {
                extend(interval, previous, spoke ^ 1, isLower);
                previous = spoke;
            }
        }
        extend(interval, previous, fan.hit(fan.opposite(sector)), isLower);
    }

    private void extend(int interval, int first, int second, boolean isLower) {
        if (first == Fan.NONE || second == Fan.NONE || !space.isFree(first) || !space.isFree(second)) {
            return;
        }
        int back = isLower ? second : first;
        int front = isLower ? first : second;
        int lower = isLower ? 1 : 0;
        for (int i = 0; i < wasOpen.size(); i++) {
            int at = wasOpen.get(i);
            if (rims.get(at + BACK) == back && rims.get(at + FRONT) == front && rims.get(at + IS_LOWER) == lower) {
                rims.set(at + END, fan.end(interval));
                open.add(at);
                return;
            }
        }
        open.add(rims.size());
        rims.add(back);
        rims.add(front);
        rims.add(lower);
        rims.add(fan.center());
        rims.add(fan.start(interval));
        rims.add(fan.end(interval));
    }

    /** All rims, in one array per back face. The input is emptied as it is read. */
    static int[][] byBackFace(int[][] byCorner, int halfEdges) {
        int[] sizes = new int[halfEdges];
        for (int[] rims : byCorner) {
            for (int at = 0; at < rims.length; at += FIELDS) {
                sizes[rims[at + BACK]] += FIELDS;
            }
        }
        int[][] byBack = new int[halfEdges][];
        Arrays.setAll(byBack, h -> new int[sizes[h]]);
        for (int i = 0; i < byCorner.length; i++) {
            int[] rims = byCorner[i];
            for (int at = 0; at < rims.length; at += FIELDS) {
                int back = rims[at + BACK];
                sizes[back] -= FIELDS;
                System.arraycopy(rims, at, byBack[back], sizes[back], FIELDS);
            }
            byCorner[i] = new int[0];
        }
        return byBack;
    }
}
