package penumbra.internal.geometry;

import java.util.Arrays;

/** A growing list of ints with finite keys, sorted by buckets in about linear time. Scratch state for one thread. */
final class KeyedList {
    /** Up to this many are sorted by insertion. */
    private static final int FEW = 24;

    private double[] keys = new double[32];
    private int[] items = new int[32];
    private double[] spareKeys = new double[0];
    private int[] spareItems = new int[0];
    private int size;

    void clear() {
        size = 0;
    }

    void add(double key, int item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        keys[size] = key;
        items[size++] = item;
    }

    int size() {
        return size;
    }

    double key(int index) {
        return keys[index];
    }

    int item(int index) {
        return items[index];
    }

    /** Items with equal keys keep their order. */
    void sort() {
        if (spareKeys.length < size) {
            spareKeys = new double[keys.length];
            spareItems = new int[keys.length];
        }
        scatter(0, size);
        for (int i = 1; i < size; i++) {
            double key = keys[i];
            int item = items[i];
            int place = i;
            for (; place > 0 && keys[place - 1] > key; place--) {
                keys[place] = keys[place - 1];
                items[place] = items[place - 1];
            }
            keys[place] = key;
            items[place] = item;
        }
    }

    /** Brings each item within a few places of its own. */
    private void scatter(int from, int to) {
        int count = to - from;
        if (count <= FEW) {
            return;
        }
        double least = keys[from];
        double most = least;
        for (int i = from; i < to; i++) {
            least = keys[i] < least ? keys[i] : least;
            most = keys[i] > most ? keys[i] : most;
        }
        double scale = (count - 0.5) / (most - least);
        if (!(scale < Double.POSITIVE_INFINITY)) {
            return;
        }
        int[] ends = new int[count + 1];
        for (int i = from; i < to; i++) {
            ends[(int) ((keys[i] - least) * scale) + 1]++;
        }
        int fullest = 0;
        for (int bucket = 0; bucket < count; bucket++) {
            fullest = Math.max(fullest, ends[bucket + 1]);
            ends[bucket + 1] += ends[bucket];
        }
        for (int i = from; i < to; i++) {
            int place = ends[(int) ((keys[i] - least) * scale)]++;
            spareKeys[place] = keys[i];
            spareItems[place] = items[i];
        }
        System.arraycopy(spareKeys, 0, keys, from, count);
        System.arraycopy(spareItems, 0, items, from, count);
        for (int bucket = 0; fullest > FEW && bucket < count; bucket++) {
            scatter(from + (bucket == 0 ? 0 : ends[bucket - 1]), from + ends[bucket]);
        }
    }
}
