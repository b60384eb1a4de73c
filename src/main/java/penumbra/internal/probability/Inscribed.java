package penumbra.internal.probability;

import java.util.List;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.Weighted;

/** Puts inscribed regular polygons in the place of a scene's disks, for the constructions of the paper that need them. */
public final class Inscribed {
    private Inscribed() {}

    /** Whether an obstacle that blocks, or a region, is a disk. */
    public static boolean hasDisks(Scene scene) {
        return hasDiskObstacles(scene) || hasDisks(scene.p()) || hasDisks(scene.q());
    }

    public static boolean hasDiskObstacles(Scene scene) {
        return scene.obstacles().stream()
                .anyMatch(o -> o.blocks() && o.body().match(solid -> false, wall -> false, disk -> true));
    }

    private static boolean hasDisks(Distribution d) {
        return d.components().stream()
                .anyMatch(part ->
                        part.component().match(gaussian -> false, uniform -> false, round -> true, point -> false));
    }

    public static Scene of(Scene scene, int sides) {
        List<Obstacle> obstacles = scene.obstacles().stream()
                .map(o -> o.body().match(solid -> o, wall -> o, disk -> o.withShape(disk.polygon(sides))))
                .toList();
        return scene.withObstacles(obstacles).withP(of(scene.p(), sides)).withQ(of(scene.q(), sides));
    }

    private static Distribution of(Distribution d, int sides) {
        return d.matchWhole(
                single -> of(single, sides),
                mixture -> new Mixture(mixture.given().stream()
                        .map(part -> new Weighted(part.weight(), of(part.component(), sides)))
                        .toList()));
    }

    private static Component of(Component component, int sides) {
        return component.match(
                gaussian -> gaussian,
                uniform -> uniform,
                round -> new Uniform(round.disk().polygon(sides)),
                point -> point);
    }
}
