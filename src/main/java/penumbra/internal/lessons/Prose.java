package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.figure.markup.Markup;

/** Text with formulas and computed numbers in it. */
public record Prose(List<Span> spans) {
    public static final Prose EMPTY = new Prose(List.of());

    public Prose {
        spans = List.copyOf(spans);
    }

    /** Words that hold no markup. */
    public static Prose of(String words) {
        return new Prose(List.of(new Words(words)));
    }

    /** These texts as the items of a numbered list. */
    public static Prose numbered(List<Prose> items) {
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            spans.add(new ListMark(i + 1));
            spans.addAll(items.get(i).spans);
            spans.add(new Break());
        }
        return new Prose(spans);
    }

    /** With another text as further paragraphs. */
    public Prose then(Prose more) {
        List<Span> all = new ArrayList<>(spans);
        all.add(new Break());
        all.addAll(more.spans);
        return new Prose(all);
    }

    /** With a few bold words in front, which stand alone before a list. */
    public Prose led(String lead) {
        if (lead.isEmpty() || isBlank()) {
            return this;
        }
        List<Span> all = new ArrayList<>(spans);
        all.add(0, spans.get(0) instanceof ListMark ? new Break() : new Words(" "));
        all.add(0, new Words(lead, new Markup.Face(false, true, "")));
        return new Prose(all);
    }

    /** Those that are not empty. */
    public List<Paragraph> paragraphs() {
        List<Paragraph> found = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= spans.size(); end++) {
            if (end == spans.size() || spans.get(end) instanceof Break) {
                if (end > start) {
                    ListMark mark = spans.get(start) instanceof ListMark first ? first : null;
                    found.add(new Paragraph(mark, spans.subList(mark == null ? start : start + 1, end)));
                }
                start = end + 1;
            }
        }
        return found;
    }

    public boolean isBlank() {
        return plain(Quantity::word).isBlank();
    }

    /** On one line, with formulas as their LaTeX. */
    public String plain(Function<Quantity, String> numbers) {
        return spans.stream()
                .map(span -> span instanceof Words words
                        ? words.text
                        : span instanceof Formula formula
                                ? formula.latex()
                                : span instanceof Prose.LiveNumber number ? numbers.apply(number.quantity()) : " ")
                .collect(Collectors.joining());
    }

    /** A piece of prose. */
    public sealed interface Span permits Words, Break, ListMark, Formula, LiveNumber {}

    /** A number that follows the scene. */
    public record LiveNumber(Quantity quantity) implements Span {}

    /** Plain text, which is never interpreted again. */
    public record Words(String text, Markup.Face face) implements Span {
        public Words(String text) {
            this(text, Markup.Face.PLAIN);
        }
    }

    /**
     * Starts a paragraph that is an item of a list.
     *
     * @param number 0 for a bullet
     */
    public record ListMark(int number) implements Span {
        public String text() {
            return number == 0 ? "•" : number + ".";
        }
    }

    /** @param mark null unless it is an item of a list */
    public record Paragraph(@Nullable ListMark mark, List<Span> spans) {}

    /** The end of a paragraph. */
    public record Break() implements Span {}
}
