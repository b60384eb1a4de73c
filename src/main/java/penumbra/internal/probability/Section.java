package penumbra.internal.probability;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import penumbra.internal.gaussian.Normal;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;

/**
 * A component's density on the lines of one direction. A Gaussian factors into a weight across the lines and a normal
 * distribution along each. A region has one density between its outlines. Scratch state for one thread.
 */
final class Section {
    enum Kind {
        NORMAL,
        FLAT,
        EXACT
    }

    /**
     * What does not depend on the direction, about the local origin.
     *
     * @param first with {@code second}, the columns of a matrix that maps the standard Gaussian to one with the
     *     component's covariance
     * @param determinant that of the matrix
     * @param corners with {@code radius}: the component, unless it is normal, lies within that distance of their hull
     * @param thickness the least width over which the density changes, as a deviation
     */
    record Form(
            Kind kind,
            Vec center,
            Vec first,
            Vec second,
            double determinant,
            List<Vec> corners,
            double radius,
            double density,
            double thickness) {
        static Form of(Component component, Vec origin) {
            return component.match(
                    gaussian -> normal(gaussian, origin),
                    uniform -> polygon(uniform, origin),
                    round -> disk(round.center().minus(origin), round.disk().radius(), Kind.FLAT),
                    point -> disk(point.center().minus(origin), 0, Kind.EXACT));
        }

        private static Form normal(Gaussian g, Vec origin) {
            double root = Math.sqrt(g.determinant());
            Vec center = g.center().minus(origin);
            return new Form(Kind.NORMAL, center, g.offset(1, 0), g.offset(0, 1), root, List.of(), 0, 0, g.minor());
        }

        private static Form disk(Vec center, double radius, Kind kind) {
            double half = radius / 2;
            double density = 1 / (Math.PI * radius * radius);
            return new Form(
                    kind,
                    center,
                    new Vec(half, 0),
                    new Vec(0, half),
                    half * half,
                    List.of(center),
                    radius,
                    density,
                    half);
        }

        private static Form polygon(Uniform uniform, Vec origin) {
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
            return new Form(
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

    final Form form;
    final boolean normal;

    /** The centre's offset, and the deviation of the offsets. */
    double across;

    double spread;

    /** For a Gaussian: the deviation along a line, and how its mean moves with the line's offset. */
    double tau;

    double perTau;
    double drift;

    /** For a Gaussian and the present line: its offset in deviations, the density of that, and the mean along it. */
    double z;

    double weight;
    double mean;

    private double along;
    private double perSpread;
    private double ux;
    private double uy;

    Section(Form form) {
        this.form = form;
        normal = form.kind == Kind.NORMAL;
    }

    void aim(double unitX, double unitY) {
        if (unitX == ux && unitY == uy) {
            return;
        }
        ux = unitX;
        uy = unitY;
        Vec u = new Vec(ux, uy);
        double a = u.cross(form.first);
        double b = u.cross(form.second);
        across = u.cross(form.center);
        along = u.dot(form.center);
        spread = Math.sqrt(a * a + b * b);
        perSpread = 1 / spread;
        drift = (a * u.dot(form.first) + b * u.dot(form.second)) * perSpread * perSpread;
        tau = form.determinant * perSpread;
        perTau = 1 / tau;
    }

    void moveTo(double offset) {
        if (normal) {
            z = (offset - across) * perSpread;
            weight = Normal.pdf(z) * perSpread;
            mean = meanAt(offset);
        }
    }

    double meanAt(double offset) {
        return along + drift * (offset - across);
    }

    /** The offset of the last line in the sense −1 or 1 that meets the component, cut off at some deviations. */
    double limit(int sense, double deviations) {
        if (normal) {
            return across + sense * deviations * spread;
        }
        double most = Double.NEGATIVE_INFINITY;
        for (Vec corner : form.corners) {
            most = Math.max(most, sense * (ux * corner.y() - uy * corner.x()));
        }
        return sense * (most + form.radius);
    }

    /** The deviation of a Gaussian whose offsets are as concentrated as the component's can be. */
    double thickness() {
        if (normal) {
            return spread;
        }
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Vec corner : form.corners) {
            least = Math.min(least, ux * corner.x() + uy * corner.y());
            most = Math.max(most, ux * corner.x() + uy * corner.y());
        }
        return Normal.PEAK / (form.density * (most - least + 2 * form.radius));
    }
}
