package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Making, checking and taking apart JTS geometries. */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Shapes() {}

    /** The polygon through three or more corners; the first is not repeated. */
    public static Polygon polygon(List<Vec> corners) {
        Coordinate[] ring = new Coordinate[corners.size() + 1];
        Arrays.setAll(ring, i -> corners.get(i % corners.size()).coordinate());
        return FACTORY.createPolygon(ring);
    }

    public static LineString polyline(List<Vec> points) {
        return FACTORY.createLineString(points.stream().map(Vec::coordinate).toArray(Coordinate[]::new));
    }

    public static Geometry translated(Geometry shape, Vec by) {
        return AffineTransformation.translationInstance(by.x(), by.y()).transform(shape);
    }

    /** The area of a valid shape, accurate at any offset and for slivers. */
    public static double area(Geometry shape) {
        DD twice = DD.ZERO;
        for (Coordinate[] ring : outlines(shape)) {
            for (int i = 2; i < ring.length; i++) {
                Coordinate a = ring[i - 1];
                Coordinate b = ring[i];
                twice = twice.add(DD.ofDifference(a.x, ring[0].x).multiply(DD.ofDifference(b.y, ring[0].y)))
                        .subtract(DD.ofDifference(a.y, ring[0].y).multiply(DD.ofDifference(b.x, ring[0].x)));
            }
        }
        return twice.doubleValue() / 2;
    }

    /** The number of vertices, where a ring's first is not counted again at its end. */
    public static int vertexCount(Geometry shape) {
        int count = shape.getNumPoints();
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            count -= shape.getGeometryN(i) instanceof Polygon part && !part.isEmpty()
                    ? 1 + part.getNumInteriorRing()
                    : 0;
        }
        return count;
    }

    /** The shape itself if it is valid, or else its repair, which may be empty. */
    public static Geometry repaired(Geometry shape) {
        return shape.isValid() ? shape : Repair.of(shape);
    }

    /** The valid form of a polygonal shape that has some area; anything else is refused under the given name. */
    public static Geometry requireArea(Geometry shape, String name) {
        if (!(shape instanceof Polygonal)) {
            throw new BadInputException(name + " must be a polygon, not a " + shape.getGeometryType());
        }
        requireFinite(shape);
        Geometry valid = repaired(shape);
        if (!(area(valid) > 1 / (Limits.MAGNITUDE * Limits.MAGNITUDE))) {
            throw new BadInputException(name + " has no area");
        }
        return valid;
    }

    public static void requireFinite(Geometry shape) {
        shape.apply((CoordinateFilter) c -> {
            Limits.requireNumber(c.x, "a coordinate");
            Limits.requireNumber(c.y, "a coordinate");
        });
    }

    /** The polylines of a shape. A polygon's rings are closed, and run with its interior on their left. */
    public static List<Coordinate[]> outlines(Geometry shape) {
        List<Coordinate[]> lines = new ArrayList<>();
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            Geometry part = shape.getGeometryN(i);
            if (part.isEmpty()) {
                continue;
            }
            if (part instanceof Polygon polygon) {
                lines.add(oriented(polygon.getExteriorRing().getCoordinates(), true));
                for (int h = 0; h < polygon.getNumInteriorRing(); h++) {
                    lines.add(oriented(polygon.getInteriorRingN(h).getCoordinates(), false));
                }
            } else {
                lines.add(part.getCoordinates());
            }
        }
        return lines;
    }

    private static Coordinate[] oriented(Coordinate[] ring, boolean counterClockwise) {
        if (Orientation.isCCW(ring) == counterClockwise) {
            return ring;
        }
        Coordinate[] reversed = ring.clone();
        CoordinateArrays.reverse(reversed);
        return reversed;
    }

    /** The edges of {@link #outlines}, less those of no length. */
    public static List<Segment> edges(Geometry shape) {
        List<Segment> edges = new ArrayList<>();
        for (Coordinate[] line : outlines(shape)) {
            for (int i = 1; i < line.length; i++) {
                if (!line[i - 1].equals2D(line[i])) {
                    edges.add(new Segment(Vec.of(line[i - 1]), Vec.of(line[i])));
                }
            }
        }
        return edges;
    }
}
