package penumbra.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import penumbra.internal.scene.BadInputException;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileWholeAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("scene.json"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    assertThat(file).hasContent("old");
                    throw new IOException("the disk is full");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("scene.json", "the disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("scene.json");
    }

    @Test
    void namesAMissingFolder() {
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("gone/scene.json"), "new"))
                .hasMessageContaining("no such file or folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsALinkAndKeepsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("scene.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughDanglingLinksAndRefusesACircleOfThem() throws IOException {
        Files.createSymbolicLink(folder.resolve("middle.json"), Path.of("scene.json"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), Path.of("middle.json"));
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("scene.json")).hasContent("new");
        Path loop = Files.createSymbolicLink(folder.resolve("loop.json"), Path.of("loop.json"));
        assertThatThrownBy(() -> AtomicFile.write(loop, "new")).hasMessageContaining("circle");
        assertThat(loop).isSymbolicLink();
    }
}
