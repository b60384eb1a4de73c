package penumbra.internal.lessons.takeaway;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import penumbra.internal.lessons.Formula;
import penumbra.internal.lessons.Prose;

/** Prose and figures as HTML, for one page. Each formula's outline is kept once, in the {@link #definitions}. */
final class Html {
    /** Computer Modern has smaller letters than the text's font, and needs a larger size to match. */
    private static final double ENLARGED = 1.12;

    private static final Pattern TAG = Pattern.compile("<[^>]*>");

    /** What may not start a line after a formula: punctuation, or the end of a word. */
    private static final Pattern TAIL = Pattern.compile("^\\S{1,12}(?=\\s|$)");

    private final Map<String, Integer> outlines = new LinkedHashMap<>();
    private int figures;

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** @param frames a number gets its value in each, for the slider to pick from */
    String paragraphs(String lead, Prose prose, List<Still> frames) {
        return prose.isBlank()
                ? ""
                : "<p>" + (lead.isEmpty() ? "" : "<b>" + lead + "</b> ")
                        + inline(prose, frames).replace("\n", "</p>\n<p>") + "</p>\n";
    }

    private String inline(Prose prose, List<Still> frames) {
        StringBuilder out = new StringBuilder();
        String held = "";
        for (Prose.Span span : prose.spans()) {
            String tail = span instanceof Prose.Words words && !held.isEmpty()
                    ? TAIL.matcher(words.text())
                            .results()
                            .findFirst()
                            .map(MatchResult::group)
                            .orElse("")
                    : "";
            out.append(tail.isEmpty() ? held : "<span class=\"whole\">" + held + escape(tail) + "</span>");
            held = "";
            if (span instanceof Prose.Words words) {
                String text = escape(words.text().substring(tail.length()));
                out.append(words.stressed() ? "<em>" + text + "</em>" : text);
            } else if (span instanceof Formula formula && formula.display()) {
                out.append("<span class=\"display\">").append(formula(formula)).append("</span>");
            } else if (span instanceof Formula formula) {
                held = formula(formula);
            } else if (span instanceof Prose.LiveNumber number) {
                out.append(number(frames.stream()
                        .map(frame -> escape(frame.numbers().apply(number.quantity())))
                        .toList()));
            } else {
                out.append('\n');
            }
        }
        return out.append(held).toString();
    }

    /** @param values escaped, one for each frame */
    static String number(List<String> values) {
        boolean varies = values.stream().distinct().count() > 1;
        return "<span class=\"number\"" + (varies ? " data-values=\"" + String.join("|", values) + "\">" : ">")
                + values.get(0) + "</span>";
    }

    String table(List<List<Prose>> rows, List<Still> frames) {
        StringBuilder out = new StringBuilder();
        for (List<Prose> row : rows) {
            String cell = out.isEmpty() ? "<th scope=\"col\">%s</th>" : "<td>%s</td>";
            out.append(row.stream()
                    .map(prose -> cell.formatted(inline(prose, frames)))
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        return rows.isEmpty() ? "" : "<div class=\"table\"><table>\n" + out + "</table></div>\n";
    }

    private String formula(Formula formula) {
        int id = outlines.computeIfAbsent(formula.outline(), outline -> outlines.size());
        double em = ENLARGED / Formula.EM;
        double height = Math.max(1, formula.ascent() + formula.descent());
        return String.format(
                Locale.ROOT,
                "<svg class=\"formula\" role=\"img\" aria-label=\"%s\" viewBox=\"0 %.0f %.0f %.0f\" style=\"width:%.3fem;vertical-align:%.3fem\"><use href=\"#formula-%d\"/></svg>",
                escape(formula.latex()),
                -formula.ascent(),
                Math.max(1, formula.width()),
                height,
                formula.width() * em,
                -formula.descent() * em,
                id);
    }

    /** Its names are made its own, as all figures of a page share one set of names. */
    String figure(String svg, String description) {
        String prefix = "f" + ++figures + "-";
        String own = TAG.matcher(svg.substring(svg.indexOf("<svg")))
                .replaceAll(tag ->
                        Matcher.quoteReplacement(tag.group().replaceAll("( id=\"|url\\(#|href=\"#)", "$1" + prefix)));
        return "<svg role=\"img\" aria-label=\"" + escape(description) + "\"" + own.substring(own.indexOf(" viewBox"));
    }

    String definitions() {
        return outlines.entrySet().stream()
                .map(entry -> "<path id=\"formula-" + entry.getValue() + "\" d=\"" + entry.getKey() + "\"/>\n")
                .collect(Collectors.joining(
                        "", "<svg class=\"definitions\" aria-hidden=\"true\"><defs>\n", "</defs></svg>\n"));
    }
}
