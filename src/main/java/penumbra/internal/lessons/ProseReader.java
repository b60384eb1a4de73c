package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.figure.markup.Markup;
import penumbra.internal.figure.markup.ParsedFormula;
import penumbra.internal.io.Json;
import penumbra.internal.work.Work;

/**
 * Reads the texts of a lesson, and typesets their formulas.
 *
 * @param objections is told of each formula that can be drawn but that pdflatex could not set
 */
record ProseReader(Consumer<String> objections, Work work) {
    private static final int MOST_PARAGRAPHS = 12;

    /** One paragraph, or a list of them. */
    Prose read(Json json, int mostCharacters) {
        List<Json> paragraphs = json.isList() ? json.list() : List.of(json);
        if (paragraphs.size() > MOST_PARAGRAPHS
                || paragraphs.stream().mapToLong(each -> each.text().length()).sum() > mostCharacters) {
            throw json.fail("this text may have at most " + MOST_PARAGRAPHS + " paragraphs and " + mostCharacters
                    + " characters");
        }
        List<Prose.Span> spans = new ArrayList<>();
        for (Json paragraph : paragraphs) {
            if (!spans.isEmpty()) {
                spans.add(new Prose.Break());
            }
            if (paragraph.text().chars().anyMatch(c -> c < ' ')) {
                throw paragraph.fail("the text has a control character. In JSON a backslash is doubled, as in"
                        + " \\\\frac, and paragraphs are the items of a list");
            }
            for (Markup.Piece piece : paragraph.checking(() -> Markup.parse(paragraph.text(), Markup.Dialect.PROSE))) {
                work.check();
                Prose.Span span = paragraph.checking(() -> span(piece));
                if (span instanceof Formula formula && !formula.parsed().compiles()) {
                    objections.accept(paragraph.place() + ": " + ParsedFormula.place(piece.text()) + ": "
                            + formula.parsed().objection());
                }
                spans.add(span);
            }
        }
        return new Prose(spans);
    }

    private static Prose.Span span(Markup.Piece piece) {
        return switch (piece.kind()) {
            case WORDS, STRESSED -> new Prose.Words(piece.text(), piece.kind() == Markup.Kind.STRESSED);
            case FORMULA, DISPLAY -> Formula.of(piece.text(), piece.kind() == Markup.Kind.DISPLAY);
            case NUMBER -> new Prose.LiveNumber(Quantity.parse(piece.text()));
        };
    }
}
