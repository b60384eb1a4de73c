package penumbra.internal.io.imports.meaning;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.io.imports.crs.Crs;
import penumbra.internal.io.imports.meaning.ImportOptions.Closed;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.plan.PlanPart;
import penumbra.internal.io.imports.plan.PlanParts;
import penumbra.internal.io.imports.polygons.ValidPolygons;
import penumbra.internal.io.imports.polygons.Welding;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Site;
import penumbra.internal.work.Work;

/** Decides what a file's shapes become, under one set of the user's choices. */
public final class Interpreter {
    /** Larger files are judged by their names and lines alone, as a trial would double the time to import them. */
    private static final int MOST_TRIED = 30_000;

    /** In metres. */
    private static final double SMALLEST_PLAN = 2;

    private final ImportedShapes contents;
    private final ImportOptions options;
    private final Work work;
    private final ImportReport report = new ImportReport();
    private final ShapeFilter filter;

    /** By index, the shapes that count. */
    private final Map<Integer, ShapeFilter.Kept> kept = new TreeMap<>();

    /** Null unless the file is read as a plan. */
    private final @Nullable PlanParts parts;

    private final Site site;

    private final Georeference reference;

    private Interpreter(ImportedShapes contents, ImportOptions options, Site site, Work work) {
        this.contents = contents;
        this.options = options;
        this.work = work;
        this.site = site;
        parts = options.as() == Target.PLAN ? new PlanParts(contents.shapes(), work) : null;
        filter = new ShapeFilter(contents, options.choices(), options.as(), parts, report);
        for (int i = 0; i < contents.shapes().size(); i++) {
            work.check();
            ShapeFilter.Kept shape = filter.of(i);
            if (shape != null) {
                kept.put(i, shape);
            }
        }
        List<Geometry> shapes = kept.isEmpty()
                ? contents.shapes().stream().map(FileShape::shape).toList()
                : raw().toList();
        reference = Georeference.decide(contents.crs(), shapes, options.coordinates(), site, report);
        doubtTheUnit(shapes);
        report.addAll(contents.report());
    }

    /** Many drawings keep the unit of the template that they were started from. */
    private void doubtTheUnit(List<Geometry> shapes) {
        Crs crs = contents.crs();
        if (parts != null && crs != null && crs.name().isEmpty() && !crs.isDegrees()) {
            Envelope all = new Envelope();
            shapes.forEach(shape -> all.expandToInclude(shape.getEnvelopeInternal()));
            double metres = all.maxExtent() * crs.unitSize();
            if (metres > 0 && metres < SMALLEST_PLAN) {
                report.assume("By its unit the plan is only " + ImportReport.brief(metres)
                        + " m across, so the file may name the wrong one. The scene's unit can be changed.");
            }
        }
    }

    /** The result may be empty. */
    public static Imported interpret(ImportedShapes contents, ImportOptions options, Site site, Work work) {
        return new Interpreter(contents, options, site, work).run();
    }

    private Stream<Geometry> raw() {
        return kept.values().stream().map(one -> one.shape().shape());
    }

    private List<PlacedShape> lay(SceneDraft draft) {
        boolean weld = options.as() != Target.OBSTACLES
                || kept.values().stream()
                        .anyMatch(
                                one -> one.role() == Role.SOLID && !one.shape().closed());
        List<PlacedShape> pieces = pieces(
                weld, options.as() == Target.OBSTACLES && options.closed() == Closed.WALL, draft, work.part(0, 0.3));
        List<PlacedShape> filled = draft.fillLines(pieces);
        if (parts != null) {
            List<Geometry> swings =
                    parts.swings().stream().map(reference::apply).toList();
            List<Geometry> overhead = IntStream.range(0, contents.shapes().size())
                    .filter(i -> parts.of(i) == PlanPart.OVERHEAD)
                    .mapToObj(this::placed)
                    .toList();
            new PlanReading(parts::of, swings, options.choices(), draft).lay(filled, overhead);
        } else if (options.as() == Target.ROOM) {
            RoomReading.lay(filled, contents.isMap(), draft);
        } else {
            filled.forEach(piece -> obstacle(piece, draft));
        }
        return pieces;
    }

    private Imported run() {
        SceneDraft draft = new SceneDraft(report, work);
        List<PlacedShape> pieces = lay(draft);
        Target suggested = options.as();
        work.reached(0.8);
        if (options.as() != Target.PLAN) {
            suggested = suggest(pieces, draft);
        }
        for (PlacedShape piece : pieces) {
            Role role = draft.role(piece.index());
            if (piece.source().curved() && role != Role.OUT && !(role == Role.SOLID && piece.disk() != null)) {
                report.add(Event.CURVED);
            }
        }
        Box paper = contents.paper();
        if (paper != null && filter.hasBackground()) {
            draft.indoors.add(Shapes.polygon(paper.corners()));
        }
        return result(draft, suggested);
    }

    /** @param walls whether closed shapes are wanted only as walls, which need no repair */
    private List<PlacedShape> pieces(boolean weld, boolean walls, SceneDraft draft, Work progress) {
        List<Geometry> unwrapped = raw().map(reference::unwrapped).toList();
        Iterator<Geometry> shapes = (weld ? Welding.weld(unwrapped, draft.report, work) : unwrapped).iterator();
        List<PlacedShape> pieces = new ArrayList<>();
        kept.forEach((index, one) -> {
            progress.reached((double) pieces.size() / kept.size());
            FileShape source = one.shape();
            Geometry shape = reference.apply(shapes.next());
            Role asked = one.role() == null && walls ? Role.WALL : one.role();
            boolean fills = asked != Role.WALL && source.closed();
            Geometry area = fills ? area(source, shape, draft.repair) : Shapes.FACTORY.createPolygon();
            boolean solid = !area.isEmpty();
            Geometry strokes = ImportedShapes.lines(
                    Shapes.outlines(solid && source.inside() == FileShape.Inside.GIVEN ? area : shape).stream()
                            .map(CoordinateArrays::removeRepeatedPoints)
                            .filter(line -> line.length > 1)
                            .toList());
            if (solid) {
                pieces.add(new PlacedShape(index, source, area, strokes, reference.apply(source.disk()), asked));
            } else if (strokes.isEmpty() || fills && !source.paint().outlined()) {
                draft.report.add(Event.COLLAPSED);
            } else {
                pieces.add(new PlacedShape(index, source, strokes, strokes, null, asked));
            }
        });
        return pieces;
    }

    private static Geometry area(FileShape source, Geometry shape, ValidPolygons repair) {
        return source.inside() == FileShape.Inside.GIVEN
                ? repair.valid(shape)
                : repair.fill(Shapes.outlines(shape), source.inside() == FileShape.Inside.EVEN_ODD);
    }

    private static void obstacle(PlacedShape piece, SceneDraft draft) {
        if (piece.hasArea()) {
            draft.solid(piece);
        } else {
            draft.wall(piece, piece.shape());
        }
    }

    /** Tries the file as a plan. If it is one, p and q start in it whatever it is imported as. */
    private Target suggest(List<PlacedShape> pieces, SceneDraft draft) {
        boolean obstacles = options.as() == Target.OBSTACLES;
        boolean large = raw().mapToInt(Geometry::getNumPoints).sum() > MOST_TRIED;
        if (filter.hasBuildings() || large && contents.isMap()) {
            return options.as();
        }
        if (pieces.size() == 1 && pieces.get(0).shape() instanceof Polygon lone) {
            if (!obstacles || lone.getArea() > 0.999 * lone.convexHull().getArea() || reference.lonLat()) {
                return options.as();
            }
            report.add(new Remark(
                    Remark.Kind.SUGGESTION,
                    "This is one polygon, which may be meant as a room.",
                    "To stand inside it, use --as room."));
            return Target.ROOM;
        }
        boolean named = !contents.isMap() && PlanParts.namesWalls(contents.shapes());
        boolean tried = !large && tryAsPlan(named, draft.indoors);
        if (!tried && !named && !(large && PlanLikeness.isRuled(pieces))) {
            return options.as();
        }
        if (obstacles) {
            report.add(new Remark(
                    Remark.Kind.SUGGESTION, "This looks like a floor plan.", "To stand in its rooms, use --as plan."));
        }
        return Target.PLAN;
    }

    /** Says whether the file looks like a plan, and if so adds the places in it where p and q should start. */
    private boolean tryAsPlan(boolean named, List<Geometry> indoors) {
        ImportOptions asPlan =
                new ImportOptions(Target.PLAN, Closed.SOLID, options.coordinates(), options.page(), options.choices());
        Work part = work.part(0.8, 1);
        SceneDraft trial = new SceneDraft(new ImportReport(), part);
        try {
            List<PlacedShape> pieces = new Interpreter(
                            contents, asPlan, reference.site().origin() == null ? site : reference.site(), part)
                    .lay(trial);
            if (!named && !PlanLikeness.isConvincing(pieces, trial, contents.isMap())) {
                return false;
            }
        } catch (BadInputException e) {
            // What is too tangled to be read as a plan may well be imported as it is.
            return false;
        }
        indoors.addAll(trial.indoors);
        return true;
    }

    private Imported result(SceneDraft draft, Target suggested) {
        Geometry room = draft.room;
        List<Obstacle> obstacles = options.as() == Target.ROOM && room == null ? List.of() : draft.obstacles();
        int vertices = obstacles.stream().mapToInt(Obstacle::vertexCount).sum()
                + (room == null ? 0 : Shapes.vertexCount(room));
        if (vertices > Limits.VERTICES) {
            throw Limits.tooManyVertices();
        }
        report.add(new Remark(Remark.Kind.SUMMARY, summary(room != null, obstacles, vertices), ""));
        if (contents.pages() > 1) {
            report.add(new Remark(
                    Remark.Kind.SUMMARY, "This is page " + contents.page() + " of " + contents.pages() + ".", ""));
        }
        if (room != null && room.getNumGeometries() > 1) {
            report.add(new Remark(
                    Remark.Kind.CHANGE,
                    "The room has " + ImportReport.count(room.getNumGeometries(), "", "separate parts")
                            + ", which do not see each other.",
                    ""));
        }
        List<Imported.ShapeOutcome> outcomes = IntStream.range(
                        0, contents.shapes().size())
                .mapToObj(i -> new Imported.ShapeOutcome(filter.labels(i), placed(i), draft.role(i)))
                .toList();
        Imported.Provenance provenance = new Imported.Provenance(
                contents.format(), contents.pages(), reference.lonLat(), contents.crs() != null);
        return new Imported(
                obstacles,
                room,
                draft.indoors,
                draft.faces,
                reference.site(),
                provenance,
                suggested,
                outcomes,
                report.remarks());
    }

    /** A shape that is left out may lie beyond the reach of the map. */
    private Geometry placed(int index) {
        try {
            return reference.apply(contents.shapes().get(index).shape());
        } catch (BadInputException e) {
            return Shapes.FACTORY.createLineString();
        }
    }

    private static String summary(boolean room, List<Obstacle> obstacles, int vertices) {
        int solids = (int) obstacles.stream().filter(Obstacle::isSolid).count();
        int walls = obstacles.size() - solids;
        List<String> kinds = Stream.of(
                        room ? "a room" : "",
                        solids > 0 ? ImportReport.count(solids, "solid", "solids") : "",
                        walls > 0 ? ImportReport.count(walls, "wall", "walls") : "")
                .filter(kind -> !kind.isEmpty())
                .toList();
        return kinds.isEmpty()
                ? "There is nothing to import."
                : "Imported "
                        + String.join(kinds.size() > 2 ? ", " : " and ", kinds).replaceFirst("(.*), ", "$1 and ")
                        + " with " + ImportReport.count(vertices, "vertex", "vertices") + ".";
    }
}
