package penumbra.internal.io.imports;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.SvgStyles.Style;
import penumbra.internal.io.imports.Tally.Event;
import penumbra.internal.scene.Limits;

/** The visible shapes of an SVG file, placed as a browser places them, with y turned upwards. */
final class SvgReader {
    /** What one visit to an element counts for, beside the characters of its attributes. */
    private static final int VISIT_COST = 64;

    /** The ids and labels that drawing programs make up. */
    private static final Pattern GENERATED = Pattern.compile(
            "(?i)((path|rect|rectangle|circle|ellipse|oval|line|polyline|polygon|use|g|group|layer|svg|shape|vector"
                    + "|xmlid|svgid|id|[a-z])?[-_ \\d]*+(copy[-_ \\d]*+)?|[-_\\da-f]{16,}+|[a-z]{1,2}\\d[\\da-f]{6,}+)");

    private final Harvest harvest;
    private final SvgStyles styles;
    private final Map<String, Element> ids = new HashMap<>();
    private final Set<Element> open = new HashSet<>();

    /** What is left for the visits: the file itself, and the size of the largest file again for its copies. */
    private long budget = Limits.FILE_BYTES;

    /**
     * What an element takes from those above it.
     *
     * @param user the {@code use} that refers straight to the element, if any
     */
    private record Context(
            SvgFrame frame, Style style, @Nullable Element user) {}

    private SvgReader(Harvest harvest) {
        this.harvest = harvest;
        styles = new SvgStyles(harvest.tally());
    }

    static void read(Element root, Harvest harvest) {
        harvest.describe("SVG", 1, null);
        SvgReader reader = new SvgReader(harvest);
        root.forEach(reader::index);
        reader.visit(root, new Context(root.checking(() -> SvgFrame.root(root)), Style.INITIAL, null));
    }

    private void index(Element element) {
        budget += VISIT_COST + element.weight();
        ids.putIfAbsent(element.get("id"), element);
        if (element.name().equals("style")) {
            styles.addSheet(element.text());
        }
    }

    private void visit(Element element, Context outer) {
        budget -= VISIT_COST + element.weight();
        if (budget < 0) {
            throw element.fail("the copies that <use> makes exceed the limit of 64 MB");
        }
        switch (element.name()) {
            case "svg", "g", "a", "switch", "use" -> enter(element, outer);
            case "text", "flowRoot", "foreignObject" -> harvest.tally().add(Event.TEXT);
            case "image" -> harvest.tally().add(Event.IMAGE);
            default -> {
                if (SvgShapes.NAMES.contains(element.name()) || element.name().equals("symbol") && outer.user != null) {
                    enter(element, outer);
                }
            }
        }
    }

    private void enter(Element element, Context outer) {
        Style style = styles.of(element, outer.style);
        boolean isShape = SvgShapes.NAMES.contains(element.name());
        if (style.removed() || isShape && style.invisible()) {
            harvest.tally().add(Event.HIDDEN);
            return;
        }
        if (!open.add(element)) {
            throw element.fail("<use> makes this element contain itself");
        }
        if (open.size() > Limits.NESTING) {
            throw element.fail("elements are nested deeper than the limit of 200 levels");
        }
        if (style.has("clip-path") || style.has("mask")) {
            harvest.tally().add(Event.CLIP);
        }
        if (style.has("transform") && style.has("transform-origin")) {
            harvest.tally().add(Event.ORIGIN);
        }
        budget -= style.get("transform").length();
        SvgFrame frame = element.checking(() -> frame(element, outer, style));
        if (isShape) {
            element.run(() -> shape(element, new Context(frame, style, outer.user)));
        } else if (element.name().equals("use")) {
            follow(element, new Context(frame, style, element));
        } else {
            Context inner = new Context(frame, style, null);
            drawnChildren(element).forEach(child -> visit(child, inner));
        }
        open.remove(element);
    }

    private SvgFrame frame(Element element, Context outer, Style style) {
        SvgFrame frame = outer.frame.transformed(style.get("transform"));
        return switch (element.name()) {
            case "use" -> frame.movedTo(element);
            case "svg", "symbol" ->
                open.size() == 1 ? frame : frame.viewport(element, Objects.requireNonNullElse(outer.user, element));
            default -> frame;
        };
    }

    /** A {@code switch} draws its first child that needs no extension; Illustrator puts its own data before that. */
    private List<Element> drawnChildren(Element element) {
        if (!element.name().equals("switch")) {
            return element.children();
        }
        budget -= element.children().size();
        return element.children().stream()
                .filter(child -> child.get("requiredExtensions").isEmpty())
                .filter(child ->
                        !Set.of("foreignObject", "title", "desc", "metadata").contains(child.name()))
                .limit(1)
                .toList();
    }

    private void follow(Element use, Context context) {
        String link = use.get("href");
        Element target = link.length() > 1 && link.startsWith("#") ? ids.get(link.substring(1)) : null;
        if (target != null) {
            visit(target, context);
        } else {
            harvest.tally().add(link.isEmpty() || link.startsWith("#") ? Event.DANGLING : Event.LINK);
        }
    }

    private void shape(Element shape, Context context) {
        Style style = context.style;
        boolean onlyFilled = style.has("fill") && !style.stroked();
        PathBuilder.Drawing drawing =
                SvgShapes.outline(shape, context.frame).flatten(context.frame.toScene(), onlyFilled);
        String name = context.user == null ? "" : name(context.user);
        harvest.add(drawing, style.is("fill-rule", "evenodd"), name.isEmpty() ? name(shape) : name);
    }

    private static String name(Element element) {
        return Stream.concat(
                        element.children("title").stream().map(Element::text),
                        Stream.of("inkscape:label", "data-name", "id").map(element::get))
                .filter(name -> !name.isEmpty() && !GENERATED.matcher(name).matches())
                .findFirst()
                .orElse("");
    }
}
