package penumbra.internal.export;

import static penumbra.internal.export.Xml.attribute;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.figure.Typeset;
import penumbra.internal.scene.Box;

/** SVG 1.1 with presentation attributes only. Labels keep their anchors in whatever font a viewer has. */
final class SvgPainter extends Painter {
    private static final String ROMAN = "'Latin Modern Roman', 'CMU Serif', 'Times New Roman', serif";
    private static final PathSyntax PATHS = new PathSyntax("M@ ", "@ ", "C@ @ @ ", "Z ", ",", y -> y);
    private static final String HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s"
             font-family="'Liberation Sans', Arial, Helvetica, sans-serif" stroke-linejoin="round">
            """;

    /** In standard deviations: there the density rounds to nothing. */
    private static final double GLOW_REACH = 4;

    private static final int GLOW_STOPS = 20;

    /** A density beyond this size, in points, is drawn as rings, which can be cut to the page. */
    private static final double LARGEST_GRADIENT = 10_000;

    /** Text that is long enough to run into its neighbour, in scripts whose widths are known. */
    private static final Pattern MEASURED =
            Pattern.compile("[\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\p{IsCommon}]{5,}");

    private final Xml ids = new Xml();
    private final boolean fitted;

    private SvgPainter(Figure figure, boolean fitted) {
        super(figure);
        this.fitted = fitted;
    }

    /** @param fitted whether a phrase keeps its width in any font, which suits readers and hinders editors */
    static String text(Figure figure, boolean fitted) {
        SvgPainter painter = new SvgPainter(figure, fitted);
        painter.paint(figure.items());
        return HEAD.formatted(Decimal.of(figure.width()), Decimal.of(figure.height())) + painter.out + "</svg>\n";
    }

    @Override
    void group(Item.Group group) {
        out.append("<g" + attribute("id", ids.unique(group.name())) + ">\n");
        paint(group.items());
        out.append("</g>\n");
    }

    @Override
    void shape(List<Polyline> paths, Style style) {
        out.append("<path" + look(style) + attribute("d", PATHS.of(paths)) + "/>\n");
    }

    @Override
    void oval(Ellipse e, Style style) {
        if (plainCircle(e, style)) {
            out.append("<circle" + look(style) + length("cx", e.x()) + length("cy", e.y()));
            out.append(length("r", e.halfWidth()) + "/>\n");
        } else {
            out.append("<path" + look(style) + attribute("d", PATHS.of(e)) + "/>\n");
        }
    }

    /** A gradient, because viewers round each faint ring to eight bits and the errors add up to a darker centre. */
    @Override
    void glow(Item.Glow glow) {
        Ellipse e = glow.ellipse().scaled(GLOW_REACH);
        if (e.halfWidth() + e.halfHeight() > LARGEST_GRADIENT) {
            super.glow(glow);
            return;
        }
        double[] clip = glow.clip();
        double left = Math.max(clip[0], e.x() - e.halfWidth());
        double top = Math.max(clip[1], e.y() - e.halfHeight());
        double right = Math.min(clip[2], e.x() + e.halfWidth());
        double bottom = Math.min(clip[3], e.y() + e.halfHeight());
        if (left >= right || top >= bottom) {
            return;
        }
        String id = ids.unique("density");
        String matrix = DoubleStream.of(e.ax(), e.ay(), e.bx(), e.by(), e.x(), e.y())
                .mapToObj(Decimal::of)
                .collect(Collectors.joining(" ", "matrix(", ")"));
        out.append("<defs><radialGradient" + attribute("id", id) + attribute("gradientTransform", matrix));
        out.append(" gradientUnits=\"userSpaceOnUse\" cx=\"0\" cy=\"0\" r=\"1\">\n");
        for (int i = 0; i <= GLOW_STOPS; i++) {
            double offset = (double) i / GLOW_STOPS;
            double r = offset * GLOW_REACH;
            out.append("<stop" + attribute("offset", Decimal.fine(offset))
                    + attribute("stop-color", glow.paint().hex()));
            out.append(attribute("stop-opacity", Decimal.fine(glow.paint().opacity() * StrictMath.exp(-r * r / 2))));
            out.append("/>\n");
        }
        String area = PATHS.of(List.of(Polyline.rectangle(left, top, right, bottom)));
        out.append("</radialGradient></defs>\n<path" + attribute("fill", "url(#" + id + ")") + attribute("d", area));
        out.append("/>\n");
    }

    @Override
    void bitmap(Item.Bitmap bitmap) {
        Box area = bitmap.area();
        out.append("<image xmlns:xlink=\"http://www.w3.org/1999/xlink\" preserveAspectRatio=\"none\"");
        out.append(length("x", area.minX())
                + length("y", area.minY())
                + length("width", area.width())
                + length("height", area.height()));
        out.append(" xlink:href=\"data:image/png;base64," + Bitmaps.png(bitmap.onWhite()) + "\"/>\n");
    }

    @Override
    void label(Item.Label given) {
        Item.Label label = snapped(given);
        out.append("<text" + length("x", label.x()) + length("y", label.y()) + length("font-size", label.size()));
        out.append(attribute("text-anchor", anchorName(label, "start", "middle", "end")));
        String plain = label.text().toString();
        if (fitted && MEASURED.matcher(plain).matches()) {
            out.append(length("textLength", label.text().width(label.size())) + " lengthAdjust=\"spacingAndGlyphs\"");
        }
        out.append(colour("fill", label.paint()) + " xml:space=\"preserve\">");
        double rise = 0;
        for (Text.Run run : label.text().runs()) {
            Text.Script script = run.script();
            String look = (run.roman()
                            ? attribute("font-family", ROMAN)
                                    + length("font-size", label.size() * Typeset.PER_UNIT * Typeset.EM)
                            : "")
                    + (run.italic() ? attribute("font-style", "italic") : "")
                    + (script == Text.Script.NORMAL ? "" : length("font-size", label.size() * run.scale()))
                    + (run.rise() == rise ? "" : length("dy", label.size() * (rise - run.rise())));
            String text = Xml.escape(run.text());
            out.append(look.isEmpty() ? text : "<tspan" + look + ">" + text + "</tspan>");
            rise = run.rise();
        }
        out.append("</text>\n");
    }

    private static String look(Style style) {
        Paint fill = style.fill();
        Paint stroke = style.stroke();
        String look = fill == null ? attribute("fill", "none") : colour("fill", fill);
        if (stroke != null) {
            look += colour("stroke", stroke) + length("stroke-width", style.width());
            look += style.dash() > 0 ? length("stroke-dasharray", style.dash()) : "";
        }
        return look;
    }

    private static String colour(String role, Paint paint) {
        return attribute(role, paint.hex())
                + (paint.opacity() < 1 ? attribute(role + "-opacity", Decimal.fine(paint.opacity())) : "");
    }

    private static String length(String name, double value) {
        return attribute(name, Decimal.of(value));
    }
}
