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
import penumbra.internal.io.imports.harvest.Find;
import penumbra.internal.io.imports.harvest.Ink;
import penumbra.internal.io.imports.harvest.Ledger.Event;

/**
 * Pieces as a room. It is the union of the closed shapes and of what separate lines enclose. In a drawing, a shape
 * inside another is a pillar; a map has holes for that. The lines in the room are walls.
 */
final class RoomReading {
    /** A shape of which this share lies in others is inside them. */
    private static final double INSIDE = 0.999;

    private final Layout layout;
    private final boolean map;
    private final List<Geometry> floor = new ArrayList<>();
    private final List<Geometry> cut = new ArrayList<>();
    private final Twins pillars = new Twins();

    private RoomReading(Layout layout, boolean map) {
        this.layout = layout;
        this.map = map;
    }

    static void lay(List<Piece> pieces, boolean map, Layout layout) {
        RoomReading reading = new RoomReading(layout, map);
        Map<Boolean, List<Piece>> closed = pieces.stream()
                .collect(Collectors.partitioningBy(piece -> piece.hasArea() && piece.asked() != Role.WALL));
        List<Piece> areas = closed.getOrDefault(true, List.of());
        List<Piece> lines = closed.getOrDefault(false, List.of());
        boolean linesBound = !map || areas.stream().allMatch(piece -> piece.asked() == Role.SOLID);
        List<Piece> bounding = linesBound
                ? lines.stream().filter(piece -> piece.asked() == null).toList()
                : List.of();
        reading.sort(areas, reading.loops(bounding, pieces), pieces);
        reading.finish(lines);
    }

    /** What lines enclose, as pieces with no index. A loop inside another is a pillar, unless a line ties it to the rest. */
    private List<Piece> loops(List<Piece> lines, List<Piece> all) {
        Faces faces = Faces.of(lines.stream().map(Piece::strokes).toList(), layout.repair);
        STRtree index = new STRtree();
        lines.forEach(line -> index.insert(line.box(), line.shape()));
        List<Piece> loops = new ArrayList<>();
        Faces.polygons(faces.shells())
                .forEach(shell -> loops.add(loop(shell, all.get(0), isFree(shell, index) ? null : Role.ROOM)));
        faces.all().stream()
                .flatMap(face -> Faces.holes(face).stream())
                .filter(hole -> isFree(hole, index))
                .forEach(hole -> loops.add(loop(hole, all.get(0), Role.SOLID)));
        return loops;
    }

    private static Piece loop(Polygon area, Piece any, @Nullable Role role) {
        Find find = new Find(
                area, Find.Inside.GIVEN, null, false, Ink.LINE, any.find().naming());
        return new Piece(-1, find, area, area.getBoundary(), null, role);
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

    private void sort(List<Piece> areas, List<Piece> loops, List<Piece> all) {
        List<Piece> bySize = new ArrayList<>(areas);
        bySize.addAll(loops);
        bySize.sort(Comparator.comparingDouble(piece -> -piece.shape().getArea()));
        Set<Integer> floors = map || bySize.size() < 2
                ? Set.of()
                : Floors.of(
                                all,
                                layout.repair.union(
                                        bySize.stream().map(Piece::shape).toList()),
                                layout.work)
                        .keySet();
        Quadtree taken = new Quadtree();
        for (Piece piece : bySize) {
            layout.work.check();
            List<?> candidates = taken.query(piece.box());
            List<Piece> under = candidates.stream()
                    .map(Piece.class::cast)
                    .filter(other -> other.box().intersects(piece.box()))
                    .toList();
            boolean fixed = piece.asked() != null
                    || floors.contains(piece.index())
                    || under.stream().anyMatch(piece::isTwin);
            boolean inside = !fixed && isInside(piece, under);
            if (piece.asked() == Role.SOLID || inside && !map && shows(piece, under)) {
                pillar(piece);
                continue;
            }
            if (inside && map) {
                layout.ledger.add(Event.SWALLOWED);
            }
            layout.set(piece, Role.ROOM);
            floor.add(piece.shape());
            taken.insert(piece.box(), piece);
        }
    }

    /** A filled shape that straddles a bare outline is a pillar too. */
    private boolean isInside(Piece piece, List<Piece> under) {
        double covered = 0;
        for (Piece other : under) {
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
                                        OverlayNGRobust.union(
                                                under.stream().map(Piece::shape).toList()),
                                        OverlayNG.INTERSECTION))
                                .getArea()
                        >= INSIDE * piece.shape().getArea();
    }

    /** A shape in the very colour of all that is under it cannot be seen, and is no pillar. */
    private static boolean shows(Piece piece, List<Piece> under) {
        return !piece.isFilled()
                || piece.paint().outlined()
                || piece.paint().equals(Ink.AREA)
                || under.stream()
                        .anyMatch(other ->
                                !other.paint().fill().equals(piece.paint().fill()));
    }

    private void pillar(Piece piece) {
        if (pillars.firstLike(piece) == null) {
            if (piece.asked() == null || piece.index() < 0) {
                layout.ledger.add(Event.PILLAR);
            }
            pillars.add(piece);
            if (piece.disk() == null) {
                cut.add(piece.shape());
            } else {
                layout.solid(piece);
            }
        }
        layout.set(piece, Role.SOLID);
    }

    private void finish(List<Piece> lines) {
        Geometry room = floor.isEmpty() ? null : layout.repair.less(layout.repair.union(floor), cut);
        if (room == null || room.isEmpty()) {
            lines.forEach(line -> layout.leaveOut(line, Event.OPEN));
            return;
        }
        layout.room = room;
        Interior interior = new Interior(room);
        for (Piece line : lines) {
            Geometry inside = interior.clip(line.strokes());
            if (!inside.isEmpty()) {
                layout.wall(line, inside);
            } else if (interior.lengthHeld(line.strokes()) > 0) {
                layout.set(line, Role.ROOM);
            } else {
                layout.leaveOut(line, Event.OPEN);
            }
        }
    }
}
