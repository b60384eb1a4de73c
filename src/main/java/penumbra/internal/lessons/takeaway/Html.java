package penumbra.internal.lessons.takeaway;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.figure.markup.Markup;
import penumbra.internal.lessons.Formula;
import penumbra.internal.lessons.Prose;

/** Prose and figures as HTML, for one page. Each formula's outline is kept once, in the {@link #definitions}. */
public final class Html {
    /** Computer Modern has smaller letters than the text's font, and needs a larger size to match. */
    private static final double ENLARGED = 1.12;

    private static final Pattern TAG = Pattern.compile("<[^>]*>");

    /** What may not start a line after a formula: punctuation, or the end of a word. */
    private static final Pattern TAIL = Pattern.compile("^\\S{1,12}(?=\\s|$)");

    private final Map<String, Integer> outlines = new LinkedHashMap<>();
    private final boolean selfContained;
    private int figures;

    Html() {
        this(false);
    }

    private Html(boolean selfContained) {
        this.selfContained = selfContained;
    }

    /** For a live page, whose texts come and go: each formula brings its own outline. */
    public static Html selfContained() {
        return new Html(true);
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** @param numbers gives each number as HTML */
    public String paragraphs(String lead, Prose prose, Function<Quantity, String> numbers) {
        StringBuilder out = new StringBuilder();
        String open = "";
        for (Prose.Paragraph paragraph :
                prose.isBlank() ? List.<Prose.Paragraph>of() : prose.led(lead).paragraphs()) {
            Prose.ListMark mark = paragraph.mark();
            String text = inline(new Prose(paragraph.spans()), numbers);
            String list = mark == null ? "" : listTag(mark);
            if (!list.equals(open)) {
                out.append(tag("</", open)).append(tag("<", list));
                open = list;
            }
            if (mark == null) {
                out.append("<p>" + text + "</p>\n");
            } else {
                out.append((mark.number() == 0 ? "<li>" : "<li value=\"" + mark.number() + "\">") + text + "</li>\n");
            }
        }
        return out + tag("</", open);
    }

    private static String listTag(Prose.ListMark mark) {
        return mark.number() == 0 ? "ul" : "ol";
    }

    private static String tag(String opening, String name) {
        return name.isEmpty() ? "" : opening + name + ">\n";
    }

    private static String words(String text, Markup.Face face) {
        String html = escape(text);
        html = face.stressed() ? "<em>" + html + "</em>" : html;
        html = face.bold() ? "<b>" + html + "</b>" : html;
        return face.link().isEmpty()
                ? html
                : "<a class=\"link\" href=\"" + escape(face.link())
                        + "\" target=\"_blank\" rel=\"noopener noreferrer\">" + html + "</a>";
    }

    /** A text that stands on one line. */
    public String inline(Prose prose, Function<Quantity, String> numbers) {
        StringBuilder out = new StringBuilder();
        String held = "";
        for (Prose.Span span : prose.spans()) {
            String tail = span instanceof Prose.Words words
                            && !held.isEmpty()
                            && words.face().equals(Markup.Face.PLAIN)
                    ? tail(words.text())
                    : "";
            out.append(tail.isEmpty() ? held : "<span class=\"whole\">" + held + escape(tail) + "</span>");
            held = "";
            if (span instanceof Prose.Words words) {
                out.append(words(words.text().substring(tail.length()), words.face()));
            } else if (span instanceof Formula formula && formula.display()) {
                out.append("<span class=\"display\">").append(formula(formula)).append("</span>");
            } else if (span instanceof Formula formula) {
                held = formula(formula);
            } else if (span instanceof Prose.LiveNumber number) {
                out.append(numbers.apply(number.quantity()));
            } else {
                out.append(' ');
            }
        }
        return out.append(held).toString();
    }

    private static String tail(String words) {
        Matcher tail = TAIL.matcher(words);
        return tail.find() ? tail.group() : "";
    }

    /** A number gets its value in each frame, for the slider to pick from. */
    static Function<Quantity, String> numbers(List<Still> frames) {
        return quantity -> number(frames.stream()
                .map(frame -> escape(frame.numbers().apply(quantity)))
                .toList());
    }

    /** @param values escaped, one for each frame */
    static String number(List<String> values) {
        boolean varies = values.stream().distinct().count() > 1;
        return "<span class=\"number\"" + (varies ? " data-values=\"" + String.join("|", values) + "\">" : ">")
                + values.get(0) + "</span>";
    }

    public String table(List<List<Prose>> rows, Function<Quantity, String> numbers) {
        StringBuilder out = new StringBuilder();
        for (List<Prose> row : rows) {
            String cell = out.isEmpty() ? "<th scope=\"col\">%s</th>" : "<td>%s</td>";
            out.append(row.stream()
                    .map(prose -> cell.formatted(inline(prose, numbers)))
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
                "<svg class=\"formula\" role=\"img\" aria-label=\"%s\" viewBox=\"0 %.0f %.0f %.0f\" style=\"width:%.3fem;vertical-align:%.3fem\">%s</svg>",
                escape(formula.latex()),
                -formula.ascent(),
                Math.max(1, formula.width()),
                height,
                formula.width() * em,
                -formula.descent() * em,
                selfContained ? "<path d=\"" + formula.outline() + "\"/>" : "<use href=\"#formula-" + id + "\"/>");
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
