package penumbra.internal.io.imports.lists;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * Numbers with no header: a point or a segment to each line, as in VisiLibity's .environment, or rings that each start
 * with their number of points, as in .pol.
 */
public final class NumberList {
    private static final Pattern COMMENT = Pattern.compile("(#(?!DIV/0!|N/A|VALUE!|REF!|NUM!|NAME\\?)|//|%).*");
    private static final Pattern SPACE = Pattern.compile("[\\s;|\"()\\[\\]\u00A0]+");
    private static final Pattern SPACE_OR_COMMA = Pattern.compile("[\\s;|\"()\\[\\]\u00A0,]+");

    /** Commas are decimal where something else already stands between two numbers, as in 1,5;2 or 1,5 2. */
    private static final Pattern DECIMAL_COMMAS =
            Pattern.compile("[^.]*\\d\"?(\\s*[;|]\\s*|\\s+|\",\")\"?[-+\u2212]?\\d[^.]*");

    /** How many lines of text may stand above the numbers. */
    private static final int TITLES = 5;

    private final ImportedShapes contents;
    private final List<Row> rows = new ArrayList<>();

    /** A line's numbers; none for an empty line or a comment. */
    private record Row(double[] numbers, int line, boolean blank) {}

    private NumberList(ImportedShapes contents) {
        this.contents = contents;
    }

    private static List<String> words(String line) {
        String bare = COMMENT.matcher(line).replaceFirst("");
        boolean decimal = bare.length() < 500
                && !bare.contains(", ")
                && !bare.matches(".*[(\\[].*")
                && DECIMAL_COMMAS.matcher(bare).matches();
        return (decimal ? SPACE : SPACE_OR_COMMA)
                .splitAsStream(bare)
                .filter(word -> !word.isEmpty() && !word.equals(","))
                .limit(4L * Limits.COORDINATES)
                .toList();
    }

    private static boolean isNumeric(List<String> words) {
        return !words.isEmpty() && words.stream().allMatch(Numerals::is);
    }

    public static boolean isList(String text) {
        return text.lines()
                .map(NumberList::words)
                .filter(words -> !words.isEmpty())
                .limit(TITLES + 1)
                .anyMatch(NumberList::isNumeric);
    }

    public static void read(String text, String extension, ImportedShapes contents) {
        NumberList list = new NumberList(contents);
        list.split(text);
        RingCollector outlines = new RingCollector(contents);
        int[] widths = list.rows.stream()
                .mapToInt(row -> row.numbers.length)
                .filter(n -> n > 0)
                .toArray();
        boolean counted = extension.equals("pol") && widths[0] != 2
                || IntStream.of(widths).anyMatch(n -> n > 4)
                        && IntStream.of(widths).anyMatch(n -> n % 2 == 1);
        if (widths.length > 1 && widths[0] == 4 && widths[1] != 4 && extension.equals("poly")) {
            list.segments();
        } else if (counted) {
            list.counted(outlines);
        } else {
            list.lineByLine(IntStream.of(widths).filter(n -> n > 1).findFirst().orElse(2), outlines);
        }
        outlines.finish();
        contents.describeMap("list of points", Crs.PLAIN);
    }

    private void split(String text) {
        int line = 0;
        int count = 0;
        for (String content : (Iterable<String>) text.lines()::iterator) {
            contents.check();
            line++;
            List<String> words = words(content);
            // A row whose first cell is faulty or empty is neither a title nor a count.
            boolean faulty =
                    content.length() < 500 && content.matches("[^,;\\t]*[,;] *[-+]?[\\d.]+\\s*") && !words.isEmpty();
            if (faulty && words.size() == 1 && content.strip().matches("[,;].*")) {
                throw new BadInputException("line " + line + ": a number is missing");
            }
            if (count == 0 && !words.isEmpty() && !Numerals.is(words.get(0)) && !faulty) {
                contents.report().assume("Took the text above the numbers for a title.");
                continue;
            }
            count += words.size();
            if (count > 3 * Limits.COORDINATES) {
                throw Limits.tooManyVertices();
            }
            try {
                if (!words.isEmpty() || !rows.isEmpty() && rows.get(rows.size() - 1).numbers.length > 0) {
                    rows.add(new Row(
                            words.stream().mapToDouble(Numerals::parse).toArray(),
                            line,
                            !COMMENT.matcher(content).find()));
                }
            } catch (BadInputException e) {
                throw e.at("line " + line);
            }
        }
        if (count == 0) {
            throw new BadInputException("there are no numbers");
        }
    }

    /** Triangle's .poly: a count and numbered points, then a count and numbered segments between them. */
    private void segments() {
        List<Row> lines = rows.stream().filter(row -> row.numbers.length > 0).toList();
        int points = (int) lines.get(0).numbers[0];
        int end = points >= 0 && points < lines.size() - 1
                ? points + 2 + (int) Math.min(lines.size(), lines.get(points + 1).numbers[0])
                : -1;
        if (end < points + 2 || end < 0 || end > lines.size()) {
            throw new BadInputException("the file ends before the last point or segment that it announces");
        }
        Map<Double, Vec> byNumber = new HashMap<>();
        lines.subList(1, points + 1).stream()
                .map(Row::numbers)
                .filter(n -> n.length >= 3)
                .forEach(n -> byNumber.put(n[0], new Vec(n[1], n[2])));
        for (Row row : lines.subList(points + 2, end)) {
            List<Vec> ends = DoubleStream.of(row.numbers)
                    .skip(1)
                    .limit(2)
                    .boxed()
                    .flatMap(n -> Stream.ofNullable(byNumber.get(n)))
                    .toList();
            if (ends.size() < 2) {
                throw new BadInputException("line " + row.line + ": a segment needs the numbers of two points");
            }
            contents.add(Shapes.polyline(ends), ShapeLabels.NONE);
        }
    }

    /** The outline; then perhaps the number of holes, and the holes. */
    private void counted(RingCollector outlines) {
        DoubleBuffer numbers = DoubleBuffer.wrap(rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.numbers))
                .toArray());
        ring(numbers, outlines);
        int holes = numbers.hasRemaining() ? count(numbers, "holes", 7) : 0;
        for (int i = 0; i < holes; i++) {
            ring(numbers, outlines);
        }
        if (numbers.hasRemaining()) {
            throw new BadInputException("more numbers follow the last ring that the file announces");
        }
    }

    private static void ring(DoubleBuffer numbers, RingCollector outlines) {
        for (int i = count(numbers, "points", 2); i > 0; i--) {
            outlines.add(numbers.get(), numbers.get(), ShapeLabels.NONE);
        }
        outlines.endRing();
    }

    /** @param each the fewest numbers that each of the things counted takes */
    private static int count(DoubleBuffer numbers, String things, int each) {
        double count = numbers.hasRemaining() ? numbers.get() : -1;
        if (count < 0 || count != Math.rint(count)) {
            throw new BadInputException(
                    "expected the number of " + things + " as number " + numbers.position() + " of the file");
        }
        if (count * each > numbers.remaining()) {
            throw new BadInputException(
                    "the file announces " + JsonText.number(count) + " " + things + ", but ends before the last");
        }
        return (int) count;
    }

    /** An empty line, a comment or a count ends a ring. */
    private void lineByLine(int width, RingCollector outlines) {
        List<double[]> full =
                rows.stream().map(Row::numbers).filter(n -> n.length == width).toList();
        boolean numbered = width == 3 && isNumbering(full);
        boolean ringNumbers = numbered && full.size() > 1 && full.get(0)[0] == full.get(1)[0];
        if (width == 3 || width == 4) {
            contents.report()
                    .assume("Read each line as "
                            + (width == 4
                                    ? "a segment: x1, y1, x2, y2."
                                    : numbered ? "a number, x and y." : "x, y and a height."));
        }
        // Empty lines that would leave a point alone are stray ones.
        String runs =
                rows.stream().map(row -> row.numbers.length > 1 ? "p" : " ").collect(Collectors.joining("", " ", " "));
        boolean stray = runs.contains(" p ");
        if (width <= 3
                && runs.strip().contains(" ")
                && rows.stream().anyMatch(row -> row.numbers.length == 0 && row.blank)) {
            contents.report()
                    .assume(stray ? "Passed over the empty lines." : "Took each empty line for the end of a ring.");
        }
        double ring = Double.NaN;
        for (Row row : rows) {
            double[] n = row.numbers;
            if (n.length > 1 && (width > 4 ? n.length % 2 == 1 : n.length != width)) {
                throw new BadInputException("line " + row.line + ": expected " + (width > 4 ? "pairs of" : width)
                        + " numbers, but found " + n.length);
            }
            if (n.length <= 1 ? !(stray && n.length == 0 && row.blank) : width > 4 || ringNumbers && n[0] != ring) {
                outlines.endRing();
            }
            if (n.length == 4 && width == 4) {
                contents.add(Shapes.polyline(List.of(new Vec(n[0], n[1]), new Vec(n[2], n[3]))), ShapeLabels.NONE);
            } else if (n.length > 1) {
                ring = n[0];
                for (int i = numbered ? 1 : 0; i + 1 < n.length; i += 2) {
                    outlines.add(n[i], n[i + 1], ShapeLabels.NONE);
                }
            }
        }
    }

    /** Whether the first column counts the points or the rings, which an x that goes around a polygon cannot. */
    private static boolean isNumbering(List<double[]> points) {
        boolean flat = points.stream().allMatch(point -> point[2] == points.get(0)[2]);
        return !flat
                && IntStream.range(1, points.size())
                        .mapToDouble(i -> points.get(i)[0] - points.get(i - 1)[0])
                        .allMatch(step -> step == 0 || step == 1);
    }
}
