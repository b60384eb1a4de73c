package penumbra.internal.io.imports.polygons;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** Quick questions about what lies inside an area, where its outline is neither inside nor outside. */
public final class Interior {
    /** Nearer to the outline than this share of the area's size, a point is on it. */
    private static final double ON = 1e-9;

    private final Geometry area;
    private final PreparedGeometry prepared;
    private final PointOnGeometryLocator locator;
    private final IndexedFacetDistance outline;
    private final double near;

    public Interior(Geometry area) {
        this.area = area;
        prepared = PreparedGeometryFactory.prepare(area);
        locator = new IndexedPointInAreaLocator(area);
        outline = new IndexedFacetDistance(area);
        Envelope box = area.getEnvelopeInternal();
        near = ON * box.getDiameter() + 8 * Math.ulp(Math.abs(box.getMaxX()) + Math.abs(box.getMaxY()));
    }

    private boolean isOnOutline(Vec point) {
        return outline.isWithinDistance(Shapes.FACTORY.createPoint(point.coordinate()), near);
    }

    public boolean holds(Vec point) {
        return locator.locate(point.coordinate()) != Location.EXTERIOR || isOnOutline(point);
    }

    /** Whether the middle of every edge is inside or on the outline. */
    public boolean holds(Geometry lines) {
        return Shapes.edges(lines).stream().allMatch(edge -> holds(edge.from().towards(edge.to(), 0.5)));
    }

    /** The length of the edges whose middle is inside or on the outline. */
    public double lengthHeld(Geometry lines) {
        return Shapes.edges(lines).stream()
                .filter(edge -> holds(edge.from().towards(edge.to(), 0.5)))
                .mapToDouble(edge -> edge.vector().length())
                .sum();
    }

    /** Whether a solid takes up any of the area. */
    public boolean overlaps(Geometry solid) {
        return prepared.intersects(solid) && (prepared.intersects(solid.getInteriorPoint()) || !area.touches(solid));
    }

    /** The parts of some lines that are inside; the lines themselves if that is all of them. */
    public Geometry clip(Geometry lines) {
        if (prepared.containsProperly(lines)) {
            return lines;
        }
        List<Coordinate[]> kept = new ArrayList<>();
        for (Coordinate[] line : Shapes.outlines(lines)) {
            CoordinateList run = new CoordinateList();
            for (Segment part : Shapes.edges(Shapes.FACTORY.createLineString(line)).stream()
                    .flatMap(this::inside)
                    .toList()) {
                if (!run.isEmpty()
                        && !run.get(run.size() - 1).equals2D(part.from().coordinate())) {
                    kept.add(run.toCoordinateArray());
                    run = new CoordinateList();
                }
                run.add(part.from().coordinate(), false);
                run.add(part.to().coordinate(), false);
            }
            if (!run.isEmpty()) {
                kept.add(run.toCoordinateArray());
            }
        }
        return ImportedShapes.lines(kept);
    }

    private Stream<Segment> inside(Segment edge) {
        Geometry line = Shapes.polyline(List.of(edge.from(), edge.to()));
        if (prepared.containsProperly(line)) {
            return Stream.of(edge);
        }
        if (!prepared.intersects(line)
                || IntStream.rangeClosed(0, 4)
                        .allMatch(i -> isOnOutline(edge.from().towards(edge.to(), i / 4.0)))) {
            return Stream.of();
        }
        return Shapes.edges(ValidPolygons.overlay(() -> OverlayNGRobust.overlay(line, area, OverlayNG.INTERSECTION)))
                .stream()
                .filter(part -> !isOnOutline(part.from().towards(part.to(), 0.5)));
    }
}
