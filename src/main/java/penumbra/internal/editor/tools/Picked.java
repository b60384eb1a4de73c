package penumbra.internal.editor.tools;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Annotated;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;

/** What the annotation panel is about: a label or an annotation, or else an object to restyle. */
public record Picked(@Nullable Annotated label, @Nullable Part object, String usualText) {
    static Picked of(Annotated label, String usualText) {
        return new Picked(label, null, usualText);
    }

    static Picked of(Anchor object) {
        return new Picked(null, object.object(), "");
    }

    public Optional<Annotation> annotation(Scene scene) {
        return Optional.ofNullable(label).flatMap(own -> own.annotation(scene.artwork()));
    }

    /** An obstacle's colour is its own, which its hourglass and its shadow share. */
    public Appearance appearance(Scene scene) {
        if (object == null) {
            return annotation(scene).map(Annotation::appearance).orElse(Appearance.USUAL);
        }
        Appearance style = scene.artwork().styleOf(object);
        return obstacle(scene)
                .filter(own -> style.color().isEmpty())
                .map(own -> style.withColor(own.ownColor(scene)))
                .orElse(style);
    }

    public Scene withAppearance(Scene scene, Appearance next) {
        if (object == null) {
            return scene.withArtwork(
                    Objects.requireNonNull(label).changed(scene.artwork(), own -> own.withAppearance(next)));
        }
        return obstacle(scene)
                .map(own -> scene.with(own.index(), own.in(scene).withColor(next.color()))
                        .withArtwork(scene.artwork().withStyle(own, next.withColor(""))))
                .orElseGet(() -> scene.withArtwork(scene.artwork().withStyle(object, next)));
    }

    private Optional<ObstaclePart> obstacle(Scene scene) {
        return Optional.ofNullable(object).flatMap(Part::asObstacle).filter(own -> own.existsIn(scene));
    }
}
