package penumbra.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import penumbra.internal.figure.Clipper;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Box;

/** A figure for a printer without colour. Hatching becomes ordinary lines, so painters need no patterns. */
final class Greyscale {
    private static final Style HATCH = Style.stroked(Paint.of(0x404040), 0.3);

    /** The share of its darkness that a fill gives up under hatching. */
    private static final double LIGHTENING = 0.75;

    /** The share of its lightness that a line or a label in a pure hue gives up. */
    private static final double DARKENING = 0.5;

    /** In line widths. */
    private static final double DASH = 4;

    /** The boxes of the labels, which hatching leaves clear. */
    private final List<Box> words = new ArrayList<>();

    private Greyscale(List<Item> items) {
        findWords(items);
    }

    private void findWords(List<Item> items) {
        for (Item item : items) {
            if (item instanceof Item.Group group) {
                findWords(group.items());
            } else if (item instanceof Item.Label label) {
                double width = label.text().width(label.size());
                double left = label.x() - label.anchor() * width;
                words.add(new Box(
                                left,
                                label.y() - label.size() * label.text().ascent(),
                                left + width,
                                label.y() + label.size() * label.text().descent())
                        .grown(0.12 * label.size()));
            }
        }
    }

    /** The figure must lie near its page, as it does after {@link Trim}. */
    static Figure of(Figure figure) {
        return new Figure(
                figure.width(),
                figure.height(),
                new Greyscale(figure.items()).greyed(figure.items(), Trim.around(figure)));
    }

    static Figure.Landmarks of(Figure.Landmarks named) {
        Map<String, Paint> greys = new LinkedHashMap<>(named.colors());
        greys.replaceAll((name, paint) -> ink(paint));
        return new Figure.Landmarks(named.points(), greys);
    }

    private List<Item> greyed(List<Item> items, Clipper page) {
        List<Item> grey = new ArrayList<>(items.size());
        for (Item item : items) {
            if (item instanceof Item.Group group) {
                grey.add(new Item.Group(group.name(), greyed(group.items(), page)));
            } else if (item instanceof Item.Shape shape) {
                add(style -> new Item.Shape(shape.paths(), style), shape.paths(), shape.style(), grey);
            } else if (item instanceof Item.Oval oval) {
                List<Polyline> outline = List.of(page.flattened(oval.ellipse()));
                add(style -> new Item.Oval(oval.ellipse(), style), outline, oval.style(), grey);
            } else if (item instanceof Item.Glow glow) {
                grey.add(new Item.Glow(glow.ellipse(), tone(glow.paint()), glow.clip()));
            } else if (item instanceof Item.Shading shading) {
                grey.addAll(greyed(shading.shader().outlines(), page));
            } else if (item instanceof Item.Bitmap bitmap) {
                grey.add(bitmap.greyed());
            } else if (item instanceof Item.Label l) {
                grey.add(new Item.Label(l.text(), l.x(), l.y(), l.anchor(), l.size(), ink(l.paint())));
            }
        }
        return grey;
    }

    /** Hatching goes between the fill and the outline. */
    private void add(Function<Style, Item> restyled, List<Polyline> area, Style style, List<Item> grey) {
        Paint fill = style.fill();
        Paint stroke = style.stroke();
        double dash = fill == null && style.hatch() > 0 ? DASH * style.width() : style.dash();
        Style outline = new Style(null, stroke == null ? null : ink(stroke), style.width(), dash, 0);
        if (fill == null || fill.opacity() <= 0 || style.hatch() <= 0) {
            grey.add(restyled.apply(outline.withFill(fill == null ? null : tone(fill))));
            return;
        }
        grey.add(restyled.apply(Style.filled(tone(fill).mixed(Paint.of(0xffffff), LIGHTENING))));
        List<Polyline> lines = Hatching.lines(area, style.hatch());
        for (Box word : words) {
            lines = lines.stream()
                    .flatMap(line -> Hatching.outside(line, word).stream())
                    .toList();
        }
        if (!lines.isEmpty()) {
            grey.add(new Item.Shape(lines, HATCH));
        }
        if (stroke != null) {
            grey.add(restyled.apply(outline));
        }
    }

    /** The grey that looks as light as the colour: its luma, 0.299 red + 0.587 green + 0.114 blue. */
    private static Paint tone(Paint paint) {
        long luma = Math.round(0.299 * paint.red() + 0.587 * paint.green() + 0.114 * paint.blue());
        return new Paint((int) luma * 0x010101, paint.opacity());
    }

    /** A thin line that stood out by its hue must now stand out by its darkness. Greys stay as they are. */
    private static Paint ink(Paint paint) {
        int most = Math.max(paint.red(), Math.max(paint.green(), paint.blue()));
        int least = Math.min(paint.red(), Math.min(paint.green(), paint.blue()));
        return tone(paint).mixed(Paint.of(0), DARKENING * (most - least) / 255);
    }
}
