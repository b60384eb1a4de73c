package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Makes a polygon valid. A ring encloses whatever it winds around, either way; holes are cut out, and parts are united.
 * JTS's fixer does that, and keeps slivers best; but it can lose a whole lobe of a ring that nearly retraces itself. So
 * its result is checked against one built face by face.
 */
final class Repair {
    /** Each face is tested against the whole ring, so larger shapes are left to JTS alone. */
    private static final int MOST_CHECKED = 5000;

    private Repair() {}

    static Geometry of(Geometry shape) {
        new CrossingCount().add(shape);
        Geometry fixed = GeometryFixer.fix(shape);
        if (!(shape instanceof Polygonal) || shape.getNumPoints() > MOST_CHECKED) {
            return fixed;
        }
        Geometry byFaces = byFaces(shape);
        return byFaces.getArea() - fixed.getArea()
                        > 1e-9 * Math.pow(shape.getEnvelopeInternal().getDiameter(), 2)
                ? byFaces
                : fixed;
    }

    private static Geometry byFaces(Geometry shape) {
        List<Geometry> parts = new ArrayList<>();
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            Polygon part = (Polygon) shape.getGeometryN(i);
            if (part.isValid()) {
                parts.add(part);
            } else {
                addRepaired(part, parts);
            }
        }
        return union(parts);
    }

    /** A hole that lies outside its shell counts as a part. */
    private static void addRepaired(Polygon polygon, List<Geometry> parts) {
        Geometry shell = enclosed(polygon.getExteriorRing());
        List<Geometry> holes = new ArrayList<>();
        for (int h = 0; h < polygon.getNumInteriorRing(); h++) {
            Geometry hole = enclosed(polygon.getInteriorRingN(h));
            (shell.intersects(hole) ? holes : parts).add(hole);
        }
        parts.add(holes.isEmpty() ? shell : OverlayNGRobust.overlay(shell, union(holes), OverlayNG.DIFFERENCE));
    }

    private static Geometry enclosed(LinearRing ring) {
        Polygon plain = Shapes.FACTORY.createPolygon(ring);
        Coordinate[] points = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
        if (points.length < 4 || plain.isValid()) {
            return GeometryFixer.fix(plain);
        }
        Geometry line = Shapes.FACTORY.createLineString(points);
        Polygonizer faces = new Polygonizer();
        faces.add(OverlayNGRobust.overlay(line, Shapes.FACTORY.createLineString(), OverlayNG.UNION));
        List<Geometry> inside = new ArrayList<>();
        for (Object face : faces.getPolygons()) {
            if (face instanceof Polygon area
                    && winding(points, area.getInteriorPoint().getCoordinate()) != 0) {
                inside.add(area);
            }
        }
        // The faces share whole edges, so dissolving those unites them, which is far quicker than an overlay.
        return inside.isEmpty()
                ? Shapes.FACTORY.createPolygon()
                : CoverageUnion.union(Shapes.FACTORY.buildGeometry(inside));
    }

    private static int winding(Coordinate[] ring, Coordinate point) {
        int winding = 0;
        for (int i = 1; i < ring.length; i++) {
            boolean rises = ring[i].y > point.y;
            if (rises != ring[i - 1].y > point.y) {
                int side = Orientation.index(ring[i - 1], ring[i], point);
                winding += rises == side > 0 ? side : 0;
            }
        }
        return winding;
    }

    private static Geometry union(List<Geometry> areas) {
        List<Geometry> some = areas.stream().filter(area -> !area.isEmpty()).toList();
        return some.isEmpty() ? Shapes.FACTORY.createPolygon() : OverlayNGRobust.union(some);
    }
}
