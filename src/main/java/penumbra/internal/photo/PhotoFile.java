package penumbra.internal.photo;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;

/** Reads a PNG or a JPEG as a {@link Photo}, within limits. That is slow, so the UI thread must not. */
public final class PhotoFile {
    public static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg");

    private static final long MOST_PIXELS = 200_000_000;

    /** A larger image is thinned to this many pixels, which take 85 MB with their halved copies. */
    private static final long KEPT_PIXELS = 16_000_000;

    /** Exif's tag for the way a camera was held. */
    private static final int ORIENTATION = 0x112;

    private PhotoFile() {}

    /** Whether the file starts as a PNG or a JPEG does. */
    public static boolean isPhoto(Path file) {
        try {
            return Files.isRegularFile(file) && head(file, 4).matches("(?s)\u0089PNG|\u00FF\u00D8\u00FF.");
        } catch (IOException e) {
            return false;
        }
    }

    private static String head(Path file, int length) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
        }
    }

    /** A refusal is a clause that follows the file's name. */
    public static Photo read(Path file) {
        if (!isPhoto(file)) {
            throw new BadInputException(Files.exists(file) ? "is not a PNG or JPEG image" : "is missing");
        }
        if (file.toFile().length() > Limits.FILE_BYTES) {
            throw new BadInputException("is larger than the limit of 64 MB");
        }
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            return upright(decode(in), orientation(head(file, 1 << 16)));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("is damaged, or of a kind that cannot be read; save it again as PNG", e);
        } catch (OutOfMemoryError e) {
            throw new BadInputException("does not fit in memory; save a smaller copy", e);
        }
    }

    private static BufferedImage decode(ImageInputStream in) throws IOException {
        ImageReader reader = ImageIO.getImageReaders(in).next();
        try {
            reader.setInput(in, true, true);
            long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
            if (pixels > MOST_PIXELS) {
                throw new BadInputException("has more pixels than the limit of 200 million");
            }
            int step = (int) Math.ceil(Math.sqrt((double) pixels / KEPT_PIXELS));
            ImageReadParam thinning = reader.getDefaultReadParam();
            thinning.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, thinning);
        } finally {
            reader.dispose();
        }
    }

    /** Exif's orientation from 1 to 8: the Exif block is a TIFF file, whose first directory has entries of 12 bytes. */
    private static int orientation(String head) {
        int start = head.indexOf("Exif\0\0") + 6;
        if (start < 6 || !head.startsWith("\u00FF")) {
            return 1;
        }
        ByteBuffer tiff = ByteBuffer.wrap(head.substring(start).getBytes(StandardCharsets.ISO_8859_1))
                .order(head.startsWith("II", start) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        try {
            int directory = tiff.getInt(4);
            return IntStream.range(0, tiff.getChar(directory))
                    .map(i -> directory + 2 + 12 * i)
                    .filter(entry -> tiff.getChar(entry) == ORIENTATION)
                    .map(entry -> tiff.getChar(entry + 8))
                    .filter(value -> value >= 1 && value <= 8)
                    .findFirst()
                    .orElse(1);
        } catch (IndexOutOfBoundsException e) {
            return 1;
        }
    }

    /** From 5 on, rows and columns change places; the other values tell which of the two run backwards. */
    private static Photo upright(BufferedImage stored, int orientation) {
        int w = stored.getWidth();
        int h = stored.getHeight();
        boolean swapped = orientation >= 5;
        int x = Set.of(2, 3, 7, 8).contains(orientation) ? -1 : 1;
        int y = Set.of(3, 4, 6, 7).contains(orientation) ? -1 : 1;
        BufferedImage image = new BufferedImage(swapped ? h : w, swapped ? w : h, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D pen = image.createGraphics();
        if (swapped) {
            pen.transform(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        pen.drawImage(stored, new AffineTransform(x, 0, 0, y, x < 0 ? w : 0, y < 0 ? h : 0), null);
        pen.dispose();
        return new Photo(
                image.getWidth(),
                image.getHeight(),
                ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    }
}
