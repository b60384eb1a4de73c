package penumbra.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;

/** The definition, sampled: random pairs against every raw edge. It shares nothing with the engine. */
public final class PlainSampling {
    private final List<Geometry> solids = new ArrayList<>();
    private final List<Coordinate[]> lines = new ArrayList<>();
    private final List<Disk> disks = new ArrayList<>();
    private final Scene scene;

    public PlainSampling(Scene scene) {
        this.scene = mayBeExact(scene.p()) ? scene.swapped() : scene;
        for (Obstacle obstacle : scene.obstacles()) {
            if (obstacle.blocks()) {
                obstacle.body()
                        .match(
                                solid -> solids.add(Shapes.repaired(solid.outline())),
                                wall -> lines.addAll(Shapes.outlines(wall.outline())),
                                disks::add);
            }
        }
        solids.forEach(solid -> lines.addAll(Shapes.outlines(solid)));
        if (scene.room() != null) {
            lines.addAll(Shapes.outlines(scene.room()));
        }
    }

    /** Whether p or q is never at an exact point. */
    public static boolean takes(Scene scene) {
        return !mayBeExact(scene.p()) || !mayBeExact(scene.q());
    }

    private static boolean mayBeExact(Distribution d) {
        return d.components().stream()
                .anyMatch(part -> part.component().match(g -> false, u -> false, r -> false, point -> true));
    }

    /** For a scene that this {@link #takes}. It is never conditional on free space. */
    public double probability(int samples, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<Coordinate> p = sampler(scene.p(), random);
        Supplier<Coordinate> q = sampler(scene.q(), random);
        int clear = 0;
        for (int i = 0; i < samples; i++) {
            Coordinate a = p.get();
            if (isFree(a)) {
                Coordinate b = q.get();
                clear += isAllowed(b.x - a.x, b.y - a.y) && !crosses(a, b) ? 1 : 0;
            }
        }
        return (double) clear / samples;
    }

    private boolean isAllowed(double dx, double dy) {
        Sight sight = scene.sight();
        return Math.hypot(dx, dy) <= sight.range() && isInView(sight.p(), dx, dy) && isInView(sight.q(), -dx, -dy);
    }

    private static boolean isInView(@Nullable FieldOfView view, double dx, double dy) {
        return view == null
                || Math.cos(Math.atan2(dy, dx) - Math.toRadians(view.heading()))
                        >= Math.cos(Math.toRadians(view.angle() / 2));
    }

    /** By Bernstein's inequality, the sampled share strays this far from the truth less than once in 1e8 times. */
    public static double bound(double probability, int samples) {
        return Math.sqrt(40 * probability * (1 - probability) / samples) + 14.0 / samples;
    }

    public boolean isFree(Coordinate c) {
        return disks.stream().noneMatch(disk -> disk.center().distance(Vec.of(c)) < disk.radius())
                && solids.stream().noneMatch(solid -> SimplePointInAreaLocator.isContained(c, solid))
                && (scene.room() == null || SimplePointInAreaLocator.isContained(c, scene.room()));
    }

    private boolean crosses(Coordinate a, Coordinate b) {
        for (Disk disk : disks) {
            double slack = 4
                    * Math.ulp(Math.max(
                                    Math.abs(disk.center().x()),
                                    Math.abs(disk.center().y()))
                            + disk.radius());
            if (new Segment(Vec.of(b), Vec.of(a)).nearest(disk.center()).distance(disk.center())
                    < disk.radius() - slack) {
                return true;
            }
        }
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
        return mayBeExact(scene.q())
                && Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) <= 4 * slack
                && Envelope.intersects(a, b, c);
    }

    private static Supplier<Coordinate> sampler(Distribution d, SplittableRandom random) {
        List<Weighted> parts = d.components();
        List<Supplier<Coordinate>> samplers =
                parts.stream().map(part -> sampler(part.component(), random)).toList();
        return () -> {
            int i = 0;
            for (double left = parts.size() > 1 ? random.nextDouble() : 0; i + 1 < parts.size(); i++) {
                left -= parts.get(i).weight();
                if (left < 0) {
                    break;
                }
            }
            return samplers.get(i).get();
        };
    }

    private static Supplier<Coordinate> sampler(Component component, SplittableRandom random) {
        return component.match(
                g -> () -> g.center()
                        .plus(g.offset(random.nextGaussian(), random.nextGaussian()))
                        .coordinate(),
                uniform -> sampler(uniform, random),
                round -> () -> round.center()
                        .plus(Vec.polar(random.nextDouble(2 * Math.PI))
                                .times(round.disk().radius() * Math.sqrt(random.nextDouble())))
                        .coordinate(),
                point -> () -> point.center().coordinate());
    }

    private static Supplier<Coordinate> sampler(Uniform uniform, SplittableRandom random) {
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
