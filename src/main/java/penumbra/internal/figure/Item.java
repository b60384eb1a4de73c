package penumbra.internal.figure;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import penumbra.internal.photo.Photo;
import penumbra.internal.scene.Box;

/** One thing in a {@link Figure}. */
public sealed interface Item {
    /** Items that belong together. The name is ours, in lower case with hyphens; top-level groups are layers. */
    record Group(String name, List<Item> items) implements Item {
        public Group {
            items = List.copyOf(items);
        }
    }

    /** Paths filled as one by the nonzero rule, and then stroked with round joins and butt caps. */
    record Shape(List<Polyline> paths, Style style) implements Item {
        public Shape {
            paths = List.copyOf(paths);
        }
    }

    /** An ellipse that lies on the page. */
    record Oval(Ellipse ellipse, Style style) implements Item {}

    /**
     * A Gaussian density. Its opacity is the paint's times exp(−r²/2), at r times the ellipse. Formats without
     * gradients draw its {@link #rings} instead, which look alike.
     *
     * @param clip left, top, right and bottom
     */
    record Glow(Ellipse ellipse, Paint paint, double[] clip) implements Item {
        private static final int MOST_RINGS = 200;

        /** Nested translucent ellipses, outermost first, that add up to the density. The outer ones are faintest. */
        public List<Item> rings() {
            Clipper clipper = new Clipper(clip[0], clip[1], clip[2], clip[3]);
            List<Item> rings = new ArrayList<>();
            double clear = 1;
            for (int i = 0; i < MOST_RINGS; i++) {
                double each = Math.min(0.036, 0.008 + 0.004 * i);
                double level = (1 - clear * (1 - each / 2)) / paint.opacity();
                if (level >= 1) {
                    break;
                }
                Ellipse ring = ellipse.scaled(Math.sqrt(-2 * StrictMath.log(level)));
                rings.addAll(clipper.ellipse(ring, Style.filled(new Paint(paint.rgb(), each))));
                clear *= 1 - each;
            }
            return rings;
        }
    }

    /** A computed picture that fills an area: pixel by pixel in an image, and as outlines in a vector format. */
    record Shading(Box area, Shader shader) implements Item {}

    /**
     * A part of an image, stretched over an area of the page.
     *
     * @param part in shares of the image's width and height, from its top left
     */
    record Bitmap(Box area, Photo photo, Box part, double opacity, boolean grey) implements Item, Shader {
        /** A file gets no more pixels than these to the point, which is 300 to the inch, nor more to a side. */
        private static final double FINEST = 300 / 72.0;

        private static final int LONGEST = 3000;

        @Override
        public Pixels pixels(int columns, int rows) {
            int[] pixels = photo.resampled(part, columns, rows, opacity);
            for (int i = 0; grey && i < pixels.length; i++) {
                int c = pixels[i];
                pixels[i] = c & 0xff000000
                        | (299 * (c >> 16 & 255) + 587 * (c >> 8 & 255) + 114 * (c & 255)) / 1000 * 0x010101;
            }
            return new Pixels(columns, rows, pixels);
        }

        @Override
        public List<Item> outlines() {
            return List.of(this);
        }

        public Bitmap greyed() {
            return new Bitmap(area, photo, part, opacity, true);
        }

        /** As it looks on white paper, for a file to hold. */
        public BufferedImage onWhite() {
            double own = Math.max(1, photo.width() * part.width() / area.width());
            return onWhite(Math.min(Math.min(own, FINEST), LONGEST / area.size()));
        }

        /** @param scale pixels per point */
        public BufferedImage onWhite(double scale) {
            BufferedImage image = new BufferedImage(
                    (int) Math.ceil(scale * area.width()),
                    (int) Math.ceil(scale * area.height()),
                    BufferedImage.TYPE_INT_RGB);
            int[] faded = pixels(image.getWidth(), image.getHeight()).argb();
            Arrays.setAll(Raster.pixels(image), i -> faded[i] + (255 - (faded[i] >>> 24)) * 0x01010101);
            return image;
        }
    }

    /**
     * One line of text, with its baseline at y.
     *
     * @param anchor which point of the text is at x: 0 for its start, 0.5 for its middle, 1 for its end
     */
    record Label(Text text, double x, double y, double anchor, double size, Paint paint) implements Item {
        /** For a format without LaTeX: the formulas as shapes, and the text between them as labels. */
        public List<Item> pieces() {
            List<Item> pieces = new ArrayList<>();
            double left = x - anchor * text.width(size);
            for (Text.Run run : text.runs()) {
                Typeset formula = run.formula();
                pieces.add(
                        formula == null || run.roman()
                                ? new Label(new Text(List.of(run)), left, y, 0, size, paint)
                                : new Shape(formula.placed(left, y, size), Style.filled(paint)));
                left += size * run.width();
            }
            pieces.removeIf(
                    piece -> piece instanceof Shape shape && shape.paths().isEmpty());
            return pieces;
        }
    }
}
