package penumbra.internal.views.page;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/** Applies the user's {@link Appearance} to the usual style of something. */
public final class Styling {
    private Styling() {}

    public static Paint color(Appearance own, Paint usual, Theme theme) {
        return own.color().isEmpty() ? usual : theme.of(own.color());
    }

    /** Its width, dash and fill. The caller has chosen the colour. */
    public static Style applied(Appearance own, Style usual, Look look) {
        double width = own.width() == 0 ? usual.width() : look.size(own.width());
        double dash = switch (own.dash()) {
            case AUTO -> usual.dash();
            case SOLID -> 0;
            case DASHED -> look.size(3) + 1.5 * width;
            case DOTTED -> Math.max(look.size(1.2), 1.2 * width);
        };
        boolean unfilled = own.fill().equals(Appearance.NO_FILL);
        return new Style(fill(own, usual.fill()), usual.stroke(), width, dash, unfilled ? 0 : usual.hatch());
    }

    /** For a line, which has no inside. */
    public static Style line(Appearance own, Style usual, Look look) {
        return applied(own.withFill(""), usual, look);
    }

    public static @Nullable Paint fill(Appearance own, @Nullable Paint usual) {
        String fill = own.fill();
        if (fill.isEmpty() || fill.equals(Appearance.NO_FILL)) {
            return fill.isEmpty() ? usual : null;
        }
        return Paint.parse(fill.substring(0, 7))
                .faded(fill.length() == 7 ? 1 : Integer.parseInt(fill.substring(7), 16) / 255.0);
    }

    /** The mark of a point, at a place on the page. */
    public static void symbol(Pen pen, Vec at, Appearance own, Paint paint) {
        Look look = pen.look();
        if (!pen.viewport().area().contains(at)) {
            return;
        }
        double radius = look.size(3.4 * (own.width() == 0 ? 1 : Math.sqrt(own.width() / 1.2)));
        Style hollow = look.line(paint, 1.3).withFill(fill(own, pen.theme().paper()));
        Ellipse circle = Ellipse.circle(at.x(), at.y(), radius);
        pen.add(
                switch (own.symbol()) {
                    case DOT ->
                        new Item.Oval(
                                circle, look.line(pen.theme().paper(), 0.7).withFill(paint));
                    case RING -> new Item.Oval(circle.scaled(0.9), hollow);
                    case SQUARE -> new Item.Shape(List.of(regular(at, 1.15 * radius, 4, Math.PI / 4)), hollow);
                    case TRIANGLE -> new Item.Shape(List.of(regular(at, 1.3 * radius, 3, -Math.PI / 2)), hollow);
                    case CROSS ->
                        new Item.Shape(
                                List.of(
                                        Polyline.open(
                                                at.x() - radius, at.y() - radius, at.x() + radius, at.y() + radius),
                                        Polyline.open(
                                                at.x() - radius, at.y() + radius, at.x() + radius, at.y() - radius)),
                                look.line(paint, 1.3));
                });
        pen.labels().reserve(Box.around(at, 0.7 * radius, 0.7 * radius));
    }

    private static Polyline regular(Vec center, double radius, int corners, double start) {
        return Polyline.of(
                IntStream.range(0, corners)
                        .mapToObj(i -> center.plus(
                                Vec.polar(start + 2 * Math.PI * i / corners).times(radius)))
                        .toList(),
                true);
    }
}
