package penumbra.internal.io.imports.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.polygons.ValidPolygons;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** The cells into which a plan's lines, its closed gaps and its hull cut the plane, and the borders between them. */
final class PlanCells {
    /** In place of a cell: all that lies beyond the hull. */
    static final int BEYOND = -1;

    /** A room has at least this share of its area clear of its borders, as sampled on a grid with so many rows. */
    private static final double CLEAR = 0.2;

    private static final int GRID = 30;

    private final List<Polygon> cells;
    private final Map<Region, Geometry> shapes = new HashMap<>();
    private final List<Border> borders = new ArrayList<>();
    private final List<Border> drawn = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final Map<Integer, PointOnGeometryLocator> locators = new HashMap<>();

    /** An edge with the cells on its two sides, which are the same for a line that stands free. */
    record Border(PlanEdge edge, int left, int right) {}

    /** Some cells between which one can pass, measured as one area. */
    static final class Region {
        final List<Integer> cells = new ArrayList<>(1);
        double area;
        double perimeter;

        double width() {
            return 2 * area / perimeter;
        }

        /** Whether it is at least about eight times as long as it is wide. */
        boolean isElongated() {
            return perimeter * perimeter > 40 * area;
        }
    }

    /** @param drawing with noded edges */
    PlanCells(PlanDrawing drawing, Work work) {
        List<PlanEdge> lines = drawing.edges();
        List<PlanEdge> all = new ArrayList<>(lines);
        all.addAll(WallGaps.close(PlanEdge.distinct(lines), drawing.widestGap(), drawing.atLeafTip(), work));
        Shapes.edges(PlanEdge.hull(lines))
                .forEach(side -> all.add(new PlanEdge(side, PlanEdge.Kind.HULL, -1, false, 0)));
        List<PlanEdge> noded = PlanEdge.noded(all);
        List<PlanEdge> distinct = PlanEdge.distinct(noded);
        work.check();
        Polygonizer polygonizer = new Polygonizer();
        distinct.forEach(edge -> polygonizer.add((Geometry) Shapes.FACTORY.createLineString(edge.coordinates())));
        cells = Faces.polygons(ValidPolygons.overlay(polygonizer::getGeometry));
        work.check();
        Map<Segment, Integer> leftOf = new HashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            index.insert(cells.get(i).getEnvelopeInternal(), i);
            for (Segment side : Shapes.edges(cells.get(i))) {
                leftOf.put(side, i);
            }
        }
        distinct.forEach(edge -> borders.add(border(edge, leftOf)));
        noded.stream().filter(edge -> edge.owner() >= 0).forEach(edge -> drawn.add(border(edge, leftOf)));
    }

    private Border border(PlanEdge edge, Map<Segment, Integer> leftOf) {
        Segment line = edge.segment();
        int left = leftOf.getOrDefault(line, BEYOND);
        int right = leftOf.getOrDefault(new Segment(line.to(), line.from()), BEYOND);
        if (left == BEYOND && right == BEYOND) {
            int around = at(line.middle());
            return new Border(edge, around, around);
        }
        return new Border(edge, left, right);
    }

    int count() {
        return cells.size();
    }

    Polygon cell(int index) {
        return cells.get(index);
    }

    /** Each stretch once. */
    List<Border> borders() {
        return borders;
    }

    /** The stretches of the file's own lines, each as often as it is drawn. */
    List<Border> drawn() {
        return drawn;
    }

    /** The cell that holds a point, or {@link #BEYOND}. */
    int at(Vec point) {
        for (Object item : index.query(new Envelope(point.coordinate()))) {
            int cell = (Integer) item;
            PointOnGeometryLocator locator =
                    locators.computeIfAbsent(cell, i -> new IndexedPointInAreaLocator(cells.get(i)));
            if (locator.locate(point.coordinate()) != Location.EXTERIOR) {
                return cell;
            }
        }
        return BEYOND;
    }

    /** For each cell its region, when the given borders are open. */
    List<Region> regions(Predicate<Border> open) {
        Clusters clusters = new Clusters(count());
        borders.stream()
                .filter(border -> border.left != BEYOND && border.right != BEYOND && open.test(border))
                .forEach(border -> clusters.join(border.left, border.right));
        List<Region> regions = new ArrayList<>();
        for (int i = 0; i < count(); i++) {
            Region region = clusters.of(i) == i ? new Region() : regions.get(clusters.of(i));
            region.cells.add(i);
            region.area += cells.get(i).getArea();
            regions.add(region);
        }
        for (Border border : borders) {
            if (border.left == BEYOND
                    || border.right == BEYOND
                    || regions.get(border.left) != regions.get(border.right)) {
                IntStream.of(border.left, border.right)
                        .filter(cell -> cell != BEYOND)
                        .forEach(cell -> regions.get(cell).perimeter += border.edge.length());
            }
        }
        return regions;
    }

    Geometry shape(Region region) {
        return shapes.computeIfAbsent(
                region,
                key -> Faces.united(region.cells.stream().map(cells::get).toList()));
    }

    /** Whether much of a region is further than some distance from its borders. */
    boolean hasRoom(Region region, double clearance) {
        Geometry shape = shape(region);
        Box box = Box.of(shape.getEnvelopeInternal());
        PointOnGeometryLocator locator = new IndexedPointInAreaLocator(shape);
        IndexedFacetDistance border = new IndexedFacetDistance(shape);
        int inside = 0;
        int clear = 0;
        for (double row = 0.5; row < GRID; row++) {
            for (double column = 0.5; column < GRID; column++) {
                Coordinate point = new Coordinate(
                        box.minX() + column * box.width() / GRID, box.minY() + row * box.height() / GRID);
                if (locator.locate(point) == Location.INTERIOR) {
                    inside++;
                    clear += border.isWithinDistance(Shapes.FACTORY.createPoint(point), clearance) ? 0 : 1;
                }
            }
        }
        return clear > CLEAR * inside;
    }
}
