package penumbra.internal.io.imports.polygons;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import penumbra.internal.scene.Shapes;

/** The bounded faces into which lines cut the plane. */
public record Faces(List<Polygon> all) {
    public static Faces of(List<Geometry> lines, ValidPolygons repair) {
        Polygonizer polygonizer = new Polygonizer();
        if (!lines.isEmpty()) {
            polygonizer.add(repair.noded(lines));
        }
        return new Faces(polygons(polygonizer.getGeometry().norm()));
    }

    public static List<Polygon> polygons(Geometry shape) {
        return IntStream.range(0, shape.getNumGeometries())
                .mapToObj(shape::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    public static Geometry multi(List<Polygon> polygons) {
        return polygons.size() == 1
                ? polygons.get(0)
                : Shapes.FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    }

    public static List<Polygon> holes(Geometry shape) {
        return polygons(shape).stream()
                .flatMap(part -> IntStream.range(0, part.getNumInteriorRing()).mapToObj(part::getInteriorRingN))
                .map(Shapes.FACTORY::createPolygon)
                .toList();
    }

    /** All that the lines enclose, as polygons whose outlines are the outermost lines. */
    public Geometry shells() {
        return united(all);
    }

    /** The union of polygons that do not overlap, and have the same vertices where they touch. */
    public static Geometry united(List<Polygon> faces) {
        return faces.size() < 2 ? multi(faces) : ValidPolygons.overlay(() -> CoverageUnion.union(multi(faces)));
    }
}
