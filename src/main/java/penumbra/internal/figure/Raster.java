package penumbra.internal.figure;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Paints figures into pixels, for the screen and for PNG. Any thread may use one. */
public final class Raster {

    /** Lines up to this many pixels wide are drawn without joins, which would not show. */
    private static final double THIN = 2.3;

    /** How far, in pixels, a chord may stray from its curve. */
    private static final double FLATNESS = 0.04;

    /** A shading has at most so many pixels a side, and is stretched beyond that. */
    private static final int FINEST_SHADING = 2000;

    /** Kept from one band of rows to the next. */
    private final @Nullable Map<Item.Shading, Shader.Pixels> shadings;

    private final int[] pixels;
    private final int width;
    private final int height;
    private final double scale;
    private final int top;
    private final int bottom;
    private final Coverage coverage;

    /** Whether all pixels still have the colour of the first. */
    private boolean blank;

    /** Whether the item in hand may have its thin lines drawn by {@link ThinLines}. */
    private boolean hasty;

    /** For all rows of premultiplied pixels. */
    Raster(int[] pixels, int width, int height, double scale) {
        this(pixels, width, height, scale, 0, height, null);
    }

    private Raster(
            int[] pixels,
            int width,
            int height,
            double scale,
            int top,
            int bottom,
            @Nullable Map<Item.Shading, Shader.Pixels> shadings) {
        this.shadings = shadings;
        this.pixels = pixels;
        this.width = width;
        this.height = height;
        this.scale = scale;
        this.top = top;
        this.bottom = bottom;
        coverage = new Coverage(pixels, width, top, bottom);
    }

    /**
     * A new image of the figure, with premultiplied alpha.
     *
     * @param scale pixels per point
     * @param background null for a transparent one
     */
    public static BufferedImage paint(Figure figure, double scale, @Nullable Paint background) {

        int width = (int) Math.max(1, Math.round(figure.width() * scale));
        int height = (int) Math.max(1, Math.round(figure.height() * scale));
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        Arrays.fill(pixels(image), background == null ? 0 : 0xff000000 | background.rgb());
        paintOver(image, figure.items(), scale);
        return image;
    }

    /** Adds items to an image of type {@code TYPE_INT_ARGB_PRE}. */
    public static void paintOver(BufferedImage image, List<Item> items, double scale) {
        int band = Math.max(1, Coverage.MOST_CELLS / image.getWidth());
        Map<Item.Shading, Shader.Pixels> shadings = new HashMap<>();
        for (int top = 0; top < image.getHeight(); top += band) {
            Raster raster = new Raster(
                    pixels(image),
                    image.getWidth(),
                    image.getHeight(),
                    scale,
                    top,
                    Math.min(image.getHeight(), top + band),
                    shadings);
            items.forEach(raster::draw);
            raster.coverage.release();
        }
    }

    /** The premultiplied colour at so many 256ths of the way from one to another. */
    public static int mix(int from, int to, int share) {
        return Coverage.blend(from, to, share);
    }

    /** The image's own array, row by row. */
    public static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    /** Draws an item that is made of outlines, and returns its runs of pixels for {@link #replay}. */
    int[] record(Item item) {
        return coverage.record(() -> draw(item));
    }

    void replay(int[] runs) {
        blank = false;
        coverage.replay(runs);
    }

    /** Copying is several times faster than a loop that the compiler has not vectorized. */
    void clear(Paint paper) {
        Arrays.fill(pixels, 0, width, 0xff000000 | paper.rgb());
        for (int row = 1; row < height; row++) {
            System.arraycopy(pixels, 0, pixels, row * width, width);
        }
        blank = true;
    }

    /** @param moving whether speed counts for more than exact joints */
    void draw(Item item, boolean moving) {
        hasty = moving;
        draw(item);
        hasty = false;
    }

    void draw(Item item) {
        if (item instanceof Item.Group group) {
            group.items().forEach(this::draw);
        } else if (item instanceof Item.Shape shape) {
            draw(shape.paths(), shape.style());
        } else if (item instanceof Item.Oval oval) {
            draw(List.of(flattened(oval.ellipse())), oval.style());
        } else if (item instanceof Item.Glow glow) {
            draw(glow);
        } else if (item instanceof Item.Shading shading) {
            draw(shading);
        } else if (item instanceof Item.Bitmap bitmap) {
            draw(new Item.Shading(bitmap.area(), bitmap));
        } else if (item instanceof Item.Label label && label.text().hasFormula()) {
            label.pieces().forEach(this::draw);
        } else if (item instanceof Item.Label label) {
            draw(label);
        }
        blank = false;
    }

    private Polyline flattened(Ellipse e) {
        int corners = (int) Math.min(
                4000, 8 + Math.PI * Math.sqrt((e.halfWidth() + e.halfHeight()) * scale / (2 * FLATNESS)));
        double[] xy = new double[2 * corners];
        double cos = StrictMath.cos(2 * Math.PI / corners);
        double sin = StrictMath.sin(2 * Math.PI / corners);
        double u = 1;
        double v = 0;
        for (int i = 0; i < corners; i++) {
            xy[2 * i] = e.x() + u * e.ax() + v * e.bx();
            xy[2 * i + 1] = e.y() + u * e.ay() + v * e.by();
            double turned = u * cos - v * sin;
            v = u * sin + v * cos;
            u = turned;
        }
        return new Polyline(xy, true);
    }

    private void draw(List<Polyline> paths, Style style) {
        Paint fill = style.fill();
        if (fill != null) {
            for (Polyline path : paths) {
                for (int i = 0, previous = path.size() - 1; i < path.size(); previous = i++) {
                    coverage.edge(
                            scale * path.x(previous), scale * path.y(previous), scale * path.x(i), scale * path.y(i));
                }
            }
            coverage.fill(fill);
        }
        Paint stroke = style.stroke();
        if (stroke != null && hasty && style.width() <= THIN) {
            new ThinLines(pixels, width, height, scale).stroke(paths, stroke, style);
        } else if (stroke != null) {
            if (style.dash() == 0 && style.width() * scale <= THIN) {
                paths.forEach(path -> addRectangles(path, style.width() * scale / 2));
            } else {
                float[] dashes = style.dash() > 0 ? new float[] {(float) style.dash()} : null;
                BasicStroke pen = new BasicStroke(
                        (float) style.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
                addOutline(pen.createStrokedShape(path(paths)), AffineTransform.getScaleInstance(scale, scale));
            }
            coverage.fill(stroke);
        }
    }

    /** A rectangle around each segment. They all run the same way round, so none cancels another. */
    private void addRectangles(Polyline path, double halfWidth) {
        for (int i = path.closed() ? 0 : 1; i < path.size(); i++) {
            int previous = (i == 0 ? path.size() : i) - 1;
            double x0 = scale * path.x(previous);
            double y0 = scale * path.y(previous);
            double x1 = scale * path.x(i);
            double y1 = scale * path.y(i);
            double length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
            double dx = length == 0 ? 0 : (y0 - y1) * halfWidth / length;
            double dy = length == 0 ? 0 : (x1 - x0) * halfWidth / length;
            coverage.edge(x0 + dx, y0 + dy, x1 + dx, y1 + dy);
            coverage.edge(x1 + dx, y1 + dy, x1 - dx, y1 - dy);
            coverage.edge(x1 - dx, y1 - dy, x0 - dx, y0 - dy);
            coverage.edge(x0 - dx, y0 - dy, x0 + dx, y0 + dy);
        }
    }

    private static Path2D path(List<Polyline> lines) {
        Path2D path = new Path2D.Double();
        for (Polyline line : lines) {
            path.moveTo(line.x(0), line.y(0));
            for (int i = 1; i < line.size(); i++) {
                path.lineTo(line.x(i), line.y(i));
            }
            if (line.closed()) {
                path.closePath();
            }
        }
        return path;
    }

    private void addOutline(Shape shape, AffineTransform toPixels) {
        double[] point = new double[6];
        double startX = 0;
        double startY = 0;
        double x = 0;
        double y = 0;
        for (PathIterator steps = shape.getPathIterator(toPixels, FLATNESS); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(point);
            boolean line = kind == PathIterator.SEG_LINETO;
            coverage.edge(x, y, line ? point[0] : startX, line ? point[1] : startY);
            startX = kind == PathIterator.SEG_MOVETO ? point[0] : startX;
            startY = kind == PathIterator.SEG_MOVETO ? point[1] : startY;
            x = line ? point[0] : startX;
            y = line ? point[1] : startY;
        }
        coverage.edge(x, y, startX, startY);
    }

    /** The baseline sits on a pixel boundary, which keeps small text sharp. */
    private void draw(Item.Label label) {
        double x = scale * (label.x() - label.anchor() * label.text().width(label.size()));
        for (Text.Run run : label.text().runs()) {
            double size = scale * label.size() * run.scale();
            double y = Math.rint(scale * (label.y() - label.size() * run.rise()));
            Typeset roman = run.formula();
            if (roman != null) {
                draw(roman.placed(x / scale, label.y(), label.size()), Style.filled(label.paint()));
                x += size * run.width();
                continue;
            }
            for (int codePoint : run.text().codePoints().toArray()) {
                Typeface.Glyph glyph = Typeface.glyph(codePoint);
                Path2D outline = glyph.outline();
                addOutline(
                        outline == null ? foreignOutline(codePoint) : outline,
                        new AffineTransform(size, 0, run.italic() ? -Typeface.SLANT * size : 0, size, x, y));
                x += size * glyph.advance();
            }
        }
        coverage.fill(label.paint());
    }

    /** The outline, at size 1, of a character that the {@link Typeface} lacks, from the platform's fonts. */
    public static Path2D foreignOutline(int codePoint) {
        var context = new FontRenderContext(null, true, true);
        try {
            var glyphs =
                    new Font(Font.SANS_SERIF, Font.PLAIN, 100).createGlyphVector(context, Character.toChars(codePoint));
            return new Path2D.Double(glyphs.getOutline(), AffineTransform.getScaleInstance(0.01, 0.01));
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return new Path2D.Double(
                    new BasicStroke(0.06f).createStrokedShape(new Rectangle2D.Double(0.15, -0.7, 0.7, 0.7)));
        }
    }

    private void draw(Item.Glow glow) {
        double[] clip = glow.clip();
        new GlowPainter(pixels, width, glow.paint())
                .paint(
                        glow.ellipse(),
                        scale,
                        pixel(clip[0], width),
                        Math.max(top, pixel(clip[1], height)),
                        pixel(clip[2], width),
                        Math.min(bottom, pixel(clip[3], height)));
    }

    private void draw(Item.Shading shading) {
        int left = pixel(shading.area().minX(), width);
        int first = pixel(shading.area().minY(), height);
        int across = pixel(shading.area().maxX(), width) - left;
        int down = pixel(shading.area().maxY(), height) - first;
        if (across <= 0 || Math.min(bottom, first + down) <= Math.max(top, first)) {
            return;
        }
        int columns = Math.min(across, FINEST_SHADING);
        int rows = Math.min(down, FINEST_SHADING);
        Shader.Pixels source = shadings == null
                ? shading.shader().pixels(columns, rows)
                : shadings.computeIfAbsent(shading, s -> s.shader().pixels(columns, rows));
        Stretcher stretcher = new Stretcher(source, across, down);
        if (blank && source.rows() < rows) {
            stretcher.paintDraft(pixels[0], pixels, first * width + left, width);
            return;
        }
        for (int y = Math.max(top, first); y < Math.min(bottom, first + down); y++) {
            stretcher.layOver(y - first, pixels, y * width + left);
        }
    }

    private int pixel(double position, int limit) {
        return (int) Math.max(0, Math.min(limit, Math.round(position * scale)));
    }
}
