package penumbra.internal.io.imports.maps;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import penumbra.internal.scene.Shapes;

/** Polygons from rings whose file does not say which hole belongs to which shell. */
final class Rings {
    private Rings() {}

    static Coordinate[] closed(Coordinate[] points) {
        CoordinateList ring = new CoordinateList(points);
        ring.closeRing();
        return ring.toCoordinateArray();
    }

    /** Each hole goes to the smallest shell around it, and one that has none is a shell itself. */
    static Geometry polygons(List<Coordinate[]> shells, List<Coordinate[]> holes) {
        Map<Polygon, List<LinearRing>> parts = new IdentityHashMap<>();
        Map<Polygon, PreparedGeometry> prepared = new IdentityHashMap<>();
        List<Polygon> order = new ArrayList<>();
        STRtree index = new STRtree();
        for (Coordinate[] ring : shells) {
            Polygon shell = Shapes.FACTORY.createPolygon(ring);
            order.add(shell);
            index.insert(shell.getEnvelopeInternal(), shell);
        }
        for (Coordinate[] ring : holes) {
            Polygon hole = Shapes.FACTORY.createPolygon(ring);
            Point inside = hole.getInteriorPoint();
            Polygon owner = null;
            for (Object item : index.query(hole.getEnvelopeInternal())) {
                Polygon shell = (Polygon) item;
                if (shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                        && prepared.computeIfAbsent(shell, PreparedGeometryFactory::prepare)
                                .intersects(inside)
                        && (owner == null || shell.getArea() < owner.getArea())) {
                    owner = shell;
                }
            }
            if (owner == null) {
                order.add(hole);
            } else {
                parts.computeIfAbsent(owner, shell -> new ArrayList<>()).add(hole.getExteriorRing());
            }
        }
        return Shapes.FACTORY.buildGeometry(order.stream()
                .map(shell -> Shapes.FACTORY.createPolygon(
                        shell.getExteriorRing(),
                        parts.getOrDefault(shell, List.of()).toArray(LinearRing[]::new)))
                .toList());
    }
}
