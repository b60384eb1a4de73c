package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penumbra.testing.Scenes;

class StartingFileTest {
    @Test
    void onlyAGoodSceneIsReadBeforeTheWindowOpens(@TempDir Path folder) throws IOException {
        assertThat(SceneFile.ifPlain(Scenes.RESOURCES.resolve("bench/desk-24.json"))
                        .map(read -> read.viewed().scene()))
                .contains(Scenes.load("bench/desk-24"));
        assertThat(List.of(
                        Scenes.RESOURCES.resolve("stored/2/lesson.json"),
                        Files.writeString(folder.resolve("cut.json"), "{\"format\": \"penumbra-scene\", "),
                        Files.writeString(folder.resolve("plan.wkt"), "LINESTRING (0 0, 1 1)"),
                        folder.resolve("missing.json")))
                .allMatch(file -> SceneFile.ifPlain(file).isEmpty());
    }
}
