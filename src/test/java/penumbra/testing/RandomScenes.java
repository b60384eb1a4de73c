package penumbra.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;

/** Seeded scenes in a square of side 6: tame ones, and ones built to break an engine. */
public final class RandomScenes {
    private final SplittableRandom random;
    private final boolean hostile;
    private final double grid;
    private final boolean round;
    private final List<Vec> used = new ArrayList<>();

    private RandomScenes(long seed, boolean hostile) {
        this.random = new SplittableRandom(seed);
        this.hostile = hostile;
        this.grid = hostile ? new double[] {0, 1, 1, 0.5, 0.1}[random.nextInt(5)] : seed % 2;
        this.round = hostile && random.nextInt(4) == 0;
    }

    /** Odd seeds are on a grid. The distributions are Gaussians and regions of about the obstacles' size. */
    public static Scene tame(long seed) {
        return new RandomScenes(seed, false).scene(1 + (int) (seed % 3));
    }

    /**
     * Collinear, touching and nearly coincident vertices, slivers, deviations from 1e-6 to 1e6 of the scene's size,
     * needles, far offsets, and exact points on corners and walls. A quarter may have disks, which often touch
     * something, a tenth have a mixture, and a quarter have a very sharp p.
     */
    public static Scene hostile(long seed) {
        RandomScenes maker = new RandomScenes(seed, true);
        Scene scene = maker.scene(1 + maker.random.nextInt(7));
        if (maker.random.nextInt(4) == 0) {
            scene = scene.withP(maker.sharp()).withQ(maker.random.nextBoolean() ? maker.sharp() : scene.q());
        }
        return switch (maker.random.nextInt(8)) {
            case 0 -> moved(scene, AffineTransformation.translationInstance(512_000, 5_412_000));
            case 1 -> moved(scene, AffineTransformation.scaleInstance(0x1p-30, 0x1p-30));
            case 2 -> moved(scene, AffineTransformation.rotationInstance(maker.random.nextDouble(7)));
            default -> scene;
        };
    }

    /** A map may round a sliver of a region away; such a scene stays where it is. */
    private static Scene moved(Scene scene, AffineTransformation map) {
        try {
            return Scenes.mapped(scene, map);
        } catch (IllegalArgumentException e) {
            return scene;
        }
    }

    private Scene scene(int count) {
        List<Obstacle> obstacles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (round && random.nextInt(3) == 0) {
                obstacles.add(new Obstacle(disk()));
            } else {
                obstacles.add(new Obstacle(
                        random.nextInt(3) == 0 ? Shapes.polyline(points(2 + random.nextInt(2))) : solid()));
            }
        }
        Scene scene = new Scene(distribution(), distribution(), obstacles);
        if (random.nextInt(6) > 0) {
            return scene;
        }
        Geometry room =
                Shapes.polygon(List.of(new Vec(0, 0), new Vec(6, 0), new Vec(6, 6), new Vec(3, 4), new Vec(0, 6)));
        return random.nextBoolean()
                ? scene.withRoom(room)
                : Scene.convexity(room).withObstacles(obstacles);
    }

    private Geometry solid() {
        if (random.nextBoolean()) {
            Vec corner = point();
            Box box = new Box(corner.x(), corner.y(), corner.x() + 1 + random.nextInt(2), corner.y() + 1);
            used.addAll(box.corners());
            return Shapes.polygon(box.corners());
        }
        return Shapes.polygon(points(hostile ? 3 + random.nextInt(3) : 3));
    }

    /** A narrow Gaussian, a needle or a tiny region, often on a corner. */
    private Component sharp() {
        Vec center = used.isEmpty() || random.nextBoolean() ? point() : used.get(random.nextInt(used.size()));
        double width = Math.pow(10, random.nextDouble(-4.5, -1));
        return switch (random.nextInt(4)) {
            case 0 ->
                new Uniform(Shapes.polygon(Box.around(center, width, width).corners()));
            case 1 -> Gaussian.round(center, width);
            default ->
                Gaussian.ellipse(
                        center, width * Math.pow(10, random.nextDouble(3)), width, random.nextInt(8) * Math.PI / 8);
        };
    }

    /** Often its circle passes through a point in use, and its own extreme points come into use. */
    private Disk disk() {
        Vec center = point();
        double through = center.distance(point());
        double radius = switch (random.nextInt(4)) {
            case 0 -> through > 1e-3 && through < 3 ? through : 1;
            case 1 -> Math.pow(10, random.nextDouble(-3, 0.3));
            default -> 0.5 * (1 + random.nextInt(2));
        };
        used.addAll(List.of(
                center.plus(new Vec(radius, 0)),
                center.plus(new Vec(0, -radius)),
                center.plus(new Vec(2 * radius, 0))));
        return new Disk(center, radius);
    }

    private Distribution distribution() {
        if (!hostile || random.nextInt(20) > 0) {
            return component();
        }
        return new Mixture(List.of(
                new Weighted(1, component()), new Weighted(Math.pow(10, random.nextDouble(-3, 0)), component())));
    }

    private Component component() {
        if (round && random.nextInt(5) == 0) {
            return new UniformDisk(disk());
        }
        int kind = random.nextInt(hostile ? 8 : 6);
        if (kind >= 6) {
            return new ExactPoint(point());
        }
        if (kind >= 4) {
            Geometry region = Shapes.repaired(solid());
            return region.getArea() > (hostile ? 1e-6 : 0.3) ? new Uniform(region) : component();
        }
        double sigma = hostile && random.nextInt(3) == 0
                ? 6 * Math.pow(10, random.nextDouble(-6, 6))
                : random.nextDouble(0.7, 1.5);
        double ratio =
                hostile && random.nextInt(3) == 0 ? Math.pow(10, random.nextDouble(-4, 0)) : random.nextDouble(0.6, 1);
        double angle = random.nextBoolean() ? random.nextInt(4) * Math.PI / 4 : random.nextDouble(Math.PI);
        return kind == 3 ? Gaussian.ellipse(point(), sigma, sigma * ratio, angle) : Gaussian.round(point(), sigma);
    }

    private List<Vec> points(int count) {
        List<Vec> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(point());
            used.add(points.get(i));
        }
        return points;
    }

    private Vec point() {
        if (!hostile || used.isEmpty() || random.nextInt(3) > 0) {
            return new Vec(coordinate(), coordinate());
        }
        int i = random.nextInt(used.size());
        Vec old = used.get(i);
        return switch (random.nextInt(3)) {
            case 0 -> old;
            case 1 ->
                old.towards(used.get(Math.max(0, i - 1)), new double[] {0.5, 0.25, 1.0 / 3, 1.5}[random.nextInt(4)]);
            default ->
                old.plus(Vec.polar(random.nextInt(8) * Math.PI / 4).times(Math.pow(10, random.nextDouble(-15, -5))));
        };
    }

    private double coordinate() {
        return grid == 0 ? random.nextDouble(6) : grid * random.nextInt((int) (6 / grid) + 1);
    }
}
