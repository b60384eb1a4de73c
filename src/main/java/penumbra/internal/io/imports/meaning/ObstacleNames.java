package penumbra.internal.io.imports.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstacleLayer;

/**
 * Names imported obstacles so that a name carries the layer or tag: "A-WALL 3" for a shape without a name of its own,
 * and "Town hall (building)" for one with, if the file has several kinds of obstacle.
 */
public final class ObstacleNames {

    /** Of these keys the value says what a thing is. Any {@code building} is a building. */
    private static final Pattern WHOLE_KEYS = Pattern.compile("building(:part)?=.*|.*=yes");

    private ObstacleNames() {}

    /** The layer, group, block or tag that says most about a shape, or empty. DXF's layer 0 says nothing. */
    static String group(ShapeLabels labels) {
        return labels.groups().stream()
                .filter(group -> group.kind() != ShapeGroup.Kind.COLOUR
                        && group.kind() != ShapeGroup.Kind.DETECTED
                        && !group.name().matches("(?i)0|alpha|layer ?1"))
                .min(Comparator.comparing(ShapeGroup::kind))
                .map(ObstacleNames::word)
                .orElse("");
    }

    private static String word(ShapeGroup group) {
        String name = group.name();
        if (group.kind() != ShapeGroup.Kind.TAG) {
            return ShapeGroup.withoutReference(name);
        }
        return WHOLE_KEYS.matcher(name).matches()
                ? name.replaceFirst("[:=].*", "")
                : name.substring(name.indexOf('=') + 1);
    }

    /** @param groups for each obstacle its group, or empty */
    static List<Obstacle> named(List<Obstacle> obstacles, List<String> groups) {
        Map<String, Long> sizes = groups.stream().collect(Collectors.groupingBy(group -> group, Collectors.counting()));
        Map<String, Integer> numbers = new HashMap<>();
        List<Obstacle> named = new ArrayList<>();
        for (int i = 0; i < obstacles.size(); i++) {
            Obstacle obstacle = obstacles.get(i);
            String group = groups.get(i);
            String name = obstacle.name();
            if (name.isEmpty() && !group.isEmpty()) {
                boolean alone = sizes.getOrDefault(group, 0L) == 1
                        && ObstacleLayer.of(group).equals(group);
                name = alone ? group : group + " " + numbers.merge(group, 1, Integer::sum);
            } else if (!group.isEmpty() && sizes.size() > 1) {
                name += " (" + group + ")";
            }
            named.add(obstacle.withName(name));
        }
        return named;
    }
}
