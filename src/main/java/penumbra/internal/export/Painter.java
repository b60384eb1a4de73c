package penumbra.internal.export;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import penumbra.internal.figure.Clipper;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;

/** Walks through one figure for a vector format, which spells each kind of item into {@link #out}. */
abstract sealed class Painter permits SvgPainter, PdfPainter, TikzPainter, IpePainter {
    final StringBuilder out = new StringBuilder();
    final Figure figure;

    Painter(Figure figure) {
        this.figure = figure;
    }

    abstract void group(Item.Group group);

    /** The style has a fill, a stroke or both. */
    abstract void shape(List<Polyline> paths, Style style);

    /** The style has a fill, a stroke or both. */
    abstract void oval(Ellipse ellipse, Style style);

    abstract void label(Item.Label label);

    abstract void bitmap(Item.Bitmap bitmap);

    /** Whether the format takes this label's formulas as LaTeX. If not, it gets their outlines. */
    boolean setsFormulas(Item.Label label) {
        return false;
    }

    void glow(Item.Glow glow) {
        group(new Item.Group("density", glow.rings()));
    }

    final void paint(List<Item> items) {
        for (Item item : items) {
            if (item instanceof Item.Group group) {
                group(group);
            } else if (item instanceof Item.Shape shape) {
                inPasses(shape.style(), style -> shape(shape.paths(), style));
            } else if (item instanceof Item.Oval oval) {
                inPasses(oval.style(), style -> oval(oval.ellipse(), style));
            } else if (item instanceof Item.Glow glow) {
                glow(glow);
            } else if (item instanceof Item.Shading shading) {
                paint(shading.shader().outlines());
            } else if (item instanceof Item.Bitmap bitmap) {
                bitmap(bitmap);
            } else if (item instanceof Item.Label label && label.text().hasFormula() && !setsFormulas(label)) {
                paint(label.pieces());
            } else if (item instanceof Item.Label label) {
                label(label);
            }
        }
    }

    /** PDF viewers disagree on whether a fill shows through its own translucent outline, so the two go separately. */
    private static void inPasses(Style style, Consumer<Style> pass) {
        Paint stroke = style.stroke();
        if (style.fill() != null && stroke != null && stroke.opacity() < 1) {
            pass.accept(style.withStroke(null, 0));
            pass.accept(style.withFill(null));
        } else if (style.fill() != null || stroke != null) {
            pass.accept(style);
        }
    }

    /** Hands on a {@link #snapped} label with its LaTeX, or draws it as outlines if LaTeX cannot set it. */
    final void typesetOrTrace(Item.Label label, BiConsumer<Item.Label, String> typeset) {
        String latex = Latex.of(label);
        if (latex == null) {
            trace(Lettering.of(label), label.paint());
        } else {
            typeset.accept(snapped(label), latex);
        }
    }

    /** Draws characters that the format cannot set as text. */
    final void trace(List<Lettering> pieces, Paint paint) {
        Clipper page = Trim.around(figure);
        paint(page.shape(pieces.stream().flatMap(p -> p.outline().stream()).toList(), Style.filled(paint)));
    }

    /** A height for the formats whose y points up. */
    final double up(double y) {
        return figure.height() - y;
    }

    /** Whether a format's own circle, which may start anywhere, looks the same as the ellipse. */
    static boolean plainCircle(Ellipse e, Style style) {
        return style.dash() <= 0 && e.ay() == 0 && e.bx() == 0 && Math.abs(Math.abs(e.ax()) - Math.abs(e.by())) < 0.001;
    }

    /** Red, green and blue from 0 to 1, with spaces between. */
    static String components(Paint paint) {
        return Decimal.fine(paint.red() / 255.0) + " " + Decimal.fine(paint.green() / 255.0) + " "
                + Decimal.fine(paint.blue() / 255.0);
    }

    /** The label, moved so that it stays in place when anchored at its start, its middle or its end. */
    static Item.Label snapped(Item.Label label) {
        double anchor = Math.max(0, Math.min(1, Math.round(2 * label.anchor()) / 2.0));
        double x = label.x() + (anchor - label.anchor()) * label.text().width(label.size());
        return new Item.Label(label.text(), x, label.y(), anchor, label.size(), label.paint());
    }

    /** A format's word for the anchor of a {@link #snapped} label. */
    static String anchorName(Item.Label label, String start, String middle, String end) {
        return label.anchor() == 0 ? start : label.anchor() == 1 ? end : middle;
    }
}
