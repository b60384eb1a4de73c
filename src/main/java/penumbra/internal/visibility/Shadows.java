package penumbra.internal.visibility;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** The places that an edge hides from some point of a region. */
final class Shadows {
    private Shadows() {}

    /**
     * One convex shadow for each stretch of the region's border on the left of the edge. Its sides are the two sight lines
     * from there, past the edge's ends, that lean out furthest.
     *
     * @param size of a box that holds the edge, and all places that matter
     * @param noise a point that is no further from the edge's line is on it
     */
    static List<Geometry> of(Segment edge, Geometry region, double size, double noise) {
        Vec way = edge.vector().unit();
        List<Geometry> shadows = new ArrayList<>();
        for (Coordinate[] ring : Shapes.outlines(region)) {
            List<Vec> stretch = new ArrayList<>();
            for (int i = 1; i < ring.length; i++) {
                Segment side = new Segment(Vec.of(ring[i - 1]), Vec.of(ring[i]));
                boolean starts = way.cross(side.from().minus(edge.from())) > noise;
                boolean ends = way.cross(side.to().minus(edge.from())) > noise;
                if (starts || ends) {
                    stretch.add(starts ? side.from() : side.crossing(edge.from(), way));
                    stretch.add(ends ? side.to() : side.crossing(edge.from(), way));
                }
                if (!stretch.isEmpty() && (!ends || i == ring.length - 1)) {
                    shadows.add(shadow(edge, stretch, size, noise));
                    stretch.clear();
                }
            }
        }
        return shadows;
    }

    private static Geometry shadow(Segment edge, List<Vec> lamps, double size, double noise) {
        Vec way = edge.vector().unit();
        Vec behind = way.left().times(-1);
        // Angles turn from the edge's direction towards its back.
        ToDoubleBiFunction<Vec, Vec> angle =
                (end, lamp) -> Math.atan2(Math.abs(behind.dot(end.minus(lamp))), way.dot(end.minus(lamp)));
        double least = lamps.stream()
                .filter(lamp -> lamp.distance(edge.to()) > noise)
                .mapToDouble(lamp -> angle.applyAsDouble(edge.to(), lamp))
                .min()
                .orElseThrow();
        double most = lamps.stream()
                .filter(lamp -> lamp.distance(edge.from()) > noise)
                .mapToDouble(lamp -> angle.applyAsDouble(edge.from(), lamp))
                .max()
                .orElseThrow();
        List<Vec> corners = new ArrayList<>(List.of(edge.from(), edge.to()));
        for (int i = 0; i <= 3; i++) {
            double turn = least + (most - least) * i / 3;
            Vec out = way.times(Math.cos(turn)).plus(behind.times(Math.sin(turn)));
            corners.add((i < 2 ? edge.to() : edge.from()).plus(out.times(4 * size)));
        }
        return Shapes.repaired(Shapes.polygon(corners));
    }
}
