package penumbra.internal.export;

import static penumbra.internal.export.Xml.attribute;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Box;

/**
 * An Ipe 7 document of one page. Each top-level group is a layer and each deeper one a group; items in no group share
 * the layer "figure". The document's own style sheet declares every colour, opacity and text size.
 */
final class IpePainter extends Painter {
    private static final String DOCUMENT = """
            <?xml version="1.0"?>
            <!DOCTYPE ipe SYSTEM "ipe.dtd">
            <ipe version="70218" creator="Penumbra">
            <info/>
            <preamble>\\usepackage{amsmath,amssymb}</preamble>
            <ipestyle name="penumbra">
            <layout paper="%1$s" origin="0 0" frame="%1$s" crop="no"/>
            <pathstyle cap="0" join="1" fillrule="wind"/>
            %2$s</ipestyle>
            <page>
            %3$s</page>
            </ipe>
            """;

    private final PathSyntax paths = PathSyntax.postfix(this::up);
    private final Set<String> declarations = new TreeSet<>();
    private final List<String> layers = new ArrayList<>();
    private final Xml layerNames = new Xml();

    /** The attribute that the next object needs to enter its layer; the objects after it follow by themselves. */
    private String layerChange = "";

    private IpePainter(Figure figure) {
        super(figure);
    }

    static String text(Figure figure) {
        IpePainter painter = new IpePainter(figure);
        painter.paintLayers();
        String size = painter.paths.point(figure.width(), 0);
        return DOCUMENT.formatted(size, String.join("", painter.declarations), painter.layerList() + painter.out);
    }

    /** One layer and one view for each figure. All have the size of the first. */
    static String views(int count, IntFunction<Figure> frames) {
        Figure first = frames.apply(0);
        IpePainter painter = new IpePainter(first);
        StringBuilder layers = new StringBuilder();
        StringBuilder views = new StringBuilder();
        for (int i = 0; i < count; i++) {
            String layer = "frame-" + (i + 1);
            layers.append("<layer" + attribute("name", layer) + "/>\n");
            views.append("<view" + attribute("layers", layer) + attribute("active", layer) + "/>\n");
            painter.layerChange = attribute("layer", layer);
            painter.paint((i == 0 ? first : frames.apply(i)).items());
        }
        return DOCUMENT.formatted(
                painter.paths.point(first.width(), 0),
                String.join("", painter.declarations),
                layers.append(views).append(painter.out));
    }

    private void paintLayers() {
        String loose = layerNames.unique("figure");
        for (Item item : figure.items()) {
            String layer = item instanceof Item.Group group ? layerNames.unique(group.name()) : loose;
            if (!layers.contains(layer)) {
                layers.add(layer);
            }
            layerChange = attribute("layer", layer);
            paint(item instanceof Item.Group group ? group.items() : List.of(item));
        }
        if (layers.isEmpty()) {
            layers.add(loose);
        }
    }

    private String layerList() {
        StringBuilder list = new StringBuilder();
        layers.forEach(name -> list.append("<layer" + attribute("name", name) + "/>\n"));
        String active = layers.get(layers.size() - 1);
        return list + "<view" + attribute("layers", String.join(" ", layers)) + attribute("active", active) + "/>\n";
    }

    private void open(String element, String attributes) {
        out.append("<" + element + layerChange + attributes + ">");
        layerChange = "";
    }

    /** An empty group is left out, because it could not be seen or selected. */
    @Override
    void group(Item.Group group) {
        int start = out.length();
        String change = layerChange;
        open("group", "");
        int inside = out.append('\n').length();
        paint(group.items());
        if (out.length() == inside) {
            out.setLength(start);
            layerChange = change;
        } else {
            out.append("</group>\n");
        }
    }

    @Override
    void shape(List<Polyline> lines, Style style) {
        draw(paths.of(lines), style);
    }

    @Override
    void bitmap(Item.Bitmap bitmap) {
        Box area = bitmap.area();
        BufferedImage image = bitmap.onWhite();
        byte[] data = Bitmaps.deflated(image);
        open(
                "image",
                attribute("rect", paths.point(area.minX(), area.maxY()) + " " + paths.point(area.maxX(), area.minY()))
                        + attribute("width", String.valueOf(image.getWidth()))
                        + attribute("height", String.valueOf(image.getHeight()))
                        + attribute("length", String.valueOf(data.length))
                        + " ColorSpace=\"DeviceRGB\" BitsPerComponent=\"8\" Filter=\"FlateDecode\" encoding=\"base64\"");
        out.append("\n" + Base64.getMimeEncoder(76, new byte[] {'\n'}).encodeToString(data) + "\n</image>\n");
    }

    @Override
    void oval(Ellipse e, Style style) {
        String a = Decimal.of(e.ax()) + " " + Decimal.of(-e.ay());
        String b = Decimal.of(e.bx()) + " " + Decimal.of(-e.by());
        // Ipe inverts the matrix of an ellipse, so one that rounding may have made flat goes as curves.
        boolean flat = Math.abs(e.ax() * e.by() - e.ay() * e.bx()) <= 0.02 * (e.halfWidth() + e.halfHeight());
        draw(flat ? paths.of(e) : String.join(" ", a, b, paths.point(e.x(), e.y()), "e"), style);
    }

    private void draw(String path, Style style) {
        Paint fill = style.fill();
        Paint stroke = style.stroke();
        String look = "";
        if (stroke != null) {
            look += colour("stroke", stroke) + attribute("pen", Decimal.of(style.width()));
            look += style.dash() > 0 ? attribute("dash", "[%1$s %1$s] 0".formatted(Decimal.of(style.dash()))) : "";
            look += fill == null ? opacity(stroke) : fill.opacity() < 1 ? attribute("stroke-opacity", "opaque") : "";
        }
        if (fill != null) {
            look += colour("fill", fill) + opacity(fill);
        }
        open("path", look);
        out.append('\n').append(path).append("\n</path>\n");
    }

    @Override
    void label(Item.Label label) {
        typesetOrTrace(label, this::typeset);
    }

    @Override
    boolean setsFormulas(Item.Label label) {
        return Latex.of(label) != null;
    }

    private void typeset(Item.Label label, String latex) {
        String size = "size-" + Decimal.of(label.size() * label.text().enlargement());
        declare("textsize", size, Latex.FONT);
        declare("textstretch", size, Latex.scale(label));
        String place = attribute("pos", paths.point(label.x(), label.y()))
                + attribute("halign", anchorName(label, "left", "center", "right"))
                + " valign=\"baseline\" type=\"label\" transformations=\"translations\"";
        open("text", place + attribute("size", size) + colour("stroke", label.paint()) + opacity(label.paint()));
        out.append(Xml.escape(latex)).append("</text>\n");
    }

    private String colour(String role, Paint paint) {
        String name = paint.hex().replace("#", "rgb-");
        declare("color", name, components(paint));
        return attribute(role, name);
    }

    private String opacity(Paint paint) {
        if (paint.opacity() >= 1) {
            return "";
        }
        String name = Decimal.of(Math.round(1000 * paint.opacity()) / 10.0) + "%";
        declare("opacity", name, Decimal.fine(paint.opacity()));
        return attribute("opacity", name);
    }

    private void declare(String kind, String name, String value) {
        declarations.add("<" + kind + attribute("name", name) + attribute("value", value) + "/>\n");
    }
}
