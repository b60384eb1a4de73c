package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mark: a point, a line or a segment that blocks nothing. It is free, or constructed from vertices, p, q and earlier
 * marks. It is kept among the scene's annotations, at this index.
 */
public record MarkPart(int index) implements Part {
    public static List<MarkPart> all(Scene scene) {
        return IntStream.range(0, scene.artwork().annotations().size())
                .mapToObj(MarkPart::new)
                .filter(mark -> mark.existsIn(scene))
                .toList();
    }

    /** The first with this name, in which an l may stand for ℓ. */
    public static Optional<MarkPart> named(String name, Scene scene) {
        return all(scene).stream()
                .filter(mark -> mark.name(scene).replace('ℓ', 'l').equals(name.replace('ℓ', 'l')))
                .findFirst();
    }

    public Annotation in(Scene scene) {
        return scene.artwork().annotations().get(index);
    }

    public Scene with(Scene scene, Annotation other) {
        List<Annotation> all = new ArrayList<>(scene.artwork().annotations());
        all.set(index, other);
        return scene.withArtwork(scene.artwork().withAnnotations(all));
    }

    /** Empty while it has no place, as the crossing of two parallels has none. */
    public Optional<MarkShape> place(Scene scene) {
        return new Construction(scene).of(this);
    }

    public MarkShape.Form form(Scene scene) {
        return Construction.formOf(in(scene), scene).orElseThrow();
    }

    @Override
    public <T> T match(
            Function<PositionPart, T> position,
            Function<Blocker, T> room,
            Function<ObstaclePart, T> obstacle,
            Function<MarkPart, T> mark) {
        return mark.apply(this);
    }

    @Override
    public boolean existsIn(Scene scene) {
        return index < scene.artwork().annotations().size()
                && Construction.formOf(in(scene), scene).isPresent();
    }

    /** Its label as plain text, or else its kind and number. */
    @Override
    public String name(Scene scene) {
        String plain = in(scene)
                .wording()
                .text()
                .replaceAll("\\{\\{.*?}}", "…")
                .replace("\\ell", "ℓ")
                .replace("^*", "*")
                .replaceAll("[$_{}\\\\]", "")
                .replaceAll("\\s+", " ")
                .strip();
        return plain.isEmpty() ? form(scene).word() + " " + (index + 1) : plain;
    }

    /** Of a line, those of the points that define it. */
    @Override
    public Box bounds(Scene scene) {
        boolean loneLine = in(scene).anchors().get(0).kind() == Anchor.Kind.LINE;
        return Box.holding(place(scene)
                .map(shape -> List.of(shape.from(), loneLine ? shape.from() : shape.to()))
                .orElse(List.of(Vec.ZERO)));
    }

    @Override
    public @Nullable Body body(Scene scene) {
        return null;
    }

    @Override
    public Scene with(Scene scene, Body body) {
        throw new BadInputException(name(scene) + " has no outline");
    }
}
