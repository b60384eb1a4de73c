package penumbra.internal.web.standins;

import java.util.stream.IntStream;

/** The digest of RFC 1321. It names things, and protects nothing. */
final class Md5 {
    private static final int[] TURNS = {7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21};
    private static final int[] SINES = IntStream.rangeClosed(1, 64)
            .map(i -> (int) (long) (Math.abs(Math.sin(i)) * 0x1p32))
            .toArray();

    private Md5() {}

    static byte[] of(byte[] message) {
        int[] words = new int[16 * ((message.length + 8) / 64 + 1)];
        for (int i = 0; i <= message.length; i++) {
            words[i / 4] |= (i < message.length ? message[i] & 255 : 128) << 8 * (i % 4);
        }
        words[words.length - 2] = message.length << 3;
        words[words.length - 1] = message.length >>> 29;
        int[] state = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
        for (int start = 0; start < words.length; start += 16) {
            absorb(state, words, start);
        }
        byte[] digest = new byte[16];
        for (int i = 0; i < digest.length; i++) {
            digest[i] = (byte) (state[i / 4] >>> 8 * (i % 4));
        }
        return digest;
    }

    private static void absorb(int[] state, int[] words, int start) {
        int a = state[0];
        int b = state[1];
        int c = state[2];
        int d = state[3];
        for (int i = 0; i < 64; i++) {
            int mixed = switch (i / 16) {
                case 0 -> (b & c | ~b & d) + words[start + i];
                case 1 -> (d & b | ~d & c) + words[start + (5 * i + 1) % 16];
                case 2 -> (b ^ c ^ d) + words[start + (3 * i + 5) % 16];
                default -> (c ^ (b | ~d)) + words[start + 7 * i % 16];
            };
            int next = b + Integer.rotateLeft(a + mixed + SINES[i], TURNS[i / 16 * 4 + i % 4]);
            a = d;
            d = c;
            c = b;
            b = next;
        }
        state[0] += a;
        state[1] += b;
        state[2] += c;
        state[3] += d;
    }
}
