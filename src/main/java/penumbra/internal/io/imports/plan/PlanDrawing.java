package penumbra.internal.io.imports.plan;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * What a plan shows of the building itself, without its furniture and notes.
 *
 * @param swings each as a line from one end of a door's arc, through its hinge, to the other end
 * @param filled whether a point lies in a shape that is painted as a solid
 * @param paved whether a point lies in a shape that is painted as a floor
 * @param hollow whether the shape with this index was asked for as a wall, so that it encloses no solid
 */
public record PlanDrawing(
        List<PlanEdge> edges, List<Geometry> swings, Predicate<Vec> filled, Predicate<Vec> paved, IntPredicate hollow) {
    /** The widest gap that is closed, in leaves, or as a share of the building's side where no door is drawn. */
    private static final double LEAVES = 3;

    private static final double SIDE = 0.3;

    PlanDrawing withEdges(List<PlanEdge> others) {
        return new PlanDrawing(others, swings, filled, paved, hollow);
    }

    double leaf() {
        return leaf(swings);
    }

    /** The median length of a door's leaf, or 0. */
    public static double leaf(List<Geometry> swings) {
        return swings.stream()
                .mapToDouble(swing -> swing.getLength() / 2)
                .sorted()
                .skip(swings.size() / 2)
                .findFirst()
                .orElse(0);
    }

    double widestGap() {
        double side = Math.sqrt(PlanEdge.hull(edges).getArea());
        return swings.isEmpty() ? SIDE * side : Math.max(LEAVES * leaf(), SIDE * side / 4);
    }

    /** Whether a point is at the tip of a door's leaf, which swings aside however near it comes to a wall. */
    Predicate<Vec> atLeafTip() {
        STRtree tips = new STRtree();
        for (Geometry swing : swings) {
            double reach = swing.getLength() / 10;
            IntStream.of(0, 2)
                    .forEach(end -> tips.insert(
                            Box.around(Vec.of(swing.getCoordinates()[end]), reach, reach)
                                    .envelope(),
                            swing));
        }
        return point -> !tips.query(new Envelope(point.coordinate())).isEmpty();
    }

    /** For each door, points half a leaf to either side of its swing's two sides. Some lie in each room that it joins. */
    List<List<Vec>> doorsteps() {
        return swings.stream()
                .map(swing -> Shapes.edges(swing).stream()
                        .flatMap(side -> Stream.of(-0.5, 0.5)
                                .map(way ->
                                        side.middle().plus(side.vector().left().times(way))))
                        .toList())
                .toList();
    }
}
