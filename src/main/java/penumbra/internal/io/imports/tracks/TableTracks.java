package penumbra.internal.io.imports.tracks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.lists.Numerals;
import penumbra.internal.io.imports.lists.Table;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** Reads a table whose header names a time and a position: CSV from Movebank, Argos, a phone or a spreadsheet. */
final class TableTracks {
    /** The header is looked for in so many characters, after any titles and counts. */
    private static final int HEAD = 200_000;

    private static final int TITLE_ROWS = 50;

    private static final Pattern POINT =
            Pattern.compile("(?i)(?:SRID=\\d+;)?POINT ?Z?M? ?\\( ?(\\S+) +([^\\s)]+)[^)]*\\)");
    private static final Pattern ANGLE = Pattern.compile("([NSEW]?) ?(-?)([\\d.,]+) ?°? ?(?:(?<=[° ])([\\d.,]+) ?['′] ?"
            + "(?:([\\d.,]+) ?(?:[\"″]|''))?)? ?([NSEW]?)");

    private final Table.Row header;
    private final Map<Column, Integer> places;

    private TableTracks(Table.Row header) {
        this.header = header;
        places = Column.among(header.cells());
    }

    static Optional<Recording> read(String text, Work work) {
        List<Table> heads = Table.readings(text.substring(0, Math.min(text.length(), HEAD)));
        for (int reading = 0; reading < heads.size(); reading++) {
            List<Table.Row> sample = heads.get(reading).sample();
            for (int i = 0; i < Math.min(TITLE_ROWS, sample.size()); i++) {
                TableTracks table = new TableTracks(sample.get(i));
                if (table.isTimed() && table.isTrack(sample.subList(i + 1, sample.size()))) {
                    return Optional.of(table.read(Table.readings(text).get(reading), work));
                }
            }
        }
        return Optional.empty();
    }

    private boolean has(Column first, Column second) {
        return places.containsKey(first) && places.containsKey(second);
    }

    private boolean isTimed() {
        return places.containsKey(Column.TIME) || places.containsKey(Column.DATE);
    }

    private Function<Column, String> cells(Table.Row row) {
        return column -> row.cell(places.getOrDefault(column, -1));
    }

    /** The corners of shapes may carry the date of their survey, which is then the same all round each shape. */
    private boolean isTrack(List<Table.Row> rows) {
        List<Function<Column, String>> all =
                rows.stream().filter(row -> !row.isBlank()).map(this::cells).toList();
        List<String> shapes = all.stream()
                .map(cells -> cells.apply(Column.POINT))
                .filter(cell -> !Column.isBlank(cell))
                .toList();
        boolean points = shapes.stream()
                .allMatch(cell -> cell.length() < 200 && POINT.matcher(cell).matches());
        boolean placed = has(Column.LONGITUDE, Column.LATITUDE) || has(Column.X, Column.Y) || !shapes.isEmpty();
        long individuals = all.stream()
                .map(cells -> cells.apply(Column.INDIVIDUAL))
                .distinct()
                .count();
        long moments = all.stream()
                .map(cells -> List.of(cells.apply(Column.INDIVIDUAL), Recording.time(cells)))
                .distinct()
                .count();
        return placed && points && (moments > individuals || all.size() < 3 * Math.max(1, individuals));
    }

    private Recording read(Table table, Work work) {
        Recording recording = new Recording("CSV");
        boolean degrees = has(Column.LONGITUDE, Column.LATITUDE);
        recording.degrees = degrees ? true : null;
        table.read(
                row -> {
                    if (row.line() > header.line()
                            && !row.isBlank()
                            && !row.cells().equals(header.cells())) {
                        Function<Column, String> cells = cells(row);
                        recording.add(
                                cells.apply(Column.INDIVIDUAL), cells, () -> position(cells, row), (int) row.line());
                    }
                    return true;
                },
                work::reached);
        recording.joinIfUnnamed();
        List<Column> position = degrees
                ? List.of(Column.LONGITUDE, Column.LATITUDE)
                : has(Column.X, Column.Y) ? List.of(Column.X, Column.Y) : List.of(Column.POINT);
        recording.report.assume("Took the time from " + names(List.of(Column.DATE, Column.TIME))
                + " and the position from " + names(position)
                + (recording.individuals().size() > 1
                        ? "; " + names(List.of(Column.INDIVIDUAL)) + " names the individuals."
                        : "."));
        return recording;
    }

    private String names(List<Column> columns) {
        return columns.stream()
                .filter(places::containsKey)
                .map(column -> "“" + Element.brief(cells(header).apply(column)) + "”")
                .collect(Collectors.joining(" and "));
    }

    private @Nullable Vec position(Function<Column, String> cells, Table.Row row) {
        if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new BadInputException(
                    "the row has more cells than the header; a decimal comma needs another separator");
        }
        if (has(Column.LONGITUDE, Column.LATITUDE)) {
            return pair(cells.apply(Column.LONGITUDE), cells.apply(Column.LATITUDE));
        }
        if (has(Column.X, Column.Y)) {
            return pair(cells.apply(Column.X), cells.apply(Column.Y));
        }
        Matcher point = POINT.matcher(cells.apply(Column.POINT));
        return point.matches() ? pair(point.group(1), point.group(2)) : null;
    }

    static @Nullable Vec pair(String x, String y) {
        return Column.isBlank(x) || Column.isBlank(y) ? null : new Vec(coordinate(x), coordinate(y));
    }

    /** A number, or degrees with a hemisphere and perhaps minutes and seconds. */
    private static double coordinate(String cell) {
        Matcher angle = Numerals.is(cell) || cell.length() > 40 ? null : ANGLE.matcher(cell);
        if (angle == null || !angle.matches()) {
            return Numerals.parse(cell);
        }
        double degrees = Numerals.parse(angle.group(3));
        for (int part = 1; part <= 2 && angle.group(3 + part) != null; part++) {
            degrees += Numerals.parse(angle.group(3 + part)) / Math.pow(60, part);
        }
        return (angle.group(1) + angle.group(2) + angle.group(6)).matches(".*[-SW].*") ? -degrees : degrees;
    }
}
