package penumbra.internal.io.imports.meaning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.polygons.Interior;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * Pieces as a floor plan. The outermost outline is the room, floors are dropped, lines are walls, and the other filled
 * shapes are solids. A plan whose outline does not close has no room.
 */
final class PlanReading {
    /** The share of all lines that an outline must hold to be the building's. */
    private static final double HELD = 0.7;

    /** A second building has at least this share of the area of the first. */
    private static final double ANNEX = 0.25;

    /** Less than this share of free space, and the outline is that of a solid. */
    private static final double FREE = 0.2;

    /** The fewest shapes of a plan around which a rectangle is the sheet's frame, and not a hall with some pillars. */
    private static final int FRAMED = 12;

    private static final Pattern WALLS =
            Pattern.compile("(?i)(.*[^a-z])?(walls?|w[aä]nde?|mur[so]?|muros|pared(es)?)([^a-z].*)?");

    private final SceneDraft draft;
    private final boolean keepAll;
    private List<PlacedShape> pieces;
    private Map<Integer, PlacedShape> floors = Map.of();

    private PlanReading(List<PlacedShape> pieces, boolean keepAll, SceneDraft draft) {
        this.pieces = pieces;
        this.keepAll = keepAll;
        this.draft = draft;
    }

    /** Returns whether the pieces look like a plan. */
    static boolean lay(List<PlacedShape> pieces, boolean map, boolean keepAll, SceneDraft draft) {
        if (pieces.isEmpty()) {
            return false;
        }
        PlanReading plan = new PlanReading(pieces, keepAll, draft);
        Geometry outline = plan.withoutFrame(plan.outline(pieces));
        Geometry building = outline != null
                ? outline
                : Shapes.FACTORY
                        .buildGeometry(
                                plan.pieces.stream().map(PlacedShape::shape).toList())
                        .convexHull();
        plan.floors = building.getArea() > 0 ? PaintedFloors.of(plan.pieces, building, draft.work) : Map.of();
        draft.room = outline == null ? null : plan.room(outline);
        plan.place();
        plan.findIndoors(building);
        return plan.isConvincing(map);
    }

    private @Nullable Geometry outline(List<PlacedShape> some) {
        List<Polygon> shells =
                Faces.polygons(Faces.of(some.stream().map(PlacedShape::strokes).toList(), draft.repair)
                        .shells());
        double largest = shells.stream().mapToDouble(Polygon::getArea).max().orElse(0);
        if (largest == 0) {
            return null;
        }
        Geometry outline = Faces.multi(shells.stream()
                .filter(shell -> shell.getArea() >= ANNEX * largest)
                .toList());
        Interior interior = new Interior(outline);
        double held = some.stream()
                .mapToDouble(piece -> interior.lengthHeld(piece.strokes()))
                .sum();
        double hull = outline.convexHull().getArea();
        // A wall drawn as a double line, with a gap for the door, is a thin band around the building.
        boolean band =
                outline.getArea() < hull / 4 && 2 * outline.getArea() / outline.getLength() < 0.04 * Math.sqrt(hull);
        return !band
                        && held
                                >= HELD
                                        * some.stream()
                                                .mapToDouble(
                                                        piece -> piece.strokes().getLength())
                                                .sum()
                ? outline
                : null;
    }

    /** Looks inside a bare rectangle for a building that stands clear of it. */
    private @Nullable Geometry withoutFrame(@Nullable Geometry outline) {
        if (keepAll
                || outline == null
                || outline.getArea() < 0.999 * outline.getEnvelopeInternal().getArea()) {
            return outline;
        }
        Envelope sheet = outline.getEnvelopeInternal();
        Envelope inner = new Envelope(sheet);
        inner.expandBy(-0.04 * Math.min(sheet.getWidth(), sheet.getHeight()));
        Map<Boolean, List<PlacedShape>> clear =
                pieces.stream().collect(Collectors.partitioningBy(piece -> inner.covers(piece.box())));
        List<PlacedShape> within = clear.getOrDefault(true, List.of());
        List<PlacedShape> frame = clear.getOrDefault(false, List.of());
        boolean possible = within.size() >= Math.max(FRAMED, 2 * frame.size())
                && frame.stream()
                        .noneMatch(
                                piece -> piece.asked() != null || piece.paint().dark());
        Geometry building = possible ? outline(within) : null;
        if (building == null || building.getNumGeometries() > 1 || building.getArea() < 0.1 * sheet.getArea()) {
            return outline;
        }
        Interior interior = new Interior(building);
        if (frame.stream()
                .anyMatch(piece -> !interior.clip(piece.strokes()).isEmpty()
                        || piece.strokes().intersects(building))) {
            return outline;
        }
        frame.forEach(piece -> draft.leaveOut(piece, Event.ANNOTATION));
        pieces = within;
        return building;
    }

    private boolean isSolid(PlacedShape piece) {
        return piece.asked() == null
                ? piece.isFilled() && !floors.containsKey(piece.index())
                : piece.asked() == Role.SOLID && piece.hasArea();
    }

    /** The outline less the holes in its floors; null if solids fill it. */
    private @Nullable Geometry room(Geometry outline) {
        List<Geometry> surfaces =
                floors.values().stream().map(PlacedShape::shape).toList();
        List<Geometry> holes = new ArrayList<>();
        surfaces.stream()
                .flatMap(surface -> Faces.holes(surface).stream())
                .filter(hole -> surfaces.stream().noneMatch(other -> other.intersects(hole.getInteriorPoint())))
                .forEach(holes::add);
        Geometry room = draft.repair.less(outline, holes);
        if (room.isEmpty()) {
            return null;
        }
        // Solids may overlap, so the sum of their areas is only a first test.
        List<Geometry> solids = pieces.stream()
                .filter(this::isSolid)
                .map(piece -> uncovered(piece).shape())
                .toList();
        boolean free = solids.stream().mapToDouble(Geometry::getArea).sum() <= (1 - FREE) * room.getArea()
                || draft.repair.less(room, solids).getArea() >= FREE * room.getArea();
        return free ? room : null;
    }

    /** A solid less the floors that are painted over it and lie within it. */
    private PlacedShape uncovered(PlacedShape solid) {
        List<Geometry> over = floors.values().stream()
                .filter(floor -> floor.index() > solid.index() && solid.box().covers(floor.box()))
                .filter(floor -> solid.paint().dark() && solid.asked() == null)
                .map(PlacedShape::shape)
                .toList();
        return over.isEmpty() ? solid : solid.withShape(draft.repair.less(solid.shape(), over));
    }

    private void place() {
        Geometry room = draft.room;
        Interior interior = room == null ? null : new Interior(room);
        if (room == null) {
            draft.report.assume("No outline closes around the plan, so the scene has no room.");
        }
        DuplicateShapes solids = new DuplicateShapes();
        pieces.stream().filter(this::isSolid).forEach(solids::add);
        for (PlacedShape piece : pieces) {
            PlacedShape twin = piece.asked() == null && piece.hasArea() ? solids.firstLike(piece) : null;
            if (twin != null && twin != piece) {
                draft.set(piece, Role.SOLID);
                continue;
            }
            boolean floor = floors.containsKey(piece.index());
            if (floor) {
                draft.report.add(Event.FLOOR);
                draft.set(piece, Role.ROOM);
            }
            if (isSolid(piece) || !floor && isColumn(piece, room)) {
                PlacedShape solid = uncovered(piece);
                if (!solid.shape().isEmpty() && (interior == null || keepAll || interior.overlaps(solid.shape()))) {
                    draft.solid(solid);
                } else {
                    draft.leaveOut(piece, Event.OUTSIDE);
                }
            } else if (!floor || piece.paint().outlined()) {
                wall(piece, floor, interior);
            }
        }
    }

    /** A small circle is a column, filled or not. */
    private static boolean isColumn(PlacedShape piece, @Nullable Geometry room) {
        return piece.disk() != null
                && piece.asked() == null
                && room != null
                && piece.shape().getArea() < 0.05 * room.getArea();
    }

    private void wall(PlacedShape piece, boolean floor, @Nullable Interior interior) {
        Geometry lines = interior == null || keepAll && !interior.holds(piece.strokes())
                ? piece.strokes()
                : interior.clip(piece.strokes());
        if (!lines.isEmpty()) {
            draft.wall(piece, lines);
        } else if (!floor && interior != null && interior.lengthHeld(piece.strokes()) == 0) {
            draft.leaveOut(piece, Event.OUTSIDE);
        } else {
            draft.set(piece, Role.ROOM);
        }
    }

    /** The largest free face, which is no courtyard or cupboard; an empty garage gives way to a furnished hall. */
    private void findIndoors(Geometry building) {
        Geometry room = draft.room;
        if (room != null) {
            List<Geometry> lines = new ArrayList<>(List.of(room.getBoundary()));
            List<Obstacle> obstacles = draft.obstacles();
            obstacles.forEach(obstacle -> lines.add(ImportedShapes.lines(Shapes.outlines(obstacle.outline()))));
            Surroundings near = new Surroundings(obstacles, room, Box.of(room.getEnvelopeInternal()));
            Faces.of(lines, draft.repair).all().stream()
                    .filter(face -> face.getArea() >= 0.02 * room.getArea()
                            && near.isFree(Vec.of(face.getInteriorPoint().getCoordinate())))
                    .sorted(Comparator.comparingDouble(face -> -face.getArea() * StrictMath.log(face.getNumPoints())))
                    .limit(3)
                    .forEach(draft.indoors::add);
        }
        if (building.getArea() > 0) {
            draft.indoors.add(building);
        }
    }

    /** A plan has a room with something in it. Buildings side by side are none, nor are curves that happen to cross. */
    private boolean isConvincing(boolean map) {
        Geometry room = draft.room;
        List<Obstacle> obstacles = draft.obstacles();
        if (room == null) {
            return !map && (namesWalls() || isRuled());
        }
        if (isFreehand(room)) {
            return false;
        }
        if (pieces.stream().noneMatch(PlacedShape::hasArea)) {
            return room.getNumGeometries() == 1;
        }
        Collection<PlacedShape> surfaces = floors.values();
        boolean furnished = pieces.stream()
                .filter(piece -> draft.role(piece.index()) == Role.WALL && !floors.containsKey(piece.index())
                        || draft.role(piece.index()) == Role.SOLID)
                .anyMatch(piece -> !map
                        || surfaces.stream()
                                .anyMatch(floor ->
                                        floor.shape().contains(piece.shape().getInteriorPoint())));
        boolean rooms = !map && surfaces.size() >= 3 && !obstacles.isEmpty();
        return (furnished || rooms) && room.getNumGeometries() <= 3;
    }

    private boolean namesWalls() {
        return pieces.stream()
                .flatMap(piece -> piece.source().labels().allGroups().stream())
                .anyMatch(group -> WALLS.matcher(group.name()).matches());
    }

    /** Whether the drawing is mostly open lines along the axes, as walls with gaps for doors are. */
    private boolean isRuled() {
        List<PlacedShape> lines =
                pieces.stream().filter(piece -> !piece.hasArea()).toList();
        double ruled = lines.stream()
                .flatMap(piece -> Shapes.edges(piece.shape()).stream())
                .map(Segment::vector)
                .filter(step -> Math.min(Math.abs(step.x()), Math.abs(step.y())) < 0.01 * step.length())
                .mapToDouble(Vec::length)
                .sum();
        return lines.size() >= FRAMED
                && ruled
                        > pieces.stream()
                                        .mapToDouble(piece -> piece.strokes().getLength())
                                        .sum()
                                / 2;
    }

    /** Whether curves make much of the outline, and are not the one bare outline of a round hall. */
    private boolean isFreehand(Geometry room) {
        IndexedFacetDistance outline = new IndexedFacetDistance(room);
        double near = 1e-6 * room.getEnvelopeInternal().getDiameter();
        double curved = pieces.stream()
                .filter(piece -> piece.source().curved()
                        && (piece.isFilled() || piece.shape().getArea() < 0.99 * room.getArea()))
                .flatMap(piece -> Shapes.edges(piece.strokes()).stream())
                .filter(edge -> edge.vector().length() < 0.05 * room.getLength())
                .filter(edge -> outline.isWithinDistance(
                        Shapes.FACTORY.createPoint(
                                edge.from().towards(edge.to(), 0.5).coordinate()),
                        near))
                .mapToDouble(edge -> edge.vector().length())
                .sum();
        return curved > room.getLength() / 4;
    }
}
