package penumbra.internal.io.imports.shapes;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file calls a shape.
 *
 * @param name empty if it has none, or only one that a program made up
 * @param groups the innermost groups that hold it
 */
public record ShapeLabels(String name, List<ShapeGroup> groups) {
    public static final ShapeLabels NONE = new ShapeLabels("", List.of());

    public ShapeLabels in(@Nullable ShapeGroup group) {
        return group == null
                ? this
                : new ShapeLabels(
                        name, Stream.concat(groups.stream(), Stream.of(group)).toList());
    }

    /** Every group that holds the shape, each after those above it. */
    public List<ShapeGroup> allGroups() {
        return groups.stream()
                .flatMap(group -> group.path().stream())
                .distinct()
                .toList();
    }
}
