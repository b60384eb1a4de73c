package penumbra.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paints figures into pixels, for the screen and for PNG. Any thread may use one. */
public final class Raster {
    private static final double GLOW_REACH = 3.6;
    private static final int GLOW_STEPS = 2048;

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final double scale;

    private Raster(BufferedImage image, double scale) {
        this.image = image;
        this.scale = scale;
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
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
        if (background != null) {
            Arrays.fill(pixels(image), 0xff000000 | background.rgb());
        }
        paintOver(image, figure.items(), scale);
        return image;
    }

    /** A copy of one of these images with more items on it; the image itself if there are none. */
    public static BufferedImage withItems(BufferedImage image, List<Item> items, double scale) {
        if (items.isEmpty()) {
            return image;
        }
        BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), image.getType());
        System.arraycopy(pixels(image), 0, pixels(copy), 0, pixels(image).length);
        paintOver(copy, items, scale);
        return copy;
    }

    /** Adds items to an image of type {@code TYPE_INT_ARGB_PRE}. */
    public static void paintOver(BufferedImage image, List<Item> items, double scale) {
        Raster raster = new Raster(image, scale);
        items.forEach(raster::draw);
        raster.graphics.dispose();
    }

    /** The image's own array, row by row. */
    public static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private void draw(Item item) {
        if (item instanceof Item.Group group) {
            group.items().forEach(this::draw);
        } else if (item instanceof Item.Shape shape) {
            draw(path(shape.paths()), shape.style());
        } else if (item instanceof Item.Oval oval) {
            Ellipse e = oval.ellipse();
            AffineTransform map = new AffineTransform(e.ax(), e.ay(), e.bx(), e.by(), e.x(), e.y());
            draw(new Path2D.Float(new Ellipse2D.Double(-1, -1, 2, 2), map), oval.style());
        } else if (item instanceof Item.Glow glow) {
            draw(glow);
        } else if (item instanceof Item.Label label) {
            draw(label);
        }
    }

    private static Path2D path(List<Polyline> lines) {
        Path2D path = new Path2D.Float(Path2D.WIND_NON_ZERO);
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

    private void draw(Path2D path, Style style) {
        Paint fill = style.fill();
        if (fill != null) {
            use(fill);
            graphics.fill(path);
        }
        Paint stroke = style.stroke();
        if (stroke != null) {
            use(stroke);
            float[] dashes = style.dash() > 0 ? new float[] {(float) style.dash()} : null;
            int join = style.width() * scale < 1.6 ? BasicStroke.JOIN_BEVEL : BasicStroke.JOIN_ROUND;
            graphics.setStroke(new BasicStroke((float) style.width(), BasicStroke.CAP_BUTT, join, 1, dashes, 0));
            graphics.draw(path);
        }
    }

    private void use(Paint paint) {
        graphics.setColor(new Color((int) Math.round(255 * paint.opacity()) << 24 | paint.rgb(), true));
    }

    private void draw(Item.Label label) {
        use(label.paint());
        double x = label.x() - label.anchor() * label.text().width(label.size());
        for (Text.Run run : label.text().runs()) {
            double size = label.size() * run.scale();
            double y = label.y() - label.size() * run.rise();
            for (int codePoint : run.text().codePoints().toArray()) {
                Typeface.Glyph glyph = Typeface.glyph(codePoint);
                AffineTransform place =
                        new AffineTransform(size, 0, run.italic() ? -Typeface.SLANT * size : 0, size, x, y);
                Path2D outline = glyph.outline();
                graphics.fill(new Path2D.Float(outline == null ? foreignOutline(codePoint) : outline, place));
                x += size * glyph.advance();
            }
        }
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
        Ellipse e = glow.ellipse();
        double determinant = (e.ax() * e.by() - e.ay() * e.bx()) * scale;
        int[] alphas = new int[GLOW_STEPS];
        double perStep = GLOW_REACH * GLOW_REACH / GLOW_STEPS;
        Arrays.setAll(alphas, i -> (int) Math.round(256 * glow.paint().opacity() * StrictMath.exp(-i * perStep / 2)));
        int left = pixel(Math.max(glow.clip()[0], e.x() - GLOW_REACH * e.halfWidth()), image.getWidth());
        int top = pixel(Math.max(glow.clip()[1], e.y() - GLOW_REACH * e.halfHeight()), image.getHeight());
        int right = pixel(Math.min(glow.clip()[2], e.x() + GLOW_REACH * e.halfWidth()), image.getWidth());
        int bottom = pixel(Math.min(glow.clip()[3], e.y() + GLOW_REACH * e.halfHeight()), image.getHeight());
        int[] pixels = pixels(image);
        int width = image.getWidth();
        int color = 0xff000000 | glow.paint().rgb();
        double factor = 1 / (determinant * determinant * perStep);
        for (int y = top; y < bottom; y++) {
            double dy = y + 0.5 - e.y() * scale;
            for (int x = left; x < right; x++) {
                double dx = x + 0.5 - e.x() * scale;
                double u = dx * e.by() - dy * e.bx();
                double v = dy * e.ax() - dx * e.ay();
                double step = (u * u + v * v) * factor;
                if (step < GLOW_STEPS) {
                    pixels[y * width + x] = blend(pixels[y * width + x], color, alphas[(int) step]);
                }
            }
        }
    }

    private int pixel(double position, int limit) {
        return (int) Math.max(0, Math.min(limit, Math.round(position * scale)));
    }

    /** Two channels at a time, with alpha from 0 to 256. */
    private static int blend(int under, int over, int alpha) {
        int redBlue = (under & 0xff00ff) * (256 - alpha) + (over & 0xff00ff) * alpha + 0x800080;
        int alphaGreen = (under >>> 8 & 0xff00ff) * (256 - alpha) + (over >>> 8 & 0xff00ff) * alpha + 0x800080;
        return redBlue >>> 8 & 0xff00ff | alphaGreen & 0xff00ff00;
    }
}
