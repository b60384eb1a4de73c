package penumbra.internal.export;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;

/**
 * Compares a reader's picture with ours. In every square of 4 points the mean red, green and blue must agree within
 * 5%. A label in another font cannot agree so closely: it must stay in its room, and put about as much ink there.
 */
final class Likeness {
    private static final double SQUARE = 4;
    private static final double TOLERANCE = 0.05;
    private static final double INK_FACTOR = 2.5;

    private Likeness() {}

    /** Where the pictures differ, in words; nothing if they are alike. */
    static List<String> faults(Figure figure, Output output, BufferedImage picture, boolean sameFont) {
        Pixels theirs = new Pixels(picture);
        Pixels ours = new Pixels(Exporter.image(figure, output));
        if (Math.abs(theirs.width - ours.width) > 1 || Math.abs(theirs.height - ours.height) > 1) {
            return List.of("the size is " + theirs.bounds() + " and not " + ours.bounds());
        }
        Rectangle page = ours.bounds().intersection(theirs.bounds());
        double scale = output.pixelsPerPoint();
        List<Item.Label> labels = new ArrayList<>();
        Figure unlabelled = new Figure(figure.width(), figure.height(), without(figure.items(), labels));
        List<String> faults = new ArrayList<>();
        if (!sameFont) {
            Pixels bare = new Pixels(Exporter.image(unlabelled, output));
            for (Item.Label label : labels) {
                Rectangle room = room(label, scale).intersection(page);
                double expected = ours.distance(bare, room);
                double ink = theirs.distance(bare, room);
                if (ink < expected / INK_FACTOR || ink > expected * INK_FACTOR + TOLERANCE) {
                    faults.add("the label '" + label.text() + "' has the ink " + ink + " and not " + expected);
                }
            }
            labels.forEach(label -> theirs.copy(ours, room(label, scale).intersection(page)));
        }
        int side = (int) Math.round(SQUARE * scale);
        // The last row and column are partly off the page, and readers round them differently.
        Rectangle inner = new Rectangle(page.width - 1, page.height - 1);
        for (int y = 0; y < inner.height; y += side) {
            for (int x = 0; x < inner.width; x += side) {
                double shift = theirs.shift(ours, new Rectangle(x, y, side, side).intersection(inner)) / (side * side);
                if (shift > TOLERANCE) {
                    faults.add("the square at (" + x / scale + ", " + y / scale + ") differs by " + shift);
                }
            }
        }
        return faults;
    }

    private static List<Item> without(List<Item> items, List<Item.Label> labels) {
        List<Item> rest = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Item.Label label) {
                labels.add(label);
            } else {
                rest.add(item instanceof Item.Group g ? new Item.Group(g.name(), without(g.items(), labels)) : item);
            }
        }
        return rest;
    }

    /** The label's box, a quarter wider. */
    private static Rectangle room(Item.Label label, double scale) {
        double width = 1.25 * label.text().width(label.size());
        double left = label.x() - label.anchor() * width - label.size() / 4;
        double top = label.y() - label.size();
        return new Rectangle2D.Double(
                        left * scale, top * scale, (width + label.size() / 2) * scale, 1.4 * label.size() * scale)
                .getBounds();
    }

    /** Red, green and blue of each pixel, as stored. */
    private static final class Pixels {
        private final int width;
        private final int height;
        private final int[][] channels = new int[3][];

        Pixels(BufferedImage image) {
            width = image.getWidth();
            height = image.getHeight();
            for (int c = 0; c < 3; c++) {
                int band = image.getRaster().getNumBands() < 3 ? 0 : c;
                channels[c] = image.getRaster().getSamples(0, 0, width, height, band, (int[]) null);
            }
        }

        Rectangle bounds() {
            return new Rectangle(width, height);
        }

        /** The mean difference between pixels, from 0 to 1. */
        double distance(Pixels other, Rectangle area) {
            long sum = 0;
            for (int c = 0; c < 3; c++) {
                sum += differences(other, c, area, Math::abs);
            }
            return area.isEmpty() ? 0 : sum / (3 * 255.0 * area.width * area.height);
        }

        /** The largest sum of signed differences in one channel, in units of a full pixel. */
        double shift(Pixels other, Rectangle area) {
            long most = 0;
            for (int c = 0; c < 3; c++) {
                most = Math.max(most, Math.abs(differences(other, c, area, signed -> signed)));
            }
            return most / 255.0;
        }

        private long differences(Pixels other, int c, Rectangle area, IntUnaryOperator counted) {
            long sum = 0;
            for (int y = area.y; y < area.y + area.height; y++) {
                for (int x = area.x; x < area.x + area.width; x++) {
                    sum += counted.applyAsInt(channels[c][y * width + x] - other.channels[c][y * other.width + x]);
                }
            }
            return sum;
        }

        void copy(Pixels source, Rectangle area) {
            for (int y = area.y; area.width > 0 && y < area.y + area.height; y++) {
                for (int c = 0; c < 3; c++) {
                    int from = y * source.width + area.x;
                    System.arraycopy(source.channels[c], from, channels[c], y * width + area.x, area.width);
                }
            }
        }
    }
}
