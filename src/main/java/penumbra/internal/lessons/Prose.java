package penumbra.internal.lessons;

import java.util.List;

/** Text with formulas and computed numbers in it. */
public record Prose(List<Span> spans) {
    public static final Prose EMPTY = new Prose(List.of());

    public Prose {
        spans = List.copyOf(spans);
    }

    /** A piece of prose. */
    public sealed interface Span permits Words, Break, Formula, Quantity {}

    /** Plain text, which is never interpreted again. */
    public record Words(String text, boolean stressed) implements Span {}

    /** The end of a paragraph. */
    public record Break() implements Span {}
}
