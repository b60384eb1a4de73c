package penumbra.internal.io.imports.polygons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.scene.Shapes;
import penumbra.internal.work.Work;

/**
 * Closes the hairline gaps between shapes that are meant to meet. Corners that nearly coincide become one, and a corner
 * that nearly lies on another shape's edge becomes a corner of that edge. This runs before any projection, which then
 * cannot bend the two apart. A polygon is never welded to itself, so its own narrow parts stay.
 */
public final class Welding {
    /** A gap below this share of the shapes' size is a hairline. */
    private static final double HAIRLINE = 1e-4;

    /** So is one that the rounding of the file's numbers explains, up to this share. */
    private static final double WIDEST = 5e-3;

    /** A gap below this share of the tolerance is only the noise of arithmetic on the edge, and is not reported. */
    private static final double NOISE = 1e-6;

    /** No part is changed by more than this share of its own size, however large the others are. */
    private static final double OWN_SHARE = 0.05;

    private static final int MOST_DECIMALS = 9;
    private static final int SHARED = -1;

    private final double tolerance;
    private final ImportReport report;
    private final Work work;
    private final Map<Cell, List<Corner>> grid = new HashMap<>();
    private final STRtree corners = new STRtree();
    private final Set<Coordinate> reported = new HashSet<>();
    private int parts;

    /** The tolerance for the part in hand. */
    private double reach;

    private record Cell(long x, long y) {}

    /** A place with the part that has a corner there, or {@code SHARED}. */
    private static final class Corner {
        final Coordinate at;
        int part;

        Corner(Coordinate at, int part) {
            this.at = at;
            this.part = part;
        }
    }

    private Welding(double tolerance, ImportReport report, Work work) {
        this.tolerance = tolerance;
        this.report = report;
        this.work = work;
    }

    /** Polygons and lines, which keep their structure but may come out invalid. */
    public static List<Geometry> weld(List<Geometry> shapes, ImportReport report, Work work) {
        double tolerance = tolerance(shapes);
        boolean lone = shapes.size() == 1 && shapes.get(0) instanceof Polygon;
        if (lone || !(tolerance > 0)) {
            return shapes;
        }
        Welding welding = new Welding(tolerance, report, work);
        List<Geometry> snapped = welding.eachLine(shapes, welding::snap);
        return welding.eachLine(snapped, welding::split);
    }

    /** Polygons are measured by the largest, so that a town's alleys stay open; lines by all of them together. */
    private static double tolerance(List<Geometry> shapes) {
        Envelope lines = new Envelope();
        double size = 0;
        int[] decimals = {0};
        for (Geometry shape : shapes) {
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                Geometry part = shape.getGeometryN(i);
                size = Math.max(size, part.getEnvelopeInternal().getDiameter());
                if (part instanceof LineString line && !line.isClosed()) {
                    lines.expandToInclude(part.getEnvelopeInternal());
                }
            }
            shape.apply((CoordinateFilter) c -> decimals[0] = decimals(c.y, decimals(c.x, decimals[0])));
        }
        size = Math.max(size, lines.getDiameter());
        // A gap that was drawn on purpose is at least one unit of the last decimal.
        double rounding = 0.95 * StrictMath.pow(10, -decimals[0]);
        return Math.max(HAIRLINE * size, Math.min(rounding, WIDEST * size));
    }

    private static int decimals(double value, int atLeast) {
        int decimals = atLeast;
        for (double scaled = value * StrictMath.pow(10, decimals);
                decimals <= MOST_DECIMALS && Math.abs(scaled - Math.rint(scaled)) > 1e-4;
                scaled *= 10) {
            decimals++;
        }
        return decimals;
    }

    private List<Geometry> eachLine(List<Geometry> shapes, UnaryOperator<Coordinate[]> change) {
        parts = 0;
        List<Geometry> changed = new ArrayList<>();
        for (Geometry shape : shapes) {
            List<Geometry> members = new ArrayList<>();
            for (int i = 0; i < shape.getNumGeometries(); i++, parts++) {
                work.check();
                reach = Math.min(
                        tolerance,
                        OWN_SHARE * shape.getGeometryN(i).getEnvelopeInternal().getDiameter());
                members.add(change(shape.getGeometryN(i), change));
            }
            changed.add(Shapes.FACTORY.buildGeometry(members));
        }
        return changed;
    }

    private static Geometry change(Geometry part, UnaryOperator<Coordinate[]> change) {
        if (part instanceof Polygon polygon) {
            return Shapes.FACTORY.createPolygon(
                    Shapes.FACTORY.createLinearRing(
                            change.apply(polygon.getExteriorRing().getCoordinates())),
                    IntStream.range(0, polygon.getNumInteriorRing())
                            .mapToObj(h -> Shapes.FACTORY.createLinearRing(
                                    change.apply(polygon.getInteriorRingN(h).getCoordinates())))
                            .toArray(LinearRing[]::new));
        }
        return Shapes.FACTORY.createLineString(change.apply(part.getCoordinates()));
    }

    /** The two ends of one line may meet as well. */
    private Coordinate[] snap(Coordinate[] line) {
        Coordinate[] snapped = new Coordinate[line.length];
        for (int i = 0; i < line.length; i++) {
            boolean closes = i == line.length - 1 && i >= 2 && line[i].distance(line[0]) <= (i >= 3 ? reach : 0);
            snapped[i] = (closes ? snapped[0] : corner(line[i]).at).copy();
            report(snapped[i], line[i].distance(snapped[i]));
        }
        return snapped;
    }

    private Corner corner(Coordinate at) {
        Cell cell = new Cell((long) Math.floor(at.x / tolerance), (long) Math.floor(at.y / tolerance));
        Corner nearest = null;
        for (int i = 0; i < 9; i++) {
            for (Corner other : grid.getOrDefault(new Cell(cell.x + i % 3 - 1, cell.y + i / 3 - 1), List.of())) {
                double distance = other.at.distance(at);
                if (distance <= (other.part == parts ? 0 : reach)
                        && (nearest == null || distance < nearest.at.distance(at))) {
                    nearest = other;
                }
            }
        }
        if (nearest == null) {
            nearest = new Corner(at, parts);
            grid.computeIfAbsent(cell, key -> new ArrayList<>(1)).add(nearest);
            corners.insert(new Envelope(at), nearest);
        } else if (nearest.part != parts) {
            nearest.part = SHARED;
        }
        return nearest;
    }

    private Coordinate[] split(Coordinate[] line) {
        Set<Coordinate> own = new HashSet<>(Arrays.asList(line));
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < line.length; i++) {
            if (i > 0 && !line[i - 1].equals2D(line[i])) {
                work.check();
                points.addAll(cornersOn(new LineSegment(line[i - 1], line[i]), own));
            }
            points.add(line[i]);
        }
        return points.toArray(Coordinate[]::new);
    }

    private List<Coordinate> cornersOn(LineSegment edge, Set<Coordinate> own) {
        Envelope near = new Envelope(edge.p0, edge.p1);
        near.expandBy(reach);
        List<Coordinate> found = new ArrayList<>();
        corners.query(near, item -> {
            Corner corner = (Corner) item;
            double along = edge.projectionFactor(corner.at);
            if (corner.part != parts
                    && along > 0
                    && along < 1
                    && edge.distance(corner.at) <= reach
                    && !own.contains(corner.at)) {
                found.add(corner.at.copy());
                report(corner.at, edge.distance(corner.at));
            }
        });
        found.sort(Comparator.comparingDouble(edge::projectionFactor).thenComparing(Comparator.naturalOrder()));
        return found;
    }

    private void report(Coordinate at, double gap) {
        if (gap > NOISE * tolerance && reported.add(at)) {
            report.add(Event.SLIT);
        }
    }
}
