package penumbra.internal.geometry;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Sorts directions by rounded keys, and asks an exact comparison only where the keys are too close to tell. */
public final class ExactOrder {
    private static final int ITEM_BITS = 26;
    private static final long ITEM_MASK = (1L << ITEM_BITS) - 1;
    private static final double STEPS = 0x1p36;
    private static final int SHORT_RUN = 12;

    private long[] entries = new long[64];
    private boolean[] tied = new boolean[64];
    private int size;

    /** A key in [0, 1] that grows with the direction of the line along (dx, dy) from 0 to π. */
    public static double key(double dx, double dy) {
        double x = dy < 0 || dy == 0 && dx < 0 ? -dx : dx;
        return 0.5 - 0.5 * x / (Math.abs(dx) + Math.abs(dy));
    }

    public void clear() {
        size = 0;
    }

    /** Adds an item below 2²⁶, whose key in [0, 1] is right to within 1e-12. */
    public void add(int item, double key) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
            tied = new boolean[2 * size];
        }
        entries[size++] = (long) (key * STEPS) << ITEM_BITS | item;
    }

    public void sort(IntBinaryOperator exact) {
        Arrays.sort(entries, 0, size);
        int start = 0;
        while (start < size) {
            int end = start + 1;
            while (end < size && (entries[end] >> ITEM_BITS) - (entries[end - 1] >> ITEM_BITS) <= 1) {
                end++;
            }
            tied[start] = false;
            if (end - start > 1) {
                settle(start, end, exact);
            }
            start = end;
        }
    }

    private void settle(int start, int end, IntBinaryOperator exact) {
        if (end - start > SHORT_RUN) {
            Integer[] run = new Integer[end - start];
            Arrays.setAll(run, i -> item(start + i));
            Arrays.sort(run, exact::applyAsInt);
            for (int i = start; i < end; i++) {
                entries[i] = run[i - start];
            }
        } else {
            for (int i = start + 1; i < end; i++) {
                int moving = item(i);
                int j = i;
                for (; j > start && exact.applyAsInt(item(j - 1), moving) > 0; j--) {
                    entries[j] = entries[j - 1];
                }
                entries[j] = moving;
            }
        }
        for (int i = start + 1; i < end; i++) {
            tied[i] = exact.applyAsInt(item(i - 1), item(i)) == 0;
        }
    }

    public int size() {
        return size;
    }

    /** The item at this place in the sorted order. */
    public int item(int place) {
        return (int) (entries[place] & ITEM_MASK);
    }

    /** Whether the item at this place equals the one before it. */
    public boolean tied(int place) {
        return tied[place];
    }

    /** The first place after the run of equal items that starts here. */
    public int endOfTie(int place) {
        int end = place + 1;
        while (end < size && tied[end]) {
            end++;
        }
        return end;
    }
}
