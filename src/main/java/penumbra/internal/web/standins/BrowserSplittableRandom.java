package penumbra.internal.web.standins;

import java.util.stream.LongStream;

/**
 * Stands in for {@link java.util.SplittableRandom}, and gives the same numbers for a seed. It is SplitMix64, from Steele,
 * Lea and Flood, "Fast splittable pseudorandom number generators", with Stafford's mixers 13 and 4.
 */
public final class BrowserSplittableRandom {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    public BrowserSplittableRandom(long seed) {
        state = seed;
    }

    public long nextLong() {
        state += GOLDEN_GAMMA;
        long z = (state ^ state >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }

    public int nextInt() {
        state += GOLDEN_GAMMA;
        long z = (state ^ state >>> 33) * 0x62a9d9ed799705f5L;
        return (int) ((z ^ z >>> 28) * 0xcb24d0a5c88c35b3L >>> 32);
    }

    /** A draw from the last, incomplete run of {@code bound} values is repeated. */
    public int nextInt(int bound) {
        if (Integer.bitCount(bound) == 1) {
            return nextInt() & bound - 1;
        }
        int drawn;
        do {
            drawn = nextInt() >>> 1;
        } while (drawn - drawn % bound + (bound - 1) < 0);
        return drawn % bound;
    }

    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    public LongStream longs(long count) {
        long[] values = new long[(int) count];
        for (int i = 0; i < values.length; i++) {
            values[i] = nextLong();
        }
        return LongStream.of(values);
    }
}
