package penumbra.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;

/** The definition, sampled: random pairs against every raw edge. It shares nothing with the engine. */
public final class PlainSampling {
    private final List<Geometry> solids = new ArrayList<>();
    private final List<Coordinate[]> lines = new ArrayList<>();
    private final Scene scene;

    public PlainSampling(Scene scene) {
        this.scene = scene.p() instanceof ExactPoint ? scene.swapped() : scene;
        for (Obstacle obstacle : scene.obstacles()) {
            Geometry shape = obstacle.isSolid() ? Shapes.repaired(obstacle.outline()) : obstacle.outline();
            lines.addAll(Shapes.outlines(shape));
            if (obstacle.isSolid()) {
                solids.add(shape);
            }
        }
        if (scene.room() != null) {
            lines.addAll(Shapes.outlines(scene.room()));
        }
    }

    /** At least one of p and q is not an exact point. */
    public double probability(int samples, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<Coordinate> p = sampler(scene.p(), random);
        Supplier<Coordinate> q = sampler(scene.q(), random);
        int clear = 0;
        for (int i = 0; i < samples; i++) {
            Coordinate a = p.get();
            clear += isFree(a) && !crosses(a, q.get()) ? 1 : 0;
        }
        return (double) clear / samples;
    }

    /** By Bernstein's inequality, the sampled share strays this far from the truth less than once in 1e8 times. */
    public static double bound(double probability, int samples) {
        return Math.sqrt(40 * probability * (1 - probability) / samples) + 14.0 / samples;
    }

    public boolean isFree(Coordinate c) {
        return solids.stream().noneMatch(solid -> SimplePointInAreaLocator.isContained(c, solid))
                && (scene.room() == null || SimplePointInAreaLocator.isContained(c, scene.room()));
    }

    private boolean crosses(Coordinate a, Coordinate b) {
        for (Coordinate[] line : lines) {
            for (int i = 1; i < line.length; i++) {
                if (Orientation.index(a, b, line[i - 1]) * Orientation.index(a, b, line[i]) < 0
                        && Orientation.index(line[i - 1], line[i], a) * Orientation.index(line[i - 1], line[i], b) < 0
                        && !standsOn(b, line[i - 1], line[i])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** An exact point is on an edge if the rounding of the coordinates explains its distance. */
    private boolean standsOn(Coordinate c, Coordinate a, Coordinate b) {
        double slack = Math.abs(b.x - a.x) * Math.ulp(Math.max(Math.abs(a.y), Math.abs(b.y)))
                + Math.abs(b.y - a.y) * Math.ulp(Math.max(Math.abs(a.x), Math.abs(b.x)));
        return scene.q() instanceof ExactPoint
                && Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) <= 4 * slack
                && Envelope.intersects(a, b, c);
    }

    private static Supplier<Coordinate> sampler(Distribution d, SplittableRandom random) {
        if (d instanceof Gaussian g) {
            return () -> g.center()
                    .plus(g.offset(random.nextGaussian(), random.nextGaussian()))
                    .coordinate();
        }
        if (!(d instanceof Uniform uniform)) {
            return () -> d.center().coordinate();
        }
        Geometry triangles = PolygonTriangulator.triangulate(uniform.region());
        double total = triangles.getArea();
        return () -> {
            int i = 0;
            for (double left = random.nextDouble(total); i + 1 < triangles.getNumGeometries(); i++) {
                left -= triangles.getGeometryN(i).getArea();
                if (left < 0) {
                    break;
                }
            }
            Coordinate[] c = triangles.getGeometryN(i).getCoordinates();
            Vec side = Vec.of(c[1]).towards(Vec.of(c[2]), random.nextDouble());
            return Vec.of(c[0]).towards(side, Math.sqrt(random.nextDouble())).coordinate();
        };
    }
}
