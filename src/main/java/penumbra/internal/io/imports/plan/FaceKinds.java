package penumbra.internal.io.imports.plan;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.quadtree.Quadtree;
import penumbra.internal.io.imports.plan.PlanCells.Border;
import penumbra.internal.io.imports.plan.PlanCells.Region;
import penumbra.internal.io.imports.plan.PlanFace.Kind;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.scene.Vec;

/**
 * Decides whether each face of a plan is floor, solid or outside. An enclosed face is floor, unless it is painted as a
 * solid, is too narrow to stand in, or has no door and is either an island in a larger floor or as small as a cupboard.
 */
final class FaceKinds {
    /** A cupboard has less area than this many squares of a door's leaf. */
    private static final double CUPBOARD = 4;

    private final PlanCells cells;
    private final PlanDrawing drawing;
    private final IntPredicate outdoors;
    private final BitSet filled = new BitSet();
    private final WallThickness thickness;
    private final List<Region> faces;
    private final Map<Region, Kind> kinds = new LinkedHashMap<>();

    /** For each face, the length of its border that each shape draws. */
    private final Map<Region, Map<Integer, Double>> owners = new HashMap<>();

    FaceKinds(PlanCells cells, PlanDrawing drawing, IntPredicate outdoors) {
        this.cells = cells;
        this.drawing = drawing;
        this.outdoors = outdoors;
        IntStream.range(0, cells.count())
                .filter(cell -> drawing.filled().test(within(cell)))
                .forEach(filled::set);
        thickness = measure();
        faces = cells.regions(border -> isAlike(border) && thickness.isPassable(border.edge()));
        Set<Region> withDoors = new HashSet<>();
        for (Border border : cells.borders()) {
            PlanEdge edge = border.edge();
            for (Region face :
                    edge.kind().blocks() && border.left() != border.right() ? beside(border) : List.<Region>of()) {
                owners.computeIfAbsent(face, key -> new TreeMap<>()).merge(edge.owner(), edge.length(), Double::sum);
                if (edge.kind() == PlanEdge.Kind.DOOR) {
                    withDoors.add(face);
                }
            }
        }
        drawing.doorsteps().forEach(steps -> withDoors.addAll(facesAt(steps)));
        decide(withDoors);
    }

    private Vec within(int cell) {
        return Vec.of(cells.cell(cell).getInteriorPoint().getCoordinate());
    }

    private boolean isAlike(Border border) {
        return outdoors.test(border.left()) == outdoors.test(border.right())
                && filled.get(border.left()) == filled.get(border.right());
    }

    /** If all that is enclosed is a band, as where the entrance is too wide to close, the open places give the scale. */
    private WallThickness measure() {
        List<Region> regions = cells
                .regions(border -> isAlike(border)
                        && !border.edge().kind().blocks()
                        && border.edge().kind() != PlanEdge.Kind.END_GAP)
                .stream()
                .distinct()
                .toList();
        List<Region> indoors =
                regions.stream().filter(region -> !isOutdoors(region)).toList();
        double open = widest(regions).map(Region::width).orElse(0.0);
        double room = widest(indoors)
                .filter(region -> !region.isElongated() || region.width() > open / 4)
                .map(Region::width)
                .orElse(open);
        double length = cells.borders().stream()
                .filter(border -> border.edge().kind().blocks())
                .mapToDouble(border -> border.edge().length())
                .sum();
        List<Region> unpaved = indoors.stream()
                .filter(region -> isFilled(region)
                        || !region.isElongated()
                        || !drawing.paved().test(within(region.cells.get(0))))
                .toList();
        return WallThickness.of(cells, unpaved, room, drawing.leaf(), length);
    }

    private Optional<Region> widest(List<Region> regions) {
        return regions.stream().filter(region -> !isFilled(region)).max(Comparator.comparingDouble(Region::width));
    }

    private void decide(Set<Region> withDoors) {
        double cupboard = CUPBOARD * drawing.leaf() * drawing.leaf();
        Quadtree holes = new Quadtree();
        for (Region face : faces.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(region -> -region.area))
                .toList()) {
            if (isOutdoors(face) || isFilled(face)) {
                kinds.put(face, isFilled(face) ? Kind.SOLID : Kind.OUTSIDE);
                continue;
            }
            Vec point = within(face.cells.get(0));
            boolean solid = isNarrow(face)
                    || !withDoors.contains(face)
                            && !drawing.paved().test(point)
                            && (face.area < cupboard || isIsland(face, point, holes));
            kinds.put(face, solid && !drawing.hollow().test(owner(face)) ? Kind.SOLID : Kind.FLOOR);
            if (!solid) {
                Faces.holes(cells.shape(face))
                        .forEach(hole -> holes.insert(hole.getEnvelopeInternal(), new Hole(hole, face.area)));
            }
        }
    }

    /** Furniture lengthens a room's border, so where that leaves a doubt, the space clear of all borders decides. */
    private boolean isNarrow(Region face) {
        double limit = thickness.limit();
        if (face.width() >= limit || face.area < 4 * limit * limit) {
            return face.width() < limit;
        }
        return !cells.hasRoom(face, limit / 2);
    }

    /** A hole in a floor of some area. */
    private record Hole(Polygon shape, double floor) {}

    private static boolean isIsland(Region face, Vec point, Quadtree holes) {
        List<?> near = holes.query(new Envelope(point.coordinate()));
        return near.stream()
                .map(Hole.class::cast)
                .anyMatch(hole -> face.area < hole.floor / 2
                        && SimplePointInAreaLocator.isContained(point.coordinate(), hole.shape));
    }

    /** From the largest to the smallest. The caller may change the kinds. */
    Map<Region, Kind> kinds() {
        return kinds;
    }

    Kind at(int cell) {
        return cell == PlanCells.BEYOND ? Kind.OUTSIDE : kinds.getOrDefault(faces.get(cell), Kind.OUTSIDE);
    }

    List<Region> beside(Border border) {
        return facesOf(IntStream.of(border.left(), border.right()));
    }

    List<Region> facesAt(List<Vec> points) {
        return facesOf(points.stream().mapToInt(cells::at));
    }

    private List<Region> facesOf(IntStream some) {
        return some.filter(cell -> cell != PlanCells.BEYOND)
                .mapToObj(faces::get)
                .toList();
    }

    /** The index of the shape that draws most of a face's border, or −1. */
    int owner(Region face) {
        return owners.getOrDefault(face, Map.of()).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(-1);
    }

    boolean isFilled(Region face) {
        return filled.get(face.cells.get(0));
    }

    private boolean isOutdoors(Region face) {
        return outdoors.test(face.cells.get(0));
    }

    WallThickness thickness() {
        return thickness;
    }
}
