package penumbra.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;

/**
 * A slow and plain second method for {@link RandomScenes#tame} scenes: Gauss rules over all lines, split at every
 * direction and offset where anything changes, with each line intersected with every raw edge.
 */
public final class PlainQuadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(5);
    private static final double FAR = 12;

    private final Scene scene;
    private final PlainSampling plain;
    private final List<Segment> opaque = new ArrayList<>();
    private final List<Vec> points = new ArrayList<>();

    public PlainQuadrature(Scene scene) {
        this.scene = scene;
        plain = new PlainSampling(scene);
        scene.obstacles()
                .forEach(o -> opaque.addAll(Shapes.edges(o.isSolid() ? Shapes.repaired(o.outline()) : o.outline())));
        if (scene.room() != null) {
            opaque.addAll(Shapes.edges(scene.room()));
        }
        List<Segment> all = new ArrayList<>(opaque);
        all.addAll(edges(scene.p()));
        all.addAll(edges(scene.q()));
        for (Segment a : all) {
            for (Segment b : all) {
                Coordinate crossing =
                        a == b ? a.from().coordinate() : segment(a).intersection(segment(b));
                for (Vec v : crossing == null ? List.<Vec>of() : List.of(Vec.of(crossing), a.to())) {
                    if (points.stream().noneMatch(known -> known.distance(v) < 1e-12)) {
                        points.add(v);
                    }
                }
            }
        }
    }

    public int vertices() {
        return points.size();
    }

    private static LineSegment segment(Segment s) {
        return new LineSegment(s.from().coordinate(), s.to().coordinate());
    }

    private static List<Segment> edges(Distribution d) {
        return d instanceof Uniform uniform ? Shapes.edges(uniform.region()) : List.of();
    }

    public double probability() {
        TreeSet<Double> angles = new TreeSet<>(List.of(0.0, Math.PI));
        points.forEach(a -> points.forEach(b -> angles.add((b.minus(a).angle() + Math.PI) % Math.PI)));
        return integrate(angles, 0.08, angle -> {
            Vec normal = Vec.polar(angle).left();
            double from =
                    -Math.min(scene.p().support(normal.times(-1), 6), scene.q().support(normal.times(-1), 6));
            double to = Math.min(scene.p().support(normal, 6), scene.q().support(normal, 6));
            TreeSet<Double> offsets = new TreeSet<>(List.of(from, to));
            points.stream()
                    .map(normal::dot)
                    .filter(offset -> offset > from && offset < to)
                    .forEach(offsets::add);
            return from < to ? integrate(offsets, 0.4, offset -> onLine(new Line(normal.times(offset), angle))) : 0;
        });
    }

    private double onLine(Line line) {
        Vec u = line.direction();
        TreeSet<Double> stops = crossings(line, u, opaque);
        stops.addAll(List.of(-2 * FAR, 2 * FAR));
        Profile p = new Profile(scene.p(), line, u);
        Profile q = new Profile(scene.q(), line, u);
        double sum = 0;
        for (double a : stops.headSet(stops.last())) {
            double b = stops.higher(a);
            double from = Math.max(a, q.from);
            double to = Math.min(b, q.to);
            if (from < to && plain.isFree(line.at((a + b) / 2).coordinate())) {
                TreeSet<Double> cuts = new TreeSet<>(List.of(from, to));
                cuts.addAll(p.stops.subSet(from, to));
                cuts.addAll(q.stops.subSet(from, to));
                double[] start = p.moments(a);
                double[] end = p.moments(b);
                sum += integrate(cuts, scene.p() instanceof Uniform && scene.q() instanceof Uniform ? FAR : 0.9, t -> {
                    double[] here = p.moments(t);
                    return q.density(t) * (t * (2 * here[0] - start[0] - end[0]) - (2 * here[1] - start[1] - end[1]));
                });
            }
        }
        return sum;
    }

    private static TreeSet<Double> crossings(Line line, Vec u, List<Segment> edges) {
        TreeSet<Double> positions = new TreeSet<>();
        for (Segment edge : edges) {
            double a = u.cross(edge.from().minus(line.point()));
            double b = u.cross(edge.to().minus(line.point()));
            if (a > 0 != b > 0) {
                positions.add(u.dot(edge.from().towards(edge.to(), a / (a - b))));
            }
        }
        return positions;
    }

    private static double integrate(TreeSet<Double> cuts, double longest, DoubleUnaryOperator f) {
        double sum = 0;
        for (double from : cuts.headSet(cuts.last())) {
            double length = cuts.higher(from) - from;
            int pieces = length < 1e-11 ? 0 : (int) Math.ceil(length / longest);
            for (int i = 0; i < pieces; i++) {
                double middle = from + (i + 0.5) * length / pieces;
                sum += length / pieces / 2 * RULE.integrate(x -> f.applyAsDouble(middle + x * length / pieces / 2));
            }
        }
        return sum;
    }

    /** A density along one line: a bell, or a constant between pairs of stops. */
    private static final class Profile {
        final TreeSet<Double> stops;
        final double from;
        final double to;
        private final double height;
        private double mean;
        private double tau;

        Profile(Distribution d, Line line, Vec u) {
            stops = crossings(line, u, edges(d));
            if (d instanceof Gaussian g) {
                Vec start = line.point().minus(g.center());
                tau = 1 / Math.sqrt(form(g, u, u));
                mean = -form(g, u, start) * tau * tau;
                height = Math.exp((mean * mean / (tau * tau) - form(g, start, start)) / 2)
                        / (2 * Math.PI * Math.sqrt(g.determinant()));
            } else {
                height = 1 / ((Uniform) d).region().getArea();
            }
            from = stops.isEmpty() ? mean - 6 * tau : stops.first();
            to = stops.isEmpty() ? mean + 6 * tau : stops.last();
        }

        private static double form(Gaussian g, Vec a, Vec b) {
            return (a.x() * b.x() * g.yy() - (a.x() * b.y() + a.y() * b.x()) * g.xy() + a.y() * b.y() * g.xx())
                    / g.determinant();
        }

        double density(double t) {
            return tau > 0
                    ? height * Math.exp(-(t - mean) * (t - mean) / (2 * tau * tau))
                    : height * (stops.headSet(t).size() % 2);
        }

        /** The integrals of the density, and of it times the position, up to t. */
        double[] moments(double t) {
            if (tau > 0) {
                double mass = height * tau * Math.sqrt(Math.PI / 2) * Erfc.value((mean - t) / (tau * Math.sqrt(2)));
                return new double[] {mass, mean * mass - tau * tau * density(t)};
            }
            double[] sums = new double[2];
            double sign = -height;
            for (double stop : stops) {
                double x = Math.min(t, stop);
                sums[0] += sign * x;
                sums[1] += sign * x * x / 2;
                sign = -sign;
            }
            return sums;
        }
    }
}
