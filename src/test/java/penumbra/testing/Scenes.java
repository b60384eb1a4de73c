package penumbra.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.util.AffineTransformation;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.Wkt;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.internal.work.Work;

/** Short ways to get at scenes in tests. */
public final class Scenes {
    public static final Path RESOURCES = Path.of("src", "test", "resources");

    private Scenes() {}

    /** Such as {@code cases/gauss-ellipses}. */
    public static Scene load(String name) {
        return SceneReader.read(file(name), warning -> {}).scene();
    }

    public static Path file(String name) {
        return RESOURCES.resolve(name.endsWith(".json") ? name : name + ".json");
    }

    /** The rows of a tab-separated file, without its header. */
    public static List<String[]> table(String name) {
        try {
            return Files.readAllLines(RESOURCES.resolve(name)).stream()
                    .skip(1)
                    .map(row -> row.split("\t"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Scene of(Distribution p, Distribution q, String... obstacles) {
        return new Scene(
                p,
                q,
                Arrays.stream(obstacles).map(wkt -> new Obstacle(Wkt.read(wkt))).toList());
    }

    public static Gaussian gaussian(double x, double y, double sigma) {
        return Gaussian.round(new Vec(x, y), sigma);
    }

    public static ExactPoint point(double x, double y) {
        return new ExactPoint(new Vec(x, y));
    }

    public static Uniform uniform(String wkt) {
        return new Uniform(Wkt.read(wkt));
    }

    public static Estimate direct(Scene scene, double tolerance) {
        return new Direct().probability(scene, tolerance, Work.UNWATCHED);
    }

    /** A disk stays a disk, so with one the map has to keep shapes. */
    public static Scene mapped(Scene scene, AffineTransformation map) {
        List<Obstacle> obstacles = scene.obstacles().stream()
                .map(o -> o.body()
                        .match(
                                solid -> o.withShape(map.transform(solid.outline())),
                                wall -> o.withShape(map.transform(wall.outline())),
                                disk -> o.withBody(mapped(disk, map))))
                .toList();
        return new Scene(mapped(scene.p(), map), mapped(scene.q(), map), obstacles)
                .withRoom(scene.room() == null ? null : map.transform(scene.room()));
    }

    private static Vec mapped(Vec v, AffineTransformation map) {
        return Vec.of(map.transform(v.coordinate(), v.coordinate()));
    }

    private static Disk mapped(Disk disk, AffineTransformation map) {
        return new Disk(mapped(disk.center(), map), disk.radius() * Math.sqrt(Math.abs(map.getDeterminant())));
    }

    private static Distribution mapped(Distribution d, AffineTransformation map) {
        return d.matchWhole(
                single -> mapped(single, map),
                mixture -> new Mixture(mixture.given().stream()
                        .map(part -> new Weighted(part.weight(), mapped(part.component(), map)))
                        .toList()));
    }

    private static Component mapped(Component component, AffineTransformation map) {
        return component.match(
                gaussian -> mapped(gaussian, map),
                uniform -> new Uniform(map.transform(uniform.region())),
                round -> new UniformDisk(mapped(round.disk(), map)),
                point -> new ExactPoint(mapped(point.center(), map)));
    }

    private static Gaussian mapped(Gaussian g, AffineTransformation map) {
        Vec center = mapped(g.center(), map);
        double[] m = map.getMatrixEntries();
        return new Gaussian(
                center,
                form(g, m[0], m[1], m[0], m[1]),
                form(g, m[0], m[1], m[3], m[4]),
                form(g, m[3], m[4], m[3], m[4]));
    }

    private static double form(Gaussian g, double a, double b, double c, double d) {
        return a * c * g.xx() + (a * d + b * c) * g.xy() + b * d * g.yy();
    }
}
