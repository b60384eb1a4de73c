package penumbra.internal.io.imports.meaning;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.polygons.Interior;
import penumbra.internal.io.imports.polygons.ValidPolygons;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** The filled shapes of a plan, sorted into floors and solids, for quick questions about what covers a point. */
final class PlanPaint {
    /** Only a filled shape that is wider than this share of the plan's side can be a floor without a name. */
    private static final double BROAD = 0.01;

    private final Map<Integer, PlacedShape> floors = new TreeMap<>();
    private final Map<Integer, PlacedShape> solids = new TreeMap<>();
    private final STRtree paved = new STRtree();
    private final STRtree filled = new STRtree();

    /**
     * @param flooring whether a shape's layer says that it is a floor's finish
     * @param onFloor points that the user says are on the floor, whatever is painted there
     * @param leaf the usual length of a door's leaf, or 0
     */
    PlanPaint(
            List<PlacedShape> pieces,
            Predicate<PlacedShape> flooring,
            List<Vec> onFloor,
            double leaf,
            SceneDraft draft) {
        Geometry building = building(pieces, draft.repair);
        if (building.getArea() > 0) {
            floors.putAll(PaintedFloors.of(pieces, building, leaf, draft.work));
        }
        STRtree joints = new STRtree();
        pieces.stream()
                .filter(piece -> !piece.isFilled() && flooring.test(piece))
                .forEach(piece -> joints.insert(piece.box(), piece.strokes()));
        for (PlacedShape piece : pieces) {
            boolean solid = piece.asked() == null ? piece.isFilled() : piece.asked() == Role.SOLID && piece.hasArea();
            if (solid && !floors.containsKey(piece.index())) {
                PlacedShape shown = uncovered(piece, draft.repair);
                boolean floor = flooring.test(piece)
                        || isTiled(piece, joints)
                        || onFloor.stream().anyMatch(at -> holds(shown.shape(), at));
                (floor ? floors : solids).put(piece.index(), floor ? piece : shown);
            }
        }
        solids.values().forEach(solid -> insert(filled, solid.shape()));
        floors.values().forEach(floor -> insert(paved, floor.shape()));
    }

    /** Joints that merely run on under a wall or a column are at most half as long as its outline. */
    private static boolean isTiled(PlacedShape piece, STRtree joints) {
        List<?> near = joints.query(piece.box());
        if (near.isEmpty() || piece.asked() != null || piece.paint().dark()) {
            return false;
        }
        Interior interior = new Interior(piece.shape());
        return near.stream()
                        .mapToDouble(lines -> interior.clip((Geometry) lines).getLength())
                        .sum()
                > 0.75 * piece.shape().getLength();
    }

    /** All that the lines enclose, or their hull if that is little. Finding that is slow, and seldom needed. */
    private static Geometry building(List<PlacedShape> pieces, ValidPolygons repair) {
        if (pieces.stream().noneMatch(PlacedShape::isFilled)) {
            return Shapes.FACTORY.createPolygon();
        }
        List<Geometry> strokes = pieces.stream().map(PlacedShape::strokes).toList();
        Geometry hull = Shapes.FACTORY.buildGeometry(strokes).convexHull();
        double least = BROAD * Math.sqrt(hull.getArea());
        if (pieces.stream()
                .noneMatch(piece -> piece.isFilled()
                        && 2 * piece.shape().getArea() > least * piece.shape().getLength())) {
            return hull;
        }
        Geometry enclosed = Faces.of(strokes, repair).shells();
        return enclosed.getArea() < hull.getArea() / 3 ? hull : enclosed;
    }

    /** A dark solid less the floors that are painted over it and lie within it. */
    private PlacedShape uncovered(PlacedShape solid, ValidPolygons repair) {
        List<Geometry> over = floors.values().stream()
                .filter(floor -> floor.index() > solid.index() && solid.box().covers(floor.box()))
                .filter(floor -> solid.paint().dark() && solid.asked() == null)
                .map(PlacedShape::shape)
                .toList();
        return over.isEmpty() ? solid : solid.withShape(repair.less(solid.shape(), over));
    }

    private static boolean holds(Geometry area, Vec point) {
        return SimplePointInAreaLocator.isContained(point.coordinate(), area);
    }

    private static void insert(STRtree index, Geometry area) {
        index.insert(area.getEnvelopeInternal(), new IndexedPointInAreaLocator(area));
    }

    private static boolean covers(STRtree index, Vec point) {
        List<?> near = index.query(new Envelope(point.coordinate()));
        return near.stream()
                .anyMatch(area -> ((PointOnGeometryLocator) area).locate(point.coordinate()) == Location.INTERIOR);
    }

    Collection<PlacedShape> solids() {
        return solids.values();
    }

    boolean isSolid(PlacedShape piece) {
        return solids.containsKey(piece.index());
    }

    boolean isFloor(PlacedShape piece) {
        return floors.containsKey(piece.index());
    }

    boolean isFilled(Vec point) {
        return covers(filled, point);
    }

    boolean isPaved(Vec point) {
        return covers(paved, point);
    }
}
