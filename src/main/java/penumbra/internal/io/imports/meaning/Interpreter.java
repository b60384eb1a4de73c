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
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import penumbra.internal.io.imports.ImportOptions;
import penumbra.internal.io.imports.ImportOptions.Closed;
import penumbra.internal.io.imports.ImportOptions.Target;
import penumbra.internal.io.imports.Imported;
import penumbra.internal.io.imports.harvest.Find;
import penumbra.internal.io.imports.harvest.Harvest;
import penumbra.internal.io.imports.harvest.Ledger;
import penumbra.internal.io.imports.harvest.Ledger.Event;
import penumbra.internal.io.imports.harvest.Remark;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Site;
import penumbra.internal.work.Work;

/** Decides what a harvest's shapes become, under one set of the user's choices. */
public final class Interpreter {
    /** Larger files are not tried as plans unasked, which would double the time to import them. */
    private static final int MOST_TRIED = 60_000;

    private final Harvest harvest;
    private final ImportOptions options;
    private final Work work;
    private final Ledger ledger = new Ledger();
    private final Sorting sorting;

    /** By index, the shapes that count, each with the role that is settled for it or null. */
    private final Map<Integer, @Nullable Role> kept = new TreeMap<>();

    private final Georeference reference;

    private Interpreter(Harvest harvest, ImportOptions options, Site site, Work work) {
        this.harvest = harvest;
        this.options = options;
        this.work = work;
        sorting = new Sorting(harvest, options.picks(), options.as(), ledger);
        for (int i = 0; i < harvest.finds().size(); i++) {
            work.check();
            Role role = sorting.of(i);
            if (role != Role.OUT) {
                kept.put(i, role);
            }
        }
        List<Geometry> shapes =
                kept.isEmpty() ? harvest.finds().stream().map(Find::shape).toList() : raw().toList();
        reference = Georeference.decide(harvest.crs(), shapes, options.coordinates(), site, ledger);
        ledger.addAll(harvest.ledger());
    }

    /** The result may be empty. */
    public static Imported interpret(Harvest harvest, ImportOptions options, Site site, Work work) {
        return new Interpreter(harvest, options, site, work).run();
    }

    private Stream<Geometry> raw() {
        return kept.keySet().stream().map(i -> harvest.finds().get(i).shape());
    }

    private Imported run() {
        Layout layout = new Layout(ledger, work);
        boolean weld = options.as() != Target.OBSTACLES
                || kept.entrySet().stream()
                        .anyMatch(e -> e.getValue() == Role.SOLID
                                && !harvest.finds().get(e.getKey()).closed());
        List<Piece> pieces = pieces(
                weld, options.as() == Target.OBSTACLES && options.closed() == Closed.WALL, layout, work.part(0, 0.5));
        List<Piece> filled = layout.fillLines(pieces);
        Target suggested = options.as();
        switch (options.as()) {
            case OBSTACLES -> filled.forEach(piece -> obstacle(piece, layout));
            case ROOM -> RoomReading.lay(filled, harvest.isMap(), layout);
            case PLAN ->
                PlanReading.lay(filled, harvest.isMap(), options.picks().all(), layout);
        }
        work.reached(0.8);
        if (options.as() != Target.PLAN) {
            suggested = suggest(pieces, layout);
        }
        for (Piece piece : pieces) {
            Role role = layout.role(piece.index());
            if (piece.find().curved() && role != Role.OUT && !(role == Role.SOLID && piece.disk() != null)) {
                ledger.add(Event.CURVED);
            }
        }
        Box paper = harvest.paper();
        if (paper != null && sorting.hasBackground()) {
            layout.indoors.add(Shapes.polygon(paper.corners()));
        }
        return result(layout, suggested);
    }

    /** @param walls whether closed shapes are wanted only as walls, which need no repair */
    private List<Piece> pieces(boolean weld, boolean walls, Layout layout, Work progress) {
        List<Geometry> unwrapped = raw().map(reference::unwrapped).toList();
        Iterator<Geometry> shapes = (weld ? Welding.weld(unwrapped, layout.ledger, work) : unwrapped).iterator();
        List<Piece> pieces = new ArrayList<>();
        kept.forEach((index, role) -> {
            progress.reached((double) pieces.size() / kept.size());
            Find find = harvest.finds().get(index);
            Geometry shape = reference.apply(shapes.next());
            Role asked = role == null && walls ? Role.WALL : role;
            boolean fills = asked != Role.WALL && find.closed();
            Geometry area = fills ? area(find, shape, layout.repair) : Shapes.FACTORY.createPolygon();
            boolean solid = !area.isEmpty();
            Geometry strokes =
                    Harvest.lines(Shapes.outlines(solid && find.inside() == Find.Inside.GIVEN ? area : shape).stream()
                            .map(CoordinateArrays::removeRepeatedPoints)
                            .filter(line -> line.length > 1)
                            .toList());
            if (solid) {
                pieces.add(new Piece(index, find, area, strokes, reference.apply(find.disk()), asked));
            } else if (strokes.isEmpty() || fills && !find.paint().outlined()) {
                layout.ledger.add(Event.COLLAPSED);
            } else {
                pieces.add(new Piece(index, find, strokes, strokes, null, asked));
            }
        });
        return pieces;
    }

    private static Geometry area(Find find, Geometry shape, ValidPolygons repair) {
        return find.inside() == Find.Inside.GIVEN
                ? repair.valid(shape)
                : repair.fill(Shapes.outlines(shape), find.inside() == Find.Inside.EVEN_ODD);
    }

    private static void obstacle(Piece piece, Layout layout) {
        if (piece.hasArea()) {
            layout.solid(piece);
        } else {
            layout.wall(piece, piece.shape());
        }
    }

    /** Tries the file as a plan. If it is one, p and q start in it whatever it is imported as. */
    private Target suggest(List<Piece> pieces, Layout layout) {
        boolean obstacles = options.as() == Target.OBSTACLES;
        if (sorting.hasBuildings() || raw().mapToInt(Geometry::getNumPoints).sum() > MOST_TRIED) {
            return options.as();
        }
        if (pieces.size() == 1 && pieces.get(0).shape() instanceof Polygon lone) {
            if (!obstacles || lone.getArea() > 0.999 * lone.convexHull().getArea() || reference.lonLat()) {
                return options.as();
            }
            ledger.add(new Remark(
                    Remark.Kind.SUGGESTION,
                    "This is one polygon, which may be meant as a room.",
                    "To stand inside it, use --as room."));
            return Target.ROOM;
        }
        Layout trial = new Layout(new Ledger(), work);
        try {
            if (!PlanReading.lay(pieces(true, false, trial, work.part(0.8, 1)), harvest.isMap(), false, trial)) {
                return options.as();
            }
        } catch (BadInputException e) {
            // What is too tangled to be read as a plan may well be imported as it is.
            return options.as();
        }
        layout.indoors.addAll(trial.indoors);
        if (obstacles) {
            ledger.add(new Remark(
                    Remark.Kind.SUGGESTION, "This looks like a floor plan.", "To stand in its rooms, use --as plan."));
        }
        return Target.PLAN;
    }

    private Imported result(Layout layout, Target suggested) {
        Geometry room = layout.room;
        List<Obstacle> obstacles = options.as() == Target.ROOM && room == null ? List.of() : layout.obstacles();
        int vertices = obstacles.stream().mapToInt(Obstacle::vertexCount).sum()
                + (room == null ? 0 : Shapes.vertexCount(room));
        if (vertices > Limits.VERTICES) {
            throw Limits.tooManyVertices();
        }
        ledger.add(new Remark(Remark.Kind.SUMMARY, summary(room != null, obstacles, vertices), ""));
        if (harvest.pages() > 1) {
            ledger.add(new Remark(
                    Remark.Kind.SUMMARY, "This is page " + harvest.page() + " of " + harvest.pages() + ".", ""));
        }
        if (room != null && room.getNumGeometries() > 1) {
            ledger.add(new Remark(
                    Remark.Kind.CHANGE,
                    "The room has " + Ledger.count(room.getNumGeometries(), "", "separate parts")
                            + ", which do not see each other.",
                    ""));
        }
        List<Imported.Fate> fates = IntStream.range(0, harvest.finds().size())
                .mapToObj(i -> new Imported.Fate(harvest.finds().get(i).naming(), placed(i), layout.role(i)))
                .toList();
        Imported.Provenance provenance =
                new Imported.Provenance(harvest.format(), harvest.pages(), reference.lonLat(), harvest.crs() != null);
        return new Imported(
                obstacles, room, layout.indoors, reference.site(), provenance, suggested, fates, ledger.remarks());
    }

    /** A shape that is left out may lie beyond the reach of the map. */
    private Geometry placed(int index) {
        try {
            return reference.apply(harvest.finds().get(index).shape());
        } catch (BadInputException e) {
            return Shapes.FACTORY.createLineString();
        }
    }

    private static String summary(boolean room, List<Obstacle> obstacles, int vertices) {
        int solids = (int) obstacles.stream().filter(Obstacle::isSolid).count();
        int walls = obstacles.size() - solids;
        List<String> kinds = Stream.of(
                        room ? "a room" : "",
                        solids > 0 ? Ledger.count(solids, "solid", "solids") : "",
                        walls > 0 ? Ledger.count(walls, "wall", "walls") : "")
                .filter(kind -> !kind.isEmpty())
                .toList();
        return kinds.isEmpty()
                ? "There is nothing to import."
                : "Imported "
                        + String.join(kinds.size() > 2 ? ", " : " and ", kinds).replaceFirst("(.*), ", "$1 and ")
                        + " with " + Ledger.count(vertices, "vertex", "vertices") + ".";
    }
}
