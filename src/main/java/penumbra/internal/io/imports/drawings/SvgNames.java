package penumbra.internal.io.imports.drawings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.io.imports.source.Element;

/** The names that a person gave to the elements of an SVG file, as against those that programs make up. */
final class SvgNames {
    private static final Pattern GENERATED = Pattern.compile("(?i)((path|rect|rectangle|circle|ellipse|oval|line|line2d"
            + "|polyline|polygon|use|g|group|layer|svg|shape|vector|xmlid|svgid|id|patch|axes|figure|frame|union|subtract"
            + "|star|mask|clip|clippath|symbol|surface|page|artboard|canvas|element|node|edge|graph|cell|object|item|obj"
            + "|ebene|calque|capa|livello|laag|camada|warstwa|gruppe|groupe|grupo|pfad|rechteck|tracé|trazado"
            + "|combined.shape|compound.path|(path|poly|line|patch)collection|[xy]tick|matplotlib.axis|[a-z])?"
            + "[-_ .\\d]*+(copy[-_ \\d]*+)?|[-_\\da-f]{16,}+|[a-z]{1,2}\\d[\\da-f]{6,}+|(cell-)?[-\\w]{20}-\\d++"
            + "|(?=.*\\d.*\\d)[a-z]?[\\da-f]{8,}+)");

    /** Illustrator spells a space as _x20_, and tells equal names apart by a number between underscores. */
    private static final Pattern ESCAPE = Pattern.compile("_x([\\dA-F]{2,4})_");

    private SvgNames() {}

    /** Empty if it has none. */
    static String of(Element element) {
        String id = ESCAPE.matcher(element.get("id").replaceFirst("_\\d{20,}_$", ""))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        return Stream.concat(
                        element.children("title").stream().map(Element::text),
                        Stream.of(element.get("inkscape:label"), element.get("data-name"), element.get("serif:id"), id))
                .filter(name -> !name.isEmpty()
                        && !(name.length() < 200 && GENERATED.matcher(name).matches()))
                .findFirst()
                .orElse("");
    }

    /** The shapes of one class, unless a program made it up for a style. */
    static @Nullable ShapeGroup kind(Element shape) {
        return hasOwnClass(shape) ? new ShapeGroup("class=" + shape.get("class"), ShapeGroup.Kind.TAG, null) : null;
    }

    private static boolean hasOwnClass(Element element) {
        return !element.get("class").matches("(?i)(?:(?:cls|st|fil|str)-?\\d++ ?)*+|[a-z]");
    }

    /** The group that an element makes inside another. A layer counts under any name, since its owner sees that. */
    static @Nullable ShapeGroup group(Element element, @Nullable ShapeGroup outer) {
        boolean layer = element.get("inkscape:groupmode").equals("layer");
        String name = layer && !element.get("inkscape:label").isEmpty() ? element.get("inkscape:label") : of(element);
        if (name.isEmpty() && hasOwnClass(element)) {
            name = element.get("class");
        }
        return name.isEmpty()
                ? outer
                : new ShapeGroup(name, layer ? ShapeGroup.Kind.LAYER : ShapeGroup.Kind.GROUP, outer);
    }
}
