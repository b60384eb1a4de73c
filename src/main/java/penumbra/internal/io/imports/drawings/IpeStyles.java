package penumbra.internal.io.imports.drawings;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import penumbra.internal.io.imports.shapes.ShapePaint;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.scene.Box;

/** What the style sheets of an Ipe file define. A later sheet overrides an earlier one. */
final class IpeStyles {
    private final Map<String, String> values = new HashMap<>();
    private String fillRule = "eofill";
    private Box paper = new Box(0, 0, 595, 842);

    IpeStyles(Element root) {
        root.children("ipestyle").forEach(sheet -> sheet.children().forEach(entry -> entry.run(() -> define(entry))));
    }

    private void define(Element entry) {
        switch (entry.name()) {
            case "color", "pen", "opacity" -> values.put(entry.name() + " " + entry.get("name"), entry.get("value"));
            case "pathstyle" ->
                fillRule = entry.get("fillrule").matches("wind|eofill") ? entry.get("fillrule") : fillRule;
            case "layout" -> {
                double[] size = Tokens.numbers(entry.get("paper") + " " + entry.get("origin") + " 0 0");
                if (size.length >= 4) {
                    paper = new Box(-size[2], -size[3], size[0] - size[2], size[1] - size[3]);
                }
            }
            default -> {}
        }
    }

    Box paper() {
        return paper;
    }

    boolean isEvenOdd(Element path) {
        return !(path.get("fillrule").matches("wind|eofill") ? path.get("fillrule") : fillRule).equals("wind");
    }

    /** A path that names no colour at all is stroked in black. A stroke is as opaque as the path unless it says so. */
    ShapePaint paint(Element path) {
        String fill = path.get("fill");
        String stroke = path.get("stroke").isEmpty() && fill.isEmpty() ? "black" : path.get("stroke");
        String opacity = value("opacity", path.get("opacity"));
        String strokeOpacity =
                path.get("stroke-opacity").isEmpty() ? opacity : value("opacity", path.get("stroke-opacity"));
        boolean noStroke = CssColour.isNothing(strokeOpacity) || CssColour.isNothing(value("pen", path.get("pen")));
        boolean dashed =
                !path.get("dash").matches("|normal|\\[\\s*].*") || !(path.get("arrow") + path.get("rarrow")).isEmpty();
        return new ShapePaint(
                CssColour.isNothing(opacity) ? "" : fill, tone(value("color", fill)), noStroke ? "" : stroke, dashed);
    }

    private String value(String kind, String nameOrValue) {
        return values.getOrDefault(kind + " " + nameOrValue, nameOrValue);
    }

    /** A grey, three shares of red, green and blue, or a name that no sheet defines. */
    private static double tone(String colour) {
        if (!colour.matches("[\\d. ]+")) {
            return CssColour.tone(colour);
        }
        double[] n = Stream.of(colour.split(" +"))
                .mapToDouble(part -> CssColour.share(part, 1))
                .toArray();
        return n.length == 3 ? ShapePaint.toneOf(n[0], n[1], n[2]) : n[0];
    }
}
