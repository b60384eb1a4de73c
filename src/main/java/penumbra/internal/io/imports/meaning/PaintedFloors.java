package penumbra.internal.io.imports.meaning;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * Tells the floors of a plan from its walls and furniture. A floor is a filled shape that is too broad for a wall, and
 * that is named as one, is hemmed in by other shapes, or has things standing on it.
 */
final class PaintedFloors {
    /** Twice the area over the perimeter, as a share of the building's side, below which a shape may be a wall. */
    private static final double BROAD = 0.04;

    /** A floor's edge may stand off from a wall by this share of the building's side, which a thick stroke hides. */
    private static final double REACH = 0.02;

    /** Furniture in a corner is hemmed in on half of its outline, and in a niche on three quarters. */
    private static final double HEMMED = 0.8;

    /** The area over the squared perimeter of a corridor thirty times as long as it is wide. */
    private static final double COMPACT = 30.0 / (62 * 62);

    private static final int SAMPLES = 40;
    /** A layer of floors. "Ground floor" and "Living room" are no such names: those groups hold furniture. */
    private static final Pattern LAYER = Pattern.compile(
            "(?i)(.*[^a-z])?(floors|flooring|rooms|spaces|areas|zones|carpets|rugs|slabs|böden|räume)[^a-z]*"
                    + "|(class=)?(a-)?(floor|flor|room|space|area|zone|boden|raum)[^a-z]*");

    private static final Pattern SHAPE = Pattern.compile("(?i)(.*[^a-z])?(floor|(bed|bath)?room|carpet|rug)[^a-z]*");

    private final List<PlacedShape> pieces;
    private final double area;
    private final double side;
    private final STRtree edges = new STRtree();

    /** An edge, and the piece that it belongs to; none for the building's outline. */
    private record Edge(Segment segment, @Nullable PlacedShape owner) {}

    private PaintedFloors(List<PlacedShape> pieces, Geometry building) {
        this.pieces = pieces;
        area = building.getArea();
        side = Math.sqrt(area);
        index(building, null);
        pieces.forEach(piece -> index(piece.shape(), piece));
    }

    /**
     * The floors among the pieces of a building, by their indices.
     *
     * @param leaf the usual length of a door's leaf, or 0
     */
    static Map<Integer, PlacedShape> of(List<PlacedShape> pieces, Geometry building, double leaf, Work work) {
        double area = building.getArea();
        List<PlacedShape> broad = pieces.stream()
                .filter(piece -> piece.isFilled() && piece.asked() == null)
                .filter(piece -> 2 * piece.shape().getArea() / piece.shape().getLength() >= BROAD * Math.sqrt(area))
                .filter(piece -> !isCounter(piece.shape(), leaf))
                .toList();
        Map<Integer, PlacedShape> floors = named(pieces);
        if (!broad.isEmpty()) {
            PaintedFloors judge = new PaintedFloors(pieces, building);
            for (PlacedShape piece : broad) {
                work.check();
                List<PlacedShape> rooms = judge.roomsPaintedOn(piece, broad);
                rooms.forEach(room -> floors.put(room.index(), room));
                if (rooms.isEmpty() && judge.isFloor(piece)) {
                    floors.put(piece.index(), piece);
                }
            }
        }
        return floors;
    }

    /** A long band that is narrower than a door is no place to walk, however it is hemmed in. */
    private static boolean isCounter(Geometry shape, double leaf) {
        double width = 2 * shape.getArea() / shape.getLength();
        return width < leaf && shape.getLength() > 20 * width;
    }

    private void index(Geometry shape, @Nullable PlacedShape owner) {
        Shapes.edges(shape)
                .forEach(edge -> edges.insert(
                        new Envelope(edge.from().coordinate(), edge.to().coordinate()), new Edge(edge, owner)));
    }

    private double share(PlacedShape piece) {
        return piece.shape().getArea() / area;
    }

    /** A plan may be a dark block with light rooms painted over most of it, which leaves its walls. */
    private List<PlacedShape> roomsPaintedOn(PlacedShape block, List<PlacedShape> broad) {
        if (!block.paint().dark() || share(block) < 0.5) {
            return List.of();
        }
        List<PlacedShape> light = broad.stream()
                .filter(piece -> piece.index() > block.index()
                        && piece.paint().tone() > 0.75
                        && block.box().covers(piece.box()))
                .toList();
        return light.stream().mapToDouble(this::share).sum() >= share(block) / 2 ? light : List.of();
    }

    /** Dark shapes are mostly solids, and need better reasons. */
    private boolean isFloor(PlacedShape piece) {
        double share = share(piece);
        if (piece.paint().dark()) {
            return share >= 0.5 && isHemmed(piece) || share >= 0.1 && carried(piece) >= 3;
        }
        return share >= 0.01 && isHemmed(piece) || share >= 0.1 && carried(piece) >= 1;
    }

    /**
     * The light, compact shapes with the name of a floor or in a layer of floors, however small, unless they stand on
     * another one. A layer that holds the whole plan says nothing.
     */
    private static Map<Integer, PlacedShape> named(List<PlacedShape> pieces) {
        Map<ShapeGroup, Long> layers = pieces.stream()
                .flatMap(piece -> piece.source().labels().allGroups().stream())
                .filter(group -> LAYER.matcher(group.name()).matches())
                .collect(Collectors.groupingBy(group -> group, Collectors.counting()));
        layers.values().removeIf(count -> count == pieces.size());
        Map<Integer, PlacedShape> floors = new TreeMap<>();
        Quadtree laid = new Quadtree();
        for (PlacedShape piece : pieces) {
            ShapeLabels labels = piece.source().labels();
            boolean named = SHAPE.matcher(labels.name()).matches();
            if (piece.isFilled()
                    && piece.asked() == null
                    && !piece.paint().dark()
                    && (named || labels.allGroups().stream().anyMatch(layers::containsKey))
                    && piece.shape().getArea()
                            > COMPACT
                                    * piece.shape().getLength()
                                    * piece.shape().getLength()) {
                List<?> under = laid.query(piece.box());
                if (named
                        || under.stream()
                                .map(PlacedShape.class::cast)
                                .noneMatch(floor -> floor.shape().covers(piece.shape()))) {
                    floors.put(piece.index(), piece);
                    laid.insert(piece.box(), piece);
                }
            }
        }
        return floors;
    }

    private boolean isHemmed(PlacedShape piece) {
        LengthIndexedLine outline =
                new LengthIndexedLine(Shapes.FACTORY.buildGeometry(Faces.polygons(piece.shape()).stream()
                        .map(part -> Shapes.FACTORY.createLineString(
                                part.getExteriorRing().getCoordinates()))
                        .toList()));
        return IntStream.range(0, SAMPLES)
                        .mapToObj(i -> Vec.of(outline.extractPoint((i + 0.5) / SAMPLES * outline.getEndIndex())))
                        .filter(point -> isBesideAnother(point, piece))
                        .count()
                >= HEMMED * SAMPLES;
    }

    private boolean isBesideAnother(Vec point, PlacedShape piece) {
        for (Object item :
                edges.query(Box.around(point, REACH * side, REACH * side).envelope())) {
            Edge edge = (Edge) item;
            PlacedShape owner = edge.owner;
            if (owner != piece
                    && edge.segment.nearest(point).distance(point) <= REACH * side
                    && (owner == null || !piece.isSameAs(owner))) {
                return true;
            }
        }
        return false;
    }

    /** The number of shapes that are painted on this one, up to three. */
    private long carried(PlacedShape piece) {
        PreparedGeometry floor = PreparedGeometryFactory.prepare(piece.shape());
        return pieces.stream()
                .filter(other ->
                        other.index() > piece.index() && piece.box().covers(other.box()) && !piece.isSameAs(other))
                .filter(other -> floor.containsProperly(other.shape().getInteriorPoint()))
                .limit(3)
                .count();
    }
}
