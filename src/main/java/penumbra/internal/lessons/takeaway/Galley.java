package penumbra.internal.lessons.takeaway;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.figure.markup.Markup;
import penumbra.internal.lessons.Formula;
import penumbra.internal.lessons.Prose;
import penumbra.internal.scene.Vec;

/** Sets prose and tables into rows of a fixed width, which a page can then place at any height. */
record Galley(double left, double width, double font) {
    static final Paint INK = Paint.of(0x1f2328);
    static final Paint BLUE = Paint.of(0x0757ba);
    static final Paint GREY = Paint.of(0x59636e);

    /** Computer Modern has smaller letters than the text's font, and needs a larger size to match. */
    private static final double ENLARGED = 1.12;

    /** Of a list's items, in ems. */
    private static final double INDENT = 2;

    /**
     * A strip of a page that is never split.
     *
     * @param items what it shows when its top is at a given height
     * @param pictures side by side, in the middle of the page
     * @param baseline of its text, from its top
     */
    record Row(
            double height,
            DoubleFunction<List<Item>> items,
            List<Still.Picture> pictures,
            List<Link> links,
            double baseline) {
        Row(double height, DoubleFunction<List<Item>> items, List<Still.Picture> pictures) {
            this(height, items, pictures, List.of(), 0);
        }

        static Row gap(double height) {
            return new Row(height, top -> List.of(), List.of());
        }
    }

    /** The stretch of a row that leads to an address. */
    record Link(double left, double width, String address) {}

    /** A word, a number or a formula, drawn from the left end of its baseline. */
    private record Piece(
            double width, double ascent, double descent, boolean endsWord, Function<Vec, Item> item, String link) {
        Piece(double width, double ascent, double descent, boolean endsWord, Function<Vec, Item> item) {
            this(width, ascent, descent, endsWord, item, "");
        }
    }

    /** Plain words in one colour. */
    List<Row> line(String text, Paint paint, boolean centred) {
        return wrapped(words(text, Markup.Face.PLAIN, paint), centred);
    }

    List<Row> paragraphs(String lead, Prose prose, Function<Quantity, String> numbers) {
        List<Row> rows = new ArrayList<>();
        for (Prose.Paragraph paragraph : prose.led(lead).paragraphs()) {
            Prose.ListMark mark = paragraph.mark();
            Galley column = mark == null ? this : new Galley(left + INDENT * font, width - INDENT * font, font);
            List<Row> own = column.paragraph(paragraph.spans(), numbers);
            if (mark != null && !own.isEmpty()) {
                own.set(0, column.marked(own.get(0), mark));
            }
            rows.addAll(own);
            rows.add(Row.gap((mark == null ? 0.45 : 0.2) * font));
        }
        rows.add(Row.gap(0.2 * font));
        return prose.isBlank() ? List.of() : rows;
    }

    private List<Row> paragraph(List<Prose.Span> spans, Function<Quantity, String> numbers) {
        List<Row> rows = new ArrayList<>();
        List<Piece> pending = new ArrayList<>();
        for (Prose.Span span : spans) {
            if (span instanceof Formula formula && formula.display()) {
                rows.addAll(wrapped(pending, false));
                pending.clear();
                rows.addAll(wrapped(pieces(span, numbers), true));
            } else {
                pending.addAll(pieces(span, numbers));
            }
        }
        rows.addAll(wrapped(pending, false));
        return rows;
    }

    /** With the mark of a list in the margin, on the row's own baseline. */
    private Row marked(Row row, Prose.ListMark mark) {
        return new Row(
                row.height,
                top -> {
                    List<Item> items = new ArrayList<>(row.items.apply(top));
                    items.add(
                            0,
                            new Item.Label(
                                    Text.plain(mark.text()), left - 0.5 * font, top + row.baseline, 1, font, INK));
                    return items;
                },
                row.pictures,
                row.links,
                row.baseline);
    }

    /** In smaller type if it would be too wide. */
    List<Row> table(List<List<Prose>> table, Function<Quantity, String> numbers) {
        List<List<List<Piece>>> cells = table.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.spans().stream()
                                .flatMap(span -> pieces(span, numbers).stream())
                                .toList())
                        .toList())
                .toList();
        double[] columns = IntStream.range(0, table.isEmpty() ? 0 : table.get(0).size())
                .mapToDouble(c -> 1.6 * font
                        + cells.stream()
                                .mapToDouble(row -> width(row.get(c)))
                                .max()
                                .orElse(0))
                .toArray();
        double total = DoubleStream.of(columns).sum();
        if (total > width) {
            return new Galley(left, width, 0.99 * font * width / total).table(table, numbers);
        }
        List<Row> rows = new ArrayList<>();
        double start = left + (width - total) / 2;
        for (List<List<Piece>> row : cells) {
            List<Piece> spaced = new ArrayList<>();
            for (int c = 0; c < columns.length; c++) {
                spaced.add(
                        new Piece(columns[c] - width(row.get(c)), 0, 0, true, at -> new Item.Group("gap", List.of())));
                spaced.addAll(row.get(c));
            }
            rows.add(row(spaced, start - 0.8 * font));
            if (rows.size() == 1) {
                rows.add(rule(start, total));
            }
        }
        rows.add(Row.gap(table.isEmpty() ? 0 : 0.7 * font));
        return rows;
    }

    static Row rule(double from, double length) {
        Style style = Style.stroked(Paint.of(0xc4cbd3), 0.5);
        return new Row(
                3,
                top -> List.of(new Item.Shape(List.of(Polyline.open(from, top + 1, from + length, top + 1)), style)),
                List.of());
    }

    private List<Piece> pieces(Prose.Span span, Function<Quantity, String> numbers) {
        if (span instanceof Formula formula) {
            double scale = Math.min(ENLARGED * font / Formula.EM, width / Math.max(1, formula.width()));
            return List.of(new Piece(
                    formula.width() * scale,
                    formula.ascent() * scale,
                    formula.descent() * scale,
                    false,
                    at -> new Item.Shape(outline(formula, at, scale), Style.filled(INK))));
        }
        return span instanceof Prose.Words words
                ? words(words.text(), words.face(), words.face().link().isEmpty() ? INK : BLUE)
                : span instanceof Prose.LiveNumber number
                        ? words(numbers.apply(number.quantity()), Markup.Face.PLAIN, BLUE)
                        : List.of();
    }

    private static List<Polyline> outline(Formula formula, Vec at, double scale) {
        return Stream.of(formula.outline().split("Z"))
                .filter(ring -> !ring.isEmpty())
                .map(ring -> Polyline.of(
                        Stream.of(ring.substring(1).split("L"))
                                .map(xy -> xy.split(" "))
                                .map(xy -> at.plus(
                                        new Vec(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])).times(scale)))
                                .toList(),
                        true))
                .toList();
    }

    /** Each with the space that follows it. A word that is longer than a line is cut. */
    private List<Piece> words(String text, Markup.Face face, Paint paint) {
        int longest = (int) (width / font) - 2;
        return Pattern.compile("[^ ]{1," + longest + "} ?| ")
                .matcher(text)
                .results()
                .map(word -> {
                    PrintedWord set = new PrintedWord(word.group(), face, font, paint);
                    return new Piece(
                            set.width(),
                            0,
                            0,
                            word.group().endsWith(" ") || word.group().length() >= longest,
                            set::at,
                            face.link());
                })
                .toList();
    }

    private List<Row> wrapped(List<Piece> pieces, boolean centred) {
        List<Row> rows = new ArrayList<>();
        for (int start = 0, end; start < pieces.size(); start = end) {
            end = start + 1;
            int lastSpace = -1;
            for (double used = pieces.get(start).width; end < pieces.size(); end++) {
                lastSpace = pieces.get(end - 1).endsWord ? end : lastSpace;
                used += pieces.get(end).width;
                if (used > width) {
                    end = lastSpace < 0 ? end : lastSpace;
                    break;
                }
            }
            List<Piece> line = List.copyOf(pieces.subList(start, end));
            rows.add(row(line, left + (centred ? (width - width(line)) / 2 : 0)));
        }
        return rows;
    }

    private Row row(List<Piece> line, double start) {
        double ascent = Math.max(
                1.02 * font, line.stream().mapToDouble(Piece::ascent).max().orElse(0) + 1);
        double descent = Math.max(
                0.4 * font, line.stream().mapToDouble(Piece::descent).max().orElse(0));
        List<Link> links = new ArrayList<>();
        double from = start;
        for (Piece piece : line) {
            if (!piece.link.isEmpty()) {
                links.add(new Link(from, piece.width, piece.link));
            }
            from += piece.width;
        }
        return new Row(
                ascent + descent,
                top -> {
                    List<Item> items = new ArrayList<>();
                    double x = start;
                    for (Piece piece : line) {
                        items.add(piece.item.apply(new Vec(x, top + ascent)));
                        x += piece.width;
                    }
                    return items;
                },
                List.of(),
                links,
                ascent);
    }

    private static double width(List<Piece> pieces) {
        return pieces.stream().mapToDouble(Piece::width).sum();
    }
}
