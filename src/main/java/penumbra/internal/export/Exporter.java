package penumbra.internal.export;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Raster;
import penumbra.internal.figure.Style;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.scene.BadInputException;

/** Turns figures into files and images. A size past a limit is refused before any drawing. Any thread may call it. */
public final class Exporter {
    /** TeX measures up to 16,383 points, and labels need room to stick out. */
    private static final double LONGEST_SIDE = 10_000;

    private static final double MOST_PIXELS = 200e6;
    private static final Paint PAPER = Paint.of(0xffffff);

    private Exporter() {}

    /** The content of a file; text formats are in UTF-8. */
    public static byte[] bytes(Figure figure, Format format, Output output) {
        return switch (format) {
            case SVG -> SvgPainter.text(vectors(figure, output), false).getBytes(StandardCharsets.UTF_8);
            case PDF -> PdfPainter.bytes(vectors(figure, output));
            case PNG -> PngEncoder.bytes(image(figure, output), output);
            case TIKZ -> TikzPainter.text(vectors(figure, output)).getBytes(StandardCharsets.UTF_8);
            case IPE -> IpePainter.text(vectors(figure, output)).getBytes(StandardCharsets.UTF_8);
        };
    }

    /** Writes the format that the file's name asks for. A failure leaves an existing file whole. */
    public static void write(Figure figure, Output output, Path file) {
        Format format = Format.of(file);
        AtomicFile.write(file, out -> out.write(bytes(figure, format, output)));
    }

    /** The pixels that a PNG would hold, as {@code TYPE_INT_ARGB_PRE}. */
    public static BufferedImage image(Figure figure, Output output) {
        requirePage(figure);
        requirePixels(figure, output);
        return Raster.paint(printable(figure, output), output.pixelsPerPoint(), output.transparent() ? null : PAPER);
    }

    static Figure vectors(Figure figure, Output output) {
        requirePage(figure);
        List<Item> items = new ArrayList<>();
        if (!output.transparent()) {
            Polyline page = Polyline.rectangle(0, 0, figure.width(), figure.height());
            items.add(new Item.Group("background", List.of(new Item.Shape(List.of(page), Style.filled(PAPER)))));
        }
        items.addAll(printable(figure, output).items());
        Figure.Landmarks named = figure.landmarks();
        return new Figure(
                figure.width(),
                figure.height(),
                items,
                output.greyscale() ? Greyscale.of(named) : named,
                figure.complaints());
    }

    /** SVG for a web page, whose readers may have none of its fonts: no phrase runs into the next. */
    public static String webSvg(Figure figure) {
        return SvgPainter.text(vectors(figure, Output.DEFAULT), true);
    }

    /** As greyscale prints it. */
    public static Figure inGrey(Figure figure) {
        return Greyscale.of(Trim.of(figure));
    }

    private static Figure printable(Figure figure, Output output) {
        Figure trimmed = Trim.of(figure);
        return output.greyscale() ? Greyscale.of(trimmed) : trimmed;
    }

    private static void requirePage(Figure figure) {
        if (!(Math.min(figure.width(), figure.height()) >= 1
                && Math.max(figure.width(), figure.height()) <= LONGEST_SIDE)) {
            throw new BadInputException("the page would be " + Decimal.quoted(figure.width()) + " by "
                    + Decimal.quoted(figure.height()) + " pt; each side must be from 1 pt to the limit of "
                    + "10,000 pt (3.5 m)");
        }
    }

    /** An image takes four bytes a pixel, and may take half of the memory. */
    private static void requirePixels(Figure figure, Output output) {
        long width = Math.round(figure.width() * output.pixelsPerPoint());
        long height = Math.round(figure.height() * output.pixelsPerPoint());
        long memory = Runtime.getRuntime().maxMemory();
        double limit = Math.min(MOST_PIXELS, memory / 8.0);
        if (width * height > limit) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "the image would be %,d by %,d pixels, beyond the limit of %d million pixels%s;"
                            + " lower the resolution or the width",
                    width,
                    height,
                    (long) (limit / 1e6),
                    limit < MOST_PIXELS ? " for " + (memory >> 20) + " MB of memory" : ""));
        }
    }
}
