package penumbra.internal.io.imports.drawings;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.drawings.SvgStyles.Style;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.io.imports.shapes.ShapePaint;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;

/** The visible shapes of an SVG file, placed as a browser places them, with y turned upwards. */
public final class SvgReader {
    /** What one visit to an element counts for, beside the characters of its attributes. */
    private static final int VISIT_COST = 64;

    private static final Pattern SERVER = Pattern.compile("url\\(\\s*['\"]?#([^'\")]*)['\"]?\\s*\\)\\s*(.*)");

    private final ImportedShapes contents;
    private final SvgStyles styles;
    private final Map<String, Element> ids = new HashMap<>();
    private final Map<Element, Boolean> clearGradients = new HashMap<>();
    private final Set<Element> open = new HashSet<>();

    /** What is left for the visits: the file itself, and the size of the largest file again for its copies. */
    private long budget = Limits.FILE_BYTES;

    /**
     * What an element takes from those above it.
     *
     * @param user the {@code use} that refers straight to the element, if any
     */
    private record Context(
            SvgFrame frame,
            Style style,
            @Nullable Element user,
            @Nullable ShapeGroup group) {}

    private SvgReader(ImportedShapes contents) {
        this.contents = contents;
        styles = new SvgStyles(contents.report());
    }

    public static void read(Element root, ImportedShapes contents) {
        contents.describe("SVG", null);
        SvgReader reader = new SvgReader(contents);
        root.forEach(reader::index);
        SvgFrame frame = root.checking(() -> SvgFrame.root(root));
        contents.setPaper(frame.paper(root));
        reader.visit(root, new Context(frame, Style.INITIAL, null, null));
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
            case "text", "flowRoot", "foreignObject" -> contents.report().add(Event.TEXT);
            case "image" -> contents.report().add(Event.IMAGE);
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
        if (style.removed() || isShape && invisible(element, style)) {
            contents.report().add(Event.HIDDEN);
            return;
        }
        if (!open.add(element)) {
            throw element.fail("<use> makes this element contain itself");
        }
        if (open.size() > Limits.NESTING) {
            throw element.fail("elements are nested deeper than the limit of 200 levels");
        }
        if (style.has("clip-path") || style.has("mask")) {
            contents.report().add(Event.CLIP);
        }
        if (style.has("transform") && style.has("transform-origin")) {
            contents.report().add(Event.ORIGIN);
        }
        budget -= style.get("transform").length();
        SvgFrame frame;
        try {
            frame = element.checking(() -> frame(element, outer, style));
            if (isShape) {
                element.run(() -> shape(element, new Context(frame, style, outer.user, outer.group)));
            }
        } catch (BadInputException e) {
            contents.report().skip(e);
            open.remove(element);
            return;
        }
        if (element.name().equals("use")) {
            follow(element, new Context(frame, style, element, outer.group));
        } else if (!isShape) {
            Context inner =
                    new Context(frame, style, null, open.size() == 1 ? null : SvgNames.group(element, outer.group));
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
            contents.report().add(link.isEmpty() || link.startsWith("#") ? Event.DANGLING : Event.LINK);
        }
    }

    /** A line whose stroke is not mentioned at all is kept, since the page that shows the file may style it. */
    private boolean invisible(Element shape, Style style) {
        ShapePaint paint = paint(style);
        boolean unfilled = !paint.filled()
                || shape.name().equals("line") && !style.get("stroke").isEmpty();
        return style.concealed() || unfilled && paint.stroke().isEmpty();
    }

    /** A fill that lets the page shine through is so much the lighter. */
    private ShapePaint paint(Style style) {
        String fill = served(style.colour("fill", "fill-opacity", "black"));
        String stroke = style.isNothing("stroke-width") ? "" : served(style.colour("stroke", "stroke-opacity", "none"));
        double cover = CssColour.share(style.get("fill-opacity"), 1) * CssColour.share(style.get("opacity"), 1);
        double tone = CssColour.tone(fill);
        boolean dashed = style.get("stroke-dasharray").matches(".*[1-9].*[ ,].*[1-9].*|[\\d.]*[1-9][\\w.%]*")
                || style.has("marker-start")
                || style.has("marker-end");
        return new ShapePaint(fill, cover < 1 ? Math.min(0.95, 1 - cover * (1 - tone)) : tone, stroke, dashed);
    }

    /** For a gradient or a pattern, its kind; or empty if it is clear throughout, or is missing and has a clear stand-in. */
    private String served(String colour) {
        Matcher link = SERVER.matcher(colour);
        if (!link.matches()) {
            return colour;
        }
        Element server = ids.get(link.group(1));
        if (server == null) {
            return link.group(2).isEmpty() ? "pattern" : CssColour.isClear(link.group(2)) ? "" : link.group(2);
        }
        return clearGradients.computeIfAbsent(server, this::isClear)
                ? ""
                : server.name().endsWith("Gradient") ? "gradient" : "pattern";
    }

    /** Inkscape keeps the stops in a second gradient, to which the first refers. */
    private boolean isClear(Element gradient) {
        Element holder = gradient.children("stop").isEmpty()
                ? ids.getOrDefault(gradient.get("href").replace("#", ""), gradient)
                : gradient;
        List<Element> stops = holder.children("stop");
        return !stops.isEmpty()
                && stops.stream()
                        .allMatch(stop -> styles.of(stop, Style.INITIAL)
                                .colour("stop-color", "stop-opacity", "black")
                                .isEmpty());
    }

    private void shape(Element shape, Context context) {
        ShapePaint paint = paint(context.style);
        String used = context.user == null ? "" : SvgNames.of(context.user);
        ShapeLabels labels = new ShapeLabels(used.isEmpty() ? SvgNames.of(shape) : used, List.of());

        SvgShapes.outline(shape, context.frame)
                .flatten(
                        context.frame.toScene(),
                        paint.filled() && paint.stroke().isEmpty())
                .addTo(
                        contents,
                        context.style.is("fill-rule", "evenodd"),
                        paint,
                        labels.in(context.group).in(SvgNames.kind(shape)).in(paint.group()));
    }
}
