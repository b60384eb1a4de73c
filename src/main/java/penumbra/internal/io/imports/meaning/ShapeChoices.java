package penumbra.internal.io.imports.meaning;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import penumbra.internal.io.imports.plan.FaceChoices;

/**
 * What the user wants of particular shapes. A pick of one shape counts before that of a group, and an inner group
 * before an outer one.
 *
 * @param all whether backgrounds, roads and the like stay
 * @param only the names of the groups or shapes to keep; none to keep all
 * @param named roles by the name of a group or a shape
 * @param shapes roles by the index of a shape in its file
 * @param faces has an effect on plans only
 */
public record ShapeChoices(
        boolean all, List<String> only, Map<String, Role> named, Map<Integer, Role> shapes, FaceChoices faces) {
    public static final ShapeChoices NONE = new ShapeChoices(false, List.of(), Map.of(), Map.of());

    public ShapeChoices(boolean all, List<String> only, Map<String, Role> named, Map<Integer, Role> shapes) {
        this(all, only, named, shapes, FaceChoices.NONE);
    }

    public ShapeChoices {
        only = List.copyOf(only);
        named = Collections.unmodifiableMap(new LinkedHashMap<>(named));
        shapes = Map.copyOf(shapes);
    }
}
