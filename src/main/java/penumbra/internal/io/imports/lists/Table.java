package penumbra.internal.io.imports.lists;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import penumbra.internal.io.imports.maps.WktReader;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.shapes.Tags;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;

/** The rows of a CSV file or of cells copied from a spreadsheet, split at the separator that makes sense of them. */
public final class Table {
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\R");

    /** How many rows may come before the first shape: titles, notes and rows without a geometry. */
    private static final int SAMPLE = 1000;

    /** The most columns that a report names. */
    private static final int NAMED = 12;

    private final String text;
    private final char separator;

    /** A row's cells without the space around them, and the line on which it ends. */
    public record Row(List<String> cells, long line) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /**
         * Of a header, names the columns that have no effect.
         *
         * @param tags whether the shapes take names and tags from their rows
         */
        void reportIgnored(List<Integer> used, boolean tags, ImportReport report) {
            List<String> names = IntStream.range(0, cells.size())
                    .filter(i -> !used.contains(i) && !cell(i).isEmpty() && !(tags && Tags.isRead(cell(i))))
                    .mapToObj(i -> '"' + Element.brief(cell(i)) + '"')
                    .toList();
            if (!names.isEmpty()) {
                String more = names.size() > NAMED ? " and " + (names.size() - NAMED) + " more." : ".";
                report.assume("Ignored the column" + (names.size() == 1 ? " " : "s ")
                        + String.join(", ", names.subList(0, Math.min(NAMED, names.size()))) + more);
            }
        }

        public boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    private Table(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** The readings of a text, one for each separator that it may have. Excel may declare it in a first line. */
    public static List<Table> readings(String text) {
        Matcher declared = DECLARED.matcher(text);
        return declared.lookingAt() && declared.group(1).charAt(0) != '"'
                ? List.of(new Table(
                        "\n" + text.substring(declared.end()), declared.group(1).charAt(0)))
                : "\t;|, ".chars().mapToObj(c -> new Table(text, (char) c)).toList();
    }

    char separator() {
        return separator;
    }

    /** The first rows, as far as they can be split. */
    public List<Row> sample() {
        List<Row> rows = new ArrayList<>();
        try {
            read(row -> rows.add(row) && rows.size() < SAMPLE, share -> {});
        } catch (BadInputException e) {
            // If this separator is chosen, reading the whole table meets the same fault.
        }
        return rows;
    }

    /** Passes rows on for as long as the receiver says true. */
    public void read(Predicate<Row> receiver, DoubleConsumer progress) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        long line = 0;
        try (CSVParser parser = format.parse(new StringReader(text))) {
            for (CSVRecord record : parser) {
                line = parser.getCurrentLineNumber();
                progress.accept(Math.min(1, (double) record.getCharacterPosition() / text.length()));
                if (!receiver.test(new Row(cells(record), line))) {
                    return;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("line " + (line + 1) + ": not valid CSV: a quotation mark is never closed", e);
        }
    }

    /** WKT that nobody put in quotes falls apart at its commas, and is put together again. */
    private List<String> cells(CSVRecord record) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < record.size(); i++) {
            String first = record.get(i).replace('\u00A0', ' ').strip();
            boolean split =
                    separator == ',' && WktReader.isWkt(first) || separator == ';' && first.matches("(?i)SRID=\\d+");
            StringBuilder cell = new StringBuilder(first);
            for (long open = !split ? 0 : separator == ';' ? 1 : depth(first); open > 0 && i + 1 < record.size(); ) {
                cell.append(separator).append(record.get(++i));
                open = separator == ';' ? 0 : open + depth(record.get(i));
            }
            if (separator != ' ' || !first.isEmpty()) {
                cells.add(cell.toString());
            }
        }
        return cells;
    }

    private static long depth(String part) {
        return part.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
    }
}
