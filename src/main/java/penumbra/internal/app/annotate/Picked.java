package penumbra.internal.app.annotate;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Annotated;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Scene;

/** What the annotation panel is about: a label or an annotation, or else an object to restyle. */
record Picked(@Nullable Annotated label, @Nullable Anchor object, String usualText) {
    static Picked of(Annotated label, String usualText) {
        return new Picked(label, null, usualText);
    }

    static Picked of(Anchor object) {
        return new Picked(null, object, "");
    }

    Optional<Annotation> annotation(Scene scene) {
        return Optional.ofNullable(label).flatMap(own -> own.annotation(scene.artwork()));
    }

    /** An obstacle's colour is its own, which its hourglass and its shadow share. */
    Appearance appearance(Scene scene) {
        if (object == null) {
            return annotation(scene).map(Annotation::appearance).orElse(Appearance.USUAL);
        }
        Appearance style = scene.artwork().styleOf(object);
        return isObstacle(scene) && style.color().isEmpty()
                ? style.withColor(scene.obstacles().get(object.index()).color())
                : style;
    }

    Scene withAppearance(Scene scene, Appearance next) {
        if (object == null) {
            return scene.withArtwork(
                    Objects.requireNonNull(label).changed(scene.artwork(), own -> own.withAppearance(next)));
        }
        if (!isObstacle(scene)) {
            return scene.withArtwork(scene.artwork().withStyle(object, next));
        }
        return scene.with(object.index(), scene.obstacles().get(object.index()).withColor(next.color()))
                .withArtwork(scene.artwork().withStyle(object, next.withColor("")));
    }

    private boolean isObstacle(Scene scene) {
        return object != null
                && object.kind() == Anchor.Kind.OBSTACLE
                && object.index() < scene.obstacles().size();
    }
}
