package penumbra.internal.io.imports.meaning;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** Judges whether a file looks like a floor plan, so that reading it as one can be suggested. */
final class PlanLikeness {
    /** The fewest lines that make a plan without an outline. */
    private static final int FEWEST = 12;

    private PlanLikeness() {}

    /**
     * A plan has a room with something in it. Buildings side by side are none, nor are curves that happen to cross.
     *
     * @param trial the pieces laid out as a plan
     */
    static boolean isConvincing(List<PlacedShape> pieces, SceneDraft trial, boolean map) {
        Geometry room = trial.room;
        if (room == null) {
            return !map && isRuled(pieces);
        }
        if (isFreehand(pieces, room)) {
            return false;
        }
        if (pieces.stream().noneMatch(PlacedShape::hasArea)) {
            return room.getNumGeometries() == 1;
        }
        List<Geometry> floors = pieces.stream()
                .filter(piece -> piece.hasArea() && trial.role(piece.index()) == Role.ROOM)
                .map(PlacedShape::shape)
                .toList();
        boolean furnished = trial.obstacles().stream()
                .anyMatch(obstacle -> !map
                        || floors.stream()
                                .anyMatch(floor ->
                                        floor.contains(obstacle.outline().getInteriorPoint())));
        return furnished && room.getNumGeometries() <= 3;
    }

    /** Whether the drawing is mostly open lines along the axes, as walls with gaps for doors are. */
    static boolean isRuled(List<PlacedShape> pieces) {
        List<PlacedShape> lines =
                pieces.stream().filter(piece -> !piece.hasArea()).toList();
        double ruled = lines.stream()
                .flatMap(piece -> Shapes.edges(piece.shape()).stream())
                .map(Segment::vector)
                .filter(step -> Math.min(Math.abs(step.x()), Math.abs(step.y())) < 0.01 * step.length())
                .mapToDouble(Vec::length)
                .sum();
        return lines.size() >= FEWEST
                && ruled
                        > pieces.stream()
                                        .mapToDouble(piece -> piece.strokes().getLength())
                                        .sum()
                                / 2;
    }

    /** Whether curves make much of the outline, and are not the one bare outline of a round hall. */
    private static boolean isFreehand(List<PlacedShape> pieces, Geometry room) {
        IndexedFacetDistance outline = new IndexedFacetDistance(room);
        double near = 1e-6 * room.getEnvelopeInternal().getDiameter();
        double curved = pieces.stream()
                .filter(piece -> piece.source().curved()
                        && (piece.isFilled() || piece.shape().getArea() < 0.99 * room.getArea()))
                .flatMap(piece -> Shapes.edges(piece.strokes()).stream())
                .filter(edge -> edge.vector().length() < 0.05 * room.getLength())
                .filter(edge -> outline.isWithinDistance(
                        Shapes.FACTORY.createPoint(edge.middle().coordinate()), near))
                .mapToDouble(edge -> edge.vector().length())
                .sum();
        return curved > room.getLength() / 4;
    }
}
