package penumbra.internal.io.imports.lists;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Shapes;

/** Collects points that a list gives one by one into rings, and the rings into polygons. */
final class RingCollector {
    private final ImportedShapes contents;
    private final List<Coordinate[]> rings = new ArrayList<>();
    private final List<ShapeLabels> namings = new ArrayList<>();
    private CoordinateList open = new CoordinateList();
    private ShapeLabels labels = ShapeLabels.NONE;
    private int count;

    RingCollector(ImportedShapes contents) {
        this.contents = contents;
    }

    /** A point that returns to the ring's first ends the ring. */
    void add(double x, double y, ShapeLabels name) {
        contents.check();
        if (++count > Limits.COORDINATES) {
            throw Limits.tooManyVertices();
        }
        labels = open.isEmpty() ? name : labels;
        open.add(new Coordinate(x, y), false);
        if (open.size() >= 4 && open.get(0).equals2D(open.get(open.size() - 1))) {
            endRing();
        }
    }

    /** Two points are a wall. */
    void endRing() {
        if (open.size() >= 3) {
            open.closeRing();
        }
        Coordinate[] points = open.toCoordinateArray();
        open = new CoordinateList();
        if (CoordinateArrays.isRing(points)) {
            rings.add(points);
            namings.add(labels);
        } else if (points.length > 1) {
            contents.add(Shapes.FACTORY.createLineString(points), labels);
        } else if (points.length == 1) {
            contents.report().add(Event.POINT);
        }
    }

    /** If the first ring goes around all the others, they are its holes. Otherwise each is a polygon. */
    void finish() {
        endRing();
        List<Polygon> polygons =
                rings.stream().map(Shapes.FACTORY::createPolygon).toList();
        if (polygons.size() > 1) {
            PreparedGeometry first = PreparedGeometryFactory.prepare(polygons.get(0));
            if (polygons.stream()
                    .allMatch(other -> first.intersects(Shapes.FACTORY.createPoint(other.getCoordinate()))
                            && first.getGeometry().getEnvelopeInternal().covers(other.getEnvelopeInternal())
                            && (other == polygons.get(0) || first.intersects(other.getInteriorPoint())))) {
                finishWithHoles();
                return;
            }
            contents.report()
                    .assume("Read " + ImportReport.count(polygons.size(), "ring", "rings") + " as separate polygons.");
        }
        for (int i = 0; i < polygons.size(); i++) {
            contents.add(polygons.get(i), namings.get(i));
        }
    }

    private void finishWithHoles() {
        contents.report()
                .assume("Read the first ring as the outline, with "
                        + ImportReport.count(rings.size() - 1, "hole", "holes") + ".");
        LinearRing[] holes =
                rings.stream().skip(1).map(Shapes.FACTORY::createLinearRing).toArray(LinearRing[]::new);
        contents.add(
                Shapes.FACTORY.createPolygon(Shapes.FACTORY.createLinearRing(rings.get(0)), holes), namings.get(0));
    }
}
