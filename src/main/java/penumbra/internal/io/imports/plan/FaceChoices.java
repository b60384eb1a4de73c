package penumbra.internal.io.imports.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import penumbra.internal.scene.Vec;

/**
 * What the user says about the faces of a plan. Points are in the scene's plane.
 *
 * @param inside if there are any, the floor is only what one can walk to from these points
 * @param kinds what the face around each point is; of two points in one face, the later counts
 */
public record FaceChoices(List<Vec> inside, Map<Vec, PlanFace.Kind> kinds) {
    public static final FaceChoices NONE = new FaceChoices(List.of(), Map.of());

    public FaceChoices {
        inside = List.copyOf(inside);
        kinds = Collections.unmodifiableMap(new LinkedHashMap<>(kinds));
    }

    /** The points that are said to be on the floor. */
    public List<Vec> onFloor() {
        return Stream.concat(
                        inside.stream(), kinds.keySet().stream().filter(at -> kinds.get(at) == PlanFace.Kind.FLOOR))
                .toList();
    }
}
