package penumbra.internal.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/**
 * Keeps annotations and styles tied to the same things across an edit that renumbers obstacles or vertices. An
 * annotation whose object is deleted stays where it was, tied to nothing.
 */
public final class Ties {
    private final Scene before;
    private final Scene after;
    private final SceneChange change;

    private Ties(Scene before, Scene after) {
        this.before = before;
        this.after = after;
        this.change = new SceneChange(before, after);
    }

    /** An edit that changes the artwork itself is taken at its word. */
    public static Scene kept(Scene before, Scene after) {
        return FigureTies.kept(before, annotationsKept(before, after));
    }

    private static Scene annotationsKept(Scene before, Scene after) {
        Artwork artwork = after.artwork();
        if (artwork != before.artwork()
                || artwork.annotations().isEmpty() && artwork.styles().isEmpty()) {
            return after;
        }
        Ties ties = new Ties(before, after);
        Map<Part, Appearance> styles = new LinkedHashMap<>();
        artwork.styles().forEach((object, style) -> ties.object(object).ifPresent(same -> styles.put(same, style)));
        List<Annotation> annotations = artwork.annotations().stream()
                .map(each -> each.withAnchors(
                        each.anchors().stream().map(ties::follow).toList()))
                .toList();
        Artwork kept = artwork.withAnnotations(annotations).withStyles(styles);
        return kept.equals(artwork) ? after : after.withArtwork(kept);
    }

    /** With p and q exchanged. Annotations stay on the shapes that they were on, and styles stay with the names. */
    public static Scene swapped(Scene scene) {
        Artwork artwork = scene.artwork();
        List<Annotation> annotations = artwork.annotations().stream()
                .map(each -> each.type() == Annotation.Type.POINTS
                        ? each.withAnchors(Annotation.points(each.offsets(Anchor.Q), each.offsets(Anchor.P))
                                .anchors())
                        : each.withAnchors(
                                each.anchors().stream().map(Ties::swapped).toList()))
                .toList();
        return scene.swapped().withArtwork(artwork.withAnnotations(annotations));
    }

    private static Anchor swapped(Anchor anchor) {
        if (anchor.equals(Anchor.P) || anchor.equals(Anchor.Q)) {
            return anchor.equals(Anchor.P) ? Anchor.Q : Anchor.P;
        }
        return anchor.withParts(anchor.of().stream().map(Ties::swapped).toList());
    }

    private Anchor follow(Anchor anchor) {
        return switch (anchor.kind()) {
            case SPOT, POINT, LINE, PROBE, ORIGIN -> anchor;
            case OBJECT -> {
                Part part = anchor.part().orElseThrow();
                yield object(part)
                        .map(Anchor::on)
                        .orElseGet(() -> Anchor.point(part.bounds(before).center()));
            }
            case VERTEX, EDGE -> side(anchor);
            case BESIDE, THROUGH, CROSSING, CHORD, CELL ->
                anchor.withParts(anchor.of().stream().map(this::follow).toList());
        };
    }

    /** Empty if it is gone. A file may name an object that it does not have, and that is left as it is. */
    private Optional<Part> object(Part part) {
        return part.existsIn(before) ? change.follow(part) : Optional.of(part);
    }

    private Anchor side(Anchor anchor) {
        List<Vec> was = corners(anchor.owner(), before);
        if (anchor.index() >= was.size()) {
            return anchor;
        }
        Anchor owner = follow(anchor.owner());
        Segment side = Anchor.sides(anchor.owner().body(before).orElseThrow()).get(anchor.index());
        return SceneChange.place(anchor.index(), was, corners(owner, after))
                .map(anchor.withParts(List.of(owner))::withIndex)
                .orElse(Anchor.point(anchor.kind() == Anchor.Kind.VERTEX ? side.from() : side.middle()));
    }

    private static List<Vec> corners(Anchor shape, Scene scene) {
        return shape.body(scene).map(Anchor::sides).orElse(List.of()).stream()
                .map(Segment::from)
                .toList();
    }
}
