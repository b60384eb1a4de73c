package penumbra.internal.lessons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.scene.BadInputException;

/** The grades of a class, with a row for each hand-in and a column for each exercise. */
public record GradeTable(List<String> exercises, List<Grader.Row> rows) {
    /** What a spreadsheet would take for a formula, a number, a date or a truth value. */
    private static final Pattern NOT_TEXT =
            Pattern.compile("(?is)[\\s\\p{Z}]*(?:[-=+@#'＝＋－＠].*|[^\\p{L}]*\\d[^\\p{L}]*|[\\d.,]+e[-+]?\\d+|true|false"
                    + "|(?:\\d+\\W*)?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}*(?:\\W*\\d+)+"
                    + "|\\d+\\W*(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|am|pm)\\p{L}*)");

    /** A spreadsheet that splits at semicolons would begin a cell here. */
    private static final Pattern INNER_FORMULA = Pattern.compile("(?<=;)(?=[ \"]*[-=+@])");

    public List<String> headings() {
        List<String> headings = new ArrayList<>(List.of("name", "file"));
        headings.addAll(exercises);
        headings.addAll(List.of("solved", "remarks"));
        return headings;
    }

    /** Under the headings. An exercise has 1 or 0, or nothing if the hand-in could not be graded. */
    public List<String> cells(Grader.Row row) {
        List<String> cells = new ArrayList<>(List.of(row.name(), row.file()));
        row.solved().forEach(solved -> cells.add(solved ? "1" : "0"));
        cells.addAll(
                row.isGraded() ? List.of(String.valueOf(row.score())) : Collections.nCopies(exercises.size() + 1, ""));
        cells.add(String.join(" ", row.remarks()));
        return cells;
    }

    public String csv() {
        StringBuilder csv = new StringBuilder(line(headings(), column -> true));
        rows.forEach(row -> csv.append(line(cells(row), column -> column < 2 || column > exercises.size() + 2)));
        return csv.toString();
    }

    /** Refuses any other name, which may well be a hand-in's or the lesson's. */
    public static Path requireCsv(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new BadInputException(file + ": grades are written to a name that ends in .csv");
        }
        return file;
    }

    /** Excel reads UTF-8 only after a byte-order mark, so a table that needs one gets it. */
    public void write(Path file) {
        String csv = csv();
        AtomicFile.write(requireCsv(file), csv.chars().allMatch(c -> c < 128) ? csv : "\uFEFF" + csv);
    }

    /** Such as "Graded 11 of 12 hand-ins". */
    public String summary() {
        return "Graded " + rows.stream().filter(Grader.Row::isGraded).count() + " of " + rows.size()
                + (rows.size() == 1 ? " hand-in" : " hand-ins");
    }

    private static String line(List<String> cells, IntPredicate isText) {
        return IntStream.range(0, cells.size())
                .mapToObj(column -> isText.test(column) ? asText(cells.get(column)) : cells.get(column))
                .collect(Collectors.joining(",", "", "\n"));
    }

    private static String asText(String cell) {
        String text = INNER_FORMULA.matcher(cell.replaceAll("\\p{Cc}", " ")).replaceAll("'");
        String guarded = NOT_TEXT.matcher(text).matches() ? "'" + text : text;
        return guarded.matches("[^,;\"]*") ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
    }
}
