package penumbra.internal.io;

import java.util.List;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;

/**
 * A built-in scene.
 *
 * @param name its file's name, without the extension
 * @param about one sentence on what it shows
 */
public record Example(String name, String about) {
    /** In the gallery's order; the window opens on the first. */
    public static List<Example> all() {
        return Json.parse(Resources.text("examples/index.json")).members().entrySet().stream()
                .map(entry -> new Example(entry.getKey(), entry.getValue().text()))
                .toList();
    }

    public static Example named(String name) {
        return all().stream()
                .filter(example -> example.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no built-in example called \"" + name + "\""));
    }

    /** The scene file. */
    public String text() {
        return Resources.text("examples/" + name + ".json");
    }

    public ViewedScene viewed() {
        return SceneReader.parse(text(), warning -> {
            throw new IllegalStateException(name + ": " + warning);
        });
    }
}
