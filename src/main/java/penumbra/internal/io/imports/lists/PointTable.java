package penumbra.internal.io.imports.lists;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.io.imports.shapes.ShapePaint;
import penumbra.internal.io.imports.shapes.Tags;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** A table whose header names columns of coordinates: the corners of polygons, the ends of segments, or circles. */
public final class PointTable {
    private static final String X = "x|lon|lng|long|longitude|easting|east";
    private static final String Y = "y|lat|latitude|northing|north";
    private static final String FIRST = "0|1|start|from|a|begin|source";
    private static final String SECOND = "1|2|end|to|b|target";
    private static final Pattern UNIT = Pattern.compile("(?i)[_(\\[ ](m|mm|cm|ft)[)\\]]?$");
    private static final Map<String, Double> METRES = Map.of("m", 1.0, "mm", 0.001, "cm", 0.01, "ft", 0.3048);
    private static final List<String> RING_NAMES = List.of(
            "(polygon|poly|shape|obstacle|building|object|feature|room|wall|group)(id|no|nr|name|index)?",
            "(ring|hole|part|loop|contour)(id|no|nr|index)?",
            "id|fid|name|label");

    private final Table table;
    private final Table.Row header;
    private final List<String> names;
    private final int x;
    private final int y;
    private final int otherX;
    private final int otherY;
    /** The column of a circle's radius or diameter, and the factor from that to a radius in the unit of x. */
    private final int radius;

    private final double toRadius;

    private PointTable(Table table, Table.Row header) {
        this.table = table;
        this.header = header;
        names = header.cells().stream()
                .map(cell -> Element.brief(cell, 60)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[(\\[].*|_(m|mm|cm|ft|px|deg)$|coord(inate)?|pos(ition)?|[^a-z\\d]", ""))
                .toList();
        int startX = column(affixed(X, FIRST), -1);
        int startY = column(affixed(Y, FIRST), -1);
        int endX = column(affixed(X, SECOND), startX);
        int endY = column(affixed(Y, SECOND), startY);
        boolean segments = startX >= 0 && startY >= 0 && endX >= 0 && endY >= 0;
        x = segments ? startX : column("(c|center|centre|point|vertex)?(" + X + ")", -1);
        y = segments ? startY : column("(c|center|centre|point|vertex)?(" + Y + ")", -1);
        otherX = segments ? endX : -1;
        otherY = segments ? endY : -1;
        int given = column("r|(crown|trunk|tree)?radius", -1);
        radius = given >= 0 ? given : column("(crown|trunk|tree)?(diameter|diam|dia)|durchmesser", -1);
        toRadius = (given >= 0 ? 1 : 0.5) * (unit(radius) > 0 ? unit(radius) / (unit(x) > 0 ? unit(x) : 1) : 1);
    }

    /** The length in metres of the unit that a column's heading names, or 0. */
    private double unit(int column) {
        Matcher named = UNIT.matcher(header.cell(column));
        return named.find() ? METRES.getOrDefault(named.group(1).toLowerCase(Locale.ROOT), 0.0) : 0;
    }

    private static String affixed(String axis, String end) {
        return "(" + axis + ")(" + end + ")|p?(" + end + ")(" + axis + ")";
    }

    /** The first column with such a name, other than the given one; or -1. */
    private int column(String pattern, int taken) {
        Pattern wanted = Pattern.compile(pattern);
        return IntStream.range(0, names.size())
                .filter(i -> i != taken && wanted.matcher(names.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }

    /** Reads the text if it is such a table, and says whether it is. */
    public static boolean read(String text, ImportedShapes contents) {
        for (Table table : Table.readings(text)) {
            List<Table.Row> sample = table.sample();
            for (Table.Row row : sample.subList(0, Math.min(30, sample.size()))) {
                boolean comment = table.separator() == ' ' && row.cell(0).matches("(#|//|%).*");
                PointTable reading = new PointTable(table, row);
                if (!comment && reading.x >= 0 && reading.y >= 0 && reading.fits(sample)) {
                    reading.readAll(contents);
                    return true;
                }
            }
        }
        return false;
    }

    /** A title may mention x and y too, but then no numbers stand right below those words. */
    private boolean fits(List<Table.Row> sample) {
        return sample.stream()
                .filter(row -> row.line() > header.line() && !row.isBlank())
                .limit(2)
                .anyMatch(row -> Numerals.is(row.cell(x))
                        && Numerals.is(row.cell(y))
                        && (table.separator() != ' ' || row.cells().size() == names.size()));
    }

    private void readAll(ImportedShapes contents) {
        List<Table.Row> rows = new ArrayList<>();
        table.read(
                row -> {
                    if (row.line() > header.line() && !row.cells().equals(header.cells())) {
                        rows.add(row);
                    }
                    if (rows.size() > 2 * Limits.VERTICES) {
                        throw Limits.tooManyVertices();
                    }
                    return true;
                },
                contents::reached);
        requireOneDecimalMark(rows);
        RingCollector outlines = new RingCollector(contents);
        List<Integer> keys = ringColumns(rows);
        boolean blanksSeparate = keys.isEmpty() && blanksLeaveRings(rows);
        List<String> ring = List.of();
        for (Table.Row row : rows) {
            List<String> key = keys.stream().map(row::cell).toList();
            if (row.isBlank() ? blanksSeparate : !key.equals(ring)) {
                outlines.endRing();
                ring = key;
            }
            try {
                take(row, !keys.isEmpty(), outlines, contents);
            } catch (BadInputException e) {
                throw e.at("line " + row.line());
            }
        }
        outlines.finish();
        List<Integer> used = new ArrayList<>(List.of(x, y, otherX, otherY, radius));
        used.addAll(keys);
        header.reportIgnored(used, otherX >= 0 || radius >= 0 || !keys.isEmpty(), contents.report());
        if (unit(radius) > 0 && unit(radius) != 1 && unit(x) == 0) {
            contents.report()
                    .assume("Took x and y as metres, since \"" + Element.brief(header.cell(radius)) + "\" has a unit.");
        }
        if (otherX < 0 && radius < 0) {
            contents.report()
                    .assume("Joined the points in the order of the rows"
                            + (keys.isEmpty()
                                    ? "."
                                    : ", with a ring for each "
                                            + keys.stream()
                                                    .map(i -> Element.brief(header.cell(i)))
                                                    .collect(Collectors.joining(" and "))
                                            + "."));
        }
        contents.describeMap("CSV", names.get(x).matches(".*(lon|lng).*") ? Crs.DEGREES : Crs.PLAIN);
    }

    /** Beside 1.5, the number 1,200 may have a decimal comma or a mark for thousands. */
    private void requireOneDecimalMark(List<Table.Row> rows) {
        List<Table.Row> marked = Stream.of(".", ",")
                .flatMap(mark -> rows.stream()
                        .filter(row -> IntStream.of(x, y, otherX, otherY, radius)
                                .mapToObj(row::cell)
                                .anyMatch(cell -> cell.contains(mark) && Numerals.is(cell)))
                        .limit(1))
                .toList();
        if (marked.size() == 2) {
            throw new BadInputException("line " + marked.get(1).line() + ": a number has a comma, and one on line "
                    + marked.get(0).line() + " has a point; write them all alike, with no mark for thousands");
        }
    }

    /** The columns that tell rings apart: named so, and with a value that repeats, as a row's own number does not. */
    private List<Integer> ringColumns(List<Table.Row> rows) {
        long filled = rows.stream().filter(row -> !row.isBlank()).count();
        return RING_NAMES.stream()
                .map(pattern -> column(pattern, -1))
                .filter(i -> i >= 0 && 2 * runs(rows, i) <= filled)
                .toList();
    }

    private static long runs(List<Table.Row> rows, int column) {
        List<String> values = rows.stream()
                .filter(row -> !row.isBlank())
                .map(row -> row.cell(column))
                .toList();
        return IntStream.range(0, values.size())
                .filter(i -> i == 0 || !values.get(i).equals(values.get(i - 1)))
                .count();
    }

    /** Empty rows separate rings only if at least three points stand between each two. */
    private static boolean blanksLeaveRings(List<Table.Row> rows) {
        String pattern = rows.stream().map(row -> row.isBlank() ? " " : "p").collect(Collectors.joining());
        return Stream.of(pattern.strip().split(" +")).allMatch(run -> run.length() >= 3);
    }

    private void take(Table.Row row, boolean named, RingCollector outlines, ImportedShapes contents) {
        if (row.isBlank()) {
            return;
        }
        if (!Numerals.is(row.cell(x)) && row.cell(y).isEmpty() && !row.cell(x).matches(".*\\d.*\\d.*")) {
            contents.report().add(Event.ROW);
            return;
        }
        if (row.cells().stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new BadInputException(
                    "the row has more cells than the header; put numbers with a decimal comma in quotes");
        }
        Map<String, String> properties = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(i -> properties.put(header.cell(i), row.cell(i)));
        ShapeLabels labels = Tags.labels(properties);
        Vec at = new Vec(Numerals.parse(row.cell(x)), Numerals.parse(row.cell(y)));
        if (otherX >= 0) {
            Vec to = new Vec(Numerals.parse(row.cell(otherX)), Numerals.parse(row.cell(otherY)));
            contents.add(Shapes.polyline(List.of(at, to)), labels);
        } else if (radius >= 0) {
            if (names.get(x).matches(".*(lon|lng).*")) {
                throw new BadInputException("circles need x and y in the unit of their radius, and not in degrees");
            }
            Disk disk = new Disk(at, toRadius * Numerals.parse(row.cell(radius)));
            contents.add(new FileShape(disk.outline(), FileShape.Inside.GIVEN, disk, false, ShapePaint.AREA, labels));
        } else {
            outlines.add(at.x(), at.y(), named ? labels : ShapeLabels.NONE);
        }
    }
}
