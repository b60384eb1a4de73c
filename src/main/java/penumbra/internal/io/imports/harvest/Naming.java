package penumbra.internal.io.imports.harvest;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file calls a shape.
 *
 * @param name empty if it has none, or only one that a program made up
 * @param groups the innermost groups that hold it
 */
public record Naming(String name, List<Grouping> groups) {
    public static final Naming NONE = new Naming("", List.of());

    public Naming in(@Nullable Grouping group) {
        return group == null
                ? this
                : new Naming(
                        name, Stream.concat(groups.stream(), Stream.of(group)).toList());
    }

    /** Every group that holds the shape, each after those above it. */
    public List<Grouping> allGroups() {
        return groups.stream()
                .flatMap(group -> group.path().stream())
                .distinct()
                .toList();
    }
}
