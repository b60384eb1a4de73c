package penumbra.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.Wording;

/** What has a label that the user can change: an annotation, or an automatic label. */
public sealed interface Annotated {
    /** The view in which it was picked. */
    ViewKind pane();

    /** The annotation's place in the scene's list; empty for an automatic label. */
    Optional<Integer> index();

    Wording wording(Artwork artwork);

    Artwork withWording(Artwork artwork, Wording wording);

    /** Without the annotation, or with the automatic label hidden. */
    Scene removed(Scene scene);

    default Optional<Annotation> annotation(Artwork artwork) {
        return index().filter(i -> i < artwork.annotations().size()).map(artwork.annotations()::get);
    }

    /** With its annotation changed, if it is one. */
    default Artwork changed(Artwork artwork, UnaryOperator<Annotation> change) {
        List<Annotation> all = new ArrayList<>(artwork.annotations());
        index().filter(i -> i < all.size()).ifPresent(i -> all.set(i, change.apply(all.get(i))));
        return artwork.withAnnotations(all);
    }

    /** An annotation. */
    record Own(ViewKind pane, int place) implements Annotated {
        @Override
        public Optional<Integer> index() {
            return Optional.of(place);
        }

        @Override
        public Wording wording(Artwork artwork) {
            return annotation(artwork).map(own -> own.wordingIn(pane)).orElse(Wording.USUAL);
        }

        @Override
        public Artwork withWording(Artwork artwork, Wording wording) {
            return changed(artwork, own -> own.withWording(pane, wording));
        }

        @Override
        public Scene removed(Scene scene) {
            return MarkEdits.without(scene, Set.of(place));
        }
    }

    /** An automatic label. */
    record Automatic(Artwork.LabelKey key) implements Annotated {
        @Override
        public ViewKind pane() {
            return key.pane();
        }

        @Override
        public Optional<Integer> index() {
            return Optional.empty();
        }

        @Override
        public Wording wording(Artwork artwork) {
            return artwork.labels().getOrDefault(key, Wording.USUAL);
        }

        @Override
        public Artwork withWording(Artwork artwork, Wording wording) {
            return artwork.withLabel(key, wording);
        }

        @Override
        public Scene removed(Scene scene) {
            return scene.withArtwork(
                    withWording(scene.artwork(), wording(scene.artwork()).withHidden(true)));
        }
    }
}
