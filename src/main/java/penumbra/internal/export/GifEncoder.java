package penumbra.internal.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Images as a GIF that loops. */
public final class GifEncoder {
    /** The palette comes from the first, the middle and the last image. */
    static final int SAMPLES = 3;

    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private GifEncoder() {}

    /** Asks for one opaque image at a time, and for the {@link #SAMPLES} twice. A frame lasts whole hundredths of a second. */
    public static byte[] bytes(int count, IntFunction<BufferedImage> frames, double perSecond) {
        GifPalette palette =
                new GifPalette(IntStream.of(0, count / 2, count - 1).mapToObj(frames));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int i = 0; i < count; i++) {
                BufferedImage frame = palette.indexed(frames.apply(i));
                IIOMetadata metadata =
                        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(frame), null);
                metadata.setFromTree(FORMAT, timing(frame, (int) Math.round(100 / perSecond), i == 0));
                writer.writeToSequence(new IIOImage(frame, null, metadata), null);
                out.flush();
            }
            writer.endWriteSequence();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return file.toByteArray();
    }

    private static IIOMetadataNode timing(BufferedImage frame, int hundredths, boolean first) {
        IIOMetadataNode root = node(FORMAT);
        // Without a descriptor, the JDK's writer drops all the rest.
        root.appendChild(node(
                "ImageDescriptor",
                "imageLeftPosition",
                "0",
                "imageTopPosition",
                "0",
                "imageWidth",
                String.valueOf(frame.getWidth()),
                "imageHeight",
                String.valueOf(frame.getHeight()),
                "interlaceFlag",
                "FALSE"));
        root.appendChild(node(
                "GraphicControlExtension",
                "disposalMethod",
                "none",
                "userInputFlag",
                "FALSE",
                "transparentColorFlag",
                "FALSE",
                "transparentColorIndex",
                "0",
                "delayTime",
                String.valueOf(hundredths)));
        if (first) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", "applicationID", "NETSCAPE", "authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(node("ApplicationExtensions")).appendChild(loop);
        }
        return root;
    }

    private static IIOMetadataNode node(String name, String... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) {
            node.setAttribute(attributes[i], attributes[i + 1]);
        }
        return node;
    }
}
