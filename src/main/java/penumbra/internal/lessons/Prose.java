package penumbra.internal.lessons;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import penumbra.internal.analysis.Quantity;

/** Text with formulas and computed numbers in it. */
public record Prose(List<Span> spans) {
    public static final Prose EMPTY = new Prose(List.of());

    public Prose {
        spans = List.copyOf(spans);
    }

    /** Words that hold no markup. */
    public static Prose of(String words) {
        return new Prose(List.of(new Words(words, false)));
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
    public sealed interface Span permits Words, Break, Formula, LiveNumber {}

    /** A number that follows the scene. */
    public record LiveNumber(Quantity quantity) implements Span {}

    /** Plain text, which is never interpreted again. */
    public record Words(String text, boolean stressed) implements Span {}

    /** The end of a paragraph. */
    public record Break() implements Span {}
}
