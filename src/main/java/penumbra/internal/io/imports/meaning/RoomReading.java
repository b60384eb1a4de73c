package penumbra.internal.io.imports.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.polygons.Interior;
import penumbra.internal.io.imports.polygons.ValidPolygons;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.io.imports.shapes.ShapePaint;

/**
 * Pieces as a room. It is the union of the closed shapes and of what separate lines enclose. In a drawing, a shape
 * inside another is a pillar; a map has holes for that. The lines in the room are walls.
 */
final class RoomReading {
    /** A shape of which this share lies in others is inside them. */
    private static final double INSIDE = 0.999;

    private final SceneDraft draft;
    private final boolean map;
    private final List<Geometry> floor = new ArrayList<>();
    private final List<Geometry> cut = new ArrayList<>();
    private final DuplicateShapes pillars = new DuplicateShapes();

    private RoomReading(SceneDraft draft, boolean map) {
        this.draft = draft;
        this.map = map;
    }

    static void lay(List<PlacedShape> pieces, boolean map, SceneDraft draft) {
        RoomReading reading = new RoomReading(draft, map);
        Map<Boolean, List<PlacedShape>> closed = pieces.stream()
                .collect(Collectors.partitioningBy(piece -> piece.hasArea() && piece.asked() != Role.WALL));
        List<PlacedShape> areas = closed.getOrDefault(true, List.of());
        List<PlacedShape> lines = closed.getOrDefault(false, List.of());
        boolean linesBound = !map || areas.stream().allMatch(piece -> piece.asked() == Role.SOLID);
        List<PlacedShape> bounding = linesBound
                ? lines.stream().filter(piece -> piece.asked() == null).toList()
                : List.of();
        reading.sort(areas, reading.loops(bounding, pieces), pieces);
        reading.finish(lines);
    }

    /** What lines enclose, as pieces with no index. A loop inside another is a pillar, unless a line ties it to the rest. */
    private List<PlacedShape> loops(List<PlacedShape> lines, List<PlacedShape> all) {
        Faces faces = Faces.of(lines.stream().map(PlacedShape::strokes).toList(), draft.repair);
        STRtree index = new STRtree();
        lines.forEach(line -> index.insert(line.box(), line.shape()));
        List<PlacedShape> loops = new ArrayList<>();
        Faces.polygons(faces.shells())
                .forEach(shell -> loops.add(loop(shell, all.get(0), isFree(shell, index) ? null : Role.ROOM)));
        faces.all().stream()
                .flatMap(face -> Faces.holes(face).stream())
                .filter(hole -> isFree(hole, index))
                .forEach(hole -> loops.add(loop(hole, all.get(0), Role.SOLID)));
        return loops;
    }

    private static PlacedShape loop(Polygon area, PlacedShape any, @Nullable Role role) {
        FileShape source = new FileShape(
                area,
                FileShape.Inside.GIVEN,
                null,
                false,
                ShapePaint.LINE,
                any.source().labels());
        return new PlacedShape(-1, source, area, area.getBoundary(), null, role);
    }

    /** Whether no line leads from the loop to the outside. */
    private static boolean isFree(Polygon loop, STRtree lines) {
        Interior inside = new Interior(loop);
        PreparedGeometry outline = PreparedGeometryFactory.prepare(loop);
        List<?> near = lines.query(loop.getEnvelopeInternal());
        return near.stream()
                .map(Geometry.class::cast)
                .noneMatch(line -> outline.intersects(line) && !inside.holds(line));
    }

    private void sort(List<PlacedShape> areas, List<PlacedShape> loops, List<PlacedShape> all) {
        List<PlacedShape> bySize = new ArrayList<>(areas);
        bySize.addAll(loops);
        bySize.sort(Comparator.comparingDouble(piece -> -piece.shape().getArea()));
        Set<Integer> floors = map || bySize.size() < 2
                ? Set.of()
                : PaintedFloors.of(
                                all,
                                draft.repair.union(
                                        bySize.stream().map(PlacedShape::shape).toList()),
                                0,
                                draft.work)
                        .keySet();
        Quadtree taken = new Quadtree();
        for (PlacedShape piece : bySize) {
            draft.work.check();
            List<?> candidates = taken.query(piece.box());
            List<PlacedShape> under = candidates.stream()
                    .map(PlacedShape.class::cast)
                    .filter(other -> other.box().intersects(piece.box()))
                    .toList();
            boolean fixed = piece.asked() != null
                    || floors.contains(piece.index())
                    || under.stream().anyMatch(piece::isSameAs);
            boolean inside = !fixed && isInside(piece, under);
            if (piece.asked() == Role.SOLID || inside && !map && shows(piece, under)) {
                pillar(piece);
                continue;
            }
            if (inside && map) {
                draft.report.add(Event.SWALLOWED);
            }
            draft.set(piece, Role.ROOM);
            floor.add(piece.shape());
            taken.insert(piece.box(), piece);
        }
    }

    /** A filled shape that straddles a bare outline is a pillar too. */
    private boolean isInside(PlacedShape piece, List<PlacedShape> under) {
        double covered = 0;
        for (PlacedShape other : under) {
            double overlap = ValidPolygons.overlay(
                            () -> OverlayNGRobust.overlay(piece.shape(), other.shape(), OverlayNG.INTERSECTION))
                    .getArea();
            if (overlap >= INSIDE * piece.shape().getArea()
                    || !map
                            && piece.isFilled()
                            && !other.isFilled()
                            && overlap > (1 - INSIDE) * piece.shape().getArea()) {
                return true;
            }
            covered += overlap;
        }
        return covered >= INSIDE * piece.shape().getArea()
                && ValidPolygons.overlay(() -> OverlayNGRobust.overlay(
                                        piece.shape(),
                                        OverlayNGRobust.union(under.stream()
                                                .map(PlacedShape::shape)
                                                .toList()),
                                        OverlayNG.INTERSECTION))
                                .getArea()
                        >= INSIDE * piece.shape().getArea();
    }

    /** A shape in the very colour of all that is under it cannot be seen, and is no pillar. */
    private static boolean shows(PlacedShape piece, List<PlacedShape> under) {
        return !piece.isFilled()
                || piece.paint().outlined()
                || piece.paint().equals(ShapePaint.AREA)
                || under.stream()
                        .anyMatch(other ->
                                !other.paint().fill().equals(piece.paint().fill()));
    }

    private void pillar(PlacedShape piece) {
        if (pillars.firstLike(piece) == null) {
            if (piece.asked() == null || piece.index() < 0) {
                draft.report.add(Event.PILLAR);
            }
            pillars.add(piece);
            if (piece.disk() == null) {
                cut.add(piece.shape());
            } else {
                draft.solid(piece);
            }
        }
        draft.set(piece, Role.SOLID);
    }

    private void finish(List<PlacedShape> lines) {
        Geometry room = floor.isEmpty() ? null : draft.repair.less(draft.repair.union(floor), cut);
        if (room == null || room.isEmpty()) {
            lines.forEach(line -> draft.leaveOut(line, Event.OPEN));
            return;
        }
        draft.room = room;
        Interior interior = new Interior(room);
        for (PlacedShape line : lines) {
            Geometry inside = interior.clip(line.strokes());
            if (!inside.isEmpty()) {
                draft.wall(line, inside);
            } else if (interior.lengthHeld(line.strokes()) > 0) {
                draft.set(line, Role.ROOM);
            } else {
                draft.leaveOut(line, Event.OPEN);
            }
        }
    }
}
