package penumbra.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    @Test
    void anArchiveServesOnlyTheJarThatItWasMadeFor(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("a.jar");
        new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
        Path older = Files.createFile(folder.resolve("penumbra-classes-0.jsa"));
        ClassArchive archive = new ClassArchive(List.of(jar.toString()));
        assertThat(archive.find(folder)).isEmpty();

        archive.make(Files.writeString(folder.resolve("list"), "java/lang/Object\njava/lang/Str"), folder);
        Path made = archive.find(folder.resolve("elsewhere"), folder).orElseThrow();
        assertThat(ClassArchive.using(made)).contains("-XX:SharedArchiveFile=" + made);
        assertThat(older).doesNotExist();

        Files.writeString(jar, "another build");
        assertThat(new ClassArchive(List.of(jar.toString())).find(folder)).isEmpty();
    }

    @Test
    void aFailedArchiveIsNeitherUsedNorTriedAgain(@TempDir Path folder) throws IOException {
        ClassArchive archive = new ClassArchive(List.of(folder.resolve("a.jar").toString()));
        archive.make(Files.writeString(folder.resolve("list"), "java/lang/Object nonsense: 1\n"), folder);
        assertThat(archive.find(folder).map(ClassArchive::using)).contains(List.of());
    }
}
