package penumbra.internal.io.imports.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import penumbra.internal.io.imports.shapes.ShapeGroup;

/**
 * One line of the list of a file's layers, groups and tags.
 *
 * @param depth the number of groups above it
 * @param shapes the indices of the shapes that it holds, at any depth
 * @param roles what they have become
 */
public record GroupListing(ShapeGroup group, int depth, List<Integer> shapes, Set<Role> roles) {
    /** Each group comes before those in it. Not listed are a colour that all shapes have, and a detected group that is just one of the file's own. */
    public static List<GroupListing> of(Imported imported) {
        Map<ShapeGroup, GroupListing> lines = new LinkedHashMap<>();
        Map<ShapeGroup, List<GroupListing>> children = new HashMap<>();
        List<GroupListing> roots = new ArrayList<>();
        for (int i = 0; i < imported.outcomes().size(); i++) {
            Imported.ShapeOutcome outcome = imported.outcomes().get(i);
            for (ShapeGroup group : outcome.labels().allGroups()) {
                GroupListing line = lines.get(group);
                if (line == null) {
                    line = new GroupListing(
                            group, group.path().size() - 1, new ArrayList<>(), EnumSet.noneOf(Role.class));
                    lines.put(group, line);
                    (group.parent() == null
                                    ? roots
                                    : children.computeIfAbsent(group.parent(), parent -> new ArrayList<>()))
                            .add(line);
                }
                line.shapes.add(i);
                line.roles.add(outcome.role());
            }
        }
        roots.removeIf(line -> line.group.kind() == ShapeGroup.Kind.COLOUR
                && line.shapes.size() == imported.outcomes().size());
        Set<List<Integer>> own = roots.stream()
                .filter(line -> line.group.kind() != ShapeGroup.Kind.DETECTED)
                .map(GroupListing::shapes)
                .collect(Collectors.toSet());
        roots.removeIf(line -> line.group.kind() == ShapeGroup.Kind.DETECTED && own.contains(line.shapes));
        List<GroupListing> ordered = new ArrayList<>();
        addInOrder(roots, children, ordered);
        return ordered;
    }

    /** Layers and groups keep the file's order, and the commonest tags and colours come first. */
    private static void addInOrder(
            List<GroupListing> siblings, Map<ShapeGroup, List<GroupListing>> children, List<GroupListing> ordered) {
        siblings.stream()
                .sorted(Comparator.comparing((GroupListing line) -> line.group.kind())
                        .thenComparing(
                                line -> line.group.kind().compareTo(ShapeGroup.Kind.TAG) < 0 ? 0 : -line.shapes.size()))
                .forEach(line -> {
                    ordered.add(line);
                    addInOrder(children.getOrDefault(line.group, List.of()), children, ordered);
                });
    }

    /** Such as "solid" or "wall, left out". */
    public String outcome() {
        return roles.stream().map(Role::word).collect(Collectors.joining(", "));
    }
}
