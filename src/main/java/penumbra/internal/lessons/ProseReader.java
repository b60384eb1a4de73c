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
record ProseReader(Markup.Dialect dialect, Consumer<String> objections, Work work) {
    private static final int MOST_PARAGRAPHS = 24;

    /** Lists, links and bold came with version 3. In an older file their marks are text. */
    static ProseReader of(int version, Consumer<String> objections, Work work) {
        return new ProseReader(version < 3 ? Markup.Dialect.PROSE : Markup.Dialect.RICH, objections, work);
    }

    /** One paragraph, or a list of them. */
    Prose read(Json json, int mostCharacters) {
        return read(json, mostCharacters, true);
    }

    /** For a place that cannot hold a list, such as a table's cell. */
    Prose line(Json json, int mostCharacters) {
        return read(json, mostCharacters, false);
    }

    private Prose read(Json json, int mostCharacters, boolean lists) {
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
            for (Markup.Piece piece : paragraph.checking(() -> Markup.parse(paragraph.text(), dialect))) {
                work.check();
                Prose.Span span = paragraph.checking(() -> span(piece, lists));
                if (span instanceof Formula formula && !formula.parsed().compiles()) {
                    objections.accept(paragraph.place() + ": " + ParsedFormula.place(piece.text()) + ": "
                            + formula.parsed().objection());
                }
                spans.add(span);
            }
        }
        return new Prose(spans);
    }

    private static Prose.Span span(Markup.Piece piece, boolean lists) {
        return switch (piece.kind()) {
            case WORDS -> new Prose.Words(piece.text(), piece.face());
            case ITEM ->
                lists
                        ? new Prose.ListMark(Integer.parseInt("0" + piece.text().replaceAll("\\D", "")))
                        : new Prose.Words(piece.text());
            case FORMULA, DISPLAY -> Formula.of(piece.text(), piece.kind() == Markup.Kind.DISPLAY);
            case NUMBER -> new Prose.LiveNumber(Quantity.parse(piece.text()));
        };
    }
}
