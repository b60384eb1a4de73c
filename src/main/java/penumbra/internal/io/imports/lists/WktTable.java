package penumbra.internal.io.imports.lists;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import penumbra.internal.io.imports.maps.WktReader;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.Tags;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;

/** A table with a column of WKT, as QGIS, GeoPandas and databases write it. The other columns give names and tags. */
public final class WktTable {
    private static final Pattern GEOMETRY =
            Pattern.compile("(?i)(the_|wkt_|wkb_)?geom(etry)?(_wkt)?|wkt|st_ase?w?k?te?x?t?|shape");
    private static final Pattern DERIVED =
            Pattern.compile("(?i).*(box|bounds|envelope|extent|hull|cent(er|re|roid)).*");

    private final Table table;
    private final List<Table.Row> sample;

    /** The columns of the sample that hold WKT. */
    private final List<Integer> candidates;

    private WktTable(Table table) {
        this.table = table;
        sample = table.sample();
        candidates = sample.stream()
                .flatMap(row -> columns(row).boxed())
                .distinct()
                .sorted()
                .toList();
    }

    private static IntStream columns(Table.Row row) {
        return IntStream.range(0, row.cells().size()).filter(i -> WktReader.isWkt(row.cell(i)));
    }

    /** Reads the text if it is such a table, and says whether it is. */
    public static boolean read(String text, ImportedShapes contents) {
        WktTable best = null;
        for (Table table : Table.readings(text)) {
            WktTable reading = table.separator() == ' ' ? null : new WktTable(table);
            if (reading != null && !reading.candidates.isEmpty() && (best == null || reading.fit() > best.fit())) {
                best = reading;
            }
        }
        if (best != null) {
            best.readAll(contents);
        }
        return best != null;
    }

    /** The right separator leaves each geometry alone in its cell. */
    private long fit() {
        return sample.stream()
                .flatMap(row -> columns(row).mapToObj(row::cell))
                .filter(cell -> cell.endsWith(")") && !WktReader.hasOtherColumns(cell))
                .count();
    }

    /** The row above the shapes that names their column, or else the last one that is as wide as they are. */
    private Table.Row header() {
        List<Table.Row> above = sample.stream()
                .takeWhile(row -> columns(row).findAny().isEmpty())
                .filter(row -> !row.cell(candidates.get(0)).isEmpty())
                .toList();
        int width = sample.stream()
                .filter(row -> columns(row).findAny().isPresent())
                .findFirst()
                .orElseThrow()
                .cells()
                .size();
        return above.stream()
                .filter(row -> candidates.stream()
                        .anyMatch(i -> GEOMETRY.matcher(row.cell(i)).matches()))
                .findFirst()
                .or(() -> above.stream()
                        .filter(row -> row.cells().size() >= width)
                        .reduce((earlier, later) -> later))
                .orElse(new Table.Row(List.of(), 0));
    }

    /** Shapes before points, then a column named as the geometry before one named as derived from it. */
    private int rank(Table.Row header, int column) {
        boolean points = sample.stream()
                .map(row -> row.cell(column))
                .filter(WktReader::isWkt)
                .allMatch(cell -> cell.matches("(?is)(SRID=\\d+;)?(MULTI)?POINT.*"));
        String name = header.cell(column);
        return points
                ? 3
                : GEOMETRY.matcher(name).matches() ? 0 : DERIVED.matcher(name).matches() ? 2 : 1;
    }

    private void readAll(ImportedShapes contents) {
        Table.Row header = header();
        int column = Collections.min(candidates, Comparator.comparingInt(i -> rank(header, i)));
        if (candidates.size() > 1) {
            String name = header.cell(column).isEmpty()
                    ? String.valueOf(column + 1)
                    : '"' + Element.brief(header.cell(column)) + '"';
            contents.report().assume("Of " + candidates.size() + " columns with geometries, took column " + name + ".");
        }
        header.reportIgnored(List.of(column), true, contents.report());
        WktReader wkt = new WktReader(contents);
        table.read(
                row -> {
                    if (row.line() > header.line() && !row.isBlank()) {
                        take(row, header, column, wkt, contents);
                    }
                    return true;
                },
                contents::reached);
        contents.describeMap("WKT", wkt.crs());
    }

    private static void take(Table.Row row, Table.Row header, int column, WktReader wkt, ImportedShapes contents) {
        try {
            if (WktReader.isWkt(row.cell(column))) {
                Map<String, String> properties = new LinkedHashMap<>();
                IntStream.range(0, header.cells().size()).forEach(i -> properties.put(header.cell(i), row.cell(i)));
                wkt.cell(row.cell(column), Tags.labels(properties));
            } else if (row.cell(column).matches("(?s)\\w+\\s*\\(+\\s*-?[\\d.]+ .*")
                    || row.cells().size() > header.cells().size()
                            && columns(row).findAny().isPresent()) {
                throw new BadInputException("expected WKT in column " + (column + 1) + ", but found \""
                        + Element.brief(row.cell(column)) + "\"");
            } else {
                contents.report().add(Event.ROW);
            }
        } catch (BadInputException e) {
            throw e.at("line " + row.line());
        }
    }
}
