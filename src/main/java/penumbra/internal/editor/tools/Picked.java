package penumbra.internal.editor.tools;

import java.util.List;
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
import penumbra.internal.scene.SceneChange;
import penumbra.internal.scene.ViewKind;

/** What the annotation panel is about: a label or an annotation, or else an object to restyle. */
public record Picked(@Nullable Annotated label, @Nullable Part object, String usualText) {
    static Picked of(Annotated label, String usualText) {
        return new Picked(label, null, usualText);
    }

    static Picked of(Anchor object) {
        return new Picked(null, object.object(), "");
    }

    /** The same thing after an edit; empty if it is gone. An automatic label may go with any change of the obstacles. */
    Optional<Picked> after(Scene was, Scene is) {
        if (label == null) {
            return new SceneChange(was, is)
                    .follow(Objects.requireNonNull(object))
                    .map(same -> new Picked(null, same, usualText));
        }
        if (label.index().isEmpty()) {
            return Optional.of(this).filter(any -> was.sameObstacles(is));
        }
        List<Annotation> before = was.artwork().annotations();
        ViewKind pane = label.pane();
        return label.index()
                .filter(index -> index < before.size())
                .flatMap(index -> SceneChange.place(index, before, is.artwork().annotations()))
                .map(index -> of(new Annotated.Own(pane, index), usualText));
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
