package penumbra.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import penumbra.internal.scene.BadInputException;

/** Writes a file beside its target and then renames it, so a failed or interrupted write leaves the old one whole. */
public final class AtomicFile {
    /** Linux follows no more links in a row. */
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    /** What goes into the file. It leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        static Content of(Supplier<String> text) {
            return out -> out.write(text.get().getBytes(StandardCharsets.UTF_8));
        }
    }

    public static void write(Path file, String text) {
        write(file, Content.of(() -> text));
    }

    /** Follows a link, even to a file that does not exist yet, and keeps the permissions of the file that it replaces. */
    public static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("this is a folder");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream device = Files.newOutputStream(file)) {
                    content.writeTo(device);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : destination(file.toAbsolutePath()), content);
            }
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be written: " + TextFile.reason(e), e);
        }
    }

    /** Whether writing the target would replace the source. */
    public static boolean wouldReplace(Path target, Path source) {
        try {
            return Files.isRegularFile(target) && Files.isSameFile(source, target);
        } catch (IOException noSuchSource) {
            return false;
        }
    }

    private static Path destination(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links run in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path draft = target.resolveSibling(
                ".penumbra-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
