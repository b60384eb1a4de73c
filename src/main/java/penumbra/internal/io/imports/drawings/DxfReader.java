package penumbra.internal.io.imports.drawings;

import java.awt.geom.AffineTransform;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.io.TextFile;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.polygons.ValidPolygons;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.io.imports.shapes.ShapePaint;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** The model space of an ASCII DXF file, seen from above, with its blocks in place. */
public final class DxfReader {
    private static final Pattern START =
            Pattern.compile("(?i)\\s*+(?:999[ \\t]*+\\R[^\\r\\n]*+\\s++)*+0\\s++SECTION\\s");
    private static final Pattern CODE_PAGE = Pattern.compile("\\$DWGCODEPAGE\\s++3\\s++(\\S++)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+([\\dA-Fa-f]{4})");

    /** The length in metres of each value of $INSUNITS, from 0, which means none. */
    private static final double[] UNITS = {
        Double.NaN,
        0.0254,
        0.3048,
        1609.344,
        1e-3,
        1e-2,
        1,
        1e3,
        2.54e-8,
        2.54e-5,
        0.9144,
        1e-10,
        1e-9,
        1e-6,
        0.1,
        10,
        100,
        1e9,
        1.495978707e11,
        9.4607e15,
        3.0857e16,
        1200.0 / 3937
    };

    /** The entities whose coordinates are in a plane of their own. */
    private static final Set<String> PLANAR =
            Set.of("CIRCLE", "ARC", "LWPOLYLINE", "POLYLINE", "SOLID", "TRACE", "HATCH", "INSERT");

    private static final Set<String> FILLED = Set.of("SOLID", "TRACE", "HATCH", "MPOLYGON");

    /** The most entities that blocks may place, with or without vertices. */
    private static final int MOST_VISITS = 4 * Limits.VERTICES;

    private final ImportedShapes contents;
    private final Map<String, List<DxfRecord>> blocks = new HashMap<>();
    private final DxfTables tables = new DxfTables();
    private final Set<String> open = new HashSet<>();
    private List<DxfRecord> block = new ArrayList<>();
    private String section = "";
    private @Nullable DxfRecord polyline;
    private double unit = Double.NaN;
    private long visits;

    /**
     * What an entity takes from the inserts above it.
     *
     * @param layer that of the insert, which the block's entities on layer 0 take
     * @param dashed whether the insert is dashed, and with it the entities whose line type is the block's
     * @param clip the area of the scene in which the block shows, or null for everywhere
     */
    private record Context(
            AffineTransform toScene,
            String layer,
            @Nullable ShapeGroup block,
            boolean dashed,
            @Nullable Geometry clip) {}

    private DxfReader(ImportedShapes contents) {
        this.contents = contents;
    }

    public static boolean isDxf(String text) {
        return START.matcher(text).lookingAt();
    }

    /** The code page that a file's header names, or null. */
    public static @Nullable Charset codePage(String head) {
        Matcher named = CODE_PAGE.matcher(head);
        return named.find() ? TextFile.codePage(named.group(1)) : null;
    }

    /** The entities are read in a second pass, so that they need not be kept and may come before their blocks. */
    public static void read(String text, ImportedShapes contents) {
        DxfReader reader = new DxfReader(contents);
        DxfRecord.split(text, record -> reader.gather(record, reader::define), share -> contents.reached(share / 2));
        if (!reader.section.isEmpty()) {
            throw new BadInputException(
                    "the DXF file is cut short: its " + Element.brief(reader.section) + " section never ends");
        }
        Context model = new Context(new AffineTransform(), "0", null, false, null);
        DxfRecord.split(
                text,
                record -> reader.gather(record, entity -> {
                    if (reader.section.equals("ENTITIES")) {
                        reader.place(entity, model);
                    }
                }),
                share -> contents.reached((1 + share) / 2));
        contents.describe("DXF", Double.isNaN(reader.unit) ? null : Crs.plane("", reader.unit, ""));
    }

    /** Follows the sections, and passes on whole entities: a polyline with its vertices. */
    private void gather(DxfRecord record, Consumer<DxfRecord> receiver) {
        DxfRecord pending = polyline;
        if (pending != null && record.type().equals("VERTEX")) {
            pending.vertices.add(record);
            if (pending.vertices.size() > Limits.COORDINATES) {
                throw Limits.tooManyVertices();
            }
            return;
        }
        if (pending != null) {
            polyline = null;
            receiver.accept(pending);
        }
        switch (record.type()) {
            case "SECTION" -> {
                section = record.text(2).toUpperCase(Locale.ROOT);
                record.parts(9).stream()
                        .filter(variable -> variable.text(9).equals("$INSUNITS"))
                        .forEach(variable -> {
                            int code = (int) variable.number(70, 0);
                            unit = UNITS[code >= 0 && code < UNITS.length ? code : 0];
                        });
            }
            case "ENDSEC", "EOF" -> section = "";
            case "POLYLINE" -> polyline = record;
            case "SEQEND", "ENDBLK", "" -> {}
            default -> receiver.accept(record);
        }
    }

    private void define(DxfRecord record) {
        if (section.equals("TABLES") || section.equals("OBJECTS")) {
            tables.define(record);
        } else if (section.equals("BLOCKS")) {
            if (record.type().equals("BLOCK")) {
                block = new ArrayList<>();
                blocks.put(DxfTables.key(record.text(2)), block);
            }
            block.add(record);
        }
    }

    private static String readable(String name) {
        return ESCAPE.matcher(name)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void place(DxfRecord entity, Context context) {
        spend(1 + entity.pairs().size() / 64);
        String layer = entity.text(8).matches("0?") ? context.layer : entity.text(8);
        boolean insert = entity.type().equals("INSERT");
        try {
            if (entity.number(67, 0) == 1) {
                contents.report().add(Event.SHEET);
            } else if (entity.number(60, 0) == 1 || tables.isFrozen(layer) || !insert && tables.isOff(layer)) {
                contents.report().add(Event.HIDDEN);
            } else if (insert) {
                insert(
                        entity,
                        new Context(
                                inPlane(entity, context),
                                layer,
                                context.block,
                                tables.isDashed(entity, layer, context.dashed),
                                context.clip));
            } else {
                draw(entity, layer, context);
            }
        } catch (BadInputException e) {
            throw e.getMessage().startsWith("line ") ? e : e.at(entity.place());
        }
    }

    private void spend(long count) {
        contents.check();
        visits += count;
        if (visits > MOST_VISITS) {
            throw new BadInputException(
                    "with the copies of its blocks, the file has more entities than the limit of 2,000,000");
        }
    }

    /** The flag 8 marks a polyline in space. */
    private static AffineTransform inPlane(DxfRecord entity, Context context) {
        AffineTransform toScene = new AffineTransform(context.toScene);
        if (PLANAR.contains(entity.type()) && !(entity.type().equals("POLYLINE") && entity.hasFlag(8))) {
            toScene.concatenate(entity.plane(entity.number(38, entity.number(30, 0))));
        }
        return toScene;
    }

    private void draw(DxfRecord entity, String layer, Context context) {
        boolean mesh = entity.type().equals("POLYLINE") && entity.hasFlag(16 | 64);
        PathBuilder outline;
        try {
            outline = mesh ? null : DxfCurves.outline(entity, contents.report());
        } catch (BadInputException e) {
            // A number that cannot be read means a damaged file, and names its own line.
            if (e.getMessage().startsWith("line ")) {
                throw e;
            }
            contents.report().skip(e.at(entity.place()));
            return;
        }
        if (outline == null) {
            contents.report()
                    .add(
                            switch (entity.type()) {
                                case "POINT" -> Event.POINT;
                                case "TEXT", "MTEXT", "ATTRIB", "ATTDEF", "ACAD_TABLE" -> Event.TEXT;
                                case "DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER", "MLEADER", "TOLERANCE" ->
                                    Event.DIMENSION;
                                case "IMAGE", "WIPEOUT", "OLE2FRAME", "PDFUNDERLAY" -> Event.IMAGE;
                                default -> Event.FOREIGN;
                            });
            return;
        }
        boolean filled = FILLED.contains(entity.type());
        ShapeLabels labels = ShapeLabels.NONE
                .in(new ShapeGroup(readable(layer), ShapeGroup.Kind.LAYER, null))
                .in(context.block);
        boolean dashed = tables.isDashed(entity, layer, context.dashed);
        AffineTransform toScene = inPlane(entity, context);
        PathBuilder.Drawing drawing = outline.flatten(toScene, filled);
        if (entity.type().equals("HATCH")) {
            drawing = drawing.withRings(DxfAreas.hatched(drawing.rings(), (int) entity.number(75, 0)));
        }
        ShapePaint line = dashed ? ShapePaint.DASHED : ShapePaint.LINE;
        List<FileShape> shapes = drawing.shapes(true, filled ? ShapePaint.AREA : line, labels);
        Geometry band = entity.type().endsWith("POLYLINE") && !dashed ? band(entity, toScene) : null;
        if (band != null) {
            add(new FileShape(band, FileShape.Inside.GIVEN, null, drawing.curved(), ShapePaint.AREA, labels), context);
            shapes.stream()
                    .filter(axis -> axis.closed() && context.clip == null)
                    .forEach(contents::setAxisOfLast);
        } else if (shapes.isEmpty()) {
            contents.report().add(Event.COLLAPSED);
        } else {
            shapes.forEach(shape -> add(shape, context));
        }
    }

    /** Null for a polyline with no width. */
    private @Nullable Geometry band(DxfRecord polyline, AffineTransform m) {
        Geometry band = DxfAreas.band(polyline, repair());
        return band.isEmpty()
                ? null
                : new AffineTransformation(
                                m.getScaleX(),
                                m.getShearX(),
                                m.getTranslateX(),
                                m.getShearY(),
                                m.getScaleY(),
                                m.getTranslateY())
                        .transform(band);
    }

    /** The faults that it mends are those of the reader's own constructions, and are not reported. */
    private static ValidPolygons repair() {
        return new ValidPolygons(new ImportReport());
    }

    private void add(FileShape shape, Context context) {
        FileShape shown = context.clip == null ? shape : DxfAreas.clipped(shape, context.clip, repair());
        if (shown == null) {
            contents.report().add(Event.CLIPPED);
        } else {
            contents.add(shown);
        }
    }

    /** The area that an insert's own boundary leaves of that of the inserts above it. */
    private static @Nullable Geometry clip(List<Vec> corners, AffineTransform toScene, @Nullable Geometry outer) {
        if (corners.isEmpty()) {
            return outer;
        }
        Geometry own = Shapes.polygon(
                corners.stream().map(corner -> PathBuilder.map(toScene, corner)).toList());
        Shapes.requireFinite(own);
        Geometry valid = repair().valid(own);
        return outer == null
                ? valid
                : Faces.multi(Faces.polygons(
                        ValidPolygons.overlay(() -> OverlayNGRobust.overlay(valid, outer, OverlayNG.INTERSECTION))));
    }

    /** Places a block once, or in rows and columns. A name that starts with a star is made up by the program. */
    private void insert(DxfRecord insert, Context context) {
        String name = insert.text(2);
        List<DxfRecord> content = blocks.get(DxfTables.key(name));
        if (content == null || content.size() == 1 && content.get(0).hasFlag(4)) {
            contents.report().add(content == null ? Event.DANGLING : Event.LINK);
            return;
        }
        if (!open.add(DxfTables.key(name))) {
            throw new BadInputException("the block \"" + Element.brief(name) + "\" contains itself");
        }
        if (open.size() > Limits.NESTING) {
            throw new BadInputException("blocks are nested deeper than the limit of 200 levels");
        }
        ShapeGroup group = name.matches("\\*.*|A\\$C\\p{XDigit}+")
                ? context.block
                : new ShapeGroup(readable(name), ShapeGroup.Kind.BLOCK, context.block);
        int columns = Math.max(1, (int) insert.number(70, 1));
        long copies = (long) columns * Math.max(1, (int) insert.number(71, 1));
        spend(copies);
        List<Vec> boundary = tables.clip(insert);
        for (int copy = 0; copy < copies; copy++) {
            AffineTransform toScene = new AffineTransform(context.toScene);
            toScene.translate(insert.number(10, 0), insert.number(20, 0));
            toScene.concatenate(PathBuilder.rotation(insert.number(50, 0)));
            toScene.translate(copy % columns * insert.number(44, 0), copy / columns * insert.number(45, 0));
            toScene.scale(insert.number(41, 1), insert.number(42, 1));
            toScene.translate(-content.get(0).number(10, 0), -content.get(0).number(20, 0));
            Context inner =
                    new Context(toScene, context.layer, group, context.dashed, clip(boundary, toScene, context.clip));
            content.subList(1, content.size()).forEach(entity -> place(entity, inner));
        }
        open.remove(DxfTables.key(name));
    }
}
