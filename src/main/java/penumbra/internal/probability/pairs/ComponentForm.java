package penumbra.internal.probability.pairs;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;

/**
 * Describes a component about a local origin, by what does not depend on the direction of a line.
 *
 * @param first with {@code second}, the columns of a matrix that maps the standard Gaussian to one with the
 *     component's covariance
 * @param determinant that of the matrix
 * @param corners with {@code radius}: the component, unless it is normal, lies within that distance of their hull
 * @param thickness the least width over which the density changes, as a deviation
 */
public record ComponentForm(
        Kind kind,
        Vec center,
        Vec first,
        Vec second,
        double determinant,
        List<Vec> corners,
        double radius,
        double density,
        double thickness) {
    /** A Gaussian, a uniform region, or an exact point. */
    public enum Kind {
        NORMAL,
        FLAT,
        EXACT
    }

    /** The direction in which the component is most spread out. */
    public Vec longAxis() {
        double difference =
                first.x() * first.x() + second.x() * second.x() - first.y() * first.y() - second.y() * second.y();
        return Vec.polar(new Vec(difference, 2 * (first.x() * first.y() + second.x() * second.y())).angle() / 2);
    }

    static ComponentForm of(Component component, Vec origin) {
        return component.match(
                gaussian -> normal(gaussian, origin),
                uniform -> polygon(uniform, origin),
                round -> disk(round.center().minus(origin), round.disk().radius(), Kind.FLAT),
                point -> disk(point.center().minus(origin), 0, Kind.EXACT));
    }

    private static ComponentForm normal(Gaussian g, Vec origin) {
        double root = Math.sqrt(g.determinant());
        Vec center = g.center().minus(origin);
        return new ComponentForm(Kind.NORMAL, center, g.offset(1, 0), g.offset(0, 1), root, List.of(), 0, 0, g.minor());
    }

    private static ComponentForm disk(Vec center, double radius, Kind kind) {
        double half = radius / 2;
        double density = 1 / (Math.PI * radius * radius);
        return new ComponentForm(
                kind, center, new Vec(half, 0), new Vec(0, half), half * half, List.of(center), radius, density, half);
    }

    private static ComponentForm polygon(Uniform uniform, Vec origin) {
        Vec center = uniform.center();
        double area = Shapes.area(uniform.region());
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (Segment edge : Shapes.edges(uniform.region())) {
            Vec a = edge.from().minus(center);
            Vec b = edge.to().minus(center);
            Vec sum = a.plus(b);
            double share = a.cross(b) / (24 * area);
            xx += share * (a.x() * a.x() + b.x() * b.x() + sum.x() * sum.x());
            xy += share * (a.x() * a.y() + b.x() * b.y() + sum.x() * sum.y());
            yy += share * (a.y() * a.y() + b.y() * b.y() + sum.y() * sum.y());
        }
        double thickness = area / uniform.region().getLength();
        double wide = Math.sqrt(Math.max(xx, thickness * thickness / 4));
        double rest = Math.sqrt(Math.max(yy - xy * xy / (wide * wide), thickness * thickness / 4));
        Coordinate[] hull = uniform.region().convexHull().getCoordinates();
        return new ComponentForm(
                Kind.FLAT,
                center.minus(origin),
                new Vec(wide, xy / wide),
                new Vec(0, rest),
                wide * rest,
                Arrays.stream(hull).map(c -> Vec.of(c).minus(origin)).toList(),
                0,
                1 / area,
                thickness);
    }
}
