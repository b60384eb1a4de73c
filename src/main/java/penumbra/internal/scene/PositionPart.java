package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part that has a distribution: p or q as a whole, or one component of a mixture. */
public sealed interface PositionPart extends Part permits PointPart, ComponentPart {
    /** Those of p and q that are no mixture, and the components of those that are. */
    static List<PositionPart> singles(Scene scene) {
        List<PositionPart> parts = new ArrayList<>();
        for (PointPart point : PointPart.values()) {
            parts.addAll(point.isMixture(scene) ? point.components(scene) : List.of(point));
        }
        parts.removeIf(part -> !part.existsIn(scene));
        return parts;
    }

    /** The point that it is, or belongs to. */
    PointPart point();

    Optional<ComponentPart> asComponent();

    Distribution distribution(Scene scene);

    Scene withDistribution(Scene scene, Distribution distribution);

    default Optional<Gaussian> gaussian(Scene scene) {
        return distribution(scene)
                .matchWhole(
                        single -> single.match(
                                Optional::of,
                                uniform -> Optional.empty(),
                                round -> Optional.empty(),
                                point -> Optional.empty()),
                        mixture -> Optional.empty());
    }

    default Scene movedTo(Scene scene, Vec center) {
        return withDistribution(scene, distribution(scene).movedTo(center));
    }

    @Override
    default <T> T match(
            Function<PositionPart, T> position,
            Function<Blocker, T> room,
            Function<ObstaclePart, T> obstacle,
            Function<MarkPart, T> mark) {
        return position.apply(this);
    }

    @Override
    default Box bounds(Scene scene) {
        return distribution(scene).bounds(2);
    }

    @Override
    default Vec center(Scene scene) {
        return distribution(scene).center();
    }

    @Override
    default @Nullable Body body(Scene scene) {
        return distribution(scene).uniformOn().orElse(null);
    }

    /** Uniform on the body. */
    @Override
    default Scene with(Scene scene, Body body) {
        return withDistribution(
                scene,
                body.<Component>match(
                        solid -> new Uniform(solid.outline()), wall -> new Uniform(wall.outline()), UniformDisk::new));
    }
}
