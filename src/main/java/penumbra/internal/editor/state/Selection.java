package penumbra.internal.editor.state;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Vertex;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;

/** The selected parts, and perhaps one vertex of the only one. */
public record Selection(Set<Part> parts, @Nullable Vertex vertex) {
    public static final Selection NONE = new Selection(Set.of(), null);

    public static Selection of(Part part) {
        return new Selection(Set.of(part), null);
    }

    public static Selection of(Vertex vertex) {
        return new Selection(Set.of(vertex.part()), vertex);
    }

    public static Selection of(Collection<Part> parts) {
        return new Selection(new LinkedHashSet<>(parts), null);
    }

    /** The obstacles and marks that a scene has beyond those of an earlier one. */
    public static Selection added(Scene before, Scene after) {
        return of(Stream.<Part>concat(
                        IntStream.range(
                                        before.obstacles().size(),
                                        after.obstacles().size())
                                .mapToObj(ObstaclePart::new),
                        MarkPart.all(after).stream()
                                .filter(mark -> mark.index()
                                        >= before.artwork().annotations().size()))
                .toList());
    }

    public @Nullable Part only() {
        return parts.size() == 1 ? parts.iterator().next() : null;
    }

    /** The obstacle, if one alone is selected. */
    public Optional<ObstaclePart> obstacle() {
        return Optional.ofNullable(only()).flatMap(Part::asObstacle);
    }

    /** The point, line or segment, if one alone is selected. */
    public Optional<MarkPart> mark() {
        return Optional.ofNullable(only()).flatMap(Part::asMark);
    }

    /** p, q or a component, if one alone is selected. */
    public Optional<PositionPart> position() {
        return Optional.ofNullable(only()).flatMap(Part::asPosition);
    }

    /** The component of a mixture, if one alone is selected. */
    public Optional<ComponentPart> component() {
        return position().flatMap(PositionPart::asComponent);
    }

    public Selection toggled(Part part) {
        Set<Part> next = new LinkedHashSet<>(parts);
        if (!next.remove(part)) {
            next.add(part);
        }
        return new Selection(next, null);
    }

    /** The same things after an edit, as far as they are still there. */
    public Selection after(SceneChange change) {
        if (vertex != null) {
            return change.follow(vertex.part())
                    .map(part -> of(new Vertex(part, vertex.line(), vertex.place())))
                    .orElse(NONE);
        }
        return of(parts.stream().flatMap(part -> change.follow(part).stream()).toList());
    }

    /** Less whatever the scene does not have. */
    public Selection within(Scene scene) {
        Vertex kept = vertex != null && vertex.existsIn(scene) ? vertex : null;
        if (kept == vertex && parts.stream().allMatch(part -> part.existsIn(scene))) {
            return this;
        }
        return new Selection(
                parts.stream()
                        .filter(part -> part.existsIn(scene))
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                kept);
    }

    /** What an undo step calls it. */
    public String name(Scene scene) {
        Part only = only();
        return vertex != null ? "vertex" : only != null ? only.name(scene) : parts.size() + " objects";
    }
}
