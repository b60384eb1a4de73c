package penumbra.internal.app.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.TextFile;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;

/**
 * One window's copy of its unsaved work. The copy is an ordinary scene file, ID.json; ID.origin names the file that it
 * came from. The window locks ID.lock, and the system frees that lock when the process dies. So a copy whose lock can be
 * taken was abandoned, and running windows never touch each other's.
 */
public final class Recovery {
    /** Closing any channel to a file frees the whole process's lock on it, so those held here are never opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final String id;
    private @Nullable FileChannel lock;

    public Recovery(Path home) {
        this(home.resolve("recovery"), UUID.randomUUID().toString());
    }

    private Recovery(Path folder, String id) {
        this.folder = folder;
        this.id = id;
    }

    /** The copies that no running window owns, newest first. Each is now the caller's, to discard or to release. */
    public static List<Recovery> abandoned(Path home) {
        Path folder = home.resolve("recovery");
        List<Recovery> found = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (String name : files.map(file -> file.getFileName().toString())
                    .filter(n -> n.endsWith(".json"))
                    .toList()) {
                Recovery other = new Recovery(folder, name.substring(0, name.length() - ".json".length()));
                if (other.tryLock()) {
                    found.add(other);
                }
            }
        } catch (IOException noFolderYet) {
            // Then there is nothing more to offer.
        }
        found.sort(Comparator.comparing(Recovery::time).reversed());
        return found;
    }

    private Path file(String extension) {
        return folder.resolve(id + extension);
    }

    private synchronized boolean tryLock() throws IOException {
        if (lock != null || !HELD.add(file(".lock"))) {
            return lock != null;
        }
        try {
            Files.createDirectories(folder);
            FileChannel channel = FileChannel.open(file(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock = channel;
            if (channel.tryLock() == null) {
                release();
            }
            return lock != null;
        } finally {
            if (lock == null) {
                HELD.remove(file(".lock"));
            }
        }
    }

    /** @param text of a scene file, or of a lesson file */
    public synchronized void keep(AtomicFile.Content text, @Nullable Path origin) {
        try {
            tryLock();
        } catch (IOException e) {
            throw new BadInputException(folder + ": " + TextFile.reason(e), e);
        }
        AtomicFile.write(
                file(".origin"), origin == null ? "" : origin.toAbsolutePath().toString());
        AtomicFile.write(file(".json"), text);
    }

    public String text() {
        return TextFile.read(file(".json"));
    }

    public ViewedScene viewed() {
        return SceneReader.read(file(".json"), warning -> {});
    }

    /** The file that the work was opened from or last saved to. */
    public @Nullable Path origin() {
        try {
            return Path.of(TextFile.read(file(".origin")));
        } catch (IllegalArgumentException none) {
            return null;
        }
    }

    public Instant time() {
        return Instant.ofEpochMilli(file(".json").toFile().lastModified());
    }

    /** Deletes the copy. */
    public synchronized void discard() {
        if (lock != null) {
            file(".json").toFile().delete();
            file(".origin").toFile().delete();
            release();
            file(".lock").toFile().delete();
        }
    }

    /** Leaves the copy for a later start. */
    public synchronized void release() {
        FileChannel held = lock;
        lock = null;
        try {
            if (held != null) {
                held.close();
                HELD.remove(file(".lock"));
            }
        } catch (IOException e) {
            throw new BadInputException(file(".lock") + ": " + TextFile.reason(e), e);
        }
    }
}
