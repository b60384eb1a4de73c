package penumbra.internal.dual;

import java.util.Arrays;
import penumbra.internal.geometry.Fan;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/**
 * The space of maximal segments (the paper's 𝔖), cut into trapezoids. Every maximal segment with a direction in
 * [0, π) lies in exactly one, but for a set of measure zero. Built in O(n² log n) time, immutable, and independent of
 * p and q as long as they stay within the free space's reach.
 */
public final class SegmentSpace {
    static final int FRONT = 0;
    static final int LOWER = 1;
    static final int UPPER = 2;

    /** A direction takes two ints: a vertex, and a direction of its fan. */
    static final int START = 3;

    static final int END = 5;
    static final int FIELDS = 7;

    private final FreeSpace space;
    private final int[][] byBack;
    private final int[] firstOfBack;
    private final int cells;

    private SegmentSpace(FreeSpace space, int[][] byBack, int cells) {
        this.space = space;
        this.byBack = byBack;
        this.cells = cells;
        firstOfBack = new int[byBack.length + 1];
        for (int h = 0; h < byBack.length; h++) {
            firstOfBack[h + 1] = firstOfBack[h] + byBack[h].length / FIELDS;
        }
    }

    public static SegmentSpace of(FreeSpace space, Work work) {
        int[][] byBack = Rims.byBackFace(
                Rims.of(space, work.part(0, 0.8)), 2 * space.graph().edgeCount());
        int[] cells = new int[byBack.length];
        Parallel.forEach(byBack.length, 32, work.part(0.8, 1), () -> {
            CellCutter cutter = new CellCutter(space.graph());
            return h -> {
                byBack[h] = cutter.cut(byBack[h]);
                cells[h] = cutter.cells();
            };
        });
        return new SegmentSpace(space, byBack, Arrays.stream(cells).sum());
    }

    public FreeSpace freeSpace() {
        return space;
    }

    /** The number of trapezoids. */
    public int size() {
        return firstOfBack[byBack.length];
    }

    /** The number of cells, where one that an obstacle splits counts again from there on. */
    public int cells() {
        return cells;
    }

    /** A reader for one thread, which is quickest when moved to neighbouring trapezoids. */
    public Cursor cursor() {
        return new Cursor();
    }

    /** One trapezoid at a time. Vertices and faces are those of the free space's graph. */
    public final class Cursor {
        private int back;
        private int at;

        public Cursor moveTo(int trapezoid) {
            while (trapezoid >= firstOfBack[back + 1]) {
                back++;
            }
            while (trapezoid < firstOfBack[back]) {
                back--;
            }
            at = (trapezoid - firstOfBack[back]) * FIELDS;
            return this;
        }

        public int back() {
            return back;
        }

        public int front() {
            return byBack[back][at + FRONT];
        }

        /** The vertex on the right of the trapezoid's lines. */
        public int lower() {
            return byBack[back][at + LOWER];
        }

        /** The vertex on their left. */
        public int upper() {
            return byBack[back][at + UPPER];
        }

        /** The first direction is (startX, startY), of any length; the last is counter-clockwise from it. */
        public double startX() {
            return directionX(START);
        }

        public double startY() {
            return directionY(START);
        }

        public double endX() {
            return directionX(END);
        }

        public double endY() {
            return directionY(END);
        }

        private double directionX(int field) {
            int v = byBack[back][at + field];
            int w = byBack[back][at + field + 1];
            if (w < 0) {
                return w == Fan.EAST ? 1 : -1;
            }
            double dx = space.graph().x(w) - space.graph().x(v);
            return space.graph().isUp(v, w) ? dx : -dx;
        }

        private double directionY(int field) {
            int v = byBack[back][at + field];
            int w = byBack[back][at + field + 1];
            return w < 0 ? 0 : Math.abs(space.graph().y(w) - space.graph().y(v));
        }
    }
}
