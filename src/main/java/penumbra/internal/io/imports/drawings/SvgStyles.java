package penumbra.internal.io.imports.drawings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.source.Element;

/**
 * The properties that decide whether and where an element is drawn: from its attributes, the file's style sheets and
 * its {@code style}. A selector may be a tag, a class or an id, or a tag with one of the other two.
 */
final class SvgStyles {
    private static final List<String> INHERITED = List.of(
            "visibility",
            "fill",
            "stroke",
            "fill-rule",
            "fill-opacity",
            "stroke-opacity",
            "stroke-width",
            "stroke-dasharray",
            "marker-start",
            "marker-end",
            "color");
    private static final List<String> PROPERTIES = Stream.concat(
                    INHERITED.stream(),
                    Stream.of(
                            "display",
                            "opacity",
                            "transform",
                            "transform-origin",
                            "clip-path",
                            "mask",
                            "stop-color",
                            "stop-opacity"))
            .toList();
    private static final Pattern SIMPLE = Pattern.compile("(\\*|[\\w-]*+)([.#][-\\w\\P{ASCII}]++)?");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)");

    /** A declaration's rank is its kind times this, plus its place in the file. */
    private static final long RANK = 1L << 32;

    private static final long INLINE = 200 * RANK;
    private static final long IMPORTANT = 400 * RANK;

    private final Map<String, Map<String, Declared>> rules = new HashMap<>();
    private final ImportReport report;
    private int order;

    private record Declared(String value, long rank) {}

    /** The values that hold for one element. */
    record Style(Map<String, String> values) {
        static final Style INITIAL = new Style(Map.of());

        String get(String property) {
            return values.getOrDefault(property, "");
        }

        boolean is(String property, String word) {
            return get(property).equalsIgnoreCase(word);
        }

        boolean has(String property) {
            return values.containsKey(property) && !is(property, "none");
        }

        /** Whether the element and all below it are out of the picture. */
        boolean removed() {
            return is("display", "none") || isNothing("opacity");
        }

        boolean concealed() {
            return is("visibility", "hidden") || is("visibility", "collapse");
        }

        boolean isNothing(String property) {
            return CssColour.isNothing(get(property));
        }

        /** The colour of a fill, a stroke or a gradient's stop, in lower case; empty if it leaves no mark. */
        String colour(String property, String opacity, String initial) {
            String given = values.getOrDefault(property, initial);
            String colour = (given.equalsIgnoreCase("currentColor") ? values.getOrDefault("color", "black") : given)
                    .toLowerCase(Locale.ROOT);
            return CssColour.isClear(colour) || isNothing(opacity) ? "" : colour.startsWith("url(") ? given : colour;
        }
    }

    SvgStyles(ImportReport report) {
        this.report = report;
    }

    /** At-rules, such as those for other media, are passed over. */
    void addSheet(String sheet) {
        String css = COMMENT.matcher(sheet).replaceAll(" ");
        int start = 0;
        int body = 0;
        int depth = 0;
        for (int i = 0; i < css.length(); i++) {
            char c = css.charAt(i);
            if (c == '{' && depth++ == 0) {
                body = i;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                addRule(css.substring(start, body).strip(), css.substring(body + 1, i));
                start = i + 1;
            } else if (c == ';' && depth == 0) {
                if (css.substring(start, i).contains("@import")) {
                    report.add(Event.LINK);
                }
                start = i + 1;
            }
        }
    }

    private void addRule(String selectors, String body) {
        Map<String, Declared> declared = declarations(body, ++order);
        if (selectors.startsWith("@") || declared.isEmpty()) {
            return;
        }
        for (String selector : selectors.split(",")) {
            Matcher simple = SIMPLE.matcher(selector.strip());
            if (!simple.matches()) {
                report.add(Event.SELECTOR);
                continue;
            }
            String key = simple.group().replace("*", "");
            int specificity = (key.contains("#") ? 100 : key.contains(".") ? 10 : 0)
                    + (simple.group(1).replace("*", "").isEmpty() ? 0 : 1);
            Map<String, Declared> rule = rules.computeIfAbsent(key, k -> new HashMap<>(2));
            declared.forEach((name, d) -> put(rule, name, new Declared(d.value, d.rank + specificity * RANK)));
        }
    }

    private static Map<String, Declared> declarations(String text, long rank) {
        Map<String, Declared> declared = new HashMap<>();
        for (String declaration : text.split(";")) {
            int colon = declaration.indexOf(':');
            String name = declaration.substring(0, Math.max(0, colon)).strip().toLowerCase(Locale.ROOT);
            if (PROPERTIES.contains(name)) {
                String[] parts = declaration.substring(colon + 1).split("!", 2);
                put(declared, name, new Declared(parts[0].strip(), parts.length > 1 ? rank + IMPORTANT : rank));
            }
        }
        return declared;
    }

    private static void put(Map<String, Declared> into, String name, Declared value) {
        into.merge(name, value, (old, fresh) -> old.rank > fresh.rank ? old : fresh);
    }

    Style of(Element element, Style parent) {
        Map<String, Declared> declared = declarations(element.get("style"), INLINE);
        if (!rules.isEmpty()) {
            List<String> suffixes = new ArrayList<>(List.of("", "#" + element.get("id")));
            Stream.of(element.get("class").split(" ")).forEach(name -> suffixes.add("." + name));
            for (String suffix : suffixes) {
                rules.getOrDefault(suffix, Map.of()).forEach((name, d) -> put(declared, name, d));
                rules.getOrDefault(element.name() + suffix, Map.of()).forEach((name, d) -> put(declared, name, d));
            }
        }
        Map<String, String> values = new HashMap<>();
        for (String name : PROPERTIES) {
            Declared winner = declared.get(name);
            String value = winner == null ? element.get(name) : winner.value;
            if (value.equals("inherit") || value.isEmpty() && INHERITED.contains(name)) {
                value = parent.get(name);
            }
            if (!value.isEmpty()) {
                values.put(name, value);
            }
        }
        return new Style(values);
    }
}
