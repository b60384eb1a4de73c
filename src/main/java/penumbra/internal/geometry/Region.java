package penumbra.internal.geometry;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Shapes;

/**
 * A probability density that is constant between polygon edges.
 *
 * @param polygons valid polygonal shapes, each inside the next
 * @param densities the density, per world area, where 1, 2, … of them overlap
 */
public record Region(List<? extends Geometry> polygons, List<Double> densities) {
    public static final Region NONE = new Region(List.of(), List.of());

    public static Region uniform(Geometry shape) {
        return new Region(List.of(shape), List.of(1 / Shapes.area(shape)));
    }

    double density(int depth) {
        return depth <= 0 || densities.isEmpty() ? 0 : densities.get(Math.min(depth, densities.size()) - 1);
    }
}
