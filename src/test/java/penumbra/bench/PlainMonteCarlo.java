package penumbra.bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;

/**
 * A baseline for round Gaussians among disjoint solids: random pairs against every solid, in a tight loop on all cores.
 * It has ziggurat normals, flat arrays, a circle test before each solid's edges, and no spatial index.
 */
final class PlainMonteCarlo {
    private static final int BATCHES = 16;

    private final Distribution p;
    private final Distribution q;
    private final double[] circles;
    private final double[][] edges;

    PlainMonteCarlo(Scene scene) {
        p = scene.p();
        q = scene.q();
        edges = new double[scene.obstacles().size()][];
        circles = new double[3 * edges.length];
        for (int i = 0; i < edges.length; i++) {
            List<Segment> own = Shapes.edges(scene.obstacles().get(i).outline());
            var center = own.get(0).from().towards(own.get(own.size() / 2).from(), 0.5);
            edges[i] = own.stream()
                    .flatMap(e -> List.of(e.from().x(), e.from().y(), e.to().x(), e.to().y()).stream())
                    .mapToDouble(x -> x)
                    .toArray();
            circles[3 * i] = center.x();
            circles[3 * i + 1] = center.y();
            circles[3 * i + 2] = Math.pow(
                    own.stream()
                            .mapToDouble(e -> e.from().distance(center))
                            .max()
                            .orElseThrow(),
                    2);
        }
    }

    double probability(int samples, long seed) {
        return IntStream.range(0, BATCHES)
                        .parallel()
                        .map(batch -> count(samples / BATCHES, new SplittableRandom(seed * BATCHES + batch)))
                        .sum()
                / (double) samples;
    }

    private int count(int samples, SplittableRandom random) {
        double sigmaP = p.bounds(1).width() / 2;
        double sigmaQ = q.bounds(1).width() / 2;
        int clear = 0;
        for (int i = 0; i < samples; i++) {
            double x = p.center().x() + sigmaP * random.nextGaussian();
            double y = p.center().y() + sigmaP * random.nextGaussian();
            clear += isClear(
                            x,
                            y,
                            q.center().x() + sigmaQ * random.nextGaussian() - x,
                            q.center().y() + sigmaQ * random.nextGaussian() - y)
                    ? 1
                    : 0;
        }
        return clear;
    }

    private boolean isClear(double x, double y, double dx, double dy) {
        double square = dx * dx + dy * dy;
        for (int i = 0; i < edges.length; i++) {
            double side = dx * (circles[3 * i + 1] - y) - dy * (circles[3 * i] - x);
            if (side * side < circles[3 * i + 2] * square && blocks(edges[i], x, y, dx, dy)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the segment crosses an edge, or an odd number of them lie behind its start. */
    private static boolean blocks(double[] solid, double x, double y, double dx, double dy) {
        boolean inside = false;
        for (int k = 0; k < solid.length; k += 4) {
            double a = dx * (solid[k + 1] - y) - dy * (solid[k] - x);
            double b = dx * (solid[k + 3] - y) - dy * (solid[k + 2] - x);
            if (a > 0 != b > 0) {
                double t = ((solid[k] - x) * (solid[k + 3] - y) - (solid[k + 1] - y) * (solid[k + 2] - x)) / (b - a);
                if (t >= 0 && t <= 1) {
                    return true;
                }
                inside ^= t < 0;
            }
        }
        return inside;
    }
}
