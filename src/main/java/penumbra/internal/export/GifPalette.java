package penumbra.internal.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.figure.Raster;

/** One palette for all frames of a GIF, so that no colour flickers. It is found by median cut, and white stays white. */
final class GifPalette {
    private static final int COLORS = 256;
    private static final int WHITE = 0xffffff;

    private final int[] colors;

    /** For each colour at six bits a channel, its nearest entry plus one; 0 until it is looked up. */
    private final short[] nearest = new short[1 << 18];

    GifPalette(Stream<BufferedImage> samples) {
        int[] counts = new int[nearest.length];
        samples.forEach(image -> IntStream.of(Raster.pixels(image)).forEach(pixel -> counts[cell(pixel)]++));
        // The root keeps a large plain area from taking the colours that thin lines need.
        IntToDoubleFunction weight = cell -> Math.sqrt(counts[cell]);
        List<int[]> boxes = new ArrayList<>(List.of(IntStream.range(0, counts.length)
                .filter(cell -> counts[cell] > 0)
                .toArray()));
        Map<int[], Double> needs = new IdentityHashMap<>();
        while (boxes.size() < COLORS - 1) {
            int[] box = Collections.max(
                    boxes,
                    Comparator.comparingDouble(each -> needs.computeIfAbsent(
                            each,
                            cells -> span(cells, widest(cells))
                                    * Math.sqrt(IntStream.of(cells)
                                            .mapToDouble(weight)
                                            .sum()))));
            if (box.length < 2) {
                break;
            }
            int shift = widest(box);
            int[] sorted = IntStream.of(box)
                    .boxed()
                    .sorted(Comparator.comparingInt(cell -> cell >> shift & 63))
                    .mapToInt(cell -> cell)
                    .toArray();
            boxes.remove(box);
            boxes.add(Arrays.copyOfRange(sorted, 0, sorted.length / 2));
            boxes.add(Arrays.copyOfRange(sorted, sorted.length / 2, sorted.length));
        }
        colors = IntStream.concat(IntStream.of(WHITE), boxes.stream().mapToInt(box -> mean(box, counts)))
                .toArray();
        nearest[cell(WHITE)] = 1;
    }

    private static int cell(int rgb) {
        return (rgb >> 18 & 63) << 12 | (rgb >> 10 & 63) << 6 | rgb >> 2 & 63;
    }

    private static int span(int[] box, int shift) {
        var values = IntStream.of(box).map(cell -> cell >> shift & 63).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    /** The shift of the channel in which the colours differ most. */
    private static int widest(int[] box) {
        return Collections.max(List.of(0, 6, 12), Comparator.comparingInt(shift -> span(box, shift)));
    }

    private static int mean(int[] box, int[] counts) {
        double total = IntStream.of(box).mapToDouble(cell -> counts[cell]).sum();
        IntUnaryOperator channel = shift -> (int) (IntStream.of(box)
                        .mapToDouble(cell -> (4.0 * (cell >> shift & 63) + 2) * counts[cell])
                        .sum()
                / total);
        return channel.applyAsInt(12) << 16 | channel.applyAsInt(6) << 8 | channel.applyAsInt(0);
    }

    BufferedImage indexed(BufferedImage image) {
        IndexColorModel model =
                new IndexColorModel(8, COLORS, Arrays.copyOf(colors, COLORS), 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage indexed =
                new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] entries = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        int[] pixels = Raster.pixels(image);
        for (int i = 0; i < pixels.length; i++) {
            int cell = cell(pixels[i]);
            if (nearest[cell] == 0) {
                nearest[cell] = (short) (1 + search(pixels[i]));
            }
            entries[i] = (byte) (nearest[cell] - 1);
        }
        return indexed;
    }

    private int search(int rgb) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < colors.length; i++) {
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int difference = (rgb >> shift & 255) - (colors[i] >> shift & 255);
                distance += difference * difference;
            }
            best = distance < least ? i : best;
            least = Math.min(least, distance);
        }
        return best;
    }
}
