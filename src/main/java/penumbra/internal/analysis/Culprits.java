package penumbra.internal.analysis;

import java.util.List;
import java.util.Map;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Scene;

/**
 * The few blockers that matter now, which get a colour and a name in every picture.
 *
 * @param colors {@code #rrggbb} as on white, with the largest share first
 */
public record Culprits(Scene scene, Map<Blocker, String> colors) {
    public static Culprits none(Scene scene) {
        return new Culprits(scene, Map.of());
    }

    public List<Blocker> all() {
        return List.copyOf(colors.keySet());
    }

    public boolean has(Blocker blocker) {
        return colors.containsKey(blocker);
    }

    /** The user's choice, else a culprit's colour, else empty for grey. */
    public String color(Blocker blocker) {
        return colors.getOrDefault(blocker, blocker.ownColor(scene));
    }
}
