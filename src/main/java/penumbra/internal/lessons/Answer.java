package penumbra.internal.lessons;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.Json;
import penumbra.internal.io.SceneReader;
import penumbra.internal.scene.ViewedScene;

/**
 * What a student hands in for one exercise. It claims no result.
 *
 * @param scene for a goal to reach; null if nothing was changed
 * @param guess the first one at a prediction, or the number of the first answer chosen; null if none was made
 */
public record Answer(@Nullable ViewedScene scene, @Nullable Double guess) {
    public static final Answer NONE = new Answer(null, null);

    static Answer read(Json json) {
        Json scene = json.find("scene");
        Json guess = json.find("guess");
        return new Answer(
                scene == null ? null : SceneReader.read(scene, warning -> {}), guess == null ? null : guess.number());
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        Optional.ofNullable(guess).ifPresent(value -> json.put("guess", value));
        Optional.ofNullable(scene).ifPresent(viewed -> json.put("scene", Draft.json(viewed)));
        return json;
    }
}
