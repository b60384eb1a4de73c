package penumbra.internal.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Raster;
import penumbra.internal.photo.Photo;
import penumbra.internal.scene.Box;

/** The images of a figure, as the vector formats embed them. */
public final class Bitmaps {
    private Bitmaps() {}

    /** A PNG file in Base64. */
    static String png(BufferedImage image) {
        return encoded(image, "png");
    }

    /** A JPEG file in Base64, of a photo on white paper, with at most so many pixels along a side. */
    public static String jpeg(Photo photo, int longest) {
        double scale = Math.min(1, (double) longest / Math.max(photo.width(), photo.height()));
        Box area = new Box(0, 0, scale * photo.width(), scale * photo.height());
        return encoded(new Item.Bitmap(area, photo, new Box(0, 0, 1, 1), 1, false).onWhite(1), "jpeg");
    }

    private static String encoded(BufferedImage image, String format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** Red, green and blue of each pixel, deflated. */
    static byte[] deflated(BufferedImage image) {
        ByteBuffer rgb = ByteBuffer.allocate(3 * image.getWidth() * image.getHeight());
        for (int pixel : Raster.pixels(image)) {
            rgb.put((byte) (pixel >> 16)).putShort((short) pixel);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(rgb.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
