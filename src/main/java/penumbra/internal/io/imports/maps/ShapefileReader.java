package penumbra.internal.io.imports.maps;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.io.imports.shapes.Tags;
import penumbra.internal.io.imports.source.SourceFile;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;

/** Esri's Shapefile: shapes from the .shp, tags from the .dbf, and the coordinate system from the .prj. */
public final class ShapefileReader {
    private static final int HEADER = 100;
    private static final int LINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPATCH = 31;

    private final ImportedShapes contents;

    private ShapefileReader(ImportedShapes contents) {
        this.contents = contents;
    }

    public static boolean isShapefile(SourceFile source) {
        return source.head(4).equals("\0\0\u0027\n");
    }

    /** Reads every .shp among the files, with its companions. Several become layers. */
    public static void read(List<SourceFile> files, ImportedShapes contents) {
        List<SourceFile> layers =
                files.stream().filter(ShapefileReader::holdsShapes).toList();
        Crs crs = Crs.PLAIN;
        for (SourceFile layer : layers) {
            String stem = SourceFile.stem(layer.name());
            Function<String, Optional<SourceFile>> companion = extension -> files.stream()
                    .filter(file -> file.name().equalsIgnoreCase(stem + "." + extension) && file.bytes().length > 0)
                    .findFirst();
            Crs own = companion
                    .apply("prj")
                    .map(prj -> Crs.named(prj.head(Character.MAX_VALUE)))
                    .orElse(crs);
            if (!crs.equals(Crs.PLAIN) && !own.isLike(crs)) {
                throw new BadInputException("the layers are in different coordinate systems, " + crs.name() + " and "
                        + own.name() + "; unpack them and import them one by one");
            }
            crs = own;
            if (companion.apply("prj").isEmpty()) {
                contents.report().assume("There is no .prj file to tell the coordinate system.");
            }
            DbfTable table = companion
                    .apply("dbf")
                    .map(dbf -> DbfTable.of(
                            dbf, companion.apply("cpg").map(cpg -> cpg.head(40)).orElse("")))
                    .orElse(DbfTable.NONE);
            ShapeGroup group = layers.size() == 1
                    ? null
                    : new ShapeGroup(stem.substring(stem.lastIndexOf('/') + 1), ShapeGroup.Kind.LAYER, null);
            new ShapefileReader(contents).records(layer, companion.apply("shx").orElse(null), table, group);
        }
        contents.describeMap("Shapefile", crs);
    }

    /** The index file starts with the same bytes. */
    public static boolean holdsShapes(SourceFile file) {
        return isShapefile(file) && !file.extension().matches("shx|sbn|sbx");
    }

    private void records(SourceFile layer, @Nullable SourceFile index, DbfTable table, @Nullable ShapeGroup group) {
        ByteBuffer bytes = ByteBuffer.wrap(layer.bytes());
        long declared = bytes.limit() < HEADER ? Long.MAX_VALUE : 2L * bytes.getInt(24);
        if (declared > bytes.limit()) {
            throw new BadInputException("the Shapefile is cut short");
        }
        int[] starts = index == null ? inTurn(bytes, declared > HEADER ? declared : bytes.limit()) : indexed(index);
        for (int row = 0; row < starts.length; row++) {
            contents.reached((double) row / starts.length);
            int at = starts[row];
            try {
                long length = at < HEADER || at > bytes.limit() - 8 ? 0 : 2L * bytes.getInt(at + 4);
                if (length < 4 || length > bytes.limit() - at - 8) {
                    throw damaged();
                }
                if (table.isDeleted(row)) {
                    contents.report().add(Event.DELETED);
                } else {
                    ByteBuffer content = bytes.slice(at + 8, (int) length).order(ByteOrder.LITTLE_ENDIAN);
                    record(content, Tags.labels(table.row(row)).in(group));
                }
            } catch (BadInputException e) {
                throw e.at("record " + (row + 1));
            }
        }
    }

    /** Where each record starts, by the index. An editor leaves a shape's old record in the file, and points past it. */
    private static int[] indexed(SourceFile index) {
        ByteBuffer bytes = ByteBuffer.wrap(index.bytes());
        if (!isShapefile(index) || bytes.limit() < HEADER || 2L * bytes.getInt(24) > bytes.limit()) {
            throw new BadInputException(
                    index.name() + " is damaged or cut short; without it, the shapes are read in turn");
        }
        return IntStream.range(0, (bytes.limit() - HEADER) / 8)
                .map(row -> 2 * bytes.getInt(HEADER + 8 * row))
                .toArray();
    }

    /** Without an index, each record starts where the last one ends. */
    private static int[] inTurn(ByteBuffer bytes, long end) {
        IntStream.Builder starts = IntStream.builder();
        for (long at = HEADER; at + 8 <= end; at += 8 + 2L * Math.max(0, bytes.getInt((int) at + 4))) {
            starts.add((int) at);
        }
        return starts.build().toArray();
    }

    /** A type is 10 more with heights and 20 more with measures, which follow the points and are not read. */
    private void record(ByteBuffer content, ShapeLabels labels) {
        int type = content.getInt(0);
        if (type < 0 || type > MULTIPATCH) {
            throw damaged();
        }
        if (type % 10 != LINE && type % 10 != POLYGON) {
            contents.report().add(type == 0 ? Event.EMPTY : type == MULTIPATCH ? Event.FOREIGN : Event.POINT);
            return;
        }
        List<Coordinate[]> parts = parts(content);
        if (type % 10 == LINE) {
            contents.add(ImportedShapes.lines(parts), labels);
            return;
        }
        if (!parts.stream().allMatch(part -> part[0].equals2D(part[part.length - 1]))) {
            contents.report().add(Event.UNCLOSED);
        }
        Map<Boolean, List<Coordinate[]>> holes = parts.stream()
                .map(Rings::closed)
                .filter(CoordinateArrays::isRing)
                .collect(Collectors.partitioningBy(Orientation::isCCWArea));
        contents.add(Rings.polygons(holes.getOrDefault(false, List.of()), holes.getOrDefault(true, List.of())), labels);
    }

    /** After the type and the box come the numbers of parts and points, where each part starts, and the points. */
    private static List<Coordinate[]> parts(ByteBuffer content) {
        int starts = 44;
        int count = content.limit() < starts ? -1 : content.getInt(36);
        int points = count < 0 ? -1 : content.getInt(40);
        if (points < 0 || starts + 4L * count + 16L * points > content.limit()) {
            throw damaged();
        }
        if (points > Limits.COORDINATES) {
            throw Limits.tooManyVertices();
        }
        List<Coordinate[]> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int from = content.getInt(starts + 4 * i);
            int to = i + 1 < count ? content.getInt(starts + 4 * i + 4) : points;
            if (from < 0 || to < from || to > points) {
                throw damaged();
            }
            Coordinate[] part = new Coordinate[to - from];
            for (int k = 0; k < part.length; k++) {
                int at = starts + 4 * count + 16 * (from + k);
                part[k] = new Coordinate(coordinate(content, at), coordinate(content, at + 8));
            }
            if (part.length >= 2) {
                parts.add(part);
            }
        }
        return parts;
    }

    private static double coordinate(ByteBuffer content, int at) {
        return Limits.requireNumber(content.getDouble(at), "a coordinate") + 0.0;
    }

    private static BadInputException damaged() {
        return new BadInputException("the Shapefile is damaged");
    }
}
