package penumbra.internal.scene;

import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Uniform on a region with some area: concave, with holes and several parts. An invalid outline is repaired. */
public record Uniform(Geometry region) implements Component {
    public Uniform {
        region = Shapes.requireArea(region, "the region");
    }

    @Override
    public Vec center() {
        Vec corner = Vec.of(region.getCoordinate());
        Geometry near = Shapes.translated(region, corner.times(-1));
        return corner.plus(Vec.of(near.getCentroid().getCoordinate()));
    }

    @Override
    public Uniform movedTo(Vec to) {
        return new Uniform(Shapes.translated(region, to.minus(center())));
    }

    @Override
    public double support(Vec direction, double deviations) {
        double most = Double.NEGATIVE_INFINITY;
        for (Coordinate c : region.getCoordinates()) {
            most = Math.max(most, direction.x() * c.x + direction.y() * c.y);
        }
        return most;
    }

    @Override
    public <T> T match(
            Function<Gaussian, T> gaussian,
            Function<Uniform, T> uniform,
            Function<UniformDisk, T> round,
            Function<ExactPoint, T> point) {
        return uniform.apply(this);
    }
}
