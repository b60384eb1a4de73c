package penumbra.internal.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import penumbra.internal.figure.Raster;

/** PNG with the resolution recorded and only the channels that the output needs: grey or colour, alpha or none. */
final class PngEncoder {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final double INCHES_PER_METRE = 100 / 2.54;
    private static final byte UNIT_METRE = 1;
    private static final byte BIT_DEPTH = 8;

    /** The filter that stores each byte's difference from the row above. */
    private static final byte FILTER_UP = 2;

    private PngEncoder() {}

    /** The image is one from {@link Raster}. */
    static byte[] bytes(BufferedImage image, Output output) {
        ByteBuffer header = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
        header.put(BIT_DEPTH).put((byte) ((output.greyscale() ? 0 : 2) | (output.transparent() ? 4 : 0)));
        int perMetre = (int) Math.round(output.dpi() * INCHES_PER_METRE);
        ByteBuffer resolution =
                ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put(UNIT_METRE);

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        addChunk("IHDR", header.array(), file);
        addChunk("pHYs", resolution.array(), file);
        addChunk("IDAT", rows(image, output), file);
        addChunk("IEND", new byte[0], file);
        return file.toByteArray();
    }

    private static byte[] rows(BufferedImage image, Output output) {
        int colours = output.greyscale() ? 1 : 3;
        int width = image.getWidth();
        int[] pixels = Raster.pixels(image);
        byte[] row = new byte[1 + width * (colours + (output.transparent() ? 1 : 0))];
        row[0] = FILTER_UP;
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(packed)) {
            for (int start = 0; start < pixels.length; start += width) {
                for (int i = start, at = 1; i < start + width; i++) {
                    int here = straight(pixels[i]);
                    int above = start == 0 ? 0 : straight(pixels[i - width]);
                    for (int shift = 8 * (colours - 1); shift >= 0; shift -= 8) {
                        row[at++] = (byte) ((here >> shift) - (above >> shift));
                    }
                    if (output.transparent()) {
                        row[at++] = (byte) ((here >> 24) - (above >> 24));
                    }
                }
                deflater.write(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** Undoes the multiplication of the colour by its alpha. */
    private static int straight(int pixel) {
        int alpha = pixel >>> 24;
        if (alpha == 0 || alpha == 255) {
            return pixel;
        }
        int straight = alpha << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            straight |= Math.min(255, ((pixel >> shift & 255) * 255 + alpha / 2) / alpha) << shift;
        }
        return straight;
    }

    private static void addChunk(String type, byte[] data, ByteArrayOutputStream file) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        file.writeBytes(ByteBuffer.allocate(8).putInt(data.length).put(name).array());
        file.writeBytes(data);
        file.writeBytes(ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
    }
}
