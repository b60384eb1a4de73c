package penumbra.internal.io.imports.polygons;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.util.AssertionFailedException;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Shapes;

/** Makes valid polygons. Outlines so tangled that their repair would take minutes are refused at once. */
public final class ValidPolygons {
    private static final int CROSSING_LIMIT = 100_000;

    private final ImportReport report;
    private int crossings;

    public ValidPolygons(ImportReport report) {
        this.report = report;
    }

    /** The polygonal shape itself, or its repair, which may be empty. */
    public Geometry valid(Geometry shape) {
        if (shape.isValid()) {
            return shape;
        }
        countCrossings(Shapes.outlines(shape));
        Geometry fixed = overlay(() -> Shapes.repaired(shape));
        if (!fixed.isValid()) {
            throw new BadInputException("a polygon cannot be repaired: its parts differ too much in size");
        }
        if (!fixed.isEmpty()) {
            report.add(Event.INVALID);
        }
        return fixed;
    }

    /** The lines, cut wherever they meet. */
    public Geometry noded(List<Geometry> lines) {
        List<Coordinate[]> all =
                lines.stream().flatMap(line -> Shapes.outlines(line).stream()).toList();
        requireFewCrossings(all);
        return overlay(() ->
                OverlayNGRobust.overlay(ImportedShapes.lines(all), Shapes.FACTORY.createLineString(), OverlayNG.UNION));
    }

    /** Refuses lines that cross so often that cutting them would take minutes. */
    public void requireFewCrossings(List<Coordinate[]> lines) {
        crossings = 0;
        countCrossings(lines);
    }

    /** An area less some others. */
    public Geometry less(Geometry area, List<Geometry> others) {
        return others.isEmpty()
                ? area
                : Faces.multi(Faces.polygons(
                        overlay(() -> OverlayNGRobust.overlay(area, union(others), OverlayNG.DIFFERENCE))));
    }

    public Geometry union(List<Geometry> solids) {
        if (solids.size() == 1) {
            return solids.get(0);
        }
        crossings = 0;
        countCrossings(solids.stream().flatMap(s -> Shapes.outlines(s).stream()).toList());
        return overlay(() -> OverlayNGRobust.union(solids));
    }

    /** The area that a painter fills: where the rings wind an odd number of times, or else any number but zero. */
    public Geometry fill(List<Coordinate[]> rings, boolean evenOdd) {
        List<Polygon> polygons =
                rings.stream().map(Shapes.FACTORY::createPolygon).toList();
        boolean simple = polygons.stream().allMatch(Polygon::isValid);
        if (simple && polygons.size() == 1) {
            return polygons.get(0);
        }
        Geometry apart = Shapes.FACTORY.buildGeometry(polygons);
        if (simple && apart.isValid()) {
            return apart;
        }
        countCrossings(rings);
        Geometry filled = overlay(() -> filledFaces(rings, evenOdd));
        if (!simple && !filled.isEmpty()) {
            report.add(Event.INVALID);
        }
        return filled;
    }

    private static Geometry filledFaces(List<Coordinate[]> rings, boolean evenOdd) {
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNGRobust.union(ImportedShapes.lines(rings)));
        SortedPackedIntervalRTree edges = new SortedPackedIntervalRTree();
        for (Coordinate[] ring : rings) {
            for (int i = 1; i < ring.length; i++) {
                LineSegment edge = new LineSegment(ring[i - 1], ring[i]);
                edges.insert(edge.minY(), edge.maxY(), edge);
            }
        }
        List<Polygon> kept = new ArrayList<>();
        for (Polygon face : Faces.polygons(polygonizer.getGeometry().norm())) {
            int turns = winding(edges, face.getInteriorPoint().getCoordinate());
            if (evenOdd ? turns % 2 != 0 : turns != 0) {
                kept.add(face);
            }
        }
        return kept.isEmpty()
                ? Shapes.FACTORY.createPolygon()
                : CoverageUnion.union(Shapes.FACTORY.buildGeometry(kept));
    }

    /** The edges that cross the ray to the right of a point: those going up less those going down. */
    private static int winding(SortedPackedIntervalRTree edges, Coordinate point) {
        int[] turns = {0};
        edges.query(point.y, point.y, item -> {
            LineSegment edge = (LineSegment) item;
            int rise = (edge.p1.y > point.y ? 1 : 0) - (edge.p0.y > point.y ? 1 : 0);
            turns[0] += rise == edge.orientationIndex(point) ? rise : 0;
        });
        return turns[0];
    }

    /** In normal form, since the order of JTS's parts and corners can depend on the Java version. */
    public static Geometry overlay(Supplier<Geometry> operation) {
        try {
            return operation.get().norm();
        } catch (TopologyException | AssertionFailedException e) {
            throw new BadInputException("a polygon cannot be repaired: " + e.getMessage(), e);
        }
    }

    private void countCrossings(List<Coordinate[]> rings) {
        LineIntersector meeting = new RobustLineIntersector();
        SegmentIntersector counter = new SegmentIntersector() {
            @Override
            public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
                meeting.computeIntersection(
                        a.getCoordinate(i), a.getCoordinate(i + 1), b.getCoordinate(j), b.getCoordinate(j + 1));
                if (meeting.isProper() && ++crossings > CROSSING_LIMIT) {
                    throw new BadInputException("outlines cross more often than the limit of 100,000 for repairs");
                }
            }

            @Override
            public boolean isDone() {
                return false;
            }
        };
        new MCIndexNoder(counter)
                .computeNodes(rings.stream()
                        .map(ring -> new BasicSegmentString(ring, null))
                        .toList());
    }
}
