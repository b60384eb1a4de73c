package penumbra.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import penumbra.internal.gaussian.GaussRule;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/**
 * The probability that the whole line through p and q misses every obstacle and hole, for two regions. It is what the
 * hourglasses alone give, and falls short of P wherever a line meets an obstacle beyond p or q.
 *
 * <p>With dp dq = |t − s| ds dt dρ dθ, the integrand is a cubic in ρ between the offsets of two vertices, and smooth in θ
 * between the directions through two vertices. Gauss rules integrate over those pieces.
 */
public final class HourglassRule {
    private static final int VERTEX_LIMIT = 80;
    private static final int EVEN_CUTS = 64;
    private static final GaussRule TURN = GaussRule.of(8);
    private static final GaussRule SHIFT = GaussRule.of(2);

    private final List<Segment> first;
    private final List<Segment> second;
    private final List<Segment> opaque = new ArrayList<>();
    private final List<Vec> vertices;

    private HourglassRule(Scene scene, Uniform p, Uniform q) {
        first = Shapes.edges(p.region());
        second = Shapes.edges(q.region());
        Stream.concat(
                        scene.obstacles().stream().filter(Obstacle::blocks).map(Obstacle::outline),
                        scene.holes().stream())
                .forEach(shape -> opaque.addAll(Shapes.edges(shape)));
        Stream<Vec> crossings = Stream.of(p.region()
                        .getBoundary()
                        .intersection(q.region().getBoundary())
                        .getCoordinates())
                .map(Vec::of);
        Stream<Vec> corners =
                Stream.of(first, second, opaque).flatMap(List::stream).flatMap(e -> Stream.of(e.from(), e.to()));
        vertices = Stream.concat(corners, crossings).distinct().toList();
    }

    public static Result<Double> probability(Scene scene, Work work) {
        if (!scene.sight().isPlain()) {
            return new Result.Refused<>("The rule takes no range or field of view, and cannot assume free space");
        }
        Uniform p = Regions.polygonOf(scene.p()).orElse(null);
        Uniform q = Regions.polygonOf(scene.q()).orElse(null);
        boolean round =
                scene.obstacles().stream().anyMatch(o -> o.body().match(solid -> false, wall -> false, disk -> true));
        if (p == null || q == null || round || scene.vertexCount() > VERTEX_LIMIT) {
            return new Result.Refused<>(
                    "The rule needs two polygons, no disks and at most " + VERTEX_LIMIT + " vertices");
        }
        return new Result.Ready<>(
                new HourglassRule(scene, p, q).measure(work) / Shapes.area(p.region()) / Shapes.area(q.region()));
    }

    private double measure(Work work) {
        DoubleStream.Builder cuts = DoubleStream.builder();
        for (int i = 0; i <= EVEN_CUTS; i++) {
            cuts.add(Math.PI * i / EVEN_CUTS);
        }
        for (int i = 0; i < vertices.size(); i++) {
            for (int j = 0; j < i; j++) {
                cuts.add((vertices.get(i).minus(vertices.get(j)).angle() + Math.PI) % Math.PI);
            }
        }
        return integrate(cuts.build(), TURN, theta -> {
            work.check();
            Vec u = Vec.polar(theta);
            return integrate(vertices.stream().mapToDouble(u::cross), SHIFT, rho -> onLine(u, rho));
        });
    }

    private static double integrate(DoubleStream cuts, GaussRule rule, DoubleUnaryOperator f) {
        double[] at = cuts.sorted().distinct().toArray();
        double sum = 0;
        for (int i = 1; i < at.length; i++) {
            double half = (at[i] - at[i - 1]) / 2;
            for (int k = 0; k < rule.size(); k++) {
                sum += half * rule.weight(k) * f.applyAsDouble(at[i - 1] + half * (1 + rule.node(k)));
            }
        }
        return sum;
    }

    /** ∫∫ |t − s| over the chords of the two regions, which is a signed sum of |t − s|³/6 over their ends. */
    private double onLine(Vec u, double rho) {
        if (opaque.stream().anyMatch(edge -> crosses(edge, u, rho))) {
            return 0;
        }
        double[] s = crossings(first, u, rho);
        double[] t = crossings(second, u, rho);
        double sum = 0;
        for (int i = 0; i < s.length; i++) {
            for (int j = 0; j < t.length; j++) {
                double apart = Math.abs(t[j] - s[i]);
                sum += ((i + j) % 2 == 0 ? -1 : 1) * apart * apart * apart / 6;
            }
        }
        return sum;
    }

    private static boolean crosses(Segment edge, Vec u, double rho) {
        return (u.cross(edge.from()) > rho) != (u.cross(edge.to()) > rho);
    }

    private static double[] crossings(List<Segment> edges, Vec u, double rho) {
        return edges.stream()
                .filter(edge -> crosses(edge, u, rho))
                .mapToDouble(edge -> {
                    double from = u.cross(edge.from());
                    return u.dot(edge.from().towards(edge.to(), (rho - from) / (u.cross(edge.to()) - from)));
                })
                .sorted()
                .toArray();
    }
}
