package penumbra.internal.export;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.figure.Clipper;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;

/** Cuts away what lies far off the page, so that a file holds small numbers whatever its figure held. */
final class Trim {
    private static final double MARGIN = 100;

    private Trim() {}

    static Figure of(Figure figure) {
        return new Figure(figure.width(), figure.height(), trimmed(figure.items(), around(figure)));
    }

    /** The page with a margin in which cut ends stay out of sight. */
    static Clipper around(Figure figure) {
        return new Clipper(-MARGIN, -MARGIN, figure.width() + MARGIN, figure.height() + MARGIN);
    }

    private static List<Item> trimmed(List<Item> items, Clipper page) {
        List<Item> kept = new ArrayList<>(items.size());
        for (Item item : items) {
            if (item instanceof Item.Group group) {
                kept.add(new Item.Group(group.name(), trimmed(group.items(), page)));
            } else if (item instanceof Item.Shape shape) {
                kept.addAll(page.shape(shape.paths(), shape.style()));
            } else if (item instanceof Item.Oval oval) {
                kept.addAll(page.ellipse(oval.ellipse(), oval.style()));
            } else if (item instanceof Item.Glow glow) {
                double[] clip = {
                    Math.max(glow.clip()[0], page.left()), Math.max(glow.clip()[1], page.top()),
                    Math.min(glow.clip()[2], page.right()), Math.min(glow.clip()[3], page.bottom())
                };
                kept.add(new Item.Glow(glow.ellipse(), glow.paint(), clip));
            } else if (item instanceof Item.Shading || item instanceof Item.Bitmap) {
                kept.add(item);
            } else if (item instanceof Item.Label label && shows(label, page)) {
                kept.add(label);
            }
        }
        return kept;
    }

    private static boolean shows(Item.Label label, Clipper page) {
        double width = label.text().width(label.size());
        double left = label.x() - label.anchor() * width;
        return width > 0
                && left <= page.right()
                && left + width >= page.left()
                && label.y() - label.size() <= page.bottom()
                && label.y() + label.size() >= page.top();
    }
}
